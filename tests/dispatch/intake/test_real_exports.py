"""Public CAD exports give the figures that were published with them."""

from collections import Counter
from datetime import date
from math import ceil
from statistics import median

import pytest
from django.db.models import Min

from dispatch.calls.models import Call, Response
from tests.world import make_center, shared_file


@pytest.fixture
def bring(db, command):
    def bring_in(name, timezone, *flags):
        make_center(timezone=timezone)
        return command("import_calls", shared_file(name), "--center", "harbor", *flags, "--json")

    return bring_in


def test_san_francisco_needs_no_mapping(bring):
    result = bring("san_francisco.csv", "America/Los_Angeles")
    assert (result["rows"], result["created"], result["months"]) == (3779, 1976, ["2020-04"])


def test_san_francisco_medical_calls(bring):
    bring("san_francisco.csv", "America/Los_Angeles", "--only", "Call Type=Medical Incident")

    assert (Call.objects.count(), Response.objects.count()) == (1597, 2773)
    calls = Call.objects.annotate(first=Min("responses__on_scene")).filter(first__isnull=False)
    waits = sorted((call.first - call.received).total_seconds() for call in calls)
    assert (len(waits), median(waits), waits[ceil(0.9 * len(waits)) - 1]) == (1545, 482, 1072)
    assert Response.objects.filter(flags__at_hospital="out_of_order").count() == 3


def test_lancaster_coded_calls(bring):
    flags = ["--map", "determinant=call_type", "--only-coded"]
    result = bring("lancaster_county_ne.csv", "America/Chicago", *flags)

    levels = Counter(call.determinant.split("-")[1] for call in Call.objects.all())
    assert levels == {"O": 9, "A": 316, "B": 457, "C": 346, "D": 653, "E": 7}
    months = Counter(Call.objects.values_list("month", flat=True))
    assert (months[date(2019, 4, 1)], months[date(2020, 10, 1)]) == (44, 99)
    assert not Call.objects.filter(received__isnull=False).exists()
    assert "Unit_Dispatch_Times" in result["unread_columns"]
    assert result["warnings"]


def test_lancaster_whole(bring):
    result = bring("lancaster_county_ne.csv", "America/Chicago")
    assert (result["created"], len(result["months"])) == (3500, 24)
    assert Call.objects.filter(month=date(2020, 10, 1)).count() == 202


def test_dublin_times_without_days(bring):
    assert bring("dublin_fire_brigade.xlsx", "Europe/Dublin")["created"] == 11806

    midnight = Response.objects.get(call__call_number="341")
    assert (midnight.on_scene - midnight.call.received).total_seconds() == 602
    clocks_back = Response.objects.get(call__call_number="15336")
    assert (clocks_back.call.closed - clocks_back.available).total_seconds() == 2043
    assert clocks_back.flags == clocks_back.call.flags == {}


def test_bogota_in_a_dos_code_page(bring):
    flags = ["--map", "received=FECHA_INICIO_DESPLAZAMIENTO_MOVIL"]
    result = bring("bogota_crue.csv", "America/Bogota", *flags)

    assert (result["rows"], result["created"]) == (12136, 11181)
    assert {"Convulsión", "Dolor Torácico"} <= set(Call.objects.values_list("complaint", flat=True))
