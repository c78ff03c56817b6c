"""Every setting, read from the environment. docs/operations.md lists the variables."""

import gc
from datetime import timedelta
from importlib.resources import files
from pathlib import Path
from typing import Any

import django_stubs_ext
import environ
from csp.constants import NONE, SELF
from django.utils.translation import gettext_lazy as _

from core.months import MONTH_PATTERN
from sextant.environment import address_settings, stored_secret_key

django_stubs_ext.monkeypatch()
gc.set_threshold(20_000)  # at the usual 700, collecting takes a quarter of a migration's time

env = environ.Env()

DEMO = env.bool("SEXTANT_DEMO", default=False)
DATA_DIR = Path(env.str("SEXTANT_DATA_DIR", default="") or "~/.sextant").expanduser().resolve()
# The demo must never reach a real database, broker or mail server.
DATABASE_URL, REDIS_URL, EMAIL_URL = (
    "" if DEMO else env.str(name, default="") for name in ("DATABASE_URL", "REDIS_URL", "EMAIL_URL")
)
if DEMO:
    DATA_DIR /= "demo"
DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)

DEBUG = env.bool("SEXTANT_DEBUG", default=False)
SECRET_KEY = env.str("SEXTANT_SECRET_KEY", default="") or stored_secret_key(DATA_DIR)

PUBLIC_URL = "" if DEMO else env.str("SEXTANT_PUBLIC_URL", default="")
BASE_URL = PUBLIC_URL or "http://127.0.0.1:8000"
globals().update(address_settings(BASE_URL))

INSTALLED_APPS = [
    "sextant",
    "sextant.upkeep",
    "qa.retention",
    "qa.state",
    "qa.reports",
    "qa.trends",
    "qa.oversight",
    "qa.ems",
    "qa.followup",
    "qa.training",
    "qa.appeals",
    "qa.calibration",
    "qa.history",
    "qa.reviews",
    "qa.sampling",
    "dispatch.measures",
    "dispatch.board",
    "dispatch.priorities",
    "dispatch.triage",
    "dispatch.intake",
    "dispatch.recordings",
    "dispatch.calls",
    "core.api",
    "core.notices",
    "core.signin",
    "core.people",
    "core.imports",
    "core.withdrawals",
    "core.once",
    "core.web",
    "core.jobs",
    "core.audit",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_filters",
    "django_htmx",
    "django_otp",
    "django_otp.plugins.otp_static",
    "django_otp.plugins.otp_totp",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "knox",
    "rest_framework",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django_otp.middleware.OTPMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "core.signin.middleware.SecondStepMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "core.people.idle.idle_timeout",
    "core.once.middleware.SendOnceMiddleware",
    "core.notices.middleware.read_on_arrival",
    "core.withdrawals.middleware.explain_withdrawn_pages",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "core.web.middleware.private_pages",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "sextant.urls"
WSGI_APPLICATION = "sextant.wsgi.application"

# A wheel carries templates/ and static/ inside the package; a checkout has them beside it.
PACKAGE_DIR = Path(__file__).resolve().parent
ASSET_DIR = PACKAGE_DIR if (PACKAGE_DIR / "templates").is_dir() else PACKAGE_DIR.parent

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSET_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "django.contrib.humanize.templatetags.humanize",
                "core.web.tags",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "sextant.navigation.page_frame",
            ],
        },
    }
]
FORM_RENDERER = "core.web.forms.Renderer"
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000  # a course's attendance grid
FILTERS_EMPTY_CHOICE_LABEL = _("Any")

STATIC_URL = "/static/"
FONT_DIR = str(files("font_source_sans_pro") / "files")
STATICFILES_DIRS = [ASSET_DIR / "static", ("fonts", FONT_DIR)]
WHITENOISE_USE_FINDERS = True  # so that no installation needs a collectstatic step
MEDIA_ROOT = DATA_DIR / "files"
STORAGES = {
    "default": {"BACKEND": "core.storage.WholeFileStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
INBOX_DIR = (not DEMO and env.str("SEXTANT_INBOX_DIR", default="")) or DATA_DIR / "inbox"
INBOX_SETTLE_SECONDS = env.int("SEXTANT_INBOX_SETTLE_SECONDS", default=110)

database: dict[str, Any] = (
    env.db_url_config(DATABASE_URL)
    if DATABASE_URL
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "sextant.sqlite3"}
)
if database["ENGINE"] == "django.db.backends.sqlite3":
    database["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL",
        "transaction_mode": "IMMEDIATE",  # writers queue up instead of failing midway
        "timeout": 600,  # and outwait the largest import
    }
else:
    # PostgreSQL's defaults suit long scans of spinning disks. Pages make many short queries.
    tuning = "-c jit=off -c random_page_cost=1.1 -c max_parallel_workers_per_gather=0"
    database["OPTIONS"] = {"options": tuning, "connect_timeout": 10} | database.get("OPTIONS", {})
DATABASES = {"default": database | {"CONN_MAX_AGE": 3600, "CONN_HEALTH_CHECKS": True}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

CELERY_BROKER_URL = REDIS_URL or "memory://localhost"
CELERY_BROKER_TRANSPORT_OPTIONS = {} if REDIS_URL else {"polling_interval": 0.2}
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_TASK_DEFAULT_QUEUE = env.str("SEXTANT_QUEUE", default="sextant")
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_BEAT_SCHEDULER = "sextant.beat:SweepingScheduler"
CELERY_BEAT_SCHEDULE = {
    "sweep": {"task": "sextant.sweep", "schedule": env.int("SEXTANT_SWEEP_SECONDS", default=60)}
}

MAIL_CONFIGURED = bool(EMAIL_URL)
if EMAIL_URL:
    globals().update(env.email_url_config(EMAIL_URL))
EMAIL_TIMEOUT = 30
DEFAULT_FROM_EMAIL = env.str("SEXTANT_MAIL_FROM", default="sextant@localhost")

AUTH_USER_MODEL = "people.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "core.people.backends.PasswordBackend",
]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
# By account alone. A dispatch room shares one address, and one person's slips must not lock it out.
AXES_LOCKOUT_PARAMETERS = ["username"]
SILENCED_SYSTEM_CHECKS = ["axes.W006"]
AXES_USERNAME_CALLABLE = "core.signin.lockout.username_of"
AXES_LOCKOUT_TEMPLATE = "signin/locked.html"
AXES_DISABLE_ACCESS_LOG = True  # the audit log has them
OTP_TOTP_ISSUER = "Sextant"
AUTH_PASSWORD_VALIDATORS = [
    {
        "NAME": "django.contrib.auth.password_validation.MinimumLengthValidator",
        "OPTIONS": {"min_length": 10},
    },
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "accounts:sign_in"
LOGIN_REDIRECT_URL = "home"
PASSWORD_RESET_TIMEOUT = 7 * 24 * 3600  # an invitation has to outlast a run of days off
SESSION_COOKIE_AGE = 13 * 3600  # the longest shift
IDLE_MINUTES = env.int("SEXTANT_IDLE_MINUTES", default=30)
SESSION_COOKIE_NAME = "sextant_demo" if DEMO else "sextant"
SECURE_HSTS_SECONDS = 365 * 24 * 3600  # sent over HTTPS only
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
SECURE_REDIRECT_EXEMPT = ["^health/$"]
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "base-uri": [NONE],
        "object-src": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "core.api.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["core.api.parsers.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "core.api.schema.AutoSchema",
    "DEFAULT_THROTTLE_CLASSES": ["core.api.throttling.RateLimit"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "core.api.parsers.AlwaysJSON",
    "EXCEPTION_HANDLER": "core.api.errors.error_response",
}
KNOX_TOKEN_MODEL = "knox.AuthToken"
REST_KNOX = {"TOKEN_TTL": None}  # a CAD's token must not lapse in the night
API_REQUESTS_A_MINUTE = env.int("SEXTANT_API_REQUESTS_A_MINUTE", default=1200)
SPECTACULAR_SETTINGS = {
    "TITLE": "Sextant",
    "VERSION": "1",
    "DESCRIPTION": "## Tokens\nMake one under *API tokens*, and send it as a bearer token.",
    "OAS_VERSION": "3.1.0",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    "AUTHENTICATION_WHITELIST": ["core.api.authentication.TokenAuthentication"],
    "PATH_CONVERTER_OVERRIDES": {"month": {"type": "string", "pattern": f"^{MONTH_PATTERN}$"}},
    "POSTPROCESSING_HOOKS": [],  # choices stay inline, and need no names of their own
}

LANGUAGE_CODE = "en-us"
TIME_ZONE = "UTC"
FORMAT_MODULE_PATH = "sextant.formats"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {
            "class": "core.logs.DiscreetFormatter",
            "format": "%(asctime)s %(levelname)s %(name)s: %(message)s",
        }
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "axes": {"level": "ERROR"},  # it would log what was typed as a username
        "django": {"handlers": []},
        "django.request": {"level": "ERROR"},
        "django.security.DisallowedHost": {"level": "CRITICAL"},  # its page gives the cause
        "waitress.queue": {"level": "ERROR"},
    },
}
