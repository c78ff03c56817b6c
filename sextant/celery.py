import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sextant.settings")

app = Celery("sextant")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.set_default()  # web threads would otherwise get an unconfigured app of their own
