"""Whoever has to carry out a mitigation hears of each change, by a link that opens."""

from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal

import pytest

from core.people.models import Role
from core.people.services.members import MemberDetails, update_member
from dispatch.calls.services import name_dispatcher
from qa.appeals import services as appeals
from qa.calibration import services as calibration
from qa.followup.services import mitigations
from qa.reviews.scoring import Answer
from qa.training.standing import hours_of
from tests.reviewing import closed_may, review, score_blind
from tests.world import make_member

TODAY = date(2026, 6, 10)


@pytest.fixture
def case(world):
    return closed_may(world, 1)[0]


@pytest.fixture
def news(world, client_of):
    """Someone's unread notices, each opened. The pages are kept in `news.pages`."""

    def read(member=world.supervisor):
        notices = list(member.notices.unread().order_by("pk"))
        responses = [client_of(member).get(each.url) for each in notices]
        assert [each.status_code for each in responses] == [200] * len(notices)
        read.pages = " ".join(each.text for each in responses)
        return [each.text for each in notices]

    return read


def retraining(case, *others):
    mitigation = review(case, ["location", *others]).mitigations.get()
    mitigation.owner.notices.all().delete()
    return mitigation


def retrain(mitigation):
    details = {"action": "retraining", "day": TODAY, "outcome": "Drilled", "hours": Decimal(2)}
    mitigations.close(mitigation, by=mitigation.owner, **details)


def uphold(world, mitigation):
    arguments = {"location": "I did"}
    appeal = appeals.file_appeal(mitigation.review, arguments=arguments, by=world.dispatcher)
    world.supervisor.notices.all().delete()
    appeals.decide_items(appeal, {"location": Answer.MET}, "She did", by=world.director)


@pytest.mark.parametrize(
    ("standing", "text"),
    [
        ([], "A retraining that you were to give is cancelled."),
        (["nature"], "A retraining that you were to give is cancelled. Coaching is enough."),
        (
            ["age"],
            "A mitigation of yours is cancelled. The dispatcher only has to read the review.",
        ),
    ],
)
def test_an_upheld_appeal_tells_the_supervisor(world, case, news, standing, text):
    uphold(world, retraining(case, *standing))
    assert news() == [text]


def test_so_does_an_amendment_that_lessens_it(world, case, news):
    retraining(case, "nature")
    review(case, ["location"], amendment_reason="Heard it")
    assert news() == ["The deviations behind a mitigation of yours have changed."]


def test_an_amendment_that_changes_no_deviation_is_no_news(world, case, news):
    retraining(case)
    review(case, ["location"], amendment_reason="A typo")
    assert news() == []


def test_a_retraining_that_was_given_keeps_its_hours_and_says_so(world, case, news):
    mitigation = retraining(case)
    retrain(mitigation)
    uphold(world, mitigation)
    assert news() == ["A retraining that you gave is no longer needed. Its hours still count."]
    assert "The retraining took place" in news.pages
    assert hours_of(world.dispatcher, TODAY).earned == 2


def test_a_retraining_is_not_asked_twice_when_its_deviation_comes_back(world, case, news):
    retrain(retraining(case))
    review(case, amendment_reason="The wrong recording")
    review(case, ["location"], amendment_reason="It was the right one")
    assert [each.status for each in world.center.mitigations.all()] == ["closed"]
    assert "counts again" in news()[-1]


def test_the_link_opens_without_the_review_once_the_call_is_someone_elses(world, case, news):
    retraining(case)
    name_dispatcher(case.call, world.night_dispatcher, by=world.manager)
    assert news() == ["A retraining that you were to give is cancelled."]
    assert "No longer needed" in news.pages
    assert not any(text in news.pages for text in ("Verified the location", "Read the review"))


def test_a_revived_one_is_announced_and_is_not_overdue_at_once(world, case, news, clock):
    mitigation = retraining(case)
    name_dispatcher(case.call, world.night_dispatcher, by=world.manager)
    clock.shift(timedelta(days=20))
    name_dispatcher(case.call, world.dispatcher, by=world.manager)
    mitigation.refresh_from_db()
    assert news()[-1] == "A mitigation of yours that was cancelled is needed again."
    assert mitigation.due == date(2026, 7, 7)


def test_a_revived_one_passes_on_if_its_owner_has_changed_shift(world, case):
    mitigation = retraining(case)
    name_dispatcher(case.call, world.night_dispatcher, by=world.manager)
    details = replace(MemberDetails.of(world.supervisor), shift=world.night_dispatcher.shift)
    update_member(world.supervisor, details, by=None)
    name_dispatcher(case.call, world.dispatcher, by=world.manager)
    assert world.manager.notices.filter(url=mitigation.get_absolute_url()).count() == 1


@pytest.mark.parametrize(
    ("owner", "action", "text"),
    [("supervisor", "coaching", "Coaching is enough"), ("reviewer", "retraining", "someone else")],
)
def test_a_managers_change_tells_the_owner(world, case, news, owner, action, text):
    mitigation, owner = retraining(case), getattr(world, owner)
    mitigations.assign(mitigation, action=action, owner=owner, due=TODAY, by=world.manager)
    [notice] = news()
    assert text in notice


def test_an_owner_who_is_scoring_the_call_blind_is_told_afterwards(world, case, news):
    mitigation = retraining(case)
    ash, birch = (make_member(world.center, name, Role.REVIEWER) for name in ("ash", "birch"))
    mitigations.assign(mitigation, action="retraining", owner=ash, due=TODAY, by=world.manager)
    session = calibration.begin(world.center, "June", [ash, birch], [case.call], by=world.manager)
    cancelled = ash.notices.filter(text__contains="cancelled")
    uphold(world, mitigation)
    mitigations.remind_of_overdue(world.center)
    assert cancelled.count() == 0
    score_blind(session.scores.get(author=ash))
    for _sweep in range(2):
        mitigations.remind_of_overdue(world.center)
    assert cancelled.count() == 1
