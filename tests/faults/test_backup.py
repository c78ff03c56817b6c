"""A backup of a running installation, and its way back."""

import json
import stat
import zipfile
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from pathlib import Path
from uuid import uuid4

import pytest
import time_machine
from django.apps import apps
from django.core.management import CommandError, call_command

from core.audit import chain
from core.audit.models import AuditEntry, Link
from core.jobs import services as jobs
from core.jobs.models import Job
from core.people.models import Center, Shift
from dispatch.calls.models import Call
from dispatch.intake.models import CallImport
from sextant.upkeep.health import examine
from sextant.upkeep.integrity import check_integrity
from tests.audio import add_tone
from tests.faults.installation import orm_on
from tests.processes import sextant
from tests.urls import make_things
from tests.world import NOW, make_center, make_world

pytestmark = pytest.mark.embedded
embedded = pytest.mark.parametrize("installation", ["embedded"], indirect=True)
REBUILT = ("auth", "axes", "contenttypes", "sessions", "upkeep")


def everything(folder):
    models = (each for each in apps.get_models() if each._meta.app_label not in REBUILT)
    rows = {each._meta.label: list(each._base_manager.order_by("pk").values()) for each in models}
    return rows, {
        each.relative_to(folder): each.read_bytes() for each in folder.rglob("*") if each.is_file()
    }


@pytest.fixture
def elsewhere(settings, tmp_path, migrated):
    """Switches to another data folder and database, by default an empty SQLite one."""

    def switch(url=None):
        folder = tmp_path / uuid4().hex
        settings.MEDIA_ROOT = folder / "files"
        return orm_on(url or f"sqlite:///{migrated(folder)}")

    return switch


@embedded
def test_one_of_everything_goes_from_sqlite_to_postgresql_and_back_whole(
    installation, postgres, elsewhere, settings, tmp_path, command
):
    with time_machine.travel(NOW):
        make_things(
            make_world(),
            lambda: [jobs.run(job.pk) for job in Job.objects.filter(kind__regex="intake|rec")],
        )
    assert check_integrity().problems == []
    before, path = everything(settings.MEDIA_ROOT), tmp_path / "backup.zip"
    next_id = Center.with_withdrawn.latest("pk").pk + 1
    assert sum(map(bool, before[0].values())) > 45
    for url in (postgres.create("restored", "migrated"), None):
        assert command("backup", path, "--json")["files"] == len(before[1]) - 1  # less the anchor
        installation.enter(elsewhere(url))
        command("restore", path)
        assert everything(settings.MEDIA_ROOT) == before
        assert check_integrity().problems == []
    assert make_center("new").pk == next_id
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


def test_a_backup_taken_during_writes_holds_one_moment(installation, elsewhere, tmp_path, command):
    client, path = installation.client(make_world().manager), tmp_path / "backup.zip"
    installation.start_web()

    def send(number):
        call = {"call_number": str(number), "received": "2026-06-01T10:00:00Z"}
        client.post(installation.url("/api/v1/centers/harbor/calls/"), json=call).raise_for_status()

    send(0)
    with ThreadPoolExecutor(1) as pool:
        backup, sent = pool.submit(sextant, installation.env, "backup", path), 1
        while not backup.done():
            send(sent)
            sent += 1
    assert backup.result().returncode == 0, backup.result().stderr
    with elsewhere():
        command("restore", path)
        logged = AuditEntry.objects.filter(action="calls.imported").count()
        assert 0 < Call.objects.count() == CallImport.objects.count() == logged <= sent


@embedded
def test_a_backup_from_before_a_migration_is_restored_and_migrated(
    installation, elsewhere, tmp_path, command
):
    make_center()
    command("backup", tmp_path / "new.zip")

    def as_before_two_step(members, manifest):
        manifest["migrations"] = [
            [app, name] for app, name in manifest["migrations"] if "0006_center" not in name
        ]
        columns, *rows = map(json.loads, members["tables/people.center.jsonl"].splitlines())
        at = columns.index("requires_two_step")
        lines = (json.dumps(row[:at] + row[at + 1 :]) for row in (columns, *rows))
        members["tables/people.center.jsonl"] = "\n".join(lines).encode()

    with elsewhere():
        command("restore", rewritten(tmp_path / "new.zip", as_before_two_step))
        assert list(Center.objects.values_list("slug", "requires_two_step")) == [("harbor", False)]


def rewritten(path, change):
    """With checksums that fit the change."""
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    manifest = json.loads(members.pop("manifest.json"))
    change(members, manifest)
    manifest["sha256"] = {name: sha256(content).hexdigest() for name, content in members.items()}
    with zipfile.ZipFile(path.with_name("changed.zip"), "w") as archive:
        for name, content in (members | {"manifest.json": json.dumps(manifest)}).items():
            archive.writestr(name, content)
    return path.with_name("changed.zip")


@embedded
def test_a_damaged_archive_or_a_target_in_use_is_refused_and_nothing_is_written(
    installation, elsewhere, settings, tmp_path
):
    make_world()
    good, bad = tmp_path / "good.zip", tmp_path / "bad.zip"
    call_command("backup", good)
    content = good.read_bytes()
    at = content.index(b"tables/people.user.jsonl") + 80

    def refusal(path):
        with pytest.raises(CommandError) as caught:
            call_command("restore", path)
        return str(caught.value)

    assert "not empty" in refusal(good)
    with elsewhere():
        for damaged in (content[:-200], content[:at] + b"\0\1\2\3" + content[at + 4 :]):
            bad.write_bytes(damaged)
            assert "damaged" in refusal(bad)
        for change, cause in [
            (lambda members, _: members.update({"files/../../escaped": b"x"}), "leave its folder"),
            (lambda members, _: members.update({"files//etc/escaped": b"x"}), "leave its folder"),
            (lambda members, _: members.pop("tables/calls.call.jsonl"), "is missing"),
            (lambda _, manifest: manifest["migrations"].append(["calls", "9999_next"]), "newer"),
            (lambda _, manifest: manifest.update(format=2), "newer"),
        ]:
            assert cause in refusal(rewritten(good, change))
        assert not (
            Center.objects.exists()
            or settings.MEDIA_ROOT.exists()
            or list(tmp_path.rglob("escaped"))
        )


@embedded
def test_going_back_keeps_the_files_in_place_and_the_evidence_of_tampering(
    installation, postgres, migrated, tmp_path, command
):
    center = make_world().center
    add_tone(center, "kept.wav")
    highest = Shift.objects.create(center=center, name="Deleted").pk
    Shift.objects.filter(pk=highest).delete()
    chain.seal()
    AuditEntry.objects.filter(pk=Link.objects.last().entry_id).delete()
    Link.objects.last().delete()
    for url in (postgres.create("back", "migrated"), f"sqlite:///{migrated(tmp_path / 'back')}"):
        command("backup", tmp_path / "backup.zip")
        installation.enter(orm_on(url))
        command("restore", tmp_path / "backup.zip")
        [problem] = check_integrity().problems
        assert "cut short" in problem
    assert Shift.objects.create(center=center, name="New").pk == highest + 1


@embedded
def test_a_backup_that_lacks_a_file_fails_and_does_not_count(installation, tmp_path):
    recording = add_tone(make_world().center, "lost.wav")
    Path(recording.original.path).unlink()
    with pytest.raises(CommandError, match=recording.original.name):
        call_command("backup", tmp_path / "backup.zip")
    assert ((tmp_path / "backup.zip").exists(), examine().last_backup) == (True, None)
