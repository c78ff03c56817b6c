"""The overview and the `report` command, while one of their readers is scoring a call blind."""

import io
import json

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from core.people.models import Role
from qa.calibration import services as calibration
from qa.reviews.services.blind import begin_self_review
from qa.reviews.services.reviewing import acknowledge
from tests.reviewing import closed_may, review, score_blind
from tests.world import make_member


class Keyboard(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def given(world):
    return review(closed_may(world, 1)[0], ["callback"])


@pytest.fixture
def seal(world, given):
    """Max, a QA manager, is scoring May's one call blind."""
    scorers = [
        make_member(world.center, "max", Role.REVIEWER, Role.QA_MANAGER),
        make_member(world.center, "kit", Role.REVIEWER),
    ]
    session = calibration.begin(world.center, "June", scorers, [given.case.call], by=world.manager)
    return session.scores.get(author=scorers[0])


@pytest.fixture
def report(monkeypatch):
    """Gives the reviews in the report that the command wrote, and its warning."""

    def run(*more, stdin=io.StringIO, month="2026-05"):
        monkeypatch.setattr("sys.stdin", stdin())
        out, err = io.StringIO(), io.StringIO()
        arguments = ["--center", "harbor", "--month", month, "--json", *more]
        call_command("report", *arguments, stdout=out, stderr=err)
        return json.loads(out.getvalue())["reviewed"], err.getvalue()

    return run


def test_the_count_of_comments_leaves_out_the_call_being_scored(world, given, seal, client_of):
    def is_told(member):
        page = client_of(member).get(reverse("overview", args=["harbor"]))
        return any("dispatcher's comment" in task.text for task in page.context["tasks"])

    acknowledge(given, "That is unfair.", by=world.dispatcher)
    assert (is_told(world.manager), is_told(seal.author)) == (True, False)
    score_blind(seal)
    assert is_told(seal.author)


def test_in_a_terminal_the_command_refuses_and_writes_no_file(seal, report, tmp_path):
    with pytest.raises(CommandError, match=r"Max is scoring call C000001 blind.*--reader"):
        report("--output", str(tmp_path / "may.json"), stdin=Keyboard)
    assert not (tmp_path / "may.json").exists()


def test_in_a_script_it_warns_apart_from_the_report(seal, report):
    reviewed, warning = report()
    assert (reviewed, "Max is scoring call C000001 blind" in warning) == (1, True)


@pytest.mark.parametrize("stdin", [Keyboard, io.StringIO])
def test_a_named_reader_is_refused_only_if_they_are_scoring(seal, report, stdin):
    assert report("--reader", "morgan", stdin=stdin) == (1, "")
    for name in ("MAX", "kit"):
        with pytest.raises(CommandError, match="is scoring call C000001 blind"):
            report("--reader", name, stdin=stdin)


def test_a_mistyped_reader_is_refused(seal, report):
    with pytest.raises(CommandError, match="Nobody at this center has the username “maxx”"):
        report("--reader", "maxx")


def test_another_month_and_a_finished_score_hold_nothing_back(seal, report):
    assert report(stdin=Keyboard, month="2026-06") == (0, "")
    score_blind(seal)  # Kit is still scoring, but reads no reports
    assert report(stdin=Keyboard) == (1, "")


def test_a_coordinator_who_works_at_the_center_reads_reports_too(world, given, report):
    world.dispatcher.user.is_state_coordinator = True
    world.dispatcher.user.save()
    begin_self_review(given.case.call, by=world.reviewer)
    with pytest.raises(CommandError, match="Dana is scoring"):
        report(stdin=Keyboard)
