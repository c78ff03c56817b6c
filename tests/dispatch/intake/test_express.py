"""The express lane has to give what the careful one gives, which the other tests pin."""

from datetime import datetime, timedelta
from random import Random
from zoneinfo import ZoneInfo

import pytest
from django.db import transaction
from hypothesis import given, settings
from hypothesis import strategies as st

from dispatch.calls.models import Call, Response
from dispatch.intake.express import ExpressLane
from dispatch.intake.fields import FIELDS, MILESTONES
from dispatch.intake.utc_text import UtcText
from tests.world import MAY, make_calls

FORMATS = [
    "%Y-%m-%d %H:%M:%S",
    "%Y-%m-%dT%H:%M:%S.%f",
    "%m/%d/%Y %I:%M:%S %p",
    "%m/%d/%y %H:%M",
    "%H:%M %m/%d/%Y",
    "%Y-%m-%dT%H:%M:%S%z",
]
ZONES = ["America/New_York", "Europe/Dublin", "America/St_Johns", "Australia/Lord_Howe", "UTC"]
# Before clock changes in those zones, and before New Year.
STARTS = [
    "2025-03-09T04",
    "2025-03-29T23",
    "2025-04-05T13",
    "2025-11-02T03",
    "2025-10-25T23",
    "2026-01-01T02",
]


def moment_near(start, seconds):
    return datetime.fromisoformat(f"{start}:00Z") + timedelta(seconds=seconds)


@settings(max_examples=500)
@given(
    st.sampled_from(ZONES), st.sampled_from(STARTS), st.floats(0, 20_000), st.sampled_from(FORMATS)
)
def test_a_time_is_read_as_the_true_one_or_not_at_all(zone, start, seconds, form):
    true = moment_near(start, seconds)
    true = (
        true if "%f" in form else true.replace(microsecond=0, second=true.second * ("%S" in form))
    )
    local = true.astimezone(ZoneInfo(zone))
    read = UtcText(ZoneInfo(zone), "mdy").read(local.strftime(form))
    assert read in (None, (str(true.replace(tzinfo=None)), local.date()))


def test_an_everyday_time_takes_the_express_lane():
    read = UtcText(ZoneInfo("America/New_York"), "mdy").read("05/31/2026 11:30:07 PM")
    assert (read[0], str(read[1])) == ("2026-06-01 03:30:07", "2026-05-31")


# For each text field: its usual value, then odd ones.
TEXT_VALUES = {
    "dispatcher": ("d1", "X9", "noel", "12.0", "z" * 70),
    "shift": ("", "Swing", "night", "s" * 61),
    "complaint": ("Falls", "Fire  alarm", "x" * 250, "2301021", "Not Recorded"),
    "determinant": ("10D02", "90", "ALS", "17B1 - FALL"),
    "priority": ("2", "3.0", "2305003", "p" * 70),
    "address": ("1 Elm St", "5.0", "y" * 600, "Not Applicable"),
    "callback": ("555-0100", "5550100.0", "5" * 70),
    "hospital": ("Mercy", "h" * 250, "7701003"),
}
CLOCKS = ["%H:%M:%S", "%I:%M %p", "%H%M%S"]


def messy_export(rng, zone, has_days):
    """Every field, and a kept column. Without `has_days`, only the `date` column has a day."""

    def sometimes(usual, *odd):
        return rng.choice(["", *odd]) if rng.random() < 0.02 else usual

    form = rng.choice(FORMATS if has_days else CLOCKS)
    lines = [",".join([*FIELDS, "notes"])]
    for number in range(80):
        start, seconds = rng.choice(STARTS), rng.randrange(20_000)

        def at(later, form=form, start=start, seconds=seconds):
            text = moment_near(start, seconds + later).astimezone(zone).strftime(form)
            return sometimes(text, "soon", "10:15", "00:00:00", "2030-01-01 10:00", "24:10")

        call = {name: sometimes(*values) for name, values in TEXT_VALUES.items()} | {
            "call_number": sometimes(str(number), "7", f"{number}.0", "1.2E+08", "9" * 70),
            "date": at(0, "%m/%d/%Y"),
            "received": at(0),
            "closed": at(4400),
            "notes": sometimes("Awake", "Not awake"),
        }
        for unit in rng.sample(["M1", "E2", "M1", ""], rng.randint(1, 2)):
            row = call | {name: at(400 * place) for place, name in enumerate(MILESTONES, 1)}
            row["unit"] = sometimes(unit, "u" * 70, "3.0")
            assert row.keys() == {*FIELDS, "notes"}
            lines.append(",".join(row[name] for name in (*FIELDS, "notes")))
    return "\n".join(lines)


@pytest.mark.parametrize("file_zone", ["", "UTC", "America/Chicago"])
@pytest.mark.parametrize("seed", range(6))
def test_both_lanes_store_and_report_the_same(world, bring, monkeypatch, seed, file_zone):
    zone = ZoneInfo(file_zone or world.center.timezone)
    text = messy_export(Random(f"{seed}{file_zone}"), zone, has_days=seed % 2)
    options = {"date_order": "mdy", "timezone": file_zone, "keep": ["notes"]}
    world.center.call_types.create(name="Fire alarm", is_emd=False)
    own_columns = [f.attname for f in Call._meta.fields if f.name not in ("id", "uuid", "shift")]
    run_columns = [f.attname for f in Response._meta.fields if f.name not in ("id", "call")]

    def outcome():
        with transaction.atomic():
            first, again = (vars(bring(text, **options)) | {"id": None} for _ in range(2))
            calls = Call.objects.order_by("year", "call_number")
            runs = Response.objects.order_by("call__year", "call__call_number", "pk")
            stored = (
                list(calls.values(*own_columns, "shift__name")),
                list(runs.values(*run_columns)),
            )
            transaction.set_rollback(True)
        return first, again, stored

    inserted, insert = [], ExpressLane.insert
    monkeypatch.setattr(
        ExpressLane, "insert", lambda *args: inserted.extend(args[2]) or insert(*args)
    )
    with_express = outcome()
    assert len(inserted) >= 5
    monkeypatch.setattr(ExpressLane, "read", lambda self, row: None)
    assert with_express == outcome()


def test_a_call_stored_by_the_express_lane_is_found_by_its_exact_time_and_address(
    world, bring, client_of
):
    bring("id,received\n1,2026-05-01 10:00:00.250")
    call = Call.objects.get(received=datetime.fromisoformat("2026-05-01T14:00:00.25Z"), flags={})
    assert client_of(world.manager).get(call.get_absolute_url()).status_code == 200
    assert make_calls(world.center, MAY, 1)[0].pk > call.pk


def test_a_date_with_an_offset_is_not_taken_for_a_time():
    assert UtcText(ZoneInfo("America/New_York"), None).read("2026-05-01-04:00") is None


def test_line_breaks_tabs_and_backslashes_reach_the_database_as_text(bring):
    address = "1 Elm St\nApt\t2 \\N \\."
    bring(f'id,received,address\n1,2026-05-01 10:00,"{address}"\n2,2026-05-01 10:00,Oak St')
    assert list(Call.objects.order_by("pk").values_list("address", flat=True)) == [
        address,
        "Oak St",
    ]
