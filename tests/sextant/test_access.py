"""Every URL, tried by every role, by an outsider, and by someone who is not signed in."""

import json
from copy import deepcopy
from http.cookies import SimpleCookie

import pytest
from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse

from core.people.models import User
from sextant.upkeep.models import Milestone
from tests.urls import ANYONE, API_BODY, ROWS_BY_APP, TABLE, make_things

pytestmark = pytest.mark.no_cover  # it reaches nearly every page, and would hide what is untested

SHUT_OUT = (401, 403, 404)


@pytest.fixture
def things(world, run_jobs):
    Milestone.reach(Milestone.Kind.SWEEP)
    return make_things(world, run_jobs)


@pytest.fixture
def attempt(world, client, client_of):
    """Make a request as someone, undo what it did, and say whether they were let in."""
    administrator = User.objects.create(username="ada", name="Ada", is_administrator=True)
    people = vars(world) | {"administrator": administrator}

    sessions = {who: client_of(people[who]).cookies for who in ANYONE - {"anonymous"}}

    def is_let_in(who, method, url):
        with transaction.atomic():
            client.cookies = deepcopy(sessions.get(who, SimpleCookie()))
            if method == "GET":
                response = client.get(url)
            elif url.startswith("/api/"):
                response = client.generic(method, url, json.dumps(API_BODY), "application/json")
            else:
                response = client.post(url, {"username": "dana"})
            transaction.set_rollback(True)
        assert response.status_code in (200, 201, 204, 302, 400, 409, 415, 422, *SHUT_OUT), (
            who,
            method,
            url,
        )
        sent_to_sign_in = response.get("Location", "").startswith("/sign-in/?next=")
        return response.status_code not in SHUT_OUT and not sent_to_sign_in

    return is_let_in


def url_names(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            inner = f"{prefix}{pattern.namespace}:" if pattern.namespace else prefix
            yield from url_names(pattern.url_patterns, inner)
        else:
            yield f"{prefix}{pattern.name}"


def test_every_url_is_in_the_table():
    assert set(url_names(get_resolver().url_patterns)) == {name for name, *_ in TABLE}


@pytest.mark.parametrize("app", ROWS_BY_APP)
def test_every_url_lets_in_exactly_those_in_the_table(app, things, attempt):
    found, expected = {}, {}
    for name, methods, arguments, allowed in ROWS_BY_APP[app]:
        url = reverse(name, args=[things[each] for each in arguments])
        for method in methods.split():
            expected[name, method] = allowed
            found[name, method] = {who for who in ANYONE if attempt(who, method, url)}
    assert found == expected


def test_no_row_can_be_reached_through_another_center(things, attempt):
    things["center"] = "inland"
    assert attempt("outsider", "GET", reverse("people:list", args=["inland"]))
    reached = [
        name
        for name, methods, arguments, _ in TABLE
        if "center" in arguments and set(arguments) - {"center", "month", "version"}
        for method in methods.split()
        if attempt("outsider", method, reverse(name, args=[things[each] for each in arguments]))
    ]
    assert reached == []


def test_to_an_outsider_the_center_does_not_exist(world, client_of):
    assert client_of(world.outsider).get(reverse("people:list", args=["harbor"])).status_code == 404
