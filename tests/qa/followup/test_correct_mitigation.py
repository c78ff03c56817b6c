from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.urls import reverse

from qa.followup.models import Mitigation
from qa.followup.services import mitigations
from qa.reviews.services.reviewing import acknowledge
from qa.training.models import Credit
from tests.reviewing import closed_may, review

TODAY = date(2026, 6, 10)
CLOSING = {"action": "retraining", "day": "2026-06-10", "hours": "15", "outcome": "Drilled"}
WHY = {"reason": "The wrong one"}


@pytest.fixture
def mitigation(world):
    return review(closed_may(world, 1)[0], ["location"]).mitigations.get()


@pytest.fixture
def send(world, mitigation, client_of):
    def post(name, data, row=mitigation, by=world.supervisor):
        response = client_of(by).post(reverse(name, args=["harbor", row.uuid]), data, follow=True)
        mitigation.refresh_from_db()
        return response.text

    return post


@pytest.fixture
def credit(send):
    send("followup:mitigation", CLOSING)
    return Credit.objects.get()


def credits():
    return list(Credit.objects.values_list("day", "hours"))


def test_the_credit_follows_a_correction(world, mitigation, credit, send):
    send("followup:correct", CLOSING | {"day": "2026-06-09", "hours": "1.5", "outcome": "Twice"})
    assert (mitigation.hours, mitigation.outcome) == (Decimal("1.5"), "Twice")
    assert credits() == [(date(2026, 6, 9), Decimal("1.5"))]
    assert world.dispatcher.notices.filter(text__contains="corrected").count() == 1


def test_it_was_only_coaching_and_then_retraining_after_all(credit, send):
    send("followup:correct", CLOSING | {"action": "coaching", "hours": ""})
    assert credits() == []
    assert "Give the hours" in send("followup:correct", CLOSING | {"hours": ""})
    send("followup:correct", CLOSING | {"hours": "2"})
    assert credits() == [(TODAY, 2)]


def test_reopening_takes_the_hours_and_asks_again_for_what_was_needed(mitigation, credit, send):
    send("followup:reopen", WHY)
    assert (mitigation.status, mitigation.outcome, credits()) == ("open", "", [])
    assert "No coaching or retraining is recorded" in send("followup:reopen", WHY)
    send("followup:mitigation", CLOSING | {"action": "coaching", "hours": ""})
    send("followup:reopen", WHY)
    assert (mitigation.status, mitigation.action) == ("open", "retraining")


def test_reopening_one_that_is_no_longer_needed_leaves_it_so(world, mitigation, credit, send):
    review(mitigation.review.case, amendment_reason="It was met")
    send("followup:reopen", WHY)
    mitigations.follow_recount(world.center)
    assert (Mitigation.objects.get().status, credits()) == ("withdrawn", [])


def test_one_reopened_beside_a_later_one_keeps_only_its_own_deviation(mitigation, credit, send):
    case = mitigation.review.case
    review(case, ["location", "nature"], amendment_reason="Heard more")
    send("followup:reopen", WHY)
    review(case, ["location", "nature", "age"], amendment_reason="And more")
    keys = [sorted(each.item_keys) for each in Mitigation.objects.open().order_by("pk")]
    assert keys == [["location"], ["age", "nature"]]


def test_an_acknowledgement_cannot_be_turned_into_hours(world, mitigation, send):
    acknowledge(review(mitigation.review.case, ["age"], amendment_reason="x"), by=world.dispatcher)
    assert "No coaching or retraining" in send("followup:correct", CLOSING, by=world.manager)
    assert credits() == []


def test_removing_a_retrainings_hours_takes_them_off_the_mitigation(
    world, mitigation, credit, send
):
    send("training:remove_credit", {}, credit, world.manager)
    assert (mitigation.hours, mitigation.status, credits()) == (None, "closed", [])


def test_withdrawn_hours_come_back_to_both_with_the_corrected_day(world, mitigation, credit, send):
    send("training:withdraw_credit", WHY, credit, world.manager)
    send("followup:correct", CLOSING | {"day": "2026-06-08", "hours": ""})
    assert credits() == []
    send("training:withdraw_credit", {"restore": ""}, credit, world.manager)
    assert (mitigation.hours, credits()) == (15, [(date(2026, 6, 8), 15)])


def test_hours_that_were_recorded_anew_cannot_be_restored_beside_them(world, credit, send):
    send("training:withdraw_credit", WHY, credit, world.manager)
    send("followup:correct", CLOSING | {"hours": "1.5"})
    page = send("training:withdraw_credit", {"restore": ""}, credit, world.manager)
    assert "has been changed since" in page
    assert credits() == [(TODAY, Decimal("1.5"))]


def test_it_cannot_be_made_due_before_it_was_opened(world, mitigation, send):
    data = {"action": "retraining", "owner": world.supervisor.uuid}
    assert "cannot be due before" in send("followup:assign", data | {"due": "2026-06-09"})
    assert mitigation.due == date(2026, 6, 17)
    send("followup:assign", data | {"due": "2026-06-10"})
    assert mitigation.due == TODAY


def test_nor_does_an_amendment_do_that_after_the_clock_was_set_back(mitigation, clock):
    clock.shift(timedelta(days=-20))
    review(mitigation.review.case, ["nature"], amendment_reason="Less grave")
    assert Mitigation.objects.get().due == date(2026, 6, 24)
