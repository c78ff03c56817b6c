from django.apps import AppConfig


class CallsConfig(AppConfig):
    name = "dispatch.calls"

    def ready(self) -> None:
        from core.people.signals import cad_id_changed, member_changed
        from dispatch.calls import services

        cad_id_changed.connect(services.follow_cad_id)
        member_changed.connect(services.follow_shifts)
