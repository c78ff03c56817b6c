import errno
import os
import wave
from datetime import timedelta
from pathlib import Path

import pytest
from django.urls import reverse

from dispatch.calls.models import Call
from dispatch.intake import services
from dispatch.intake.models import CallImport
from dispatch.intake.options import Options
from dispatch.intake.undo import undo_import
from sextant.tasks import sweep

HEADER = "ref,received,complaint,priority\n"


@pytest.fixture
def folder(world, settings, tmp_path):
    settings.INBOX_DIR = tmp_path / "inbox"
    sweep()
    return settings.INBOX_DIR / "harbor"


@pytest.fixture
def wait(clock, run_jobs):
    def minutes(count=3):
        for _ in range(count):
            sweep()
            run_jobs()
            run_jobs()
            clock.shift(timedelta(minutes=1))

    return minutes


@pytest.fixture
def profile(bring):
    bring(HEADER + "0,2026-04-01 10:00,Falls,1", columns={"call_number": "ref"}, save_as="Nightly")


def numbers():
    return sorted(Call.objects.exclude(call_number="0").values_list("call_number", flat=True))


def problems(world):
    return dict(world.center.inbox_files.needing_attention().values_list("path", "problem"))


def test_a_nightly_file_needs_no_click_and_is_left_where_it_is(world, folder, profile, wait):
    for night in "12":
        (folder / "nightly.csv").write_text(
            f"{HEADER}{night * int(night)},2026-06-0{night} 10:00,Falls,1\n"
        )
        wait()
    wait()
    assert (numbers(), CallImport.objects.count(), problems(world)) == (["1", "22"], 3, {})
    assert [each.name for each in folder.iterdir()] == ["nightly.csv"]


def test_a_file_is_not_taken_while_it_is_still_growing(folder, profile, wait):
    with (folder / "slow.csv").open("w", buffering=1) as file:
        file.write(HEADER)
        for number in range(1, 5):
            file.write(f"{number},2026-06-01 10:00,Falls,1\n")
            wait(2)
            assert numbers() == []
    wait()
    assert numbers() == ["1", "2", "3", "4"]


def test_the_later_export_wins_whatever_its_name(folder, profile, wait):
    for name, priority, modified in [("a.csv", "2", 2000), ("b.csv", "1", 1000)]:
        (folder / name).write_text(f"{HEADER}1,2026-06-01 10:00,Falls,{priority}\n")
        os.utime(folder / name, (modified, modified))
    wait()
    assert Call.objects.get(call_number="1").priority == "2"


def test_files_wait_for_a_first_check_and_then_go_in_by_themselves(world, folder, wait):
    for night in "12":
        (folder / f"{night}.csv").write_text(f"{HEADER}{night},2026-06-0{night} 10:00,Falls,1\n")
    wait()
    assert (numbers(), sorted(problems(world))) == ([], ["1.csv", "2.csv"])

    options = Options(columns={"call_number": "ref"}, save_as="Nightly")
    services.start(CallImport.objects.get(file_name="1.csv"), options, by=world.manager)
    wait()
    assert (numbers(), problems(world)) == (["1", "2"], {})


def test_the_manager_is_told_once_what_could_not_be_taken(
    world, folder, profile, wait, mailbox, client_of
):
    (folder / "scan.pdf").write_bytes(b"%PDF-1.7\n\0\0")
    (folder / "broken.wav").write_bytes(b"not audio")
    (folder / "some.csv").write_text(
        HEADER + "1,2026-06-01 10:00,Hiccups,1\n2,12 Secret Lane,Falls,1\n"
    )
    wait(6)

    assert numbers() == ["1"]
    assert set(problems(world)) == {"scan.pdf", "broken.wav", "some.csv"}
    assert (
        problems(world)["some.csv"] == "Rows rejected: 1. New call types, counted as EMD calls: 1."
    )
    [message] = [each for each in mailbox.messages if "watched folder" in each["Subject"]]
    assert "3 files" in message.get_content()
    assert "Secret" not in message.get_content()

    client = client_of(world.manager)
    assert "3 files in the watched folder" in client.get("/", follow=True).text
    client.post(reverse("intake:dismiss", args=["harbor"]))
    assert problems(world) == {}


def test_a_recording_in_a_subfolder_finds_its_call(world, folder, profile, wait):
    (folder / "calls.csv").write_text(HEADER + "26-004711,2026-06-01 10:00,Falls,1\n")
    (folder / "logger").mkdir()
    with wave.open(str(folder / "logger" / "26-004711.WAV"), "wb") as audio:
        audio.setparams((1, 2, 8000, 0, "NONE", ""))
        audio.writeframes(bytes(16000))
    wait(5)
    assert Call.objects.get(call_number="26-004711").recordings.count() == 1


def test_temporary_files_and_links_are_ignored(world, folder, profile, wait, write):
    text = HEADER + "1,2026-06-01 10:00,Falls,1\n"
    for name in ("calls.csv.part", "~$calls.xlsx", ".hidden.csv"):
        (folder / name).write_text(text)
    (folder / "link.csv").symlink_to(write(text))
    wait()
    assert not world.center.inbox_files.exists()


def test_an_undone_file_is_not_taken_again_even_after_its_share_was_offline(
    folder, profile, wait, clock
):
    (folder / "wrong.csv").write_text(HEADER + "1,2026-06-01 10:00,Falls,1\n")
    wait()
    undo_import(CallImport.objects.get(file_name="wrong.csv"), by=None)
    clock.shift(timedelta(days=40))
    away = (folder / "wrong.csv").rename(folder.parent / "away")
    wait()
    away.rename(folder / "wrong.csv")
    wait()
    assert numbers() == []


def test_an_older_file_that_waited_fills_in_but_corrects_nothing(world, folder, wait):
    header = "ref,received,complaint,priority,unit,dispatched,on scene\n"
    for day, row in enumerate(["Unknown,3,M1,10:01,10:09", "Stroke,,M1,10:02,"], start=1):
        (folder / f"{day}.csv").write_text(f"{header}1,2026-06-01 10:00,{row}\n")
        os.utime(folder / f"{day}.csv", (day, day))
    wait()
    options = Options(columns={"call_number": "ref"}, save_as="Nightly")
    services.start(CallImport.objects.get(file_name="2.csv"), options, by=world.manager)
    wait()
    call = Call.objects.get()
    run = call.responses.get()
    assert (call.complaint, call.priority, run.dispatched.minute, run.on_scene.minute) == (
        "Stroke",
        "3",
        2,
        9,
    )


def test_a_cad_that_reuses_its_numbers_each_day_overwrites_nothing(world, folder, profile, wait):
    for day in "12":
        rows = [f"{number},2026-06-0{day} 10:00,Falls,1\n" for number in "12"]
        (folder / f"{day}.csv").write_text(HEADER + "".join(rows))
        wait()
    assert Call.objects.filter(date="2026-06-01").count() == 2
    assert "already in use on other days" in problems(world)["2.csv"]


def test_a_locked_file_is_shown_holds_up_no_other_and_is_taken_later(world, folder, profile, wait):
    def open_unless_locked(path, *arguments, real_open=Path.open, **options):
        if path.name == "1.csv":
            raise OSError(errno.EBUSY, "Device or resource busy")
        return real_open(path, *arguments, **options)

    for number in "12":
        (folder / f"{number}.csv").write_text(f"{HEADER}{number},2026-06-01 10:00,Falls,1\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Path, "open", open_unless_locked)
        wait()
    assert (numbers(), list(problems(world))) == (["2"], ["1.csv"])
    wait()
    assert (numbers(), problems(world)) == (["1", "2"], {})


def test_a_folder_that_cannot_be_read_is_a_problem_until_it_can(world, folder, wait):
    folder.rmdir()
    folder.write_text("a file where the folder should be")
    wait(1)
    assert "cannot be read" in problems(world)["."]
    folder.unlink()
    wait(1)
    assert problems(world) == {}
