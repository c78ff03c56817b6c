from datetime import date, timedelta
from itertools import product

import pytest
from django.urls import reverse

from qa.oversight.models import LogEntry
from qa.oversight.services import add_entry
from tests.reviewing import make_plan

TODAY = date(2026, 6, 10)
ENTRY = {"kind": "procedure", "title": "Lights", "text": "On."}


def versions(world, *offsets, findings=None):
    made = [None]
    for days in offsets:
        day = TODAY + timedelta(days)
        made.append(LogEntry(center=world.center, replaces=made[-1], day=day, **ENTRY))
        add_entry(made[-1], findings or {}, by=world.manager)
    return made[1:]


def statuses(entries):
    return [str(LogEntry.objects.get(pk=each.pk).status) for each in entries]


@pytest.fixture
def send(world, client_of):
    client = client_of(world.manager)
    return lambda entry, page, **data: client.post(
        entry.get_absolute_url() + page, data, follow=True
    )


def test_a_version_with_a_mistyped_year_does_not_leave_two_in_force(world, client_of):
    entries = versions(world, -30, 365, -1)
    assert statuses(entries) == ["Replaced", "Replaced", "In force"]
    log = client_of(world.dispatcher).get(reverse("oversight:log", args=["harbor"])).text
    assert log.count("In force") == 1


def test_whatever_their_days_exactly_one_is_in_force_once_any_has_begun(world, clock):
    chains = {offsets: versions(world, *offsets) for offsets in product((1, 2, 3), repeat=3)}
    for day in range(4):
        for offsets, entries in chains.items():
            assert statuses(entries).count("In force") == (min(offsets) <= day), (offsets, day)
        clock.shift(timedelta(days=1))


def test_a_corrected_day_puts_a_version_in_force_and_tells_the_staff(world, send):
    entries = versions(world, -30, 365)
    assert statuses(entries) == ["In force", "Not yet in force"]
    send(entries[1], "day/", day="2026-06-10")
    assert statuses(entries) == ["Replaced", "In force"]
    assert world.dispatcher.notices.filter(text__contains="corrected").count() == 1


def test_withdrawing_a_version_brings_back_the_earlier_which_can_be_replaced_again(world, send):
    first, wrong = versions(world, -30, -1)
    send(wrong, "withdraw/", reason="The wrong text")
    assert statuses([first]) == ["In force"]
    assert not world.dispatcher.notices.unread().filter(url=wrong.get_absolute_url()).exists()
    send(first, "replace/", day="2026-06-05", **ENTRY)
    right = LogEntry.objects.latest("pk")
    send(wrong, "withdraw/", restore="")
    assert statuses([first, wrong, right]) == ["Replaced", "Replaced", "In force"]


def test_a_second_procedure_of_the_same_title_is_kept_with_a_warning(world, client_of):
    versions(world, -30)
    data = ENTRY | {"title": "lights", "day": "2026-06-10"}
    page = client_of(world.manager).post("/centers/harbor/management-log/add/", data, follow=True)
    assert "Another procedure is called “Lights”" in page.text
    assert LogEntry.objects.count() == 2


def test_a_finding_that_was_linked_by_mistake_is_unlinked(world, send):
    plan = make_plan(world)
    [entry] = versions(world, 0, findings={"plans": [plan]})
    assert "Tick the findings" in send(entry, "unlink/").text
    assert plan.get_absolute_url() not in send(entry, "unlink/", plans=[plan.uuid]).text
