"""When a call turns out to be Noel's, nothing that was written about Dana reaches Noel."""

from importlib import import_module

import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.api.services import create_token
from core.people.models import Role
from core.people.services.cad_ids import identify
from core.people.services.members import MemberDetails, update_member
from dispatch.calls.services import name_dispatcher
from qa.appeals.services import decide_whose_call, file_appeal
from qa.reviews.entries import Basis, Entries
from qa.reviews.models import Review
from qa.reviews.services import blind
from qa.reviews.services.attachments import attach
from qa.reviews.services.reviewing import save_draft
from qa.sampling.models import Case, FocusRule, Pick
from qa.sampling.services.focused import pick_what_is_due, request_review, save_rule
from tests.reviewing import answers, make_plan, review, score_blind
from tests.world import MAY, make_calls

WRITTEN = {
    "strengths": "SECRET strength",
    "coaching": "SECRET coaching",
    "notes": {"age": "SECRET note"},
    "pins": [{"recording": "", "second": 5, "text": "SECRET pin"}],
}
EXPORT = "call_number,received,dispatcher\nX1,2026-05-04 10:00,{}\n"


@pytest.fixture
def case(world, bring):
    """Picked by Dana's plan."""
    bring(EXPORT.format("D1"))
    make_plan(world, starts=MAY)
    return Case.objects.get()


@pytest.fixture(params=["naming", "CAD id", "appeal"])
def give_to_noel(request, world, case):
    """An import is no such road: it leaves a reviewed call's dispatcher alone."""

    def give():
        noel, by = world.night_dispatcher, world.manager
        if request.param == "naming":
            name_dispatcher(case.call, noel, by=by)
        elif request.param == "CAD id":
            identify(world.dispatcher.cad_ids.get(), member=noel, was_mistaken=True, by=by)
        else:
            given = case.reviews.current().get()
            appeal = file_appeal(given, arguments={}, not_my_call="Off", by=world.dispatcher)
            decide_whose_call(appeal, noel, "The roster agrees", by=by)
        assert Case.objects.get().call.dispatcher == noel

    return give


def filled_in(client, case):
    """What the scoring form would send if nothing in it were touched."""
    form = client.get(f"{case.get_absolute_url()}?amend").context["form"]
    return {each.name: each.value() for each in form if each.value() not in (None, False, "")}


def submit(client, case, data, action="submit"):
    return client.post(case.get_absolute_url(), data | {"action": action}, follow=True)


def read_by(member, client, case):
    given = case.reviews.current().get()
    reviews = reverse("reviews:list", args=["harbor"])
    pages = [
        given.get_absolute_url(),
        case.call.get_absolute_url(),
        reviews,
        f"{reviews}?export=csv",
    ]
    pages += [f"/api/v1/centers/harbor/reviews/{given.uuid}/"]
    token = create_token(member.user, center=member.center, by=None)
    replies = [client.get(page, headers={"Authorization": f"Bearer {token}"}) for page in pages]
    assert [reply.status_code for reply in replies] == [200] * len(pages)
    return "".join(reply.getvalue().decode() for reply in replies)


def test_the_next_dispatcher_reads_nothing_of_the_first(world, case, client_of, give_to_noel):
    rule = FocusRule(
        center=world.center, name="SECRET rule", dispatcher=world.dispatcher, starts=MAY
    )
    save_rule(rule, by=world.manager)
    request_review(case.call, "SECRET request", by=world.supervisor)
    document = attach(case, SimpleUploadedFile("SECRET.txt", b"Dana's"), by=world.reviewer)
    review(case, ["age"], **WRITTEN)
    review(case, ["age"], amendment_reason="SECRET amendment", **WRITTEN)

    give_to_noel()
    reviewer, noel = client_of(world.reviewer), client_of(world.night_dispatcher)
    submit(reviewer, case, filled_in(reviewer, case))

    new = Review.objects.valid().get()
    assert (new.dispatcher, new.answers) == (world.night_dispatcher, answers(["age"]))
    shown = read_by(world.night_dispatcher, noel, case)
    assert "On request" in shown
    assert [word for word in ("SECRET", "Plan of", "Improvement plan") if word in shown] == []
    assert noel.get(document.get_absolute_url()).status_code == 404


def test_a_draft_gives_up_its_words_and_keeps_its_answers(world, case, client_of, bring):
    save_draft(case, Entries(answers(["age"]), **WRITTEN), Basis(), by=world.reviewer)
    client = client_of(world.reviewer)

    bring(EXPORT.format("D2"))
    data = filled_in(client, case)
    assert ("SECRET" in str(data), data["answer_age"]) == (False, "deviation")
    assert "SECRET coaching" in client.get(case.get_absolute_url()).text  # to copy from

    bring(EXPORT.format("D1"))
    assert filled_in(client, case)["coaching"] == "SECRET coaching"


def test_a_page_that_was_open_meanwhile_cannot_submit_to_the_next(world, case, client_of):
    request_review(case.call, "Look", by=world.manager)
    client = client_of(world.reviewer)
    data = filled_in(client, case) | {f"answer_{key}": each for key, each in answers().items()}
    name_dispatcher(case.call, world.night_dispatcher, by=world.manager)

    page = submit(client, case, data | {"coaching": "SECRET coaching"})

    assert not Review.objects.exists()
    assert "Nothing was submitted" in page.text
    submit(client, case, filled_in(client, case))
    assert Review.objects.get().coaching == ""


def test_a_request_made_before_anyone_was_named_is_about_the_first_one_named(world, client_of):
    [call] = make_calls(world.center, MAY, 1)
    case = request_review(call, "SECRET request", by=world.manager)
    name_dispatcher(call, world.dispatcher, by=world.manager)
    assert "SECRET" in client_of(world.dispatcher).get(review(case).get_absolute_url()).text
    name_dispatcher(call, world.night_dispatcher, by=world.manager)
    review(case)
    assert "SECRET" not in read_by(world.night_dispatcher, client_of(world.night_dispatcher), case)
    assert "SECRET" in client_of(world.manager).get(call.get_absolute_url()).text


def test_a_next_dispatcher_who_is_also_a_reviewer_reads_no_more(world, case, client_of):
    noel = world.night_dispatcher
    roles = {"roles": [Role.DISPATCHER, Role.REVIEWER]}
    noel = update_member(noel, MemberDetails(**vars(MemberDetails.of(noel)) | roles), by=None)
    request_review(case.call, "SECRET request", by=world.manager)
    name_dispatcher(case.call, noel, by=world.manager)
    page = client_of(noel).get(case.get_absolute_url()).text
    assert ("On request" in page, "SECRET" in page, "Plan of" in page) == (True, False, False)


def test_the_first_ones_self_review_does_not_go_to_the_next_ones_supervisor(world, client_of):
    [call] = make_calls(world.center, MAY, 1, world.night_dispatcher)
    own = blind.begin_self_review(call, by=world.night_dispatcher)
    score_blind(own)
    name_dispatcher(call, world.dispatcher, by=world.manager)
    assert client_of(world.supervisor).get(own.get_absolute_url()).status_code == 404


def test_an_untouched_case_lapses_with_its_plans_pick_and_comes_back_with_it(world, case):
    name_dispatcher(case.call, world.night_dispatcher, by=world.manager)
    assert not world.reviewer.cases.open().exists()
    name_dispatcher(case.call, world.dispatcher, by=world.manager)
    assert world.reviewer.cases.open().get().why_picked == "Improvement plan"


def test_the_plan_picks_another_call_in_its_place(world, client_of, clock):
    make_calls(world.center, MAY, 2, world.dispatcher)
    plan = make_plan(world, starts=MAY, extra_reviews=1)
    first = Case.objects.get()
    review(first)
    name_dispatcher(first.call, world.night_dispatcher, by=world.manager)
    review(first)
    clock.shift(24 * 3600)
    pick_what_is_due(world.center)

    assert Case.objects.open().get().call.dispatcher == world.dispatcher
    client = client_of(world.manager)
    export = client.get(reverse("sampling:rules", args=["harbor"]), {"export": "csv"})
    assert b",1,1,0," in export.getvalue()  # the limit, its cases and how many are reviewed
    listed = client.get(reverse("reviews:list", args=["harbor"]), {"rule": plan.rule.uuid})
    assert not listed.context["rows"]
    assert "no longer stands" in client.get(first.call.get_absolute_url()).text


def test_a_rule_about_the_call_itself_still_stands(world):
    [call] = make_calls(world.center, MAY, 1, world.dispatcher)
    rule = FocusRule(center=world.center, name="All falls", complaints=["falls"], starts=MAY)
    save_rule(rule, by=world.manager)
    name_dispatcher(call, world.night_dispatcher, by=world.manager)
    assert Case.objects.open().get().why_picked == "All falls"


def test_a_rule_that_is_changed_to_the_next_dispatcher_picks_the_call_afresh(world):
    [call] = make_calls(world.center, MAY, 1, world.dispatcher)
    rule = FocusRule(center=world.center, name="Dana", dispatcher=world.dispatcher, starts=MAY)
    save_rule(rule, by=world.manager)
    name_dispatcher(call, world.night_dispatcher, by=world.manager)
    rule.name, rule.dispatcher = "Noel", world.night_dispatcher
    save_rule(rule, by=world.manager)
    assert Case.objects.open().get().why_picked == "Noel"


def test_an_upgrade_finds_whom_stored_reasons_and_drafts_were_about(world, case, clock, client_of):
    other, third = make_calls(world.center, MAY, 2, world.dispatcher)
    asked = request_review(other, "SECRET request", by=world.manager)
    save_draft(asked, Entries(**WRITTEN), Basis(), by=world.reviewer)
    request_review(third, "Still Dana's", by=world.manager)
    review(case)
    clock.shift(60)
    for call in (case.call, other):
        name_dispatcher(call, world.night_dispatcher, by=world.manager)
    Pick.with_withdrawn.update(dispatcher=None)
    Case.objects.update(drafted_for=None)

    import_module("qa.sampling.migrations.0009_whom_it_was_about").say_whom_it_was_about(apps, None)

    about = Pick.with_withdrawn.values_list("dispatcher", flat=True)
    assert list(about) == [world.dispatcher.pk] * 3
    assert "SECRET" not in str(filled_in(client_of(world.reviewer), asked))
