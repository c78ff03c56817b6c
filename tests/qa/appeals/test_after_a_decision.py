"""What an upheld appeal leaves behind: results, pages and notices."""

import pytest
from django.urls import reverse

from core.errors import Refused
from core.notices.models import Notice
from qa.appeals import services as appeals
from qa.history.importing import import_reviews
from qa.reviews.models import Review
from qa.reviews.scoring import Answer
from tests.qa.history.files import HEADER
from tests.reviewing import closed_may, review


@pytest.fixture
def case(world):
    return closed_may(world, 1)[0]


@pytest.fixture
def appeal(world, case):
    given = review(case, ["callback"], official_level="partial")
    return appeals.file_appeal(given, arguments={"callback": "I did"}, by=world.dispatcher)


@pytest.fixture
def import_scores(world, case, tmp_path):
    def run(scores):
        (tmp_path / "r.csv").write_text(f"{HEADER}{case},riley,2026-06-02,{scores},,,low\n")
        import_reviews(world.center, tmp_path / "r.csv", by=None)
        return Review.objects.valid().get()

    return run


def decide(client, appeal, answer="met", **more):
    data = {"item_callback": answer, "reason": "Listened", **more}
    return client.post(appeal.get_absolute_url(), data, follow=True).text


def test_the_official_level_is_cleared_in_plain_sight(world, appeal, client_of):
    page = decide(client_of(world.director), appeal)
    new = Review.objects.valid().get()
    assert new.official_level == ""
    assert "was cleared" in page
    assert "was cleared on appeal" in client_of(world.dispatcher).get(new.get_absolute_url()).text
    assert world.reviewer.notices.filter(text__contains="new official IAED level").exists()


@pytest.mark.parametrize("level", ["partial", "compliant"])
def test_the_decider_can_keep_or_raise_the_official_level(world, appeal, client_of, level):
    assert "after this decision" in decide(client_of(world.director), appeal, official_level=level)
    assert Review.objects.valid().get().official_level == level


def test_the_decider_cannot_lower_the_official_level(world, appeal):
    with pytest.raises(Refused, match="never lowers"):
        appeals.decide_items(
            appeal, {"callback": Answer.MET}, "Yes", official_level="low", by=world.director
        )


def test_a_rejection_leaves_the_official_level(world, appeal, client_of):
    decide(client_of(world.director), appeal, "deviation", official_level="high")
    assert Review.objects.get().official_level == "partial"


@pytest.mark.parametrize(("answer", "score"), [("not_applicable", 60), ("met", 62.5)])
def test_an_imported_score_never_falls(world, import_scores, answer, score):
    given = import_scores("90,50,50,50,,")
    appeal = appeals.file_appeal(given, arguments={"all_caller": "No"}, by=world.dispatcher)
    appeals.decide_items(appeal, {"all_caller": Answer(answer)}, "Yes", by=world.director)
    new = Review.objects.valid().get()
    assert (given.score, new.score, new.level, new.priority) == (60, score, "low", 50)


def test_an_appeal_lapses_when_a_file_corrects_its_review(world, import_scores):
    given = import_scores("50,50,100,100,,")
    appeals.file_appeal(given, arguments={"all_caller": "No"}, by=world.dispatcher)
    import_scores("50,100,100,100,,")
    assert world.center.appeals.get().status == "lapsed"


@pytest.fixture
def disowning(world, case):
    given = review(case, ["callback"])
    return appeals.file_appeal(given, arguments={}, not_my_call="Off", by=world.dispatcher)


@pytest.mark.parametrize("is_known", [True, False])
def test_a_supervisor_whose_shift_loses_the_call_lands_on_the_decision(
    world, disowning, client_of, is_known
):
    taker = {"dispatcher": world.night_dispatcher.uuid} if is_known else {"is_unknown": "on"}
    for _twice in range(2):
        page = client_of(world.supervisor).post(
            disowning.get_absolute_url(), {**taker, "reason": "Not her voice"}, follow=True
        )
        assert (page.status_code, page.request["PATH_INFO"]) == (200, disowning.get_absolute_url())
        assert "Upheld" in page.text
        assert "This review no longer counts" in page.text
        assert "Falls" not in page.text


def test_each_notice_of_the_review_or_the_appeal_leads_to_the_cause(world, disowning, client_of):
    appeals.decide_whose_call(disowning, world.night_dispatcher, "Noel's", by=world.manager)
    pages = (disowning.get_absolute_url(), disowning.review.get_absolute_url())
    notices = Notice.objects.filter(url__in=pages)
    assert {str(each.member) for each in notices} == {"Dana", "Sam", "Devon", "Morgan", "Riley"}
    for notice in notices:
        page = client_of(notice.member).get(notice.url, follow=True).text
        assert "the call is no longer recorded as theirs" in page


def test_a_stale_form_for_a_second_appeal_leads_to_the_cause(world, disowning, client_of):
    appeals.decide_whose_call(disowning, world.night_dispatcher, "Noel's", by=world.manager)
    url = reverse("appeals:file", args=["harbor", disowning.review.uuid])
    page = client_of(world.dispatcher).post(url, {"item_callback": "I did"}, follow=True)
    assert "no longer recorded as yours" in page.text
    assert page.status_code == 200
