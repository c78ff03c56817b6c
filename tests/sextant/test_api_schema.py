"""Schemathesis against every operation, with the ids of rows that exist."""

import os
import re

import pytest
import schemathesis
from django.core import signals
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections, transaction
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from core.api.services import create_token
from core.people.models import Role
from tests.urls import make_things

pytestmark = pytest.mark.no_cover  # it reaches nearly every page, and would hide what is untested

EXAMPLES = int(os.environ.get("SCHEMATHESIS_EXAMPLES", 6))
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
# The path segment before an id, and the row that it names.
ROWS = {
    "triage/calls": "open_call",
    "packs": "pack",
    "calls": "call",
    "recordings": "recording",
    "cases": "case",
    "reviews": "review",
    "mitigations": "mitigation",
}


@pytest.fixture
def application():
    """The test's transaction has to outlive each request."""
    ends = (signals.request_started, signals.request_finished)
    for signal in ends:
        signal.disconnect(close_old_connections)
    yield get_wsgi_application()
    for signal in ends:
        signal.connect(close_old_connections)


def test_the_schema_is_valid_and_has_no_warning(db, command):
    assert "operationId: send_call" in command("spectacular", "--validate", "--fail-on-warn")


def test_no_request_gets_a_server_error_or_an_answer_outside_the_schema(
    world, run_jobs, application, request
):
    request.getfixturevalue("settings").API_REQUESTS_A_MINUTE = 10**6
    things = make_things(world, run_jobs)
    for role in (Role.QA_MANAGER, Role.SUPERVISOR):
        world.reviewer.grants.create(role=role)
    tokens = [create_token(each.user, by=None) for each in (world.reviewer, world.dispatcher)]
    schema = schemathesis.openapi.from_wsgi("/api/v1/schema/", application)
    operations = [result.ok() for result in schema.get_all_operations()]
    answered = set()

    def attempt(case):
        path = case.operation.path
        row = next((name for part, name in ROWS.items() if f"/{part}/{{" in path), None)
        known = {"slug": "harbor", "month": "2026-05", "uuid": str(things.get(row)), "name": "cpr"}
        case.path_parameters = {name: known[name] for name in re.findall(r"{(\w+)}", path)}
        for token in tokens:
            with transaction.atomic():
                reply = case.call(headers={"Authorization": f"Bearer {token}"})
                transaction.set_rollback(True)
            case.validate_response(reply, checks=CHECKS)
            if reply.status_code < 300:
                answered.add(case.operation.label)

    briefly = settings(
        max_examples=EXAMPLES, phases=[Phase.generate], suppress_health_check=list(HealthCheck)
    )
    for operation in operations:
        cases = st.one_of(operation.as_strategy(generation_mode=mode) for mode in GenerationMode)
        briefly(given(cases)(attempt))()

    unanswered = {each.label for each in operations if each.method == "get"} - answered
    assert (unanswered, len(operations) > 40) == (set(), True)
