import csv
import io

import openpyxl
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from core.months import add_months
from core.people.models import Role
from core.web.tags import percent
from qa.sampling.services.draws import draw
from tests.reviewing import closed_may, review, sign
from tests.world import JUNE, MAY, make_calls, make_member


@pytest.fixture
def get(world, client_of):
    client = client_of(world.manager)
    return lambda name, **query: client.get(reverse(name, args=["harbor"]), query)


def test_the_url_keeps_the_filter_the_order_and_the_page(world, get):
    closed_may(world, 60)
    page = get("sampling:cases", month="2026-05", sort="-call__call_number")
    assert [str(case) for case in page.context["page"]][:2] == ["C000060", "C000059"]
    assert "?month=2026-05&amp;sort=-call__call_number&amp;page=2" in page.text
    assert len(get("sampling:cases", page=2).context["page"]) == 10


def test_an_order_that_no_column_offers_is_ignored(world, get):
    closed_may(world)
    asked, default = get("sampling:cases", sort="sample__seed"), get("sampling:cases")
    assert list(asked.context["page"]) == list(default.context["page"])


def test_a_filter_that_cannot_be_read_says_so_and_lists_nothing(world, get):
    closed_may(world)
    page = get("sampling:cases", month="May")
    assert "Write the month as YYYY-MM" in page.text
    assert not page.context["page"]


def test_an_export_has_every_filtered_row_in_local_time_and_text_stays_text(world, get):
    make_calls(world.center, MAY, 60, world.dispatcher, complaint="=1+1")
    closed_may(world, 0)
    text = (
        get("sampling:cases", export="csv", sort="call__call_number").getvalue().decode("utf-8-sig")
    )
    rows = list(csv.reader(io.StringIO(text)))
    assert (len(rows), rows[1][:3]) == (61, ["C000001", "2026-05-01T12:00:00-04:00", "'=1+1"])
    sheet = openpyxl.load_workbook(io.BytesIO(get("sampling:cases", export="xlsx").content)).active
    assert (sheet.max_row, sheet["C2"].value, sheet["C2"].data_type) == (61, "=1+1", "s")


def test_filters_offer_nobody_from_another_center(get, world):
    closed_may(world)
    assert "Oakley" not in get("sampling:cases").text


def grow(world, step):
    """Two more people and two more months, one signed, with a review and a mitigation in each."""
    center = world.center
    dispatcher = make_member(
        center, f"d{step}", Role.DISPATCHER, shift=f"S{step}", cad_id=f"N{step}"
    )
    make_member(center, f"r{step}", Role.REVIEWER)
    unsigned, signed = add_months(MAY, -2 * step), add_months(MAY, -2 * step - 1)
    for month in (signed, unsigned):
        make_calls(center, month, 1, dispatcher)
        review(draw(center, month, close=True, by=None).cases.get(), ["nature"])
    sign(world, signed)


def assert_no_more_queries_as_it_grows(world, *readers):
    """Each reader makes a request, and says how many rows it got."""

    def measure(reader):
        with CaptureQueriesContext(connection) as queries:
            rows = reader()
        return rows, len(queries)

    make_calls(world.center, JUNE, 1, world.dispatcher)
    grow(world, 0)
    readers[0]()  # the first request also starts the idle clock
    before = list(map(measure, readers))
    grow(world, 1)
    grow(world, 2)
    readers[0]()  # after a change, the overview works out a few signed months, once
    for reader, (few_rows, few_queries) in zip(readers, before, strict=True):
        rows, queries = measure(reader)
        assert 0 < few_rows <= rows - 2, "it has to grow for its queries to say anything"
        assert queries == few_queries


@pytest.mark.parametrize(
    "name",
    [
        "people:list",
        "calls:list",
        "sampling:cases",
        "sampling:list",
        "reviews:list",
        "reports:list",
        "followup:mitigations",
        "followup:feedback",
        "training:credentials",
    ],
)
def test_a_list_and_its_export_take_no_more_queries_as_they_grow(world, get, name):
    assert_no_more_queries_as_it_grows(
        world,
        lambda: len(get(name).context["rows"]),
        lambda: len(get(name, export="csv").getvalue().splitlines()) - 1,
    )


def test_the_overview_takes_no_more_queries_as_its_months_and_tasks_grow(world, get):
    def months_and_unsent_reports():
        shown = get("overview").context
        unsent = [task for task in shown["tasks"] if "signed but not sent" in task.text]
        return min(len(shown["months"]), len(unsent))

    assert_no_more_queries_as_it_grows(world, months_and_unsent_reports)


@pytest.mark.parametrize(
    ("fraction", "text"),
    [(None, "\N{EN DASH}"), (0, "0%"), (0.001, "1%"), (0.125, "13%"), (0.999, "99%"), (1, "100%")],
)
def test_rounding_never_makes_a_rate_look_perfect(fraction, text):
    assert percent(fraction) == text
