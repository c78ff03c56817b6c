import json

import pytest
from django.core.management import CommandError

from qa.sampling.models import Replacement
from qa.sampling.records import replays
from qa.sampling.services.draws import draw, replace_case
from tests.world import MAY, make_calls


@pytest.fixture
def issued(world, command):
    """A month with a weekly draw, a replacement, the closing draw and a late one."""
    make_calls(world.center, MAY, 200, world.dispatcher, days=range(1, 16))
    sample = draw(world.center, MAY, by=None)
    replace_case(sample.cases.first(), Replacement.Reason.NO_RECORDING, by=world.manager)
    make_calls(world.center, MAY, 200, world.night_dispatcher, days=range(16, 32))
    draw(world.center, MAY, close=True, by=None)
    make_calls(world.center, MAY, 30)
    return command("draw", "--center", "harbor", "--month", "2026-05", "--json")


@pytest.fixture
def verify(command, tmp_path):
    def run(certificate, encoding="utf-8"):
        path = tmp_path / "certificate.json"
        path.write_text(json.dumps(certificate), encoding=encoding)
        return command("verify_draw", path, "--json")

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_true_certificate_verifies_with_no_query(
    issued, verify, encoding, django_assert_num_queries
):
    assert [each["kind"] for each in issued["draws"]] == ["weekly", "closing", "late"]
    with django_assert_num_queries(0):
        result = verify(issued, encoding)
    assert (result["verified"], result["calls"], result["replaced"]) == (True, 430, 1)


def move_to_another_dispatcher(issued):
    for entry in issued["draws"][1]["frame"][:100]:
        entry["dispatcher"] = entry["call_number"]


FORGERIES = {
    "does not match the commitment": lambda c: c.update(seed="00" * 32),
    "still secret": lambda c: c.update(seed=None),
    "target should be 100": lambda c: c.update(target=90),
    r"Draw 1 \(weekly\) does not replay: it lacks": lambda c: c["draws"][0]["picked"].pop(),
    "which the seed does not pick": lambda c: c["draws"][1]["picked"].append(
        c["draws"][1]["picked"][0]
    ),
    r"Draw 2 \(closing\) does not replay": move_to_another_dispatcher,
    "twice": lambda c: c["draws"][0]["frame"].append(c["draws"][0]["frame"][0]),
    "already in the frame": lambda c: c["draws"][1]["frame"].append(c["draws"][0]["frame"][0]),
    "which was picked": lambda c: c["draws"][1]["withdrawn"].append(c["draws"][0]["picked"][0]),
    "which is unknown": lambda c: c["draws"][1]["withdrawn"].append("nonesuch"),
    "one closing draw": lambda c: c.update(draws=c["draws"][:1]),
    "should have been replaced by": lambda c: c["replacements"][0].update(replaced_by="C000400"),
    "was not in the sample": lambda c: c["replacements"][0].update(call_number="C000400"),
    "not in the certificate": lambda c: c["replacements"][0].update(after_draw=9),
    "not a draw certificate": lambda c: c.pop("draws"),
}


@pytest.mark.parametrize("cause", FORGERIES)
def test_a_forged_certificate_is_rejected_with_the_cause(issued, verify, cause):
    FORGERIES[cause](issued)
    with pytest.raises(CommandError, match=cause):
        verify(issued)


def test_a_missing_file_is_named(command, tmp_path):
    with pytest.raises(CommandError, match=r"nonesuch\.json: No such file"):
        command("verify_draw", tmp_path / "nonesuch.json")


def test_a_case_swapped_in_the_database_is_caught(issued, world):
    sample = world.center.samples.get()
    assert replays(sample)
    case = sample.cases.open().filter(stands_in_for=None).first()
    case.call = world.center.calls.filter(is_drawn=False).first()
    case.save()
    assert not replays(sample)
