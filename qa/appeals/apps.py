from django.apps import AppConfig


class AppealsConfig(AppConfig):
    name = "qa.appeals"
