"""What prompts an amendment, what does not, and what an amendment keeps."""

from datetime import date, timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from core.api.services import create_token
from core.errors import Refused
from core.months import add_months
from core.people.models import Role
from core.people.services.cad_ids import cad_id_for, identify
from core.people.services.members import MemberDetails, update_member
from core.withdrawals.models import Withdrawal
from dispatch.calls.models import Exclusion
from dispatch.calls.services import name_dispatcher, set_exclusion
from qa.appeals import services as appeals
from qa.followup.services.mitigations import close
from qa.reports.computation import compute
from qa.reports.models import Report
from qa.reports.services.signed_months import describe_change
from qa.reports.services.signing import draft_report
from qa.reviews.models import Review
from qa.reviews.scoring import Answer
from qa.reviews.services.blind import begin_self_review
from qa.reviews.services.reviewing import acknowledge
from qa.sampling.models import Replacement
from qa.sampling.services.draws import draw, replace_case
from qa.sampling.services.focused import drop_case, request_review
from sextant.home.amendments import amendments_due
from sextant.tasks import sweep
from tests.reviewing import closed_may, review, score_blind, sign, signed_may
from tests.world import APRIL, JUNE, MAY, make_calls, make_member

DRAFT = "/centers/harbor/reports/2026-05/draft/"


def prompts(manager):
    return [task.text for task in amendments_due(manager)]


def focused_case(world):
    [call] = make_calls(world.center, MAY, 1, world.dispatcher, exclusion=Exclusion.DUPLICATE)
    return request_review(call, "A complaint", by=world.manager)


class May:
    """Signed with two drawn calls reviewed and one not, and one focused review of two asked for."""

    def __init__(self, world):
        self.world, self.center, self.manager = world, world.center, world.manager
        make_calls(world.center, MAY, 1, world.night_dispatcher, days=[20])
        make_calls(world.center, MAY, 1, cad_id="X9", days=[25])
        self.danas, self.noels, self.unreviewed = closed_may(world, 1)
        self.drawn_review = review(self.danas, ["callback"])
        review(self.noels, ["callback"])
        self.focused, self.waiting = focused_case(world), focused_case(world)
        self.focused_review = review(self.focused, ["callback"])
        self.report = sign(world, explanation="One was left")

    def correct_focused_review(self):
        review(self.focused, amendment_reason="Heard it again")

    def uphold_appeal_of_focused_review(self):
        arguments = {"callback": "I did"}
        appeal = appeals.file_appeal(
            self.focused_review, arguments=arguments, by=self.world.dispatcher
        )
        appeals.decide_items(appeal, {"callback": Answer.MET}, "So you did", by=self.world.director)

    def give_focused_call_to_another(self):
        name_dispatcher(self.focused.call, self.world.night_dispatcher, by=self.manager)

    def correct_focused_review_after_a_later_one(self):
        self.review_the_waiting_focused_case()
        self.correct_focused_review()

    def name_dispatcher_of_unreviewed_call(self):
        name_dispatcher(self.unreviewed.call, self.world.dispatcher, by=self.manager)

    def identify_cad_id(self):
        newcomer = make_member(self.center, "xan", Role.DISPATCHER)
        identify(cad_id_for(self.center, "X9"), member=newcomer, by=self.manager)

    def correct_reason_for_exclusion(self):
        set_exclusion(self.waiting.call, Exclusion.TEST, by=self.manager)

    def replace_unreviewed_case(self):
        replace_case(self.unreviewed, Replacement.Reason.NO_RECORDING, by=self.manager)

    def have_another_reviewer_score_the_same(self):
        other = make_member(self.center, "robin", Role.REVIEWER)
        for case in (self.danas, self.noels):
            review(case, ["callback"], by=other, amendment_reason="A second look")

    def review_the_waiting_focused_case(self):
        review(self.waiting, ["priority"])

    def drop_the_waiting_focused_case(self):
        drop_case(self.waiting, "No recording", by=self.manager)

    def ask_for_another_look(self):
        request_review(self.focused.call, "Again", origin="ems", by=self.manager)

    def close_mitigation_with_another_action(self):
        done = {"day": self.center.today(), "outcome": "Drilled", "hours": 1}
        close(self.drawn_review.mitigations.get(), action="retraining", by=self.manager, **done)

    def acknowledge_reviews(self):
        for each in (self.drawn_review, self.focused_review):
            acknowledge(each, by=self.world.dispatcher)

    def score_own_call(self):
        score_blind(begin_self_review(self.danas.call, by=self.world.dispatcher))

    def reword_focused_review(self):
        review(self.focused, ["callback"], strengths="Calm", amendment_reason="Kinder words")

    def rename_people_and_renew_a_certificate(self):
        changes = {
            self.world.dispatcher: {"name": "Dana Married"},
            self.world.reviewer: {"name": "Riley Wed", "edq_expires": date(2099, 6, 1)},
        }
        for member, new in changes.items():
            update_member(member, MemberDetails(**vars(MemberDetails.of(member)) | new), by=None)


@pytest.fixture
def may(world):
    return May(world)


@pytest.mark.parametrize(
    "correct, subject",
    [
        (May.correct_focused_review, "Focused reviews"),
        (May.uphold_appeal_of_focused_review, "Focused reviews"),
        (May.give_focused_call_to_another, "Focused reviews"),
        (May.correct_focused_review_after_a_later_one, "Focused reviews"),
        (May.name_dispatcher_of_unreviewed_call, "Calls"),
        (May.identify_cad_id, "Calls"),
        (May.correct_reason_for_exclusion, "Calls"),
        (May.replace_unreviewed_case, "Reviews"),
        (May.have_another_reviewer_score_the_same, "Reviews"),
    ],
)
def test_a_correction_prompts_an_amendment_which_can_be_signed(
    world, may, client_of, correct, subject
):
    morgan = client_of(world.manager)
    assert prompts(world.manager) == []
    correct(may)
    [prompt] = prompts(world.manager)
    assert prompt.startswith(f"{subject} of May 2026 have")
    assert prompts(world.manager) == [prompt]
    assert "have changed since it was signed" in morgan.get(may.report.get_absolute_url()).text

    digest = morgan.get(DRAFT).context["digest"]
    data = {"digest": digest, "amendment_reason": "Corrected", "explanation": "One was left"}
    page = morgan.post(DRAFT, data, follow=True)
    assert page.context["report"].amendment == 1
    assert "have changed since it was signed" not in page.text
    assert prompts(world.manager) == []


def test_follow_up_that_simply_goes_on_prompts_nothing(world, may, client_of, clock):
    for go_on in (
        May.acknowledge_reviews,
        May.ask_for_another_look,
        May.close_mitigation_with_another_action,
        May.review_the_waiting_focused_case,
        May.score_own_call,
        May.reword_focused_review,
        May.rename_people_and_renew_a_certificate,
    ):
        clock.shift(timedelta(days=9))  # so that the open mitigations become overdue too
        go_on(may)
        page = client_of(world.manager).get(may.report.get_absolute_url()).text
        assert (prompts(world.manager), "have changed since" in page) == ([], False), go_on.__name__
    assert compute(world.center, MAY).follow_up != may.report.figures.follow_up


def test_dropping_a_focused_case_that_was_still_open_prompts_nothing(world, may):
    may.drop_the_waiting_focused_case()
    assert prompts(world.manager) == []


def test_a_correction_that_is_corrected_back_stops_prompting(world, may):
    may.correct_focused_review()
    assert len(prompts(world.manager)) == 1
    review(may.focused, ["callback"], amendment_reason="It was right the first time")
    assert prompts(world.manager) == []


def test_two_dispatchers_whose_results_change_places_prompt_an_amendment(world):
    make_calls(world.center, MAY, 1, world.night_dispatcher, days=[20])
    world.center.calls.update(shift=world.dispatcher.shift)
    danas, noels = closed_may(world, 1)
    review(danas, ["callback"])
    review(noels)
    sign(world)
    review(danas, amendment_reason="That was the other call")
    review(noels, ["callback"], amendment_reason="That was this call")
    assert prompts(world.manager) == ["Reviews of May 2026 have changed since it was signed."]


def test_a_closed_mitigation_that_is_opened_again_prompts_an_amendment(world, may, clock):
    may.close_mitigation_with_another_action()
    sign(world, explanation="One was left", amendment_reason="With the retraining")
    world.center.mitigations.closed().update(status="open", closed_on=None)
    clock.shift(timedelta(days=1, minutes=1))
    sweep()  # nothing was logged, so only the daily look can find it
    assert prompts(world.manager) == [
        "The follow-up of May 2026 has been corrected since it was signed."
    ]


def test_a_withdrawal_that_names_the_month_is_a_sign_of_change_and_so_is_its_restoring(world, may):
    def set_counting(is_counting):
        Review.objects.filter(pk=may.drawn_review.pk).update(is_current=is_counting)

    def withdraw(month):
        facts = {"center": world.center, "subject_type": "reviews.review", "months": [month]}
        return Withdrawal.objects.create(**facts)

    set_counting(False)
    withdraw("2026-04")
    assert prompts(world.manager) == []
    withdrawal = withdraw("2026-05")
    assert prompts(world.manager) == ["Reviews of May 2026 have changed since it was signed."]

    sign(world, explanation="One was left", amendment_reason="A review was withdrawn")
    assert prompts(world.manager) == []
    set_counting(True)
    withdrawal.restored_at = withdrawal.at + timedelta(seconds=30)
    withdrawal.save()
    assert prompts(world.manager) == ["Reviews of May 2026 have changed since it was signed."]


def test_a_manager_who_scores_blind_is_not_told_that_a_focused_review_changed(world, may):
    world.dispatcher.grants.create(role=Role.QA_MANAGER)
    begin_self_review(may.focused.call, by=world.reviewer)
    may.correct_focused_review()
    assert len(prompts(world.manager)) == 1
    assert prompts(world.center.members.get(pk=world.dispatcher.pk)) == []


def sign_months(world, months):
    for month in months:
        make_calls(world.center, month, 1, world.dispatcher)
        case = draw(world.center, month, close=True, by=None).cases.get()
        review(case)
        sign(world, month)
        review(case, strengths="Calm", amendment_reason="Kinder words")


def queries_for_prompts(world):
    with CaptureQueriesContext(connection) as queries:
        prompts(world.manager)
    return len(queries)


def test_the_overview_asks_no_more_of_the_database_for_more_signed_months(world):
    sign_months(world, [MAY])
    prompts(world.manager)
    for_one = queries_for_prompts(world)
    sign_months(world, [add_months(MAY, -back) for back in range(1, 9)])
    assert prompts(world.manager) == []
    assert queries_for_prompts(world) == for_one


def test_a_change_that_reaches_many_months_is_found_a_few_at_a_time(world):
    for month in (add_months(MAY, -back) for back in range(7)):
        make_calls(world.center, month, 1, cad_id="X9")
        draw(world.center, month, close=True, by=None)
        sign(world, month, explanation="Nobody knows whose it is")
    identify(cad_id_for(world.center, "X9"), member=world.dispatcher, by=world.manager)
    assert [len(prompts(world.manager)) for _time in range(2)] == [3, 3]
    for _minute in range(4):
        sweep()
    assert len(prompts(world.manager)) == 7


def test_a_report_from_before_answers_were_kept_is_worked_out_too(world, may):
    may.correct_focused_review()
    Report.objects.get().recheck.delete()
    assert len(prompts(world.manager)) == 1


def test_a_confirmation_names_each_signed_month_once_and_no_other(world):
    signed_may(world)
    sign(world, amendment_reason="Again")
    draft_report(world.center, APRIL)
    assert describe_change(world.center.pk, [APRIL, MAY, JUNE]) == [
        "The report for May 2026 is signed, and stays as it is. If this changes its figures, the "
        "overview will ask the QA manager to amend it."
    ]
    assert describe_change(world.outsider.center.pk, [MAY]) == []


@pytest.fixture
def noted(world):
    review(closed_may(world, 1)[0])
    sign(world, explanation="Our CAD was down on the 9th.")
    return {"digest": compute(world.center, MAY).digest(), "amendment_reason": "A slip"}


def latest_note():
    return Report.objects.get(amendment=1).figures.signature.explanation


def test_the_amendment_form_begins_with_the_earlier_note_and_says_so(world, noted, client_of):
    page = client_of(world.manager).get(DRAFT)
    assert page.context["form"]["explanation"].value() == "Our CAD was down on the 9th."
    assert "This is from the last version." in page.text


@pytest.mark.parametrize(
    "given, note",
    [
        ({}, "Our CAD was down on the 9th."),
        ({"explanation": ""}, ""),
        ({"explanation": "The 8th."}, "The 8th."),
    ],
)
@pytest.mark.parametrize("door", ["page", "api"])
def test_an_amendment_keeps_the_note_unless_it_is_changed_or_cleared(
    world, noted, client, client_of, door, given, note
):
    if door == "page":
        page = client_of(world.manager).post(DRAFT, noted | given, follow=True)
        assert ("This version has no note for the coordinator." in page.text) == (not note)
    else:
        token = create_token(world.manager.user, center=world.center, by=None)
        url, headers = (
            reverse("api:sign_report", args=["harbor", MAY]),
            {"Authorization": f"Bearer {token}"},
        )
        client.post(url, noted | given, "application/json", headers=headers)
    assert latest_note() == note


def test_a_note_on_a_met_month_does_not_explain_why_it_is_short_now(world, noted):
    name_dispatcher(world.center.calls.get(), world.night_dispatcher, by=world.manager)
    with pytest.raises(Refused, match="Explain why the month is short"):
        sign(world, amendment_reason="The wrong dispatcher")
