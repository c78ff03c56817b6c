"""What every way back shares, tried on an observation."""

import pytest
from django.core.exceptions import PermissionDenied

from core.audit.models import AuditEntry
from core.errors import Refused
from core.people.models import Role
from qa.followup.models import Observation
from qa.followup.services.coaching import observe
from qa.followup.services.withdrawing import ObservationWayBack
from tests.world import make_member


@pytest.fixture
def seen(world):
    today = world.center.today()
    return observe(world.dispatcher, observed_on=today, seen={}, note="Curt", by=world.supervisor)


@pytest.fixture
def way(world, seen):
    return ObservationWayBack(seen, by=world.supervisor)


def test_the_confirmation_says_what_will_follow_and_wants_a_reason(world, client_of, way):
    browser = client_of(world.supervisor)
    assert "Dana can no longer read it." in browser.get(way.url()).text
    assert "This field is required" in browser.post(way.url(), {"reason": " "}).text
    assert Observation.objects.exists()


def test_the_page_and_the_audit_log_say_who_when_and_why(world, client_of, way):
    page = client_of(world.supervisor).post(way.url(), {"reason": "It was <Noel>"}, follow=True)
    for fact in ("is withdrawn", "Sam", "Jun 10, 2026", "It was &lt;Noel&gt;"):
        assert fact in page.text
    entry = AuditEntry.objects.get(action="observation.withdrawn")
    assert entry.actor == world.supervisor.user
    assert entry.details == {"which": "Dana, Jun 10, 2026", "reason": "It was <Noel>"}


@pytest.mark.parametrize(
    "url",
    [
        "/centers/harbor/observations/",
        "/centers/harbor/observations/?export=csv",
        "/api/v1/centers/harbor/observations/",
    ],
)
def test_it_leaves_lists_exports_and_the_api_until_it_is_restored(world, client_of, way, url):
    def is_shown():
        return b"Curt" in client_of(world.dispatcher).get(url).getvalue()

    way.withdraw("Wrong person")
    assert not is_shown()
    way.restore()
    assert is_shown()


def test_its_notice_stops_pointing_at_it(world, client_of, seen, way):
    browser, notices = client_of(world.dispatcher), world.center.url_of("notices:list")
    way.withdraw("Wrong person")
    assert not world.dispatcher.notices.unread().exists()
    assert seen.get_absolute_url() not in browser.get(notices).text
    assert "has been withdrawn" in browser.get(seen.get_absolute_url(), follow=True).text
    way.restore()
    assert world.dispatcher.notices.unread().exists()
    assert seen.get_absolute_url() in browser.get(notices).text


def test_a_manager_finds_it_and_restores_it(world, client_of, way):
    way.withdraw("Wrong person")
    browser, withdrawn = client_of(world.manager), world.center.url_of("upkeep:withdrawn")
    assert way.url() in browser.get(withdrawn).text
    browser.post(way.url(), {"restore": ""})
    assert Observation.objects.exists()
    assert way.url() not in browser.get(withdrawn).text
    assert AuditEntry.objects.filter(action="observation.restored").exists()


def test_back_to_its_own_page_leads_to_the_withdrawal(world, client_of, seen, way):
    way.withdraw("Wrong person")
    for person in (world.supervisor, world.manager):
        assert client_of(person).get(seen.get_absolute_url()).url == way.url()
    assert client_of(world.night_dispatcher).get(seen.get_absolute_url()).status_code == 404


def test_a_stale_page_neither_withdraws_nor_restores_twice(world, seen, way):
    stale = ObservationWayBack(Observation.objects.get(), by=world.manager)
    way.withdraw("Wrong person")
    with pytest.raises(Refused, match="already withdrawn"):
        stale.withdraw("Again")
    way.restore()
    with pytest.raises(Refused, match="not withdrawn"):
        stale.restore()


def test_nobody_withdraws_what_was_written_about_them(world):
    both = make_member(world.center, "bo", Role.DISPATCHER, Role.QA_MANAGER)
    seen = observe(both, observed_on=world.center.today(), seen={}, note="Late", by=world.manager)
    for by in (both, world.reviewer, world.outsider):
        with pytest.raises(PermissionDenied):
            ObservationWayBack(seen, by=by).withdraw("No")
