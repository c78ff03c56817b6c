"""Withdrawing a whole import of reviews, and restoring it."""

from itertools import permutations

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError

from core.errors import Refused
from qa.appeals import services as appeals
from qa.history.adopting import adopt_waiting
from qa.history.models import PastReview, ReviewImport
from qa.history.withdrawing import PastReviewWayBack, ReviewImportWayBack
from qa.reviews.models import Review
from qa.reviews.scoring import Answer
from tests.qa.history.files import HEADER, row
from tests.reviewing import closed_may, sign


def way(name):
    return ReviewImportWayBack(ReviewImport.with_withdrawn.get(file_name=name), by=None)


def scores():
    return dict(PastReview.objects.values_list("call_number", "all_caller"))


def test_what_it_added_goes_and_what_it_changed_gets_its_earlier_values(world, take):
    take(row("1", first="90", rest=",dana,"), row("2"), name="a.csv")
    take(row("1", first="40", rest=",noel,"), row("2"), row("3"), name="b.csv")
    assert way("b.csv").effects() == [
        "Reviews that leave the trends, the lists and the exports: 1.",
        "Reviews that get their earlier values back: 1.",
        "Reviews that stay as they are, because another import has them too: 1.",
    ]
    way("b.csv").withdraw("Wrong file")
    first = PastReview.objects.get(call_number="1")
    assert (scores(), first.dispatcher) == ({"1": 90, "2": 100}, world.dispatcher)
    assert first.shift == world.dispatcher.shift
    way("b.csv").restore()
    assert scores() == {"1": 40, "2": 100, "3": 100}


@pytest.mark.parametrize("order", list(permutations("abc")))
def test_in_any_order_the_latest_import_in_force_decides(world, take, order):
    [case] = closed_may(world, 1)
    given = {"a": 90, "b": 100, "c": 70}
    for name, score in given.items():
        take(row(case, first=score), name=name)

    def check(in_force):
        adopt_waiting(world.center)
        wanted = [given[max(in_force)]] if in_force else []
        assert list(scores().values()) == wanted
        assert [each.all_caller for each in Review.objects.counted()] == wanted
        assert world.center.mitigations.open().count() == sum(each < 100 for each in wanted)
        assert world.center.cases.open().count() == (0 if wanted else 1)

    for done, name in enumerate(order, 1):
        way(name).withdraw("Wrong file")
        check(order[done:])
    for done, name in enumerate(order, 1):
        way(name).restore()
        check(order[:done])


def test_a_file_that_was_sent_twice_is_one_import(take):
    for _ in range(2):
        take(row("1"), row("2"), name="a.csv")
    way("a.csv").withdraw("Wrong file")
    assert scores() == {}


def test_a_dry_run_and_a_file_of_bad_rows_leave_no_import(take, command, tmp_path):
    take(row("1", first="101"))
    (tmp_path / "good.csv").write_text(HEADER + row("1"))
    command("import_reviews", tmp_path / "good.csv", "--center", "harbor", "--dry-run")
    assert not ReviewImport.with_withdrawn.exists()


def test_a_review_that_counted_only_through_the_correction_goes_and_returns(world, take):
    [case] = closed_may(world, 1)
    take(row(case, "Nobody Known"), name="a.csv")
    take(row(case), name="b.csv")
    given = Review.objects.get()
    way("b.csv").withdraw("Wrong file")
    assert (Review.objects.count(), world.center.cases.open().get()) == (0, case)
    assert "Nobody Known" in PastReview.objects.get().why_apart
    way("b.csv").restore()
    assert Review.objects.counted().get() == given


def test_a_corrected_year_goes_back_and_takes_the_review_from_its_case(world, take):
    [case] = closed_may(world, 1)
    take(row(case, rest="2025-05-01,,"), name="a.csv")
    take(row(case, rest="2026-05-01,,"), name="b.csv")
    sign(world)
    assert "May 2026 is signed" in way("b.csv").effects_on_reports()[0]
    way("b.csv").withdraw("Wrong file")
    past = PastReview.objects.get()
    assert (past.year, past.call, Review.objects.count()) == (2025, None, 0)
    way("b.csv").restore()
    assert (PastReview.objects.get().year, Review.objects.counted().count()) == (2026, 1)


def test_a_decision_on_appeal_outlasts_the_correction_that_it_was_about(world, take):
    [case] = closed_may(world, 1)
    take(row(case, first="90"), name="a.csv")
    take(row(case, first="40"), name="b.csv")
    given = Review.objects.valid().get()
    appeal = appeals.file_appeal(given, arguments={"all_caller": "Asked"}, by=world.dispatcher)
    appeals.decide_items(appeal, {"all_caller": Answer.MET}, "Yes", by=world.director)
    assert "Their latest version stays" in way("b.csv").effects()[-1]
    way("b.csv").withdraw("Wrong file")
    assert Review.objects.counted().get().all_caller == 100


def test_a_review_that_was_withdrawn_by_itself_stays_so(take):
    take(row("1"), row("2"), name="a.csv")
    single = PastReviewWayBack(PastReview.objects.get(call_number="1"), by=None)
    single.withdraw("Not ours")
    way("a.csv").withdraw("Wrong file")
    with pytest.raises(Refused, match="Its import is withdrawn"):
        single.restore()
    way("a.csv").restore()
    assert scores() == {"2": 100}


def test_a_review_restored_by_itself_has_the_values_of_the_imports_that_are_left(take):
    take(row("1", first="90"), name="a.csv")
    take(row("1", first="40"), name="b.csv")
    single = PastReviewWayBack(PastReview.objects.get(), by=None)
    single.withdraw("Not ours")
    way("b.csv").withdraw("Wrong file")
    single.restore()
    assert scores() == {"1": 90}


def test_it_is_not_restored_over_rows_that_were_imported_again(take):
    take(row("1", first="40"), row("2"), name="a.csv")
    way("a.csv").withdraw("Wrong file")
    assert take(row("1"), name="b.csv")["created"] == 1
    with pytest.raises(Refused, match="Calls: 1, such as 1"):
        way("a.csv").restore()
    assert scores() == {"1": 100}


def test_the_confirmation_is_worked_out_again_when_it_is_sent(take):
    take(row("1"), name="a.csv")
    stale = way("a.csv")
    assert "leave the trends" in stale.effects()[0]
    take(row("1", first="80"), name="b.csv")
    stale.withdraw("Wrong file")
    assert scores() == {"1": 80}


def test_the_list_names_the_file_and_who_sent_it_and_leads_to_its_reviews(world, take, client_of):
    take(row("OTHER"))
    client, file = client_of(world.manager), (HEADER + row("MINE")).encode()
    client.post(
        world.center.url_of("history:import"), {"file": SimpleUploadedFile("2019.csv", file)}
    )
    latest = client.get(world.center.url_of("history:imports")).context["page"][0]
    assert (str(latest), latest.imported_by, latest.created) == ("2019.csv", world.manager.user, 1)
    page = client.get(world.center.url_of("history:list"), {"source": latest.uuid})
    assert [str(each) for each in page.context["page"]] == ["MINE"]


def test_the_commands_list_withdraw_and_restore(take, command):
    take(row("1"), name="a.csv")
    take(row("2"), name="b.csv")
    withdraw = ("withdraw_reviews", "--center", "harbor", "--reason", "Wrong file")
    assert command(*withdraw, "--dry-run", "--json")["title"].startswith("b.csv")
    assert set(scores()) == {"1", "2"}
    first, _second = command("list_review_imports", "--center", "harbor", "--json")["imports"]
    command(*withdraw, "--import", first["import"])
    assert set(scores()) == {"2"}
    assert "a.csv: 1 added, 0 updated. Withdrawn." in command(
        "list_review_imports", "--center", "harbor"
    )
    command(*withdraw)
    command("withdraw_reviews", "--center", "harbor", "--restore")
    assert set(scores()) == {"2"}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "with --reason"),
        (["--reason", "x"], "no import of reviews left"),
        (["--reason", "x", "--import", "7"], "has no import “7”"),
        (["--reason", "x", "--call", "7"], "no such imported review"),
        (["--reason", "x", "--year", "2024"], "goes with --call"),
        (["--restore"], "no withdrawn import"),
    ],
)
def test_the_command_names_the_cause_of_a_refusal(world, command, arguments, cause):
    with pytest.raises(CommandError, match=cause):
        command("withdraw_reviews", "--center", "harbor", *arguments)
