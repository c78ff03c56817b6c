"""Reviews from a spreadsheet or another tool."""

from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.people.models import Role
from qa.appeals.services import file_appeal
from qa.history.models import PastReview
from qa.reports.computation import compute
from qa.reviews.models import Review
from qa.sampling.services.draws import draw
from qa.trends.figures import Trend
from qa.trends.scope import Scope
from qa.trends.tables import levels
from tests.qa.history.files import HEADER, row
from tests.reviewing import closed_may, review
from tests.world import MAY, make_calls, make_member


def test_reviews_of_drawn_calls_meet_the_month_and_the_report_names_their_source(world, take):
    first, second = closed_may(world, 2)
    assert take(row(first), row(second, first="80"))["created"] == 2
    figures = compute(world.center, MAY)
    assert (figures.reviewed, figures.met) == (2, True)
    all_caller = figures.service["all_caller"]
    assert (all_caller.compliant, all_caller.applicable, all_caller.mean_score) == (1, 2, 90)
    assert figures.service["pre_arrival"].rate is None
    assert {"imported" in each.name for each in figures.instruments} == {True}


def test_a_deviation_opens_a_mitigation_and_can_be_appealed(world, take, client_of):
    [case] = closed_may(world, 1)
    take(row(case, first="50", rest=",,non-compliant"))
    imported = Review.objects.get()
    assert imported.mitigations.get().action == "retraining"
    appeal = file_appeal(imported, arguments={"all_caller": "I asked."}, by=world.dispatcher)
    for page in (imported, appeal, imported.mitigations.get()):
        assert client_of(world.manager).get(page.get_absolute_url()).status_code == 200


def test_a_review_made_here_is_never_overwritten(world, take):
    [case] = closed_may(world, 1)
    ours = review(case, ["callback"])
    [warning] = take(row(case))["warnings"]
    assert "made in Sextant" in warning["reason"]
    assert Review.objects.get() == ours
    assert not Trend(Scope(world.manager, MAY, MAY)).history


def test_the_same_file_changes_nothing_and_a_correction_is_a_new_version(world, take):
    [case] = closed_may(world, 1)
    counts = [take(row(case, first=score)) for score in ("100", "100", "75")]
    assert [(c["created"], c["unchanged"], c["updated"]) for c in counts] == [
        (1, 0, 0),
        (0, 1, 0),
        (0, 0, 1),
    ]
    assert list(case.reviews.order_by("version").values_list("all_caller", flat=True)) == [100, 75]


@pytest.mark.parametrize(
    "reviewer, cause",
    [("nobody", "not on this center's list"), ("lapsed", "no valid ED-Q"), ("both", "own call")],
)
def test_only_a_certified_colleagues_review_counts(world, take, reviewer, cause):
    make_member(world.center, "lapsed", Role.REVIEWER, edq_expires=date(2026, 6, 1))
    both = make_member(world.center, "both", Role.REVIEWER, Role.DISPATCHER)
    [case] = closed_may(world, 1, both)
    [warning] = take(row(case, reviewer))["warnings"]
    assert (cause in warning["reason"], compute(world.center, MAY).reviewed) == (True, 0)


def test_a_review_counts_only_once_the_draw_picks_its_call(world, take):
    calls = make_calls(world.center, MAY, 130, world.dispatcher)
    take(*map(row, calls))
    assert compute(world.center, MAY).reviewed == 0
    draw(world.center, MAY, close=True, by=None)
    trend = Trend(Scope(world.manager, MAY, MAY))
    assert (compute(world.center, MAY).reviewed, trend.history[MAY].reviewed) == (100, 30)


def test_history_of_unknown_calls_is_a_series_of_its_own(world, take):
    take(
        row("7", "Long Gone", "2023-04-02", "90", "2023-03-30,D1,"),
        row("7", "Long Gone", "2024-04-02", "100", "2024-03-30,Someone Else,"),
    )
    whole, own = (
        Trend(Scope(viewer, date(2023, 1, 1), MAY)) for viewer in (world.manager, world.dispatcher)
    )
    assert whole.whole.reviewed == 0
    rates = {m: g.measures["all_caller"].rate for m, g in whole.history.items() if g.reviewed}
    assert rates == {date(2023, 3, 1): 0, date(2024, 3, 1): 1}
    assert sum(group.reviewed for group in own.history.values()) == 1


@pytest.mark.parametrize(
    "bad, column, cause",
    [
        (row("2", first="101"), "all_caller", "not a score"),
        (row("2", first="-5"), "all_caller", "not a score"),
        (row("2", first="nan"), "all_caller", "not a score"),
        (row("2", reviewed="2027-01-01"), "reviewed", "in the future"),
        (row("2", rest="2026-06-05,,"), "reviewed", "before its call"),
        (row("2", rest=",,superb"), "level", "must be one of"),
        (row("1"), "call_number", "Line 2 already"),
        ("2,riley,2026-06-02,,,,,,,,,\n", "all_caller", "None of the six"),
    ],
)
def test_a_bad_row_is_listed_and_the_good_one_goes_in(take, bad, column, cause):
    result = take(row("1"), bad)
    [rejected] = result["rejected"]
    assert (rejected["line"], rejected["column"], result["is_clean"]) == (3, column, False)
    assert cause in rejected["reason"]
    assert PastReview.objects.get().call_number == "1"


def test_the_page_imports_and_refuses_scores_that_are_fractions(world, client_of):
    def upload(text):
        file = SimpleUploadedFile("reviews.csv", (HEADER + text).encode())
        return (
            client_of(world.manager)
            .post(reverse("history:import", args=["harbor"]), {"file": file})
            .text
        )

    assert "look like fractions" in upload("1,riley,2026-06-02,0.95,1,1,1,,1,,,\n")
    upload(row("1"))
    assert PastReview.objects.count() == 1


@pytest.mark.parametrize(
    "reviewed, rest", [("2026-01-20", "2026-01-15,,"), ("2026-06-02", ",noel,")]
)
def test_a_review_of_another_call_with_that_number_is_not_adopted(world, take, reviewed, rest):
    take(row("C000001", reviewed=reviewed, rest=rest))
    assert [str(case) for case in closed_may(world, 1)] == ["C000001"]
    assert not Review.objects.exists()


def test_a_correction_that_cannot_count_is_rejected_and_the_earlier_review_stands(world, take):
    [case] = closed_may(world, 1)
    take(row(case))
    [rejected] = take(row(case, "sam", first="0"))["rejected"]
    assert "cannot replace" in rejected["reason"]
    assert PastReview.objects.get().all_caller == Review.objects.get().all_caller == 100


def test_an_undated_number_that_comes_round_again_does_not_overwrite(take):
    take(row("9000", reviewed="2025-01-06"))
    assert (
        "give both calls' dates"
        in take(row("9000", reviewed="2025-12-20"))["rejected"][0]["reason"]
    )


def test_reviews_with_no_level_stay_in_the_level_mix(world, take):
    first, *others = closed_may(world, 4)
    take(row(first), *(row(case, first="80") for case in others))
    shares = [cells[2].value for cells in levels(Trend(Scope(world.manager, MAY, MAY))).rows]
    assert shares == [0.25, 0, 0, 0, 0, 0.75]
