from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class JobsConfig(AppConfig):
    name = "core.jobs"

    def ready(self) -> None:
        autodiscover_modules("tasks")  # which registers each app's job handlers
