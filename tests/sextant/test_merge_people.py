"""Dana is also on the list as “droy”."""

from datetime import date
from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied
from django.db.models import ManyToOneRel
from django.urls import reverse

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.directory import People
from core.people.models import Center, Member, Role
from core.people.services.members import set_active
from dispatch.calls.models import Call
from dispatch.intake.undo import undo_import
from qa.appeals.services import decide_items, file_appeal
from qa.calibration import services as calibration
from qa.followup.services.coaching import commend
from qa.reports.computation import compute
from qa.reviews.entries import Basis, Entries
from qa.reviews.scoring import Answer
from qa.reviews.services import blind
from qa.reviews.services.reviewing import save_draft
from qa.sampling.models import Case
from qa.sampling.records import certificate_of
from qa.sampling.services.focused import request_review
from qa.training.services.credentials import add_credit
from sextant.home.amendments import amendments_due
from sextant.merging.relations import movable_relations
from sextant.merging.services import MergeWayBack
from sextant.tasks import sweep
from sextant.upkeep.integrity import check_integrity
from tests.accounts import change, member_url
from tests.reviewing import closed_may, make_course, review, score_blind, sign
from tests.world import JUNE, MAY, make_calls, make_member


@pytest.fixture
def twin(world):
    details = {"license_number": "L-7", "license_expires": date(2027, 3, 1), "employee_id": "41"}
    roles = (Role.DISPATCHER, Role.SUPERVISOR)
    return make_member(
        world.center, "droy", *roles, name="D Roy", shift="Night", cad_id="DR", **details
    )


@pytest.fixture
def signed(world, twin):
    make_calls(world.center, MAY, 2, twin)
    for case in closed_may(world, 3):
        review(case)
    return sign(world)


def merge(world, duplicate, kept, by=None):
    way = MergeWayBack(duplicate, into=kept, by=by or world.manager)
    way.withdraw("Added twice")
    return way


def fresh(member):
    return Member.with_withdrawn.get(pk=member.pk)


def everything_about_people():
    """Every row that points at a member, but for the notes of merges."""
    models = {
        each.related_model
        for each in Member._meta.get_fields(include_hidden=True)
        if isinstance(each, ManyToOneRel) and each.related_model.__name__ != "Merge"
    }
    return {model: list(model._base_manager.order_by("pk").values()) for model in {*models, Member}}


def test_calls_reviews_certificates_hours_and_follow_up_end_up_with_one_person(world, twin, signed):
    add_credit(twin, title="CPR", day=JUNE, hours=Decimal(2), by=world.manager)
    commend(twin, "Calm", by=world.manager)
    merge(world, twin, world.dispatcher)
    dana = fresh(world.dispatcher)
    assert (dana.calls.count(), dana.reviews_received.valid().count()) == (5, 5)
    assert (dana.credits.get().hours, dana.commendations.get().text) == (2, "Calm")
    assert (dana.license.number, dana.employee_id) == ("L-7", "41")
    assert [each.value for each in dana.cad_ids.all()] == ["D1", "DR"]
    assert dana.roles == {Role.DISPATCHER, Role.SUPERVISOR}
    [row] = compute(world.center, MAY).dispatchers
    assert (row.name, row.calls, row.reviewed) == ("Dana", 5, 5)


def test_history_still_verifies_and_the_signed_month_asks_for_an_amendment(
    world, twin, signed, settings, tmp_path
):
    settings.MEDIA_ROOT = tmp_path  # it holds the end of the audit log's chain
    sample = world.center.samples.get()
    certificate = certificate_of(sample, with_seed=True)
    way = merge(world, twin, world.dispatcher)
    assert certificate_of(sample, with_seed=True) == certificate
    sweep()
    assert check_integrity().problems == []
    assert [task.text for task in amendments_due(world.manager)] == [
        "Reviews of May 2026 have changed since it was signed."
    ]
    way.restore()
    assert list(amendments_due(world.manager)) == []


def test_taking_it_back_leaves_every_row_as_it_was(world, twin, signed):
    newcomer = make_member(world.center, "new", Role.DISPATCHER)
    make_calls(world.center, JUNE, 1, newcomer)
    for kept in (world.dispatcher, newcomer):
        before = everything_about_people()
        way = merge(world, twin, kept)
        assert everything_about_people() != before
        way.restore()
        assert everything_about_people() == before


def test_the_preview_says_what_will_move_and_changes_nothing(world, twin, signed, client_of):
    url = f"{member_url('upkeep:merge', twin)}?into={world.dispatcher.uuid}"
    before = everything_about_people()
    text = client_of(world.manager).get(url).text
    for line in ("Calls taken: 2", "CAD ids: DR", "Certificates: 1", "May 2026 is signed"):
        assert line in text
    assert everything_about_people() == before


def test_the_duplicate_leaves_the_lists_and_its_page_leads_to_the_way_back(world, twin, client_of):
    manager, theirs = client_of(world.manager), client_of(twin)
    url = f"{member_url('upkeep:merge', twin)}?into={world.dispatcher.uuid}"
    manager.post(url, {"reason": "Added twice"})
    assert "had been merged already" in manager.post(url, {"reason": "Again"}, follow=True).text
    assert "droy" not in manager.get(reverse("people:list", args=["harbor"])).text
    assert theirs.get("/centers/harbor/").url.startswith("/sign-in/")
    assert "Take the merge back" in manager.get(twin.get_absolute_url(), follow=True).text
    assert "merged into Dana" in manager.get(reverse("upkeep:withdrawn", args=["harbor"])).text
    with pytest.raises(Refused, match="Take the merge back first"):
        set_active(twin, True, by=world.manager)
    with pytest.raises(Refused, match="was merged into Dana"):
        make_member(world.center, "droy", Role.DISPATCHER)


def test_the_audit_log_finds_what_they_did_under_either_name(world, twin, client_of):
    record("account.signed_in", twin.user, by=twin.user)
    merge(world, twin, world.dispatcher)
    url = reverse("upkeep:audit_log", args=["harbor"])
    page = client_of(world.manager).get(url, {"person": world.dispatcher.uuid})
    assert [str(entry.actor) for entry in page.context["page"]] == ["D Roy"]


def test_nobody_becomes_the_reviewer_of_their_own_call(world):
    [case] = closed_may(world, 1)
    review(case)
    for duplicate, kept in [(world.reviewer, world.dispatcher), (world.dispatcher, world.reviewer)]:
        with pytest.raises(Refused, match=f"reviewed call {case}.*reviewer of their own call"):
            merge(world, duplicate, kept)


def test_nobody_comes_to_own_their_own_mitigation(world):
    review(closed_may(world, 1)[0], ["priority"])
    assert world.center.mitigations.get().owner == world.supervisor
    with pytest.raises(Refused, match="Give it to someone else first"):
        merge(world, world.supervisor, world.dispatcher)


def test_nobody_becomes_the_judge_of_their_own_appeal(world):
    [case] = closed_may(world, 1)
    appeal = file_appeal(review(case, ["age"]), arguments={"age": "I asked"}, by=world.dispatcher)
    decide_items(appeal, {"age": Answer.DEVIATION}, "Not on the tape", by=world.director)
    for duplicate, kept in [(world.director, world.dispatcher), (world.dispatcher, world.director)]:
        with pytest.raises(Refused, match=f"appeal on call {case}.*judge of their own appeal"):
            merge(world, duplicate, kept)


@pytest.fixture
def kit(world):
    """The reviewer's other entry."""
    return make_member(world.center, "kit", Role.REVIEWER)


@pytest.fixture
def session(world, kit):
    calls = make_calls(world.center, MAY, 1, world.dispatcher)
    return calibration.begin(world.center, "June", [kit, world.reviewer], calls, by=world.manager)


def test_two_open_blind_scores_of_one_call_stop_a_merge(world, kit, session):
    with pytest.raises(Refused, match="Both are scoring call C000001 blind"):
        merge(world, kit, world.reviewer)


def test_a_calibration_keeps_one_score_of_a_call_from_each_entry(world, kit, session):
    for score in session.scores.all():
        score_blind(score)
    calls = make_calls(world.center, JUNE, 1, world.dispatcher)
    other = make_member(world.center, "max", Role.REVIEWER)
    later = calibration.begin(world.center, "July", [kit, other], calls, by=world.manager)
    merge(world, kit, world.reviewer)
    assert {each.author for each in session.scores.all()} == {kit, world.reviewer}
    assert {each.author for each in later.scores.all()} == {other, world.reviewer}


def test_whom_a_pick_and_a_draft_are_about_and_who_saw_results_move_both_ways(world, twin, session):
    def people():
        case.refresh_from_db()
        seen_by = session.seen_by.through.objects.get().member
        return [case.picks.get().dispatcher, case.drafted_for, seen_by]

    [call] = make_calls(world.center, JUNE, 1, twin)
    case = request_review(call, "Listen", by=world.manager)
    save_draft(case, Entries(strengths="Calm"), Basis(), by=case.reviewer)
    session.seen_by.add(twin)
    way = merge(world, twin, world.dispatcher)
    assert people() == [world.dispatcher] * 3
    way.restore()
    assert people() == [twin] * 3


def test_a_review_written_since_the_merge_reopens_when_the_call_goes_back(world, twin):
    [case] = closed_may(world, 1, twin)
    way = merge(world, twin, world.dispatcher)
    review(Case.objects.get())
    way.restore()
    case.refresh_from_db()
    assert (case.status, world.center.reviews.counted().count()) == ("open", 0)


def test_an_open_case_that_becomes_ones_own_goes_to_another_reviewer(world):
    [case] = closed_may(world, 1)
    merge(world, world.reviewer, world.dispatcher)
    case.refresh_from_db()
    assert case.reviewer is None


def test_reviews_that_the_duplicate_wrote_go_on_counting(world, signed):
    merge(world, world.reviewer, world.supervisor)
    assert fresh(world.supervisor).reviews_given.counted().count() == 5


def test_a_signed_report_keeps_its_signer_and_the_center_its_manager(world, signed):
    successor = make_member(world.center, "max", Role.QA_MANAGER)
    merge(world, world.manager, world.supervisor, by=successor)
    signed.refresh_from_db()
    assert str(signed.signed_by) == "Morgan"
    assert Center.objects.get(slug="harbor").designated_manager == world.supervisor
    assert fresh(world.supervisor).is_manager


def test_hours_of_one_course_are_not_counted_twice(world, twin):
    make_course(world, twin, world.dispatcher)
    with pytest.raises(Refused, match="Both are students of the course “Basics”"):
        merge(world, twin, world.dispatcher)


def test_a_notice_that_both_had_is_kept_once(world, twin):
    notify([twin, world.dispatcher], "Both", "/", key="both")
    notify([twin], "One", "/", key="one")
    merge(world, twin, world.dispatcher)
    assert sorted(map(str, world.dispatcher.notices.all())) == ["Both", "One"]


def test_removed_calls_move_too(world, twin):
    make_calls(world.center, MAY, 1, twin, exclusion="removed")
    assert not Call.objects.exists()
    merge(world, twin, world.dispatcher)
    assert Call.with_removed.get().dispatcher == world.dispatcher


def test_the_wrong_way_round_is_refused(world, twin):
    with pytest.raises(PermissionDenied):
        merge(world, twin, world.dispatcher, by=world.outsider)
    set_active(world.liaison, False, by=world.manager)
    for duplicate, kept, cause in [
        (twin, twin, "Choose another"),
        (twin, world.outsider, "Choose another"),
        (world.manager, twin, "keep that entry"),
        (twin, world.liaison, "Reactivate them first"),
    ]:
        with pytest.raises(Refused, match=cause):
            merge(world, duplicate, kept)
    merge(world, twin, world.dispatcher)
    with pytest.raises(Refused, match="has been merged into someone else"):
        merge(world, world.dispatcher, twin)


def test_a_manager_who_is_scoring_blind_gets_no_preview(world, twin, client_of):
    manager = change(world, world.manager, roles=[Role.QA_MANAGER, Role.DISPATCHER])
    [case] = closed_may(world, 1, manager)
    blind.begin_self_review(case.call, by=manager)
    url = f"{member_url('upkeep:merge', twin)}?into={world.dispatcher.uuid}"
    text = client_of(manager).get(url).text
    assert "scoring a call blind" in text
    assert "What moves" not in text


def test_merges_in_a_row_are_taken_back_last_first(world, twin):
    make_calls(world.center, MAY, 2, twin)
    first = merge(world, twin, world.dispatcher)
    second = merge(world, world.dispatcher, world.night_dispatcher)
    assert People(world.center).find("droy") == world.night_dispatcher
    with pytest.raises(Refused, match="Take that merge back first"):
        first.restore()
    second.restore()
    first.restore()
    assert twin.calls.count() == 2


def test_later_calls_under_their_cad_id_go_back_with_them(world, twin, bring):
    way = merge(world, twin, world.dispatcher)
    bring("call_number,received,dispatcher\n1,2026-05-02 10:00,DR\n2,2026-05-02 11:00,D1\n")
    assert world.dispatcher.calls.count() == 2
    way.restore()
    calls = world.center.calls.order_by("call_number")
    assert list(calls.values_list("dispatcher__user__name", "shift__name")) == [
        ("D Roy", "Night"),
        ("Dana", "Day"),
    ]


def test_saving_the_kept_persons_page_costs_neither_their_certificate(world, twin):
    dana = change(world, world.dispatcher, license_number="L-1", license_expires=date(2027, 4, 1))
    way = merge(world, twin, dana)
    change(world, fresh(dana), email="dana@example.org")
    way.restore()
    assert [fresh(each).license.number for each in (dana, twin)] == ["L-1", "L-7"]


def test_undoing_an_import_gives_no_call_to_the_entry_that_is_gone(world, twin, bring):
    for cad_id in ("DR", "D2"):
        bring(f"call_number,received,dispatcher\n1,2026-05-02 10:00,{cad_id}\n")
    way = merge(world, twin, world.dispatcher)
    undo_import(world.center.call_imports.latest("pk"), by=world.manager)
    assert Call.objects.get().dispatcher == world.dispatcher
    way.restore()
    assert Call.objects.get().dispatcher == twin


@pytest.mark.parametrize("columns", ["username,name\ndroy,D Roy", "name\nD Roy"])
def test_a_roster_does_not_bring_the_duplicate_back(world, twin, command, write, columns):
    merge(world, twin, world.dispatcher)
    said = command("import_staff", write(columns + "\n"), "--center", "harbor")
    assert "0 added, 0 updated, 1 unchanged" in said
    assert "was merged into Dana (dana)" in said


def test_only_history_and_what_is_copied_stay_behind():
    every = {
        f"{each.related_model._meta.label_lower}.{each.field.name}"
        for each in Member._meta.get_fields(include_hidden=True)
        if isinstance(each, ManyToOneRel)
    }
    assert every - {each.key for each in movable_relations()} == {
        "people.certificate.member",
        "people.merge.duplicate",
        "people.merge.kept",
        "people.rolegrant.member",
        "people.shiftperiod.member",
        "reports.report.signed_by",
        "sampling.draw.drawn_by",
        "sampling.replacement.replaced_by",
    }
