"""One small month, worked out by hand.

May has nine calls, one of them a test. Dana moves from Day to Night on the 16th.

    day  taken by  shift  what happened
    2    Dana      Day    clean; no pre-arrival
    3    Dana      Day    age and gender missed (6/8); no pre-arrival
    4    Dana      Day    replaced: no recording, and no call is left to take its place
    20   Dana      Night  priority too low (2/3); pre-arrival 3/4, one item not applicable
    21   Noel      Night  clean, with pre-arrival
    22   Noel      Night  callback missed, gender not applicable (6/7); no pre-arrival
    23   Pat       Day    reviewed by Robin, whose ED-Q turns out to have expired
    24   Pat       Day    not reviewed
"""

import csv
import io
import json
from dataclasses import replace
from datetime import date

import openpyxl
import pypdf
import pytest

from core.people.models import Role
from core.people.services.members import MemberDetails, update_member
from dispatch.calls.models import Exclusion
from dispatch.calls.services import name_dispatcher
from qa.reports import formats
from qa.reports.computation import compute
from qa.reports.formats import wording
from qa.sampling.models import Replacement
from qa.sampling.services.assignment import reassign
from qa.sampling.services.draws import draw, replace_case
from tests.reviewing import closed_may, review, sign
from tests.world import MAY, make_calls, make_member

SECRETS = {"address": "12 Secret Lane", "callback": "207-555-0199", "complaint": "Private ailment"}


def change(member, **details):
    update_member(member, replace(MemberDetails.of(member), **details), by=None)


@pytest.fixture
def may(world):
    center = world.center
    pat = make_member(center, "pat", Role.DISPATCHER, shift="Day", cad_id="D3")
    robin = make_member(center, "robin", Role.REVIEWER)
    make_calls(center, MAY, 4, world.dispatcher, days=[2, 3, 4, 20], **SECRETS)
    make_calls(center, MAY, 2, world.night_dispatcher, days=[21, 22], **SECRETS)
    make_calls(center, MAY, 2, pat, days=[23, 24], **SECRETS)
    make_calls(center, MAY, 1, pat, exclusion=Exclusion.TEST)
    change(world.dispatcher, shift=world.night_dispatcher.shift, shift_since=date(2026, 5, 16))

    on = {case.call.date.day: case for case in draw(center, MAY, close=True, by=None).cases.all()}
    reassign(on.values(), world.reviewer, by=world.manager)
    reassign([on[23]], robin, by=world.manager)
    review(on[2], [], ["pre_arrival"], strengths="Confidential praise", official_level="high")
    review(on[3], ["age", "gender"], ["pre_arrival"])
    replace_case(on[4], Replacement.Reason.NO_RECORDING, note="Confidential note", by=world.manager)
    review(on[20], ["not_too_low", "scene_safety"], ["life_support"])
    review(on[21])
    review(on[22], ["callback"], ["gender", "pre_arrival"])
    review(on[23], ["breathing"])
    change(robin, edq_expires=date(2026, 5, 31), corrects_edq=True)
    return center


@pytest.fixture
def report(may, command):
    return json.loads(
        command("report", "--center", "harbor", "--month", "2026-05", "--format", "json")
    )


def counts(variables):
    return [(each["compliant"], each["applicable"]) for each in variables.values()]


def test_the_counts(report):
    names = ["call_volume", "required", "drawn", "reviewed", "met", "margin", "reviews_not_counted"]
    assert [report[name] for name in names] == [8, 8, 7, 5, False, -3, 1]
    assert report["levels"] == {
        "high": 2,
        "compliant": 1,
        "partial": 1,
        "low": 0,
        "non_compliant": 1,
    }
    assert report["official_levels"]["high"] == 1


def test_service_compliance(report):
    service = report["service"]
    assert counts(service) == [(3, 5), (5, 5), (5, 5), (4, 5), (1, 2), (5, 5)]
    # (100 + 75 + 100 + 100 + 600/7) / 5, and Wilson's interval for 3 of 5
    assert service["all_caller"] == {
        "applicable": 5,
        "compliant": 3,
        "rate": 0.6,
        "low": 0.2307,
        "high": 0.8824,
        "mean_score": 92.14,
    }
    assert (service["priority"]["mean_score"], service["pre_arrival"]["mean_score"]) == (
        93.33,
        87.5,
    )


def test_a_call_stays_with_the_shift_its_dispatcher_had_then(report):
    day, night = report["shifts"]
    assert (day["name"], day["calls"], day["reviewed"]) == ("Day", 5, 2)
    assert counts(day["variables"]) == [(1, 2), (2, 2), (2, 2), (2, 2), (0, 0), (2, 2)]
    assert day["variables"]["pre_arrival"]["rate"] is None
    assert (night["name"], night["calls"], night["reviewed"]) == ("Night", 3, 3)
    assert counts(night["variables"]) == [(2, 3), (3, 3), (3, 3), (2, 3), (1, 2), (3, 3)]


def test_individual_compliance(report):
    dana, noel, pat = report["dispatchers"]
    totals = [(each["cad_id"], each["calls"], each["reviewed"]) for each in (dana, noel, pat)]
    assert totals == [("D1", 4, 3), ("D2", 2, 2), ("D3", 2, 0)]
    assert counts(dana["variables"]) == [(2, 3), (3, 3), (3, 3), (2, 3), (0, 1), (3, 3)]
    assert counts(noel["variables"]) == [(1, 2), (2, 2), (2, 2), (2, 2), (1, 1), (2, 2)]
    assert counts(pat["variables"]) == [(0, 0)] * 6


def test_exclusions_replacements_and_reviewers(report):
    assert report["left_out"] == [
        {"kind": "excluded", "reason": "Test or training call", "count": 1}
    ]
    assert report["replacements"] == [
        {"dispatcher": "Dana", "reason": "no_recording", "was_substituted": False}
    ]
    assert report["reviewers"] == [
        {"name": "Riley", "edq_number": "Q-100", "edq_expires": "2099-01-01", "reviewed": 5}
    ]
    assert [each["reviewed"] for each in report["instruments"]] == [5]


def pdf_text(content):
    pages = pypdf.PdfReader(io.BytesIO(content)).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def workbook(content):
    book = openpyxl.load_workbook(io.BytesIO(content))
    return {sheet.title: list(sheet.values) for sheet in book}


def test_every_format_gives_the_same_figures_and_nothing_about_a_caller(may, world, client_of):
    signed = sign(world, explanation="One reviewer's certificate had lapsed.")
    client = client_of(world.manager)
    files = {
        each: client.get(signed.get_absolute_url(), {"format": each}).content
        for each in ("pdf", "xlsx", "csv", "json")
    }
    page, pdf, sheets = (
        client.get(signed.get_absolute_url()).text,
        pdf_text(files["pdf"]),
        workbook(files["xlsx"]),
    )
    rows = list(csv.DictReader(io.StringIO(files["csv"].decode("utf-8-sig"))))

    assert sheets["Service"][1] == ("all_caller", 5, 3, 0.6, 0.2307, 0.8824, 92.14)
    first = next(row for row in rows if row["section"] == "service")
    assert (first["variable"], first["rate"], first["low"]) == ("all_caller", "0.6", "0.2307")
    assert "All-caller questions 5 2 60% 23\N{EN DASH}88% 92.1" in pdf
    assert "23\N{EN DASH}88%" in page
    for text in (page, pdf, str(sheets), str(rows)):
        assert "3 short of the 8 required" in text
        assert "no review (and their calls): Pat (2)" in text
        assert "The recording is missing" in text
        assert may.samples.get().commitment in text
    for text in (page, pdf, str(sheets), str(rows), files["json"].decode()):
        for secret in [*SECRETS.values(), "Confidential", "C00000"]:
            assert secret not in text


def test_what_people_typed_stays_text_in_every_format(world):
    name = '=HYPERLINK("x") #panic("y") <i>'
    closed_may(world, 1, make_member(world.center, "odd", Role.DISPATCHER, name=name))
    figures = sign(world, explanation="*bold* $x$ 李 \U0010fffd").figures

    assert name in pdf_text(formats.render(figures, "pdf"))
    book = openpyxl.load_workbook(io.BytesIO(formats.render(figures, "xlsx")))
    assert (book["Dispatchers"]["A2"].value, book["Dispatchers"]["A2"].data_type) == (name, "s")
    assert b"'=HYPERLINK" in formats.render(figures, "csv")


def test_the_pdf_is_tagged_and_charts_its_figures(may):
    content = formats.render(compute(may, MAY), "pdf")
    assert b"pdfuaid" in content
    assert pdf_text(content).count("All-caller questions") >= 4  # the chart and three tables


def test_unknown_dispatchers_make_the_report_say_who_was_missed(world):
    make_calls(world.center, MAY, 2)
    case = draw(world.center, MAY, close=True, by=None).cases.first()
    name_dispatcher(case.call, world.dispatcher, by=world.reviewer)
    review(case)
    findings = " ".join(wording.findings(compute(world.center, MAY)))
    assert "equitable shares could not be ensured" in findings
    assert "not reviewed this month: Noel." in findings


def test_a_hundred_reviews_do_not_meet_a_month_while_a_pick_is_open(world):
    world.center.target_count = 101
    *hundred, last = closed_may(world, 150)
    for case in hundred:
        review(case)
    figures = compute(world.center, MAY)
    assert (figures.reviewed, figures.required, figures.met) == (100, 100, False)
    review(last)
    assert wording.verdict(compute(world.center, MAY)).endswith("1 over the 100 required.")
    assert compute(world.center, MAY).met


def test_a_confirmed_month_with_no_calls_is_met_and_renders(world):
    draw(world.center, MAY, close=True, by=world.manager)
    figures = compute(world.center, MAY)
    assert (figures.met, figures.required) == (True, 0)
    assert "no review was required" in pdf_text(formats.render(figures, "pdf"))


def test_the_report_says_when_the_month_was_closed_on_part_of_its_calls(world):
    closed_may(world, 30)
    make_calls(world.center, MAY, 400, cad_id="POS1")
    draw(world.center, MAY, by=None)
    findings = " ".join(wording.findings(compute(world.center, MAY)))
    assert "after it closed: 400. The first 30 picks were drawn without them" in findings
    assert "belong to nobody on the roster: POS1" in findings
