"""Reviews under another tool's headers, with its way of writing scores, levels and names."""

from functools import partial

import openpyxl
import pytest
from django.core.management import CommandError
from django.urls import reverse

from core.people.models import Role
from core.people.services.cad_ids import cad_id_for, identify
from qa.history.models import PastReview
from qa.reviews.models import Review
from tests.reviewing import closed_may
from tests.tables import counts, places, run_import
from tests.world import make_member

OWN = (
    "call_number,reviewer,reviewed,all_caller,protocol_selection,complaint_questions,priority,"
    "pre_arrival,post_dispatch"
)
FIELD = "Case #,Reviewer,Date Reviewed,Case Entry,Chief Complaint,Key Questions,Final Code,PAI,PDI"


@pytest.fixture
def load(world, tmp_path):
    return partial(run_import, "import_reviews", tmp_path / "reviews")


def scores():
    return list(PastReview.objects.get().scores.values())


@pytest.mark.parametrize(
    "header",
    [
        FIELD,
        "Incident No,Evaluator,Audit Date,Case Entry Score,Chief Complaint Selection,"
        "Key Questions %,Final Coding,PAIs,PDIs",
        "RUN_NUMBER,EDQ_NAME,QA_DATE,CE,CC,KQ,FINAL_CODE,DLS_PAI,DLS_PDI",
        "Event ID,Reviewed By,ReviewDate,All-Caller,Protocol Selection,Complaint Questions,"
        "Priority,Pre-Arrival,Post-Dispatch",
        "No d'appel,Évaluatrice,Date d'évaluation,Entrée de cas,Plainte principale,Questions clés,"
        "Code final,Instructions pré-arrivée,Instructions post-répartition",
    ],
)
def test_the_six_variables_are_known_by_the_names_that_centers_use(load, header):
    result = load(f"{header},Customer Service\n7,riley,5/20/2026,91,92,93,94,N/A,96,80\n")
    assert scores() == [91, 92, 93, 94, None, 96]
    assert result["unread_columns"] == ["Customer Service"]


def test_the_calls_own_priority_and_complaint_are_not_taken_for_scores(load):
    header = FIELD.replace("Chief Complaint", "Chief Complaint,CC Score") + ",Priority"
    load(f"{header}\n7,riley,5/20/2026,91,Falls,92,93,94,95,96,2\n")
    assert scores() == [91, 92, 93, 94, 95, 96]


def test_one_score_for_both_instructions_is_named_and_can_be_mapped(load):
    text = FIELD.replace("PAI,PDI", "DLS") + "\n7,riley,5/20/2026,91,92,93,94,95\n"
    with pytest.raises(CommandError, match=r"not sure .* It may be: DLS.*--map pre_arrival="):
        load(text)
    load(text, "--map", "pre_arrival=DLS", "--map", "post_dispatch=dls")
    assert scores() == [91, 92, 93, 94, 95, 95]


def test_a_column_with_the_right_name_and_no_scores_is_named_as_the_cause(load):
    with pytest.raises(CommandError, match=r"“Case Entry” was not read\. It does not hold scores"):
        load(f"{FIELD}\n7,riley,5/20/2026,good,92,93,94,95,96\n")


def test_a_percent_sign_may_follow_a_score(load):
    load(f'{OWN}\n7,riley,2026-05-20,95%,100 %,"87,5 %",1%,n.a.,0%\n')
    assert scores() == [95, 100, 87.5, 1, None, 0]


def test_a_score_may_be_in_a_spreadsheets_scientific_format(load):
    load(f"{OWN}\n7,riley,2026-05-20,8.75E+01,1.00E+02,0.00E+00,90,90,90\n")
    assert scores() == [87.5, 100, 0, 90, 90, 90]


@pytest.mark.parametrize("plain", [(), (1, 3)])
def test_a_percent_cell_is_read_as_it_is_shown(load, tmp_path, plain):
    book, shown = openpyxl.Workbook(), [100, 100, 62.5, 90, 0, 100]
    book.active.append(OWN.split(","))
    book.active.append(["7", "riley", "2026-05-20"])
    for place, score in enumerate(shown):
        cell = book.active.cell(2, 4 + place, score if place in plain else score / 100)
        cell.number_format = "General" if place in plain else "0.0%"
    book.save(tmp_path / "reviews")
    load(None)
    assert scores() == shown


@pytest.mark.parametrize(
    "text", ["✗", "???", "?", "✓", "x", "*", "%", "0.85", "1", "9E1", "#DIV/0!"]
)
def test_a_mark_or_a_fraction_is_not_a_score(load, text):
    result = load(f"{OWN}\n7,riley,2026-05-20,100,100,{text},100,,100\n")
    assert places(result["rejected"]) == [(2, "complaint_questions")]
    assert not PastReview.objects.exists()


@pytest.mark.parametrize(
    ("text", "level"),
    [
        ("High Compliant", "High"),
        ("HIGH COMPLIANCE", "High"),
        ("Compliant", "Compliant"),
        ("Partial Compliance", "Partial"),
        ("Partially compliant", "Partial"),
        ("Low Compliance", "Low"),
        ("Non-Compliance", "Non-compliant"),
        ("Noncompliant", "Non-compliant"),
        ("Conformité partielle", "Partial"),
        ("Non conforme", "Non-compliant"),
    ],
)
def test_a_level_may_be_spelled_in_many_ways(load, text, level):
    load(f"{FIELD},Overall Rating\n7,riley,5/20/2026,91,92,93,94,95,96,{text}\n")
    assert PastReview.objects.get().get_level_display() == level


def test_an_unreadable_day_of_the_call_costs_only_that_cell(load):
    result = load(f"{OWN},received\n7,riley,2026-05-20,90,90,90,90,90,90,last week\n")
    assert (counts(result), places(result["warnings"])) == ((1, 0, 0, 0), [(2, "received")])
    assert PastReview.objects.get().is_dated_by_review


def by(dispatcher, call="7", reviewer="riley"):
    return f'{call},"{reviewer}",2026-06-02,90,90,90,90,90,90,"{dispatcher}"\n'


def test_an_unknown_dispatcher_is_reported_once_and_linked_when_added(world, load, client_of):
    result = load(f"{OWN},dispatcher\n{by('Quill, Ida')}{by('Quill, Ida', '8')}{by('D1', '9')}")
    assert result["unknown_people"] == {"dispatcher": ["Quill, Ida"]}
    assert places(result["warnings"]) == [(2, "dispatcher")]
    night = world.night_dispatcher.shift
    person = {"name": "Ida Quill", "username": "iq", "roles": ["dispatcher"], "shift": night.pk}
    client_of(world.manager).post(reverse("people:add", args=["harbor"]), person)
    linked = PastReview.objects.order_by("pk").values_list("dispatcher__user__name", "shift__name")
    assert list(linked) == [("Ida Quill", "Night"), ("Ida Quill", "Night"), ("Dana", "Day")]


def test_a_review_counts_once_a_roster_adds_its_reviewer(world, load, tmp_path):
    [case] = closed_may(world, 1)
    result = load(f"{OWN},dispatcher\n{by('', case, 'ASH, BO T')}")
    assert (result["unknown_people"], Review.objects.count()) == ({"reviewer": ["ASH, BO T"]}, 0)
    roster = "Name,Position,ED-Q Exp\nBo Ash,QA Specialist,2027-12-31\n"
    run_import("import_staff", tmp_path / "roster", roster)
    assert (str(Review.objects.get().reviewer), PastReview.objects.get().why_apart) == (
        "Bo Ash",
        "",
    )


def test_a_name_that_two_newcomers_share_links_to_neither(load, tmp_path):
    load(f"{OWN},dispatcher\n{by('Ida Quill')}")
    run_import("import_staff", tmp_path / "roster", "username,name\na,Ida Quill\nb,Ida Quill\n")
    assert PastReview.objects.get().dispatcher is None


def test_two_middle_initials_are_two_people(world, load):
    make_member(world.center, "iq", Role.DISPATCHER, name="Ida M. Quill")
    result = load(f"{OWN},dispatcher\n{by('Quill, Ida R')}{by('Ida Quill', '8')}")
    assert result["unknown_people"] == {"dispatcher": ["Quill, Ida R"]}


def test_reviews_follow_a_cad_id_and_the_correction_of_a_mistake(world, load):
    load(f"{OWN},dispatcher\n{by('t9')}")
    cad_id, owners = cad_id_for(world.center, "T9"), []
    for member, was_mistaken in (
        (world.dispatcher, False),
        (world.night_dispatcher, True),
        (world.supervisor, False),
    ):
        identify(cad_id, member=member, was_mistaken=was_mistaken, by=world.manager)
        owners.append(PastReview.objects.values_list("dispatcher__user__name", "shift__name").get())
    assert owners == [("Dana", "Day"), ("Noel", "Night"), ("Noel", "Night")]
