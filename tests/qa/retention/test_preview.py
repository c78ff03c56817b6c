"""What a manager is told before a purge, and what a call's page says about one."""

import re
from datetime import date, datetime
from importlib import import_module

import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.audit.models import AuditEntry
from dispatch.intake.services import upload
from dispatch.intake.undo import undo_import
from dispatch.triage.services import ending, taking
from qa.retention.models import Policy
from qa.retention.services import place_hold, release_hold, set_policy
from tests.audio import add_tone
from tests.world import APRIL, MAY, make_calls

URL = "/centers/harbor/settings/retention/"
MARCH = date(2026, 3, 1)


def words(response):
    return " ".join(re.sub(r"<[^>]+>", " ", response.text).split())


def fields(response):
    """What the page's form would send back unseen."""
    return dict(re.findall(r'name="(confirm|shown)"\s+value="([^"]*)"', response.text))


def keep(world, recordings=None, callers=None):
    periods = {"recording_months": recordings, "caller_months": callers}
    set_policy(world.center, accepts_short=True, by=world.manager, **periods)


@pytest.fixture
def on(clock):
    return lambda day: clock.move_to(datetime.fromisoformat(f"{day}T12:00-04:00").timestamp())


def test_a_preview_in_a_months_last_week_counts_the_month_that_the_first_purge_takes(
    world, client_of, on, purge_on
):
    make_calls(world.center, APRIL, 2, address="1 Elm")
    make_calls(world.center, MAY, 3, address="1 Elm")
    on("2026-06-27")
    said = words(client_of(world.manager).post(URL, {"caller_months": 1}))
    assert "before June 2026 that would lose their caller details: 5." in said
    keep(world, callers=1)
    purge_on("2026-07-04")
    assert world.center.purges.get().calls == 5


def test_a_preview_from_the_day_before_is_shown_again_if_more_would_go(world, client_of, on):
    make_calls(world.center, MAY, 3, address="1 Elm")
    asked = {"caller_months": 1, "accepts_short": "on"}
    on("2026-06-23")
    stale = fields(client_of(world.manager).post(URL, asked))
    on("2026-06-24")
    client = client_of(world.manager)
    again = client.post(URL, asked | stale)
    assert not Policy.objects.exists()
    assert "has changed since" in words(again)
    assert client.post(URL, asked | fields(again)).status_code == 302


def test_the_preview_counts_rejected_rows_waiting_uploads_and_console_calls(
    world, client_of, bring, on, purge_on
):
    bring("call_number,received,address\n1,2026-05-02 10:00,\n2,never,1 Elm\n3,never,2 Elm\n")
    file = SimpleUploadedFile("calls.csv", b"call_number,received\nC1,2026-05-01 10:00")
    upload(world.center, file, by=world.manager)
    practice = taking.start_call(world.center, is_practice=True, by=world.dispatcher)
    taking.send(practice, by=world.dispatcher)
    ending.end_call(practice, by=world.dispatcher)
    on("2026-08-10")
    said = words(client_of(world.manager).post(URL, {"caller_months": 1}))
    assert "Rejected rows of imports that would be emptied: 2." in said
    assert "Uploaded files, never imported, that would go: 1." in said
    assert "Console calls that would lose their typed answers: 1." in said
    keep(world, callers=1)
    purge_on("2026-08-17")
    assert AuditEntry.objects.get(action="rejected_rows.purged").details == {"rows": 2}
    assert AuditEntry.objects.filter(action="upload.purged").count() == 1


@pytest.mark.parametrize("is_on_everything, spared", [(True, 3), (False, 1)])
def test_the_preview_says_what_only_a_hold_keeps(world, client_of, is_on_everything, spared):
    calls = make_calls(world.center, MARCH, 3, address="1 Elm")
    place_hold(world.center, None if is_on_everything else calls[0], "Subpoena", by=world.manager)
    said = words(client_of(world.manager).post(URL, {"caller_months": 1}))
    now, later = said.split("once the holds are released")
    assert ("Nothing would go, because of a legal hold" in now) == is_on_everything
    assert f"would lose their caller details: {spared}." in later


def test_releasing_a_hold_first_shows_what_it_would_let_go(world, client_of):
    held, also_held, _other = make_calls(world.center, MARCH, 3, address="1 Elm")
    add_tone(world.center, f"{held}.wav")
    keep(world, 1, 1)
    hold = place_hold(world.center, held, "Subpoena", by=world.manager)
    place_hold(world.center, also_held, "Another", by=world.manager)
    client, url = client_of(world.manager), reverse("retention:release", args=["harbor", hold.uuid])
    page = client.get(url)
    assert "Recordings from before May 2026 that would go: 1 " in words(page)
    assert "would lose their caller details: 1." in words(page)
    assert "Jun 17, 2026" in words(page)
    assert world.center.holds.in_force().count() == 2
    client.post(url, fields(page))
    assert world.center.holds.in_force().count() == 1
    assert "already been released" in client.get(url, follow=True).text


def test_a_release_is_shown_again_if_the_other_hold_went_meanwhile(world, client_of):
    [call] = make_calls(world.center, MARCH, 1, address="1 Elm")
    keep(world, callers=1)
    hold, other = (place_hold(world.center, on, "Why", by=world.manager) for on in (call, None))
    client, url = client_of(world.manager), reverse("retention:release", args=["harbor", hold.uuid])
    page = client.get(url)
    assert "Another hold still covers" in words(page)
    release_hold(other, by=world.manager)
    assert "would lose their caller details: 1." in words(client.post(url, fields(page)))
    assert world.center.holds.in_force().get() == hold


def test_a_hold_placed_by_mistake_and_released_no_longer_stops_an_undo(world, bring):
    bring("call_number,received\n1,2026-05-02 10:00\n")
    hold = place_hold(world.center, world.center.calls.get(), "Wrong call", by=world.manager)
    release_hold(hold, by=world.manager)
    undo_import(world.center.call_imports.get(), by=world.manager)
    assert not world.center.calls.exists()


def test_a_held_call_says_so_and_tells_only_leaders_why(world, client_of):
    held, other = make_calls(world.center, MAY, 2, world.dispatcher)
    place_hold(world.center, held, "Subpoena 12", by=world.manager)
    manager, dispatcher = client_of(world.manager), client_of(world.dispatcher)
    assert "Subpoena 12" in manager.get(held.get_absolute_url()).text
    seen = dispatcher.get(held.get_absolute_url()).text
    assert "under a legal hold" in seen and "Subpoena" not in seen
    assert "legal hold" not in manager.get(other.get_absolute_url()).text


def test_a_purged_call_says_what_it_lost(world, client_of, purge_on):
    [purged] = make_calls(world.center, MARCH, 1, address="1 Elm")
    [bare] = make_calls(world.center, MARCH, 1)
    add_tone(world.center, f"{purged}.wav")
    keep(world, 1, 1)
    purge_on("2026-06-20")
    client = client_of(world.manager)
    said = words(client.get(purged.get_absolute_url()))
    assert "caller details have been purged" in said
    assert "A recording of this call was purged on Jun 20, 2026." in said
    assert "purged" not in words(client.get(bare.get_absolute_url()))


def test_calls_that_an_earlier_release_purged_are_marked(world, purge_on):
    purged, held = make_calls(world.center, MARCH, 2, address="1 Elm")
    make_calls(world.center, MAY, 1)
    place_hold(world.center, held, "Subpoena", by=world.manager)
    keep(world, callers=1)
    purge_on("2026-06-20")
    world.center.calls.update(is_purged=False)
    import_module("qa.retention.migrations.0002_mark_purged_calls").mark_purged_calls(apps, None)
    assert list(world.center.calls.filter(is_purged=True)) == [purged]


def test_the_audit_log_has_the_periods_before_and_after(world):
    keep(world, 48, None)
    keep(world, 36, 60)
    assert AuditEntry.objects.filter(action="retention.set").latest("pk").details == {
        "recordings": 36,
        "callers": 60,
        "was": {"recordings": 48, "callers": None},
        "unit": "months",
        "first_purge": "2026-06-17",
    }
