from django.apps import AppConfig


class CallsConfig(AppConfig):
    name = "dispatch.calls"
