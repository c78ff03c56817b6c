"""While someone scores a call blind, nothing that they can open depends on anyone's result.

Each test plays out two opposite results, opens every page and export as the blind person, and
asks for the same bytes both times. A new URL joins by its row in tests/urls/apps.
"""

import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.urls import reverse

from core.people.models import Role
from core.people.services.members import MemberDetails, update_member
from qa.appeals.services import file_appeal
from qa.calibration import services as calibration
from qa.oversight.models import LogEntry
from qa.oversight.services import add_entry
from qa.reports.services.delivery import record_handing_in
from qa.reviews.services import blind
from qa.reviews.services.attachments import attach
from tests.reviewing import closed_may, make_plan, review, score_blind, sign
from tests.urls import TABLE
from tests.world import MAY, make_member

pytestmark = pytest.mark.no_cover  # it reaches nearly every page, and would hide what is untested

CLEAN = {"deviations": [], "strengths": "Flawless"}
POOR = {
    "deviations": ["age", "breathing", "priority"],
    "strengths": "Little",
    "notes": {"age": "Never asked"},
    "caller_tags": ["hostile"],
    "recognition_second": 200,
    "pins": [{"recording": "", "second": 5, "text": "Here"}],
}
CHANCE = re.compile(
    rb'[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}|token" value="\w+"|\d\d:\d\d[:.\d]*'
)


def everything_shown(client, things):
    shown = {}
    for name, methods, arguments, _allowed in TABLE:
        is_random = name == "signin:setup"  # it shows a new key
        if "GET" in methods and set(arguments) <= set(things) and not is_random:
            url = reverse(name, args=[things[each] for each in arguments])
            page = client.get(url)
            queries = [
                query
                for query in ("export=csv", "format=json")
                if query.encode() in getattr(page, "content", b"")
            ]
            if name == "reviews:case":
                queries.append("amend")
            if name.startswith(("reports:", "state:")):
                queries.append("format=csv")
            for query, response in [("", page), *((q, client.get(f"{url}?{q}")) for q in queries)]:
                text = response.getvalue() + response.get("Location", "").encode()
                shown[name, query] = response.status_code, CHANCE.sub(b"", text)
    return shown


def pages_that_differ(client, play_out):
    seen = []
    for result in (CLEAN, POOR):
        with transaction.atomic():
            seen.append(everything_shown(client, play_out(result)))
            transaction.set_rollback(True)
    return {page for page in seen[0] | seen[1] if seen[0].get(page) != seen[1].get(page)}


@pytest.fixture
def cases(world):
    """Two earlier reviews with a deviation put the third on the edge of a suggested plan."""
    cases = closed_may(world, 3)
    for case in cases[1:]:
        review(case, ["age"])
    return cases


def reviewed(world, case, result, plan):
    """Review the call, and let all that follows from a review follow."""
    case.refresh_from_db()
    document = attach(
        case, SimpleUploadedFile("sheet.txt", result["strengths"].encode()), by=world.reviewer
    )
    given = review(case, by=world.reviewer, **result)
    report = sign(world)
    record_handing_in(report, world.center.today(), by=world.manager)
    entry = LogEntry(center=world.center, kind="procedure", title="Ask", text="Age", day=MAY)
    add_entry(entry, {"reviews": [given]}, by=world.director)
    rows = {
        "call": case.call,
        "case": case,
        "review": given,
        "attachment": document,
        "report": report,
        "plan": plan,
        "procedure": entry,
        "dispatcher": world.dispatcher,
        "mitigation": given.mitigations.first() or given,  # either must be a 404
    }
    plain = {"center": "harbor", "month": MAY, "amendment": 0}
    return plain | {name: row.uuid for name, row in rows.items()}


@pytest.mark.parametrize("roles", [[Role.DISPATCHER], list(Role)], ids=["dispatcher", "every role"])
def test_a_dispatcher_learns_nothing_before_submitting(world, cases, client_of, roles):
    details = vars(MemberDetails.of(world.dispatcher)) | {"roles": roles}
    dana = update_member(world.dispatcher, MemberDetails(**details), by=None)
    dana.user.is_state_coordinator = len(roles) > 1
    dana.user.save()
    plan = make_plan(world, extra_reviews=0)
    own = blind.begin_self_review(cases[0].call, by=world.reviewer)

    def play_out(result):
        return reviewed(world, cases[0], result, plan) | {"self_review": own.uuid}

    assert pages_that_differ(client_of(dana), play_out) == set()


def test_the_comparison_does_see_a_result_that_is_no_longer_sealed(world, cases, client_of):
    plan = make_plan(world, extra_reviews=0)
    own = blind.begin_self_review(cases[0].call, by=world.reviewer)
    score_blind(own)

    def play_out(result):
        return reviewed(world, cases[0], result, plan) | {"self_review": own.uuid}

    assert pages_that_differ(client_of(world.dispatcher), play_out) >= {
        ("my_results", ""),
        ("reviews:blind", ""),
        ("reviews:list", "export=csv"),
        ("followup:mitigations", "export=csv"),
        ("followup:plan", ""),
    }


def test_a_calibrating_manager_learns_neither_the_review_nor_a_colleagues_score(
    world, cases, client_of
):
    both = make_member(world.center, "max", Role.REVIEWER, Role.QA_MANAGER)
    colleague = make_member(world.center, "kit", Role.REVIEWER)
    plan = make_plan(world, extra_reviews=0)
    session = calibration.begin(world.center, "June", [both, colleague], [cases[0].call], by=both)
    world.center.cases.open().update(reviewer=world.reviewer)

    def play_out(result):
        theirs = session.scores.get(author=colleague)
        score_blind(theirs, result["deviations"])
        own = blind.begin_self_review(cases[0].call, by=world.dispatcher)
        score_blind(own, result["deviations"])
        things = reviewed(world, cases[0], result, plan)
        given = cases[0].reviews.get()
        appeal = result is POOR and file_appeal(given, arguments={"age": "No"}, by=world.dispatcher)
        rows = {"calibration": session, "self_review": own, "appeal": appeal or given}
        return things | {name: row.uuid for name, row in rows.items()}

    assert pages_that_differ(client_of(both), play_out) == set()


def test_a_reviewer_learns_nothing_of_a_self_review_before_scoring(world, cases, client_of):
    def play_out(result):
        own = blind.begin_self_review(cases[0].call, by=world.dispatcher)
        score_blind(own, result["deviations"])
        rows = {"call": cases[0].call, "case": cases[0], "self_review": own}
        return {"center": "harbor"} | {name: row.uuid for name, row in rows.items()}

    assert pages_that_differ(client_of(world.reviewer), play_out) == set()
