from django.apps import AppConfig


class CalibrationConfig(AppConfig):
    name = "qa.calibration"
