"""The real services in any order, with slips, withdrawals and the sweep between them.

SEXTANT_WALKS=50 tries that many seeds. A failure lists the steps that led to it.
"""

import logging
import os
from collections import Counter
from itertools import islice

import pytest
from django.core.exceptions import PermissionDenied

from core.errors import Refused
from core.jobs.models import Job
from core.people.services.centers import update_center
from qa.sampling.services import draws
from sextant.upkeep.integrity import check_integrity
from tests.out_of_order import actions, checks
from tests.out_of_order.walk import NothingToDo, Walk
from tests.world import MAY

SEEDS = range(int(os.environ.get("SEXTANT_WALKS", 2)))
STEPS = 40


@pytest.fixture
def walk(seed, world, still, tmp_path, run_jobs, settings, monkeypatch):
    settings.IDLE_MINUTES, settings.SESSION_COOKIE_AGE = 10**6, 10**8  # weeks go by
    update_center(world.center, uses_console=True, by=None)
    walk = Walk(seed, world, clock=still, folder=tmp_path, run_jobs=run_jobs)
    # A sample's seed decides whose queue a case joins, and so what the walk meets.
    monkeypatch.setattr("secrets.token_hex", lambda size=32: walk.random.randbytes(size).hex())
    if seed:  # the first walk begins in an empty center, and the others in mid-month
        actions.import_some_calls(walk, at_least=8)
        draws.draw(world.center, MAY, close=seed % 2 == 1, by=None)
    return walk


def attempt(action, walk):
    try:
        action(walk)
    except (Refused, PermissionDenied) as refusal:
        return f"refused: {refusal}"
    return "done"


def steps(walk):
    while True:
        [action] = walk.random.choices([*actions.ACTIONS], [*actions.ACTIONS.values()])
        try:
            print(action.__name__, end=": ")
            outcome = attempt(action, walk)
        except NothingToDo:
            print("nothing to do")
        else:
            print(outcome)
            yield outcome


@pytest.mark.no_cover  # opening a page is not testing it
@pytest.mark.parametrize("seed", SEEDS)
def test_no_order_of_steps_breaks_a_page_a_figure_or_a_confidence(walk, client_of, caplog):
    clients = {person: client_of(person) for person in walk.people}
    coordinator, outcomes = client_of(walk.world.coordinator), Counter()
    for outcome in islice(steps(walk), STEPS):
        outcomes[outcome] += 1
        checks.check_figures(walk.center)
        if outcome != "done":
            continue
        checks.check_state_pages(coordinator)
        # All open their home page, and each in turn every list.
        for index, (person, client) in enumerate(clients.items()):
            checks.check_pages(person, client, every_page=index == outcomes["done"] % len(clients))
        # The sweep and the workers log what goes wrong, and carry on.
        assert [each.exc_info for each in caplog.records if each.levelno >= logging.ERROR] == []

    assert not Job.objects.filter(state=Job.State.FAILED).exists()
    assert check_integrity().problems == []
    assert outcomes["done"] > STEPS / 3
