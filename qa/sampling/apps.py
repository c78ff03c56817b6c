from django.apps import AppConfig


class SamplingConfig(AppConfig):
    name = "qa.sampling"

    def ready(self) -> None:
        from core.people.signals import member_changed
        from dispatch.calls.signals import dispatchers_changed
        from qa.sampling.services import assignment

        member_changed.connect(assignment.follow_member)
        dispatchers_changed.connect(assignment.assign_open_cases)
