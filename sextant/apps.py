from django.apps import AppConfig


class SextantConfig(AppConfig):
    name = "sextant"

    def ready(self) -> None:
        from sextant import wiring

        wiring.connect_everything()
