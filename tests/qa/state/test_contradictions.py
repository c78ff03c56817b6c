"""A file's figures bound each other, and an honest file is within every bound."""

import json
import random
import zipfile

import pytest

from core.errors import Refused
from core.people.services.cad_ids import cad_id_for, identify
from dispatch.calls.models import Exclusion
from dispatch.calls.services import name_dispatcher, set_exclusion
from dispatch.intake.models import CallImport
from dispatch.intake.undo import undo_import
from qa.reports.computation import compute
from qa.reports.figures import Figures
from qa.reports.services.formatting import choose_center_format
from qa.reviews.services.reviewing import acknowledge
from qa.sampling.certificate import Certificate
from qa.sampling.models import Replacement
from qa.sampling.services.draws import draw, replace_case
from qa.sampling.services.focused import request_review
from qa.state import report_file
from qa.state.services.filing import write_report_file
from qa.state.services.handling import why_draw_fails
from tests.qa.state.files import forged
from tests.reviewing import closed_may, review, sign
from tests.world import MAY, make_calls, shared_file

VOID = {"day": "2026-06-01", "picks": 1, "reviewed": 0, "cause": "", "reason": "", "drawn_again": 0}
NO_CASES = {"applicable": 0, "compliant": 0}

# What is changed in a report of 15 calls, all reviewed, 5 with a deviation. Then the cause.
FORGERIES = [
    ({"levels.high": 900}, "levels do not add up"),
    ({"levels.high": 11}, "levels do not add up"),
    ({"levels.high": 0}, "levels do not add up"),
    ({"levels.high": 11, "levels.low": -1}, "levels do not add up"),
    ({"official_levels.low": 16}, "levels do not add up"),
    ({"drawn": 16, "met": False}, "more drawn calls than the month had"),
    ({"target": 900}, "its target"),
    ({"due": "2031-06-15"}, "not due in the month after"),
    ({"no_reviewable_call_left": True}, "result does not follow"),
    ({"reviews_not_counted": 1}, "reviews that do not count"),
    ({"left_out": [{"kind": "rejected", "reason": "", "count": -1}]}, "calls left out"),
    (
        {"replacements": [{"dispatcher": "", "reason": "duplicate", "was_substituted": True}]},
        "more drawn calls than the month had",
    ),
    ({"service.priority.mean_score": 12.0}, "mean score does not follow"),
    ({"service.priority.mean_score": None}, "mean score does not follow"),
    ({"service.all_caller.mean_score": 70.0}, "do not add up to the service"),
    ({"shifts.0.calls": 900}, "do not add up to the service"),
    ({"shifts.0.reviewed": 900}, "more reviews or drawn calls than calls"),
    ({"dispatchers.0.drawn": 900}, "more reviews or drawn calls than calls"),
    ({"dispatchers.0.calls": 16}, "do not add up to the service"),
    ({"dispatchers.0.variables.local_policy": NO_CASES}, "do not add up to the service"),
    ({"reviewers.0.reviewed": 900}, "reviewers or standards"),
    ({"reviewers": []}, "reviewers or standards"),
    ({"instruments.0.reviewed": 14}, "reviewers or standards"),
    ({"draw": None}, "says of its draw"),
    ({"draw.draws": -1}, "says of its draw"),
    ({"draw.picks_at_closing": 16}, "says of its draw"),
    ({"draw.calls_without_dispatcher": 16}, "says of its draw"),
    ({"draw.calls_after_closing": 16}, "says of its draw"),
    ({"draw.calls_not_yet_in_a_draw": 1}, "says of its draw"),
    ({"voided": [VOID | {"reviewed": 2}]}, "void picks"),
    ({"voided": [VOID | {"drawn_again": 2}]}, "void picks"),
    ({"voided": [VOID | {"picks": 900}]}, "void picks"),
    ({"voided": [VOID | {"day": "2026-07-01"}]}, "void picks"),
    ({"follow_up.focused.open": 1}, "more focused cases"),
    ({"follow_up.focused.origins.rule": 1}, "reasons for focused reviews"),
    ({"follow_up.focused.variables.priority.applicable": 3}, "more cases than there are reviews"),
    ({"follow_up.mitigations.0.overdue": 6}, "its mitigations"),
    ({"follow_up.mitigations.0.closed": 900}, "its mitigations"),
    ({"follow_up.feedback.reviews": 16}, "feedback times"),
    ({"follow_up.feedback.within_goal": 15}, "feedback times"),
    ({"follow_up.feedback.acknowledged": 16}, "feedback times"),
    ({"follow_up.feedback.median_days": 41}, "feedback times"),
    ({"follow_up.feedback.median_days": 1}, "feedback times"),
    ({"follow_up.feedback.median_days": None}, "feedback times"),
    ({"follow_up.self_reviews": -1}, "self-reviews"),
]


def put(changes):
    def change(report):
        for path, value in changes.items():
            *parents, last = (int(each) if each.isdigit() else each for each in path.split("."))
            part = report
            for name in parents:
                part = part[name]
            part[last] = value

    return change


def refusal(content):
    try:
        report_file.read(content)
    except Refused as refused:
        return str(refused)
    return ""


def test_each_figure_is_held_to_the_others_that_bound_it(world):
    for number, case in enumerate(closed_may(world, 15)):
        review(case, ["callback"] if number < 5 else [])
    content = write_report_file(sign(world), by=world.manager)
    assert refusal(content) == ""
    passed = [
        (changes, said)
        for changes, cause in FORGERIES
        if cause not in (said := refusal(forged(content, "report", put(changes))))
    ]
    assert passed == []


def test_every_signed_report_of_the_first_release_passes():
    with zipfile.ZipFile(shared_file("../released/backup-4a62d78.zip")) as backup:
        reports, filings = (
            [dict(zip(json.loads(lines[0]), json.loads(each), strict=True)) for each in lines[1:]]
            for table in ("reports.report", "state.filing")
            for lines in [backup.read(f"tables/{table}.jsonl").splitlines()]
        )
    signed = [each["content"] for each in reports if each["signed_at"]]
    # With no calls in it, a certificate leaves each report to its tightest bounds.
    certificate = Certificate.model_validate_json(filings[0]["certificate"])
    certificate.draws = []
    files = [report_file.write(Figures.model_validate_json(each), certificate) for each in signed]
    assert len(files) > len(filings) > 0
    assert set(map(refusal, files)) == {""}


def assert_passes(world, report):
    figures, certificate = report_file.read(write_report_file(report, by=world.manager))
    assert report_file.why_not_verified(figures, certificate) == ""


def test_a_month_with_no_calls_passes(world):
    draw(world.center, MAY, close=True, by=None)
    assert_passes(world, sign(world))


def test_the_draw_of_a_month_with_void_picks_verifies_in_each_version(world):
    cases = closed_may(world, 3)
    first = sign(world, explanation="Short")
    set_exclusion(cases[0].call, Exclusion.DUPLICATE, even_if_drawn=True, by=world.manager)
    second = sign(world, explanation="Short", amendment_reason="A duplicate")
    assert (why_draw_fails(first), why_draw_fails(second)) == ("", "")


class UntidyMonth:
    def __init__(self, world, bring, rng):
        self.world, self.center, self.by = world, world.center, world.manager
        self.bring, self.rng = bring, rng

    def some(self, rows, count):
        rows = list(rows.order_by("pk"))
        return self.rng.sample(rows, min(count, len(rows)))

    def import_calls(self):
        rng, start = self.rng, CallImport.objects.count() * 1000 + 1000
        rows = [
            f"{start + n},2026-05-{rng.randint(1, 31):02} {n:02}:{rng.randrange(60):02}:00,"
            + rng.choice(["D1", "D1", "D2", "X9", "AUTO", ""])
            for n in range(12)
        ]
        self.bring("\n".join(["call_number,received,dispatcher", *rows, "1,never,D1"]))

    def score(self):
        for case in self.some(self.center.cases.open().exclude(call__dispatcher=None), 3):
            faults = self.rng.sample(["callback", "age", "priority"], self.rng.randrange(3))
            unasked = ["pre_arrival"] * self.rng.randrange(2)
            given = review(case, faults, unasked, by=self.world.reviewer)
            if self.rng.random() < 0.5:
                acknowledge(given, by=given.dispatcher)

    def replace(self):
        drawn = self.center.cases.open().filter(was_reviewed=False).exclude(sample=None)
        for case in self.some(drawn, 2):
            replace_case(case, Replacement.Reason.NO_RECORDING, by=self.by)

    def exclude(self):
        for call in self.some(self.center.calls.emd(), 2):
            set_exclusion(call, Exclusion.DUPLICATE, even_if_drawn=True, by=self.by)

    def focus(self):
        for call in self.some(self.center.calls.filter(is_drawn=False), 2):
            request_review(call, "A complaint", by=self.by)

    def reattribute(self):
        for given in self.some(self.center.reviews.filter(dispatcher=self.world.dispatcher), 1):
            name_dispatcher(given.case.call, self.world.night_dispatcher, by=self.by)

    def mark_system_account(self):
        identify(cad_id_for(self.center, "AUTO"), is_system_account=True, by=self.by)

    def undo(self):
        self.import_calls()
        draw(self.center, MAY, by=None)
        undo_import(CallImport.objects.latest("pk"), reason="The wrong file", by=None)


@pytest.mark.parametrize("calls", [2, 105])
def test_every_version_of_an_untidy_month_passes(world, bring, calls):
    month = UntidyMonth(world, bring, random.Random(calls))
    choose_center_format(world.center, by_license=calls > 2, by=world.manager)
    make_calls(world.center, MAY, calls, world.dispatcher)
    month.import_calls()
    draw(world.center, MAY, close=True, by=None)
    steps = [month.import_calls, month.score, month.replace, month.exclude, month.focus]
    steps += [month.reattribute, month.undo, month.mark_system_account, month.score]
    reports = []
    for number, step in enumerate(month.rng.sample(steps, len(steps))):
        step()
        draw(world.center, MAY, by=None)
        reports.append(sign(world, explanation="Untidy", amendment_reason=f"Step {number}"))
    assert compute(world.center, MAY).voided
    for report in reports:
        assert_passes(world, report)
