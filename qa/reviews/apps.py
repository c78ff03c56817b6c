from django.apps import AppConfig


class ReviewsConfig(AppConfig):
    name = "qa.reviews"

    def ready(self) -> None:
        from core.people.signals import member_changed
        from dispatch.calls.signals import dispatchers_changed
        from qa.reviews.services import blind, reviewing
        from qa.sampling.signals import cases_voided_or_revived, merging_cases

        member_changed.connect(reviewing.follow_member)
        dispatchers_changed.connect(reviewing.recount)
        dispatchers_changed.connect(blind.end_misdirected)
        cases_voided_or_revived.connect(reviewing.recount)
        cases_voided_or_revived.connect(blind.end_misdirected)
        merging_cases.connect(reviewing.take_over_reviews)
