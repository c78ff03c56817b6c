import pytest

from dispatch.intake.fields import FIELDS
from dispatch.intake.guessing import guess_columns


def test_our_own_names_are_known():
    assert guess_columns(FIELDS, {}) == {field: field for field in FIELDS}


@pytest.mark.parametrize(
    ("header", "field"),
    [
        ("INCIDENT #", "call_number"),
        ("Time Received", "received"),
        ("eTimes.03", "dispatched"),
        ("Unit Arrived on Scene Date/Time", "on_scene"),
        ("Heure de réception", "received"),
        ("Répartiteur", "dispatcher"),
        ("Hospital DtTm", "at_hospital"),
        ("MAV", "available"),
    ],
)
def test_common_headers_are_known(header, field):
    assert guess_columns([header], {}) == {field: header}


def test_durations_and_look_alikes_are_left_unread():
    assert guess_columns(["Response Time", "Unit Type", "Time_In_Service", "UNIDAD"], {}) == {}


def test_the_call_taker_outranks_the_radio_dispatcher():
    assert guess_columns(["Dispatcher", "Call Taker"], {}) == {"dispatcher": "Call Taker"}


def test_a_choice_overrules_the_guess():
    chosen = {"determinant": "Call Type", "unit": ""}
    assert guess_columns(["Call Type", "Unit"], chosen) == {"determinant": "Call Type"}
