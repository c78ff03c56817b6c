"""Trends on the page, in the export and in the API."""

import csv
import io
import re
from html import unescape

import pytest
from django.urls import reverse

from qa.reviews.services.blind import begin_self_review
from qa.sampling.services.draws import draw
from tests.reviewing import closed_may, review, score_blind, sign
from tests.world import APRIL, MAY, make_calls

PAGE = "/centers/harbor/trends/"
ONLY_MAY = {"first": "2026-05", "last": "2026-05"}


def review_month(world, month, **results):
    """Each keyword is one of the world's dispatchers, with their calls and how many were flawed."""
    for name, (count, _flawed) in results.items():
        make_calls(world.center, month, count, getattr(world, name))
    cases = draw(world.center, month, close=True, by=None).cases
    for name, (_count, flawed) in results.items():
        for number, case in enumerate(cases.filter(call__dispatcher=getattr(world, name))):
            review(case, ["callback"] if number < flawed else [])


def statistics(client, **query):
    return client.get(reverse("api:statistics", args=["harbor"]), query).json()


def test_page_export_api_and_report_give_the_same_figures(world, client_of):
    review_month(world, MAY, dispatcher=(20, 20), night_dispatcher=(9, 8))
    reported = sign(world).figures.service["all_caller"].model_dump()
    # Newcombe's published interval for 1 of 29.
    assert [reported[n] for n in ("compliant", "applicable", "low", "high")] == [
        1,
        29,
        0.0061,
        0.1718,
    ]

    client = client_of(world.manager)
    assert statistics(client, **ONLY_MAY)["months"][0]["measures"]["all_caller"] == reported
    export = client.get(PAGE, ONLY_MAY | {"export": "csv"}).getvalue().decode("utf-8-sig")
    month, _whole = csv.DictReader(io.StringIO(export))
    assert {"1", "29", "0.0345", "0.0061", "0.1718"} <= set(month.values())
    page = client.get(PAGE, ONLY_MAY).text
    assert all(text in page for text in (">3%<", "1/29", "17%"))


def test_every_link_down_lists_the_cases_that_it_counted(world, client_of):
    review_month(world, MAY, dispatcher=(5, 2), night_dispatcher=(3, 1))
    client = client_of(world.manager)
    links = re.findall(r'href="(/centers/harbor/reviews/\?[^"]+)"', client.get(PAGE).text)
    listed = {
        url: client.get(url).context["page"].paginator.count for url in map(unescape, set(links))
    }
    assert {count for url, count in listed.items() if "item=callback" in url} == {3}
    assert {count for url, count in listed.items() if "level=high" in url} == {5}
    assert max(listed.values()) == 8


def test_the_sentences_name_a_real_change_and_keep_quiet_about_noise(world, client_of):
    client = client_of(world.manager)
    review_month(world, APRIL, dispatcher=(20, 1))
    review_month(world, MAY, dispatcher=(20, 16))
    assert statistics(client, **ONLY_MAY)["sentences"] == []
    assert "fell from 95% to 20%, from about May 2026" in statistics(client)["sentences"][0]


@pytest.mark.parametrize(
    "who, reviewed", [("director", 5), ("supervisor", 3), ("night_dispatcher", 2)]
)
def test_each_sees_the_trend_of_the_reviews_they_may_open(world, client_of, who, reviewed):
    review_month(world, MAY, dispatcher=(3, 0), night_dispatcher=(2, 0))
    assert statistics(client_of(getattr(world, who)))["whole"]["reviewed"] == reviewed


def test_a_dispatchers_page_has_what_to_work_on_and_how_close_they_came(world, client_of):
    cases = closed_may(world, 6)
    score_blind(begin_self_review(cases[0].call, by=world.dispatcher))
    for number, case in enumerate(cases):
        review(case, ["callback"] if number < 2 else [], notes={"callback": "Ask for it early"})
    page = client_of(world.dispatcher).get(reverse("trends:own", args=["harbor"]))
    [focus] = page.context["to_work_on"]
    assert (focus.figures.item.key, focus.figures.deviations) == ("callback", 2)
    assert "Ask for it early" in page.text
    assert "callback" not in [each.item.key for each in page.context["strengths"]]
    assert (page.context["self_knowledge"].calls, page.context["self_knowledge"].points > 0) == (
        1,
        True,
    )
    assert not page.context["is_compared"]  # the center's figure would give a colleague's away


def test_a_period_that_cannot_be_is_explained(world, client_of):
    page = client_of(world.manager).get(PAGE, {"first": "2026-06", "last": "2026-01"})
    assert "earlier month first" in page.text


def test_a_supervisors_summary_counts_calls_of_other_shifts_and_does_not_open_them(
    world, client_of
):
    make_calls(world.center, MAY, 2, world.dispatcher, shift_id=world.night_dispatcher.shift_id)
    for case in closed_may(world, 1):
        review(case, [] if case.call.shift == world.supervisor.shift else ["callback"])
    url = reverse("trends:person", args=["harbor", world.dispatcher.uuid])
    shown = client_of(world.supervisor).get(url).context
    assert (shown["trend"].whole.reviewed, shown["to_work_on"][0].examples) == (3, [])


def test_the_control_charts_band_breaks_off_at_a_month_without_reviews(world, client_of):
    for month in (APRIL.replace(month=3), MAY):
        make_calls(world.center, month, 2, world.dispatcher)
        for case in draw(world.center, month, close=True, by=None).cases.all():
            review(case)
    page = client_of(world.manager).get(reverse("trends:center", args=["harbor"]))
    assert page.context["charts"]["control"].partition("on-narrow")[0].count("<polygon") == 2
