"""A file that comes again with a row's year corrected. Call numbers start again each year."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from qa.history.models import PastReview
from qa.reviews.models import Review
from tests.qa.history.files import HEADER, row
from tests.reviewing import closed_may


def dated(call, received, reviewed, first="80"):
    return row(call, reviewed=reviewed, first=first, rest=f"{received},,")


def years(number="7"):
    return sorted(PastReview.objects.filter(call_number=number).values_list("year", flat=True))


def test_a_row_whose_call_gets_another_year_is_corrected(take):
    take(dated("7", "2024-03-30", "2025-04-02"))
    result = take(dated("7", "2025-03-30", "2025-04-02"))
    assert (years(), result["updated"]) == ([2025], 1)
    assert "under 2024, with its year corrected to 2025" in result["warnings"][0]["reason"]


@pytest.mark.parametrize("received", ["", "%s-03-30"])
def test_a_row_with_every_year_changed_is_corrected_when_the_rest_of_its_file_is_the_same(
    take, received
):
    for year in (2024, 2025):
        changed = dated("7", received and received % year, f"{year}-04-02")
        take(row("8", reviewed="2025-04-09"), changed)
    assert years() == [2025]


def test_a_lookalike_from_another_file_is_kept_with_a_warning(take):
    take(dated("7", "2024-03-30", "2024-04-02"), dated("8", "2024-05-01", "2024-05-09"))
    result = take(dated("7", "2025-03-30", "2025-04-02"), dated("8", "2025-04-28", "2025-05-12"))
    [warning] = result["warnings"]
    assert (years("7"), years("8"), warning["line"]) == ([2024, 2025], [2024, 2025], 2)
    assert "Both are kept" in warning["reason"]


@pytest.mark.parametrize("order", [1, -1])
def test_a_file_that_has_both_years_keeps_both_in_silence(take, order):
    first, second = dated("7", "2024-03-30", "2024-04-02"), dated("7", "2025-03-30", "2025-04-02")
    take(first)
    result = take(*[first, second][::order])
    assert (years(), result["warnings"]) == ([2024, 2025], [])


def test_a_review_that_counts_is_never_moved_to_another_year(world, take):
    [case] = closed_may(world, 1)
    take(dated(case, "2026-05-01", "2026-06-02"))
    [warning] = take(dated(case, "2025-05-01", "2026-06-02"))["warnings"]
    assert "Both are kept" in warning["reason"]
    assert PastReview.objects.get(year=2026).review == Review.objects.counted().get()


def test_an_undated_review_that_counts_is_not_given_a_day_in_another_year(world, take):
    [case] = closed_may(world, 1)
    take(row(case))
    [rejected] = take(dated(case, "2025-05-01", "2026-06-02"))["rejected"]
    assert "the call of May 1, 2026" in rejected["reason"]
    assert years(str(case)) == [2026]


def test_the_page_stops_to_say_so_before_it_saves_anything(world, take, client_of):
    take(dated("7", "2024-03-30", "2025-04-02"))
    text = HEADER + dated("7", "2025-03-30", "2025-04-02")
    file, client = SimpleUploadedFile("fixed.csv", text.encode()), client_of(world.manager)
    page = client.post(world.center.url_of("history:import"), {"file": file}, follow=True)
    assert "Nothing from fixed.csv has been saved yet" in page.text
    assert "year corrected to 2025" in page.text
    assert "under another year: 2." in page.text
    assert years() == [2024]


@pytest.mark.parametrize("respelled", ["Zoe\N{COMBINING DIAERESIS} Roy", "ZOË  ROY"])
def test_the_reviewers_name_may_be_written_another_way(take, respelled):
    take(row("7", "Zoë Roy", "2025-04-02", rest="2024-03-30,,"))
    take(row("7", respelled, "2025-04-02", rest="2025-03-30,,"))
    assert years() == [2025]
