from django.apps import AppConfig


class EmsConfig(AppConfig):
    name = "qa.ems"
