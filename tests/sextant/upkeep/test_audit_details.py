from datetime import timedelta

import pytest
from django.urls import reverse

from core.api.models import Grant
from core.api.services import create_token, revoke_token
from core.audit.models import AuditEntry
from core.audit.services import record
from core.people.models import Role
from qa.reviews.services import blind
from tests.accounts import change
from tests.reviewing import closed_may


@pytest.fixture(params=["", "?export=csv"])
def log(request, world, client_of):
    def read(reader=world.manager):
        url = reverse("upkeep:audit_log", args=[reader.center.slug]) + request.param
        return client_of(reader).get(url).getvalue().decode()

    return read


def test_it_says_which_periods_were_set(world, log):
    record("retention.set", world.center, by=world.manager, recordings=36, callers=None)
    assert "Recordings are kept: 36 months. Caller details are kept: for good." in log()


def test_it_says_which_token_was_made_and_revoked(world, log):
    user, options = world.dispatcher.user, {"scopes": {"calls": "read"}, "lifetime": timedelta(30)}
    secret = create_token(user, name="CAD feed", center=world.center, by=user, **options)
    revoke_token(Grant.objects.get(), by=world.manager)
    text = log()
    assert "Token: CAD feed. Owner: dana. Access: Calls: read. Expires: Jul" in text
    assert text.count("Token: CAD feed. Owner: dana.") == 2
    assert secret not in text


def test_a_token_from_the_command_line_is_in_its_owners_centers_only(world, log, command):
    command("create_token", "dana")
    assert "Owner: dana. Access: Everything." in log()
    assert "dana" not in log(world.outsider)


def test_an_older_entry_takes_the_tokens_name_from_the_token(world, log):
    create_token(world.manager.user, name="Old feed", center=world.center, by=None)
    AuditEntry.objects.filter(action="token.created").update(details={"owner": "morgan"})
    assert "Token: Old feed." in log()


def test_people_are_named_and_not_numbered(world, log):
    [case] = closed_may(world, 1)
    record("call.dispatcher_named", case.call, by=None, was=None, now=world.dispatcher.pk)
    assert "Before: nobody. After: Dana." in log()


def test_typed_text_that_may_name_a_caller_is_left_out(world, log):
    record("calls.import_undone", world.center, by=None, reason="Mrs Pike rang", note="12 Elm St")
    record("review.comment_changed", world.center, by=None, was="Mrs Pike was calm")
    text = log()
    assert "import undone" in text
    assert "Pike" not in text
    assert "Elm" not in text


def test_a_blind_scorer_reads_no_reason_and_no_level(world, log):
    record("observation.withdrawn", world.center, by=None, reason="It scored low")
    record("past_review.corrected", world.center, by=None, level="non_compliant")
    assert "Why: It scored low." in log()
    assert "Level: non compliant." in log()
    manager = change(world, world.manager, roles=[Role.QA_MANAGER, Role.DISPATCHER])
    blind.begin_self_review(closed_may(world, 1, manager)[0].call, by=manager)
    text = log()
    assert "scored low" not in text
    assert "non compliant" not in text
    assert "Roles: Dispatcher, QA manager." in text
