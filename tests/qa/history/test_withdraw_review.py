"""Withdrawing one imported review, and restoring it."""

from datetime import date

import pytest
from django.core.exceptions import PermissionDenied
from django.core.management import CommandError

from core.api.services import create_token
from core.audit.models import AuditEntry
from core.errors import Refused
from core.people.models import Role
from dispatch.calls.models import Exclusion
from dispatch.calls.services import set_exclusion
from qa.appeals import services as appeals
from qa.followup.models import Mitigation
from qa.history.adopting import adopt_waiting
from qa.history.models import PastReview
from qa.history.withdrawing import PastReviewWayBack
from qa.reports.computation import compute
from qa.reviews.models import Review
from qa.reviews.scoring import Answer
from qa.sampling.services.draws import replace_case
from qa.trends.figures import Trend
from qa.trends.scope import Scope
from tests.qa.history.files import row
from tests.reviewing import closed_may, review, sign
from tests.world import MAY, make_member


@pytest.fixture
def case(world, take):
    [case] = closed_may(world, 1)
    take(row(case, first="50", rest=",,low"))
    return case


@pytest.fixture
def way(world, case):
    return PastReviewWayBack(PastReview.objects.get(), by=world.manager)


def appeal_of(world, given=None):
    given = given or Review.objects.valid().get()
    return appeals.file_appeal(given, arguments={"all_caller": "I asked."}, by=world.dispatcher)


def test_history_leaves_the_trends_the_list_and_its_export(world, take, client_of):
    take(row("OLD-7", reviewed="2025-04-02"))
    PastReviewWayBack(PastReview.objects.get(), by=world.manager).withdraw("Another center's")
    client, url = client_of(world.manager), world.center.url_of("history:list")
    assert not Trend(Scope(world.manager, date(2025, 1, 1), MAY)).history
    assert "OLD-7" not in client.get(url).text
    assert b"OLD-7" not in client.get(url, {"export": "csv"}).getvalue()


def test_its_case_opens_again_and_stays_open_through_the_sweep(world, case, way):
    appeal = appeal_of(world)
    way.withdraw("Wrong call")
    adopt_waiting(world.center)

    case.refresh_from_db()
    appeal.refresh_from_db()
    figures = compute(world.center, MAY)
    assert (case.status, case.reviewer, appeal.status) == ("open", world.reviewer, "lapsed")
    assert (figures.reviewed, figures.reviews_not_counted) == (0, 0)
    assert not world.center.mitigations.open().exists()
    assert Trend(Scope(world.manager, MAY, MAY)).whole.reviewed == 0
    actions = AuditEntry.objects.filter(actor=world.manager.user).values_list("action", flat=True)
    assert {"imported_review.withdrawn", "review.withdrawn"} <= set(actions)


def test_no_list_or_api_answer_has_it(world, case, way, client_of):
    given = Review.objects.get()
    appeal_of(world)
    way.withdraw("Wrong call")
    client = client_of(world.manager)
    for page in ("reviews:list", "appeals:list", "followup:mitigations", "history:list"):
        assert list(client.get(world.center.url_of(page)).context["page"]) == []
    headers = {
        "Authorization": f"Bearer {create_token(world.manager.user, center=world.center, by=None)}"
    }
    reviews = world.center.url_of("api:reviews")
    assert client.get(reviews, headers=headers).json()["results"] == []
    assert client.get(f"{reviews}{given.uuid}/", headers=headers).status_code == 404


def test_its_notices_stop_pointing_at_it_and_its_page_says_why(world, way, client_of):
    given, appeal = Review.objects.get(), appeal_of(world)
    assert world.supervisor.notices.unread().count() == 2  # the mitigation and the appeal
    way.withdraw("A <slip> of mine")

    assert [str(each) for each in world.supervisor.notices.unread()] == [
        "Coaching that you were to give is cancelled."
    ]
    assert not world.dispatcher.notices.unread().filter(url=given.get_absolute_url()).exists()
    for reader in (world.dispatcher, world.supervisor, world.manager):
        for url in (given.get_absolute_url(), appeal.get_absolute_url()):
            page = client_of(reader).get(url, follow=True).text
            assert "imported by mistake" in page
            assert "Item by item" not in page
    assert "&lt;slip&gt;" in client_of(world.manager).get(given.get_absolute_url()).text
    assert "&lt;slip&gt;" not in client_of(world.dispatcher).get(given.get_absolute_url()).text
    assert client_of(world.night_dispatcher).get(given.get_absolute_url()).status_code == 404


def test_the_dispatcher_is_told_that_their_appeal_lapsed(world, way):
    appeal_of(world)
    way.withdraw("Wrong call")
    assert world.dispatcher.notices.filter(text__contains="lapsed").unread().exists()


def test_a_signed_month_prompts_an_amendment(world, way, client_of):
    sign(world)
    client = client_of(world.manager)
    assert "The report for May 2026 is signed" in client.get(way.url()).text
    client.post(way.url(), {"reason": "Wrong call"})
    assert "Amend the report" in client.get(world.center.url_of("overview")).text


def test_restoring_brings_back_the_review_with_its_mitigation_and_appeal(world, case, way):
    given, appeal = Review.objects.get(), appeal_of(world)
    way.withdraw("Wrong call")
    way.restore()
    case.refresh_from_db()
    assert (Review.objects.counted().get(), case.status) == (given, "reviewed")
    assert world.center.appeals.open().get() == appeal
    assert Mitigation.objects.get().status == "open"
    assert world.dispatcher.notices.unread().filter(url=given.get_absolute_url()).exists()


def test_a_version_made_on_appeal_goes_and_returns_with_it(world, way):
    appeals.decide_items(appeal_of(world), {"all_caller": Answer.MET}, "Yes", by=world.director)
    way.withdraw("Wrong call")
    assert not Review.objects.exists()
    way.restore()
    assert Review.objects.counted().get().all_caller == 100


def test_an_amendment_made_in_sextant_stays(world, case, way):
    ours = review(case, ["age"], amendment_reason="Listened again")
    way.withdraw("Wrong call")
    assert Review.objects.counted().get() == ours
    assert [each.review for each in world.center.mitigations.open()] == [ours]


def test_a_review_made_since_stands_and_restoring_says_so(world, case, way, client_of):
    way.withdraw("Wrong call")
    ours = review(case)
    page = client_of(world.manager).post(way.url(), {"restore": ""}, follow=True).text
    assert "is back, but does not count. The call has a review made in Sextant" in page
    assert (Review.objects.get(), ours.version) == (ours, 1)


def test_its_case_can_be_replaced_afterwards_and_then_stays_replaced(world, case, way):
    way.withdraw("Wrong call")
    replace_case(case, "no_recording", by=world.manager)
    way.restore()
    assert not Review.objects.exists()
    assert "replaced" in way.left_apart()[0]


def test_the_row_can_be_imported_again_and_appealed_afresh(world, case, way, take):
    appeal = appeal_of(world)
    appeals.decide_items(appeal, {"all_caller": Answer.DEVIATION}, "No", by=world.director)
    way.withdraw("Wrong scores")
    assert take(row(case, first="75"))["created"] == 1
    assert Review.objects.counted().get().all_caller == 75
    assert world.center.mitigations.open().count() == 1
    assert appeal_of(world).is_open
    with pytest.raises(Refused, match="imported again since"):
        way.restore()


def test_a_row_that_cannot_count_the_second_time_is_history(world, case, way, take):
    way.withdraw("Wrong reviewer")
    take(row(case, "Long Gone"))
    assert Trend(Scope(world.manager, MAY, MAY)).history[MAY].reviewed == 1


def test_it_is_withdrawn_and_restored_while_its_call_is_excluded(world, case, way):
    given = Review.objects.get()
    set_exclusion(case.call, Exclusion.TEST, by=world.manager, even_if_drawn=True)
    way.withdraw("Wrong call")
    way.restore()
    set_exclusion(case.call, None, by=world.manager)
    assert Review.objects.valid().get() == given


def test_only_a_manager_who_did_not_take_the_call_withdraws_it(world, take):
    both = make_member(world.center, "both", Role.QA_MANAGER, Role.DISPATCHER)
    take(row("7", rest=",both,"))
    for member in (both, world.reviewer, world.director, world.outsider):
        with pytest.raises(PermissionDenied):
            PastReviewWayBack(PastReview.objects.get(), by=member).withdraw("Mine")


def test_the_command_asks_for_the_year_of_a_number_that_came_round(take, command):
    take(row("7", reviewed="2024-04-02"), row("7", reviewed="2025-06-09"))
    asked = ("withdraw_reviews", "--center", "harbor", "--call", "7", "--reason", "Twice")
    with pytest.raises(CommandError, match=r"each of 2024, 2025\. Use --year"):
        command(*asked)
    assert "Withdrawn: Call 7 of 2024" in command(*asked, "--year", 2024)
    assert PastReview.objects.get().year == 2025
    command("withdraw_reviews", "--center", "harbor", "--call", "7", "--restore")
    assert PastReview.objects.count() == 2


def test_a_disowned_review_comes_back_as_the_first_dispatchers(world, way):
    given, noel = Review.objects.get(), world.night_dispatcher
    appeal = appeals.file_appeal(given, arguments={}, not_my_call="Off", by=world.dispatcher)
    appeals.decide_whose_call(appeal, noel, "Noel's voice", by=world.manager)
    way.withdraw("A slip")
    way.restore()
    assert PastReview.objects.get().dispatcher == world.dispatcher
    assert not Review.objects.filter(dispatcher=noel).exists()
