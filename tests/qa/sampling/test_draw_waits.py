"""A draw never overtakes the manager."""

from datetime import date, timedelta

import pytest
from django.urls import reverse

from core.people.services.cad_ids import cad_id_for, identify
from dispatch.calls.services import set_emd_call_types
from dispatch.intake.models import CallImport
from dispatch.intake.options import Options
from dispatch.intake.services import import_calls
from dispatch.intake.undo import undo_import
from qa.sampling.models import Draw
from qa.sampling.services.draws import draw_what_is_due
from tests.reviewing import signed_may
from tests.world import JUNE, MAY, make_calls

A_DAY = timedelta(days=1, minutes=1)


def export(month, days, taker="D1", kind="Falls", per_day=5, prefix="A"):
    rows = [
        f"{prefix}{month}-{day}-{n},2026-{month:02}-{day:02} 0{n}:00,{taker},{kind}"
        for day in days
        for n in range(per_day)
    ]
    return "\n".join(["call_number,received,dispatcher,complaint", *rows])


JUNE_SO_FAR = export(6, range(1, 10))


@pytest.fixture(autouse=True)
def _falls_are_known(world):
    world.center.call_types.create(name="Falls")


@pytest.fixture
def feed(world, write):
    """As the watched folder or a scheduled command imports."""
    return lambda text: import_calls(world.center, write(text), Options(), unattended=True, by=None)


def swept(world):
    draw_what_is_due(world.center)
    return list(Draw.objects.order_by("pk").values_list("sample__month", "kind"))


def page(client_of, world, name, *arguments):
    return client_of(world.manager).get(reverse(name, args=["harbor", *arguments])).text


def test_an_import_by_hand_holds_the_draw_for_a_day_and_the_page_says_so(
    world, bring, clock, client_of
):
    bring(JUNE_SO_FAR)
    clock.shift(timedelta(hours=23))
    assert swept(world) == []
    shown = page(client_of, world, "sampling:month", JUNE)
    assert "Sextant will draw by itself on Jun 11, 2026, 12:00" in shown
    assert "Draw now" in shown
    clock.shift(timedelta(hours=1, minutes=1))
    assert swept(world) == [(JUNE, "weekly")]


def test_a_feed_with_no_question_is_drawn_from_at_once(world, feed):
    feed(JUNE_SO_FAR)
    assert swept(world) == [(JUNE, "weekly")]


def test_a_month_imported_whole_closes_a_day_later_with_exactly_its_target(
    world, bring, feed, clock
):
    feed(export(5, range(1, 32), per_day=9))
    bring(export(6, [1]))  # which is what shows that May is over
    assert swept(world) == []
    clock.shift(A_DAY)
    assert swept(world)[0] == (MAY, "closing")
    assert world.center.cases.filter(sample__month=MAY).count() == 100


def answer_id(world):
    identify(cad_id_for(world.center, "X9"), member=world.dispatcher, by=world.manager)


def answer_type(world):
    set_emd_call_types(world.center, {"Alarm": True}, since=None, by=world.manager)


@pytest.mark.parametrize(
    ("odd", "answer"), [({"taker": "X9"}, answer_id), ({"kind": "Alarm"}, answer_type)]
)
def test_an_open_question_holds_the_draw_and_after_three_days_the_overview_asks(
    world, feed, clock, client_of, odd, answer
):
    feed(export(6, range(1, 10), **odd))
    assert next(iter(odd.values())) in page(client_of, world, "sampling:month", JUNE)
    clock.shift(2 * A_DAY)
    assert "has been waiting" not in page(client_of, world, "overview")
    clock.shift(A_DAY)
    assert swept(world) == []
    assert "The draw for June 2026 has been waiting since Jun 10" in page(
        client_of, world, "overview"
    )

    answer(world)
    assert swept(world) == [(JUNE, "weekly")]


def test_draw_now_passes_the_open_questions_but_not_later_ones(world, feed, clock, client_of):
    feed(export(6, range(1, 10), taker="X9"))
    client_of(world.manager).post(reverse("sampling:draw", args=["harbor", JUNE]))
    clock.shift(A_DAY)
    feed(export(6, [10], taker="X9"))
    assert len(swept(world)) == 2
    clock.shift(A_DAY)
    feed(export(6, [11], taker="Y8"))
    assert len(swept(world)) == 2


def test_draw_now_in_a_month_that_is_over_asks_to_close_it(world, bring, client_of):
    bring(export(5, range(1, 32)))
    answer = client_of(world.manager).post(reverse("sampling:draw", args=["harbor", MAY]))
    assert (answer.url, Draw.objects.count()) == (
        reverse("sampling:close", args=["harbor", MAY]),
        0,
    )


def test_daily_imports_by_hand_cannot_put_the_draw_off_unnoticed(world, bring, clock, client_of):
    for day in range(9, 14):
        bring(export(6, range(1, day + 1)))
        clock.shift(timedelta(hours=20))
        assert swept(world) == []
    assert "Each import by hand puts it off" in page(client_of, world, "overview")


def test_an_undo_leaves_a_day_to_send_the_right_file_before_places_are_filled(world, feed, clock):
    feed(export(5, range(1, 32)))
    feed(export(5, range(1, 32), prefix="B").replace(":00,", ":30,"))
    feed(export(6, [1]))
    assert swept(world)[0] == (MAY, "closing")
    undo_import(CallImport.objects.order_by("pk")[1], reason="Another center's", by=None)
    assert (MAY, "late") not in swept(world)
    clock.shift(A_DAY)
    assert (MAY, "late") in swept(world)
    assert world.center.cases.filter(sample__month=MAY).count() == 100


def test_a_call_in_the_future_does_not_hide_that_the_feed_has_stopped(world, client_of):
    signed_may(world)
    make_calls(world.center, date(2099, 1, 1), 1)
    overview = page(client_of, world, "overview")
    assert "The latest call in Sextant is from May 3, 2026." in overview
    assert "A call is dated Jan 1, 2099" in overview


def test_a_late_call_in_a_signed_month_shows_on_the_overview(world, bring, client_of):
    signed_may(world)
    bring(export(5, [20], per_day=1))
    assert "May 2026 now has 4 EMD calls, and was signed with 3." in page(
        client_of, world, "overview"
    )
