"""Mistakes that were made and taken back, so that the demo shows what is left of one."""

from datetime import timedelta

from qa.ems import services as ems
from qa.ems.models import Feedback
from qa.ems.withdrawing import FeedbackWayBack
from qa.followup.services import coaching
from qa.followup.services.withdrawing import CommendationWayBack, ObservationWayBack
from qa.history.withdrawing import PastReviewWayBack
from sextant.demo.program import Program


def make_slips(program: Program) -> None:
    center, manager, supervisor = program.center, program.manager, program.supervisor
    dispatcher, wrong_name = program.who["dispatcher"], "I chose the wrong name from the list."

    seen = {"post_dispatch": "needs_work"}
    observation = coaching.observe(dispatcher, observed_on=center.today(), seen=seen, by=supervisor)
    ObservationWayBack(observation, by=supervisor).withdraw(wrong_name)

    commendation = coaching.commend(dispatcher, "Talked a father through a birth.", by=manager)
    CommendationWayBack(commendation, by=manager).withdraw(wrong_name)

    feedback = ems.file_feedback(
        center,
        kind=Feedback.Kind.QUESTION,
        call_day=center.today() - timedelta(days=3),
        call_reference="The evening call to the marina",
        text="Why were two crews sent?",
        by=program.who["liaison"],
    )
    FeedbackWayBack(feedback, by=manager).withdraw("The call was a neighboring center's.")

    practice = center.past_reviews.earliest("day", "pk")
    PastReviewWayBack(practice, by=manager).withdraw("It was a trainee's practice score.")
