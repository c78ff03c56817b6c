"""A pack that was uploaded by mistake."""

import pytest

from core.errors import Refused
from dispatch.triage.models import PackVersion
from dispatch.triage.services import taking
from dispatch.triage.services.packs import add_version, approve, versions_of
from dispatch.triage.services.withdrawing import PackWayBack
from tests.triage import small_pack


@pytest.fixture
def version(world):
    return add_version(world.center, small_pack(), by=world.manager)


def test_it_leaves_the_lists_and_practice_and_cannot_be_approved(world, client_of, version):
    call = taking.start_call(world.center, is_practice=True, by=world.dispatcher)
    stale = PackVersion.objects.get(pk=version.pk)
    PackWayBack(version, by=world.manager).withdraw("The wrong file")
    assert [each.name for each in versions_of(world.center)] == ["belgium"]
    with pytest.raises(Refused, match="withdrawn"):
        approve(stale, by=world.state_director)
    client = client_of(world.dispatcher)
    assert client.get(call.console_url).status_code == 200
    assert version.get_absolute_url() not in client.get(call.get_absolute_url()).text


def test_the_right_file_takes_its_version_number(world, version):
    way = PackWayBack(version, by=world.manager)
    way.withdraw("The wrong file")
    assert add_version(world.center, small_pack(), by=world.manager) != version
    with pytest.raises(Refused, match="uploaded since"):
        way.restore()


def test_one_that_was_approved_or_comes_with_sextant_stays(world, version):
    approve(version, by=world.state_director)
    for each, cause in zip(versions_of(world.center), ("comes with", "approved"), strict=True):
        with pytest.raises(Refused, match=cause):
            PackWayBack(each, by=world.manager).withdraw("Not wanted")
