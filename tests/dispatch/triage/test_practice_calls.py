"""A console call that has no `Call`: a practice call, or a real one that has sent no level."""

import pytest
from django.test import Client
from django.urls import reverse

from core.people.services.centers import update_center
from dispatch.triage.services import taking
from sextant.tasks import sweep
from tests.console import ARREST, finish, live_call

LIST = "/centers/harbor/audited-calls/"


@pytest.fixture
def calls(world):
    update_center(world.center, uses_console=True, uses_board=True, by=None)
    unsent = live_call(world, location="1 Elm")
    practice, unfinished = (
        taking.start_call(world.center, is_practice=True, by=world.dispatcher) for _ in range(2)
    )
    return finish(practice, "003", ARREST), unfinished, unsent, finish(live_call(world))


def test_audited_calls_lists_a_practice_call_under_its_month(world, client_of, calls):
    client, link = client_of(world.manager), calls[0].get_absolute_url()
    assert '<option value="2026-06"' in client.get(LIST).text
    assert link in client.get(LIST, {"month": "2026-06"}).text
    assert link not in client.get(LIST, {"month": "2026-05"}).text
    export = b"".join(client.get(LIST, {"export": "csv"}).streaming_content).decode()
    assert export.count("Practice call") == 1


@pytest.mark.parametrize("role", ["dispatcher", "supervisor", "manager"])
def test_every_page_export_and_api_answer_that_meets_one_opens(
    world, client_of, command, calls, role
):
    sweep()
    member = getattr(world, role)
    token = command("create_token", member.user.username).strip()
    client, api = client_of(member), Client(headers={"Authorization": f"Bearer {token}"})
    names = ["triage:desk", "calls:list", "board:board"]
    if role == "manager":
        names += ["measures:response", "measures:hospital", "measures:calls", "measures:units"]
    pages = [world.center.get_absolute_url(), *map(world.center.url_of, names)]
    pages += [f"{LIST}?{query}" for query in ("export=xlsx", "show=practice", "sort=call_number")]
    pages += [call.get_absolute_url() for call in calls]
    pages += [
        reverse("triage:task", args=["harbor", task.uuid])
        for task in world.center.console_tasks.visible_to(member)
    ]
    statuses = {page: client.get(page, follow=True).status_code for page in pages}
    for call in calls:
        address = f"/api/v1/centers/harbor/triage/calls/{call.uuid}/"
        statuses[address] = api.get(address).status_code
    assert {page: status for page, status in statuses.items() if status != 200} == {}


def test_a_discard_whose_answer_was_lost_leads_to_the_desk_when_it_is_sent_again(world, client_of):
    call, client = live_call(world), client_of(world.dispatcher)
    screen = reverse("triage:screen", args=["harbor", call.uuid])
    answers = [client.post(screen, {"do": "discard"}) for _ in range(2)]
    assert [each.get("X-Go-To") for each in answers] == ["/centers/harbor/console/"] * 2
