"""Settings for `gunicorn -c python:sextant.gunicorn`. Its own options override them."""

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
    """Compile the templates once, before the fork, and not in each worker as people wait."""
    from django.conf import settings
    from django.template.loader import get_template

    folder = settings.ASSET_DIR / "templates"
    for path in folder.rglob("*.html"):
        get_template(path.relative_to(folder).as_posix())
