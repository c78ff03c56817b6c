from importlib import import_module

import pytest
from django.apps import apps
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from core.errors import Refused
from core.people.models import Role
from dispatch.calls.services import name_dispatcher
from qa.calibration import services
from qa.reports.computation import compute
from qa.reviews.blindness import seals_of
from qa.reviews.entries import Basis, Entries
from qa.reviews.services import blind
from qa.sampling.services.focused import request_review
from tests.reviewing import answers, review, score_blind
from tests.world import MAY, make_calls, make_member

LIST = "/centers/harbor/calibrations/"


@pytest.fixture
def kit(world):
    return make_member(world.center, "kit", Role.REVIEWER, Role.DISPATCHER)


@pytest.fixture
def session(world, kit):
    """Riley has submitted, and Kit has a draft."""
    calls = make_calls(world.center, MAY, 1, world.dispatcher)
    session = services.begin(world.center, "June", [world.reviewer, kit], calls, by=world.manager)
    score_blind(session.scores.get(author=world.reviewer))
    blind.save_draft(session.scores.get(author=kit), Entries(answers(["age"])), Basis(), by=kit)
    return session


@pytest.fixture
def way(world, session):
    return services.CalibrationWayBack(session, by=world.manager)


def url(name, row):
    return reverse(f"calibration:{name}", args=["harbor", row.uuid])


def test_finishing_asks_first_and_names_who_is_still_scoring(world, kit, session, client_of):
    page = client_of(world.manager).get(url("finish", session))
    assert ("Kit" in page.text, "Riley" in page.text) == (True, False)
    assert seals_of(kit).exists()


def test_reopening_gives_the_late_their_answers_back_and_hides_the_results(
    world, kit, session, client_of
):
    manager = client_of(world.manager)
    assert "Export to Excel" in manager.post(url("finish", session), follow=True).text
    assert "until every score is in" in manager.post(url("reopen", session), follow=True).text
    late = seals_of(kit).get()
    assert (late.answers, late.began_blind) == (answers(["age"]), True)
    assert kit.notices.filter(text__contains="open again").exists()
    with pytest.raises(Refused, match="No score"):
        services.reopen(session, by=world.manager)
    blind.submit(late, by=kit)
    assert len(manager.get(session.get_absolute_url()).context["panels"][0][0]) == 2


@pytest.mark.parametrize("query", [{}, {"export": "xlsx"}])
def test_whoever_has_seen_the_results_stays_out(world, kit, session, client_of, query):
    services.finish(session, by=world.manager)
    client_of(kit).get(session.get_absolute_url(), query)
    page = client_of(world.manager).post(url("reopen", session))
    assert "Kit has opened the results" in page.text
    assert not seals_of(kit).exists()


def test_a_score_says_if_the_calls_review_could_be_read_in_between(world, kit, session):
    review(request_review(session.scores.first().call, "Look", by=world.manager), by=world.reviewer)
    services.finish(session, by=world.manager)
    services.reopen(session, by=world.manager)
    assert not seals_of(kit).get().began_blind


def test_a_manager_who_cuts_off_their_own_score_is_not_led_to_the_results(world, kit, client_of):
    both = make_member(world.center, "max", Role.REVIEWER, Role.QA_MANAGER)
    calls = make_calls(world.center, MAY, 1, world.dispatcher)
    session = services.begin(world.center, "June", [both, kit], calls, by=both)
    client_of(both).post(url("finish", session), follow=True)
    services.reopen(session, by=both)
    assert seals_of(both).exists()


def test_nobody_gets_back_a_score_of_what_is_now_their_own_call(world, kit, session):
    services.finish(session, by=world.manager)
    name_dispatcher(session.scores.first().call, kit, by=world.manager)
    with pytest.raises(Refused, match="No score"):
        services.reopen(session, by=world.manager)


def test_a_reviewer_takes_up_what_they_declined_but_not_what_was_cut_off(
    world, kit, session, client_of
):
    score, client = seals_of(kit).get(), client_of(kit)
    blind.decline(score, by=kit)
    assert url("resume", score) in client.get(LIST).text
    with pytest.raises(PermissionDenied):
        services.take_up_again(session, score, by=world.manager)
    client.post(url("resume", score))
    assert seals_of(kit).get().answers == answers(["age"])

    services.finish(session, by=world.manager)
    assert url("resume", score) not in client.get(LIST).text
    assert "finished without it" in client.post(url("resume", score), follow=True).text


def test_withdrawing_unseals_everyone_and_restoring_asks_them_again(
    world, kit, session, way, client_of
):
    score = seals_of(kit).get()
    way.withdraw("The wrong calls")
    assert not seals_of(kit).exists()
    assert not kit.notices.unread().exists()
    assert session.get_absolute_url() not in client_of(kit).get(LIST).text
    with pytest.raises(Refused, match="withdrawn"):
        services.take_up_again(session, score, by=kit)
    way.restore()
    assert seals_of(kit).get().answers == answers(["age"])


def test_a_withdrawn_one_leaves_the_agreement_and_the_reports_count(world, kit, way, client_of):
    def counted():
        leanings = client_of(world.manager).get(LIST).context["leanings"]
        return len(leanings), compute(world.center, MAY).follow_up.calibration_scores

    blind.submit(seals_of(kit).get(), by=kit)
    way.withdraw("A trial")
    assert counted() == (0, 0)
    way.restore()
    assert counted() == (2, 2)


def test_restoring_does_not_undo_an_early_finish(world, kit, session, way):
    services.finish(session, by=world.manager)
    way.withdraw("A slip")
    way.restore()
    assert not seals_of(kit).exists()


def test_calls_that_nobody_scored_can_be_chosen_again(world, kit):
    reviewers, calls = [world.reviewer, kit], make_calls(world.center, MAY, 1, world.dispatcher)
    session = services.begin(world.center, "June", reviewers, calls, by=world.manager)
    services.CalibrationWayBack(session, by=world.manager).withdraw("The wrong reviewers")
    assert services.choose_calls(world.center, reviewers, 1) == calls


def test_after_an_upgrade_earlier_results_count_as_seen(world, kit, session):
    score = seals_of(kit).get()
    blind.decline(score, by=kit)
    import_module("qa.calibration.migrations.0002_ways_back").assume_results_were_seen(apps, None)
    with pytest.raises(Refused, match="opened the results"):
        services.take_up_again(session, score, by=kit)


def test_the_results_are_announced_once_and_only_while_they_are_in(world, kit, session):
    def told(member):
        return member.notices.unread().filter(text__contains="results").count()

    assert told(world.reviewer) == 0
    services.finish(session, by=world.manager)
    assert (told(world.reviewer), told(kit)) == (1, 0)
    services.reopen(session, by=world.manager)
    assert told(world.reviewer) == 0


def test_opening_results_that_hold_no_score_shuts_nobody_out(world, kit, client_of):
    calls = make_calls(world.center, MAY, 1, world.dispatcher)
    empty = services.begin(world.center, "May", [world.reviewer, kit], calls, by=world.manager)
    services.finish(empty, by=world.manager)
    client_of(kit).get(empty.get_absolute_url())
    services.reopen(empty, by=world.manager)
    assert seals_of(kit).exists()
