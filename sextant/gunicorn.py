"""Settings for `gunicorn -c python:sextant.gunicorn`. Its own options override them."""

import gc

wsgi_app = "sextant.wsgi"
bind = "127.0.0.1:8000"
workers = 4  # two for each core, as a worker's threads share one
threads = 4  # a slow upload or an open recording takes one, and not a whole worker
preload_app = True

# Its own log would quote an error's text and the URL, which may hold a search for an address.
logconfig_dict = {
    "formatters": {"generic": {"class": "core.logs.DiscreetFormatter"}},
    "root": {"level": "WARNING", "handlers": ["error_console"]},
    "loggers": {
        "gunicorn.access": {"level": "WARNING", "handlers": []},
        "gunicorn.error": {"level": "INFO", "handlers": []},
    },
}


def when_ready(server: object) -> None:
    from sextant.warm_up import warm_up  # Django is set up only now

    warm_up()
    gc.freeze()  # so that no request waits while all of that is searched for garbage
    gc.set_threshold(20_000)  # a page's own objects are mostly gone before a search begins
