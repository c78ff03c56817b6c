from django.apps import AppConfig
from django.urls import register_converter

from core.web.converters import MonthConverter


class WebConfig(AppConfig):
    name = "core.web"

    def ready(self) -> None:
        register_converter(MonthConverter, "month")
