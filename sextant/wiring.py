"""Everything that one app sets off in another, in the order in which it runs.

Receivers run inside the sender's transaction, so one that raises `Refused` stops the action.
Each event's arguments and meaning are in its app's `signals.py`.
"""

from axes.signals import user_locked_out
from django.contrib.auth.signals import user_login_failed

from core.notices import services as notices
from core.people.signals import (
    cad_id_changed,
    member_changed,
    password_set,
    people_named,
    username_changed,
)
from core.signin import lockout
from core.web.panels import fill
from core.withdrawals.signals import asking_what_withdrawal_means, withdrawal_changed
from dispatch.board.services import following as board
from dispatch.calls import services as calls
from dispatch.calls.signals import (
    asking_what_removal_means,
    asking_which_are_reviewed,
    calls_left,
    calls_returned,
    calls_rewritten,
    dispatchers_changed,
    naming_dispatcher,
    releasing_calls,
    removing_calls,
)
from dispatch.triage.services import filing as console
from dispatch.triage.signals import call_refiled, level_sent
from qa.appeals import services as appeals
from qa.calibration import services as calibration
from qa.ems import services as ems
from qa.followup.services import mitigations, second_looks
from qa.history import adopting
from qa.history import people as past_reviews
from qa.reports.services import signed_months
from qa.retention import services as retention
from qa.reviews.services import blind, reviewing
from qa.reviews.signals import (
    blind_review_ended,
    review_changed,
    reviews_recounted,
    submitting_review,
)
from qa.sampling.services import assignment, focused, taking_back, voiding
from qa.sampling.signals import cases_drawn, cases_voided_or_revived, merging_cases
from qa.training.signals import asking_what_rests_on_credit, credit_withdrawn_or_restored
from sextant.merging import services as merging


def connect_everything() -> None:
    _accounts()
    _people()
    _calls()
    _console()
    _cases()
    _reviews()
    _withdrawals()
    _panels()


def _accounts() -> None:
    user_login_failed.connect(lockout.note_failure)
    user_locked_out.connect(lockout.note_lockout)
    password_set.runs(lockout.unlock)
    username_changed.runs(lockout.follow_username)


def _people() -> None:
    member_changed.runs(
        mitigations.follow_member,
        reviewing.follow_member,  # sets off reviews_recounted
        assignment.follow_member,
        calls.follow_shifts,
    )
    cad_id_changed.runs(
        past_reviews.follow_cad_id,
        calls.follow_cad_id,  # sets off dispatchers_changed, and calls_left or calls_returned
    )
    people_named.runs(past_reviews.link_people)


def _calls() -> None:
    naming_dispatcher.runs(appeals.check_naming, assignment.check_naming)
    dispatchers_changed.runs(
        reviewing.recount,  # sets off reviews_recounted
        blind.end_misdirected,  # sets off blind_review_ended
        taking_back.follow_dispatchers,  # sets off cases_voided_or_revived
        assignment.assign_open_cases,
    )
    removing_calls.runs(
        retention.keep_held_calls, board.keep_board_calls, console.keep_console_calls
    )
    releasing_calls.runs(focused.forget_untouched)
    calls_left.runs(voiding.void_picks_that_left)  # sets off cases_voided_or_revived
    calls_returned.runs(voiding.follow_calls)  # sets off merging_cases, cases_voided_or_revived
    calls_rewritten.runs(merging.follow_rewritten_calls, board.follow_import)
    asking_which_are_reviewed.runs(voiding.reviewed_calls)
    asking_what_removal_means.runs(voiding.describe_removal)


def _console() -> None:
    level_sent.runs(board.follow_console)
    call_refiled.runs(board.follow_call_number)


def _cases() -> None:
    cases_drawn.runs(adopting.adopt_waiting)  # sets off review_changed
    cases_voided_or_revived.runs(
        reviewing.recount,  # sets off reviews_recounted
        blind.end_misdirected,  # sets off blind_review_ended
    )
    merging_cases.runs(reviewing.take_over_reviews)


def _reviews() -> None:
    submitting_review.runs(appeals.check_amendment)
    review_changed.runs(ems.prompt_answer, mitigations.follow_review, second_looks.follow_review)
    reviews_recounted.runs(mitigations.follow_recount, appeals.lapse_moot_appeals)
    blind_review_ended.runs(calibration.announce_if_finished)


def _withdrawals() -> None:
    asking_what_withdrawal_means.runs(signed_months.describe_change)
    withdrawal_changed.runs(notices.follow_withdrawal)
    asking_what_rests_on_credit.runs(mitigations.describe_credit)
    credit_withdrawn_or_restored.runs(mitigations.follow_credit)


def _panels() -> None:
    fill("call.top", "retention/on_call.html", "recordings/on_call.html")
    fill("call.status", "reviews/on_call.html")
    fill("call.requests", "sampling/on_call.html", "reviews/self_review_on_call.html")
    fill("call.side", "board/on_call.html", "triage/on_call.html")
    fill("review.actions", "oversight/on_review.html")
    fill("review.side", "followup/on_review.html", "appeals/on_review.html")
    fill("observation.actions", "oversight/on_observation.html")
