from django.apps import AppConfig


class SamplingConfig(AppConfig):
    name = "qa.sampling"

    def ready(self) -> None:
        from core.people.signals import member_changed
        from dispatch.calls import signals as calls
        from qa.sampling.services import assignment, focused, voiding

        member_changed.connect(assignment.follow_member)
        calls.naming_dispatcher.connect(assignment.check_naming)
        calls.dispatchers_changed.connect(assignment.assign_open_cases)
        calls.releasing_calls.connect(focused.forget_untouched)
        calls.calls_left.connect(voiding.void_picks_that_left)
        calls.calls_returned.connect(voiding.follow_calls)
        calls.asking_which_are_reviewed.connect(voiding.reviewed_calls)
        calls.asking_what_removal_means.connect(voiding.describe_removal)
