"""The ways back from a slip on the board."""

import pytest

from core.audit.models import AuditEntry
from core.errors import Refused
from dispatch.board.services.correcting import correct_call, correct_hospital, reopen_call
from dispatch.board.services.prioritizing import close_call
from dispatch.calls.models import Exclusion, Response
from dispatch.calls.services import set_exclusion
from tests.board import span


def test_a_stale_page_corrects_only_what_was_changed_on_it(world, desk, client_of):
    incident = desk.call("P3", address="1 Elm", callback="555-0100")
    correct_call(incident, callback="555-0199", by=world.supervisor)
    shown = {"address": "1 Elm", "callback": "555-0100"}
    form = {f"{at}details-{name}": shown[name] for name in shown for at in ("", "initial-")}
    form |= {"do": "details", "details-address": "7 Secret Lane", "details-position": "46.8, -71.2"}
    client_of(world.dispatcher).post(incident.get_absolute_url(), form)
    incident.refresh_from_db()
    assert (incident.call.address, incident.call.callback) == ("7 Secret Lane", "555-0199")
    assert incident.point == (46.8, -71.2)
    # A purge does not reach the histories.
    histories = [*incident.events.values(), *AuditEntry.objects.values()]
    assert "Secret" not in str(histories)
    assert incident.events.last().detail == "Address, Position"


def test_a_call_closed_by_mistake_goes_back_in_the_queue_with_its_clock(desk, still):
    incident = desk.call("P3")
    received = incident.received
    close_call(incident, "The wrong call", by=desk.by)
    still.shift(span(5))
    reopen_call(incident, by=desk.by)
    assert (desk.queue, incident.clock_started) == ([incident], received)
    assert desk.center.calls.get().closed is None
    with pytest.raises(Refused, match="already on the board"):
        reopen_call(incident, by=desk.by)


def test_an_old_or_excluded_call_is_not_put_back(world, desk, still):
    old, excluded = desk.call("P3"), desk.call("P3")
    close_call(old, "Cancelled", by=desk.by)
    still.shift(span(14 * 60))
    close_call(excluded, "Entered twice", by=desk.by)
    set_exclusion(excluded.call, Exclusion.DUPLICATE, by=world.manager)
    for incident in (old, excluded):
        with pytest.raises(Refused, match="Enter a new call"):
            reopen_call(incident, by=desk.by)


def test_a_hospital_is_corrected_on_the_run_that_the_page_showed(desk):
    unit = desk.at_hospital(hospital="General")
    first = unit.runs.get()
    desk.report(unit, "10-27", "10-5")
    desk.assign(desk.call("P3"), unit)
    correct_hospital(first, "Mercy", by=desk.by)
    assert list(Response.objects.order_by("pk").values_list("hospital", flat=True)) == ["Mercy", ""]
