"""On SQLite a large import is committed in steps. Whatever stops it, no draw sees a part of it."""

import pytest
from django.db import connection

from core.errors import Refused
from dispatch.calls.models import Call
from dispatch.calls.services import open_call
from dispatch.intake import importing, long_write, taking_back
from dispatch.intake.models import CallImport
from dispatch.intake.options import Options
from dispatch.intake.recovery import recover_imports
from dispatch.intake.services import import_calls
from dispatch.intake.undo import undo_import
from qa.sampling.records import replays
from qa.sampling.services.draws import draw, draw_what_is_due
from tests.faults.installation import orm_on
from tests.processes import environment, running, wait_until
from tests.world import JUNE, MAY, make_calls, make_world

ROWS = [f"{n},2026-05-{n % 31 + 1:02} 10:00,D1,S{n % 3}" for n in range(310)]
FILE = "\n".join(["call_number,received,dispatcher,shift", *ROWS])


@pytest.fixture
def folder(migrated, tmp_path, settings, django_db_blocker, clock):
    """An installation's data folder, whose database the ORM uses outside any test transaction."""
    database = migrated(tmp_path / "data")
    settings.DATA_DIR = tmp_path / "data"
    with django_db_blocker.unblock(), orm_on(f"sqlite:///{database}"):
        yield settings.DATA_DIR


@pytest.fixture
def world(folder, monkeypatch):
    """Every step is followed by a pause."""
    for module, name, value in (
        (long_write, "_LONGEST_STEP", 0),
        (long_write, "_PAUSE", 0),
        (importing, "CALLS_PER_BATCH", 100),
        (taking_back, "_REMOVED_AT_A_TIME", 100),
    ):
        monkeypatch.setattr(module, name, value)
    world = make_world()
    make_calls(world.center, JUNE, 1)
    return world


def at_pause(monkeypatch, when, action):
    """Do something, once, while the writer has let go of the database."""
    begin, waiting = long_write.Steps._begin, [action]

    def begin_after_action(steps):
        if waiting and when():
            waiting.pop()()
        begin(steps)

    monkeypatch.setattr(long_write.Steps, "_begin", begin_after_action)
    return waiting


def may():
    return Call.objects.filter(month=MAY).count()


def fail():
    raise OSError("The disk is full")


def test_no_draw_sees_an_import_between_its_steps(world, write, monkeypatch):
    import_calls(
        world.center, write("\n".join(FILE.splitlines()[:32])), Options(), unattended=True, by=None
    )

    def try_to_draw():
        recover_imports(world.center)  # the writer is alive, so this must leave it alone
        draw_what_is_due(world.center)
        with pytest.raises(Refused, match="being written"), long_write.transaction.atomic():
            draw(world.center, MAY, close=True, by=None)
        assert not world.center.samples.filter(month=MAY).exists()

    waiting = at_pause(monkeypatch, lambda: may() > 100, try_to_draw)
    import_calls(world.center, write(FILE), Options(), unattended=True, by=None)
    assert (waiting, may()) == ([], 310)
    draw_what_is_due(world.center)
    assert world.center.cases.filter(sample__month=MAY).count() == 100


def test_an_import_that_fails_halfway_is_taken_back_whole(world, bring, exported, monkeypatch):
    bring("call_number,received,priority\n0,2026-05-01 09:59,2")
    before = exported(), world.center.shifts.count()
    at_pause(monkeypatch, lambda: may() > 100, fail)
    with pytest.raises(OSError, match="disk"):
        bring(FILE)
    assert (exported(), world.center.shifts.count()) == before
    assert CallImport.objects.count() == 1


def test_a_dry_run_that_pauses_saves_nothing(world, write):
    assert import_calls(world.center, write(FILE), Options(), dry_run=True, by=None).created == 310
    assert (may(), CallImport.objects.count(), world.center.shifts.count()) == (0, 0, 2)


def test_a_call_that_the_console_opens_meanwhile_is_filled_in_and_not_doubled(
    world, bring, monkeypatch, folder
):
    def take_a_call():
        with orm_on(f"sqlite:///{connection.settings_dict['NAME']}"):
            open_call(world.center, "99", Call.objects.filter(month=MAY)[0].received, None)

    at_pause(monkeypatch, lambda: may() > 0, take_a_call)
    report = bring(FILE)
    assert (report.created, report.updated, may()) == (309, 1, 310)


def test_an_undo_that_is_cut_short_is_finished_by_the_sweep(world, bring, monkeypatch):
    bring(FILE)
    sample = draw(world.center, MAY, close=True, by=None)
    at_pause(monkeypatch, lambda: may() < 310, fail)
    with pytest.raises(OSError, match="disk"):
        undo_import(CallImport.objects.get(), reason="Wrong file", by=world.manager)
    assert 0 < may() < 310

    recover_imports(world.center)
    void = sample.draws.last()
    assert (may(), len(void.voided), void.reason, replays(sample)) == (0, 100, "Wrong file", True)


def test_after_a_killed_import_the_next_draw_or_import_starts_clean(folder, write, tmp_path):
    world = make_world()
    rows = (f"{n},2026-05-{n % 31 + 1:02} 10:00" for n in range(80_000))
    path = write("\n".join(["call_number,received", *rows]))
    with running(
        environment(folder), tmp_path / "log", "import_calls", path, "--center", "harbor"
    ) as process:
        wait_until(may)
        process.kill()
        process.wait()
    assert 0 < may() < 80_000

    assert draw(world.center, MAY, close=True, by=None).cases.count() == 0
    assert (may(), CallImport.objects.count()) == (0, 0)
