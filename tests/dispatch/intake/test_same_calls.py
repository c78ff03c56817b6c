"""A file whose calls are already in under other numbers must not double the month."""

import pytest
from django.core.management import CommandError

from dispatch.calls.models import Call
from dispatch.intake.models import CallImport
from dispatch.intake.same_calls import AlreadyIn
from dispatch.intake.undo import undo_import


def export(number="A{}".format, *, calls=range(10), place="address", seconds=":07", month=5):
    places = {"address": "{} Elm St", "unit": "M{}", "priority": "2"}
    rows = [
        f"{number(n)},2026-{month:02}-{1 + n % 28:02} 10:{n % 60:02}{seconds},"
        f"{places[place].format(n)}"
        for n in calls
    ]
    return "\n".join([f"call_number,received,{place}", *rows])


def numbers():
    return set(Call.objects.values_list("call_number", flat=True))


@pytest.mark.parametrize(
    "details",
    [{}, {"place": "unit"}, {"place": "priority"}, {"seconds": ""}],
    ids=["address", "unit", "only the second", "no seconds in one"],
)
def test_it_stops_and_asks(world, bring, write, command, details):
    bring(export(str, place=details.get("place", "address")))
    with pytest.raises(CommandError, match=r"under other numbers: 10\..*--same-calls replace or"):
        command("import_calls", write(export(**details)), "--center", "harbor")
    assert (Call.objects.count(), CallImport.objects.count()) == (10, 1)


def test_adding_keeps_both(bring):
    bring(export(str))
    bring(export(), same_calls="add")
    assert Call.objects.count() == 20


@pytest.mark.parametrize(
    "wrong",
    [str, lambda n: f"A{9 - n}" if n < 4 else str(n)],
    ids=["other numbers", "some of each other's numbers"],
)
def test_replacing_leaves_the_files_calls_and_can_be_undone(bring, exported, wrong):
    bring(export(wrong))
    before = exported()

    assert bring(export(), same_calls="replace").replaced == 10
    assert {row["call_number"]: row["address"] for row in exported()} == {
        f"A{n}": f"{n} Elm St" for n in range(10)
    }
    undo_import(CallImport.objects.latest("pk"), by=None)
    assert exported() == before


def test_rows_that_were_each_taken_for_a_call_all_give_way(bring):
    bring(export(str))
    bring(export(lambda n: f"{n}b"), same_calls="add")
    bring(export(), same_calls="replace")
    assert numbers() == {f"A{n}" for n in range(10)}


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_undoing_both_imports_in_either_order_leaves_nothing(bring, order):
    bring(export(str))
    bring(export(), same_calls="replace")
    imports = list(CallImport.objects.order_by("pk"))
    for place in order:
        undo_import(imports[place], by=None)
    assert numbers() == set()


def test_one_month_that_is_in_already_is_noticed_in_a_longer_file(bring):
    bring(export(str))
    earlier = export(calls=range(100, 140), month=4).splitlines()[1:]
    with pytest.raises(AlreadyIn):
        bring("\n".join([export(), *earlier]))


def test_a_few_look_alikes_are_only_mentioned(bring):
    bring(export(str, calls=[3]))
    report = bring(export())
    assert (report.created, "“A3” seems to be Sextant's call “3”" in report.notes[0]) == (10, True)


def test_other_calls_at_the_same_minute_are_not_the_same(bring):
    bring(export(str))
    assert bring(export().replace("Elm", "Oak")).notes == []


@pytest.mark.parametrize("place", ["address", "unit"])
def test_the_same_calls_in_the_wrong_zone_are_noticed(bring, place):
    bring(export(str, place=place), timezone="Asia/Tokyo")
    with pytest.raises(AlreadyIn):
        bring(export(place=place))


def test_calls_that_were_read_with_another_of_their_times_are_replaced(bring):
    bring(export(str, seconds=":58"))
    assert bring(export(), same_calls="replace").replaced == 10


def test_a_second_call_from_one_address_minutes_later_is_not_replaced(bring):
    bring("id,received,address\n1,2026-05-01 10:00:05,1 Elm St")
    bring("id,received,address\n2,2026-05-01 10:04:10,1 Elm St", same_calls="replace")
    assert numbers() == {"1", "2"}
