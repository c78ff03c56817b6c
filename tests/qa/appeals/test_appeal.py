import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from core.audit.models import AuditEntry
from core.errors import Refused
from core.people.models import Role
from dispatch.calls.services import move_call, name_dispatcher
from qa.appeals import services as appeals
from qa.followup.services.mitigations import close
from qa.reports.computation import compute
from qa.reviews.models import Review
from qa.reviews.scoring import Answer
from qa.sampling.services.draws import replace_case
from tests.reviewing import closed_may, review, sign
from tests.world import MAY, make_member

MET, STANDS = Answer.MET, Answer.DEVIATION


@pytest.fixture
def given(world):
    return review(closed_may(world, 1)[0], ["callback", "age"])


@pytest.fixture
def appeal(world, given):
    return appeals.file_appeal(
        given, arguments={"callback": "I did", "age": "So"}, by=world.dispatcher
    )


@pytest.mark.parametrize(
    ("callback", "age", "status", "version", "level", "needs"),
    [
        (MET, MET, "upheld", 2, "high", []),
        (MET, STANDS, "partly_upheld", 2, "compliant", ["acknowledgement"]),
        (STANDS, STANDS, "rejected", 1, "partial", ["coaching"]),
    ],
)
def test_a_change_makes_a_new_version_that_still_counts(
    world, appeal, callback, age, status, version, level, needs
):
    appeals.decide_items(appeal, {"callback": callback, "age": age}, "Listened", by=world.director)

    current = Review.objects.counted().get()
    assert (appeal.status, current.version, current.level) == (status, version, level)
    assert current.reviewer == world.reviewer
    assert Review.objects.get(version=1).level == "partial"
    assert [each.action for each in world.center.mitigations.open()] == needs
    assert AuditEntry.objects.filter(action=f"appeal.{status}", actor=world.director.user).exists()
    assert world.dispatcher.notices.filter(url=appeal.get_absolute_url()).exists()


def test_a_supervisor_decides_only_where_there_is_no_other_reviewer(world, appeal):
    assert set(appeals.deciders(appeal)) == {world.supervisor, world.director, world.manager}
    outside = make_member(world.center, "olly", Role.REVIEWER)
    assert set(appeals.deciders(appeal)) == {outside, world.director, world.manager}


def test_neither_the_dispatcher_nor_the_reviewer_decides_even_as_manager(world, appeal):
    for member in (world.dispatcher, world.reviewer):
        member.grants.create(role=Role.QA_MANAGER)
        with pytest.raises(PermissionDenied):
            by = world.center.members.get(pk=member.pk)
            appeals.decide_items(appeal, {"callback": MET, "age": MET}, "Mine", by=by)


def test_a_decision_needs_a_reason_and_is_made_once(world, appeal):
    answers = {"callback": STANDS, "age": STANDS}
    with pytest.raises(Refused, match="reason"):
        appeals.decide_items(appeal, answers, " ", by=world.manager)
    appeals.decide_items(appeal, answers, "No", by=world.manager)
    with pytest.raises(Refused, match="no longer open"):
        appeals.decide_items(appeal, answers, "Yes", by=world.director)
    with pytest.raises(Refused, match="only once"):
        appeals.file_appeal(appeal.review, arguments={"age": "Again"}, by=world.dispatcher)


def test_the_reviewer_can_neither_preempt_nor_undo_the_decision(world, appeal):
    case = appeal.review.case
    with pytest.raises(Refused, match="under appeal"):
        review(case, amendment_reason="Quick")
    appeals.decide_items(appeal, {"callback": MET, "age": STANDS}, "Half", by=world.manager)
    with pytest.raises(Refused, match="is not a deviation"):
        review(case, ["callback"], amendment_reason="I insist")


def test_a_change_after_signing_prompts_an_amendment(world, appeal, client_of):
    report = sign(world)
    overview = reverse("overview", args=["harbor"])
    assert "Amend the report" not in client_of(world.manager).get(overview).text

    appeals.decide_items(appeal, {"callback": MET, "age": MET}, "Yes", by=world.director)

    assert world.manager.notices.filter(text__contains="May 2026 was signed").exists()
    assert "Amend the report" in client_of(world.manager).get(overview).text
    report.refresh_from_db()
    assert report.figures.service["all_caller"].compliant == 0
    assert sign(world, amendment_reason="Appeal").figures.service["all_caller"].compliant == 1
    assert "Amend the report" not in client_of(world.manager).get(overview).text


def test_not_my_call_moves_the_call_and_leaves_the_appellant_only_the_answer(
    world, given, client_of
):
    dana = client_of(world.dispatcher)
    url = dana.post(
        reverse("appeals:file", args=["harbor", given.uuid]), {"not_my_call": "Off"}
    ).url

    client_of(world.manager).post(
        url, {"dispatcher": world.night_dispatcher.uuid, "reason": "Noel's voice"}
    )

    assert compute(world.center, MAY).reviewed == 0
    assert not world.center.mitigations.open().exists()
    assert "Item by item" not in dana.get(given.get_absolute_url()).text
    page = dana.get(url).text
    assert "Upheld" in page
    assert "Falls" not in page
    again = review(given.case)
    assert (again.version, again.dispatcher) == (2, world.night_dispatcher)


def test_a_call_that_nobody_can_place_can_be_replaced(world, given):
    appeal = appeals.file_appeal(given, arguments={}, not_my_call="Off", by=world.dispatcher)
    appeals.decide_whose_call(appeal, None, "Not Dana's voice", by=world.manager)
    replace_case(given.case, "no_dispatcher", by=world.manager)
    assert compute(world.center, MAY).met


def test_an_appeal_lapses_when_its_review_stops_counting(world, appeal):
    move_call(appeal.review.case.call, world.night_dispatcher, by=world.manager)
    assert world.center.appeals.visible_to(world.dispatcher).get().status == "lapsed"


def test_the_reviewer_cannot_end_or_undo_an_appeal_by_naming_a_dispatcher(world, given):
    call = given.case.call
    appeal = appeals.file_appeal(given, arguments={}, not_my_call="Off", by=world.dispatcher)
    with pytest.raises(Refused, match="under appeal"):
        name_dispatcher(call, world.night_dispatcher, by=world.reviewer)
    appeals.decide_whose_call(appeal, world.night_dispatcher, "Noel's voice", by=world.manager)
    with pytest.raises(Refused, match="not a call of Dana"):
        name_dispatcher(call, world.dispatcher, by=world.reviewer)


def test_coaching_for_a_deviation_that_falls_on_appeal_no_longer_counts(world, appeal):
    mitigation = appeal.review.mitigations.get()
    close(mitigation, action="coaching", day=world.center.today(), outcome="Done", by=world.manager)
    appeals.decide_items(appeal, {"callback": MET, "age": MET}, "Yes", by=world.director)
    assert not any(each.closed for each in compute(world.center, MAY).follow_up.mitigations)
    assert world.center.mitigations.get(status="withdrawn").outcome == "Done"


@pytest.mark.parametrize(
    ("data", "message"),
    [({}, "at least one"), ({"item_age": "Asked", "not_my_call": "Off"}, "leave the boxes")],
)
def test_an_empty_or_contradictory_appeal_is_refused(world, given, client_of, data, message):
    page = client_of(world.dispatcher).post(
        reverse("appeals:file", args=["harbor", given.uuid]), data
    )
    assert message in page.text
    assert not world.center.appeals.exists()
