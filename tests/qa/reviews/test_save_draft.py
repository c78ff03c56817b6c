import pytest
from django.urls import reverse

from core.people.models import Role
from qa.reviews.models import Review
from qa.sampling.services.assignment import reassign
from tests.reviewing import closed_may, form_data, review
from tests.world import make_member


@pytest.fixture
def case(world):
    return closed_may(world, 1)[0]


@pytest.fixture
def riley(world, client_of):
    return client_of(world.reviewer)


def autosave(client, case, **data):
    return client.post(reverse("reviews:draft", args=["harbor", case.uuid]), data)


def test_a_draft_is_there_after_signing_in_again(world, case, riley, client_of):
    autosave(riley, case, answer_age="deviation", note_age="Not asked", editor="tab1")
    form = client_of(world.reviewer).get(case.get_absolute_url()).context["form"]
    assert (form["answer_age"].value(), form["note_age"].value()) == ("deviation", "Not asked")


def test_saving_returns_the_live_score(case, riley):
    reply = autosave(riley, case, answer_age="deviation", answer_gender="met").json()
    assert '<span class="figure">50</span>' in reply["score"]
    assert "2 of 25 answered" in reply["score"]


def test_a_second_window_cannot_overwrite_the_first_unseen(case, riley):
    autosave(riley, case, strengths="From tab 1", editor="tab1", draft_revision=0)
    stale = autosave(riley, case, strengths="From tab 2", editor="tab2", draft_revision=0)
    assert stale.status_code == 409
    assert case.drafts.get().strengths == "From tab 1"


def test_a_page_whose_reply_was_lost_can_save_again(case, riley):
    for text in ("First", "Second"):
        autosave(riley, case, strengths=text, editor="tab1", draft_revision=0)
    assert case.drafts.get().strengths == "Second"


def test_a_stale_submission_is_refused_with_everything_typed_and_can_be_kept(case, riley):
    autosave(riley, case, strengths="From tab 1", editor="tab1")
    data = form_data(["age"], strengths="From tab 2", editor="tab2")

    page = riley.post(case.get_absolute_url(), data | {"action": "submit"})

    assert page.status_code == 409
    assert "From tab 2" in page.text
    assert 'name="answer_age" value="deviation" checked' in " ".join(page.text.split())
    assert not Review.objects.exists()
    riley.post(case.get_absolute_url(), data | {"action": "overwrite"})
    assert case.drafts.get().strengths == "From tab 2"


def test_a_review_submitted_meanwhile_is_not_overwritten(case, riley):
    review(case, strengths="Submitted")
    page = riley.post(case.get_absolute_url(), form_data(strengths="Typed", action="submit"))
    assert (page.status_code, "Typed" in page.text) == (409, True)
    assert Review.objects.get().strengths == "Submitted"


def test_a_case_reassigned_meanwhile_keeps_the_text_on_the_page(world, case, riley):
    reassign([case], make_member(world.center, "robin", Role.REVIEWER), by=world.manager)
    page = riley.post(case.get_absolute_url(), form_data(strengths="Typed", action="submit"))
    assert "assigned to Robin" in page.text
    assert "Typed" in page.text


def test_nobody_else_sees_a_draft(world, case, riley, client_of):
    autosave(riley, case, strengths="Private thought")
    robin = make_member(world.center, "robin", Role.REVIEWER)
    reassign([case], robin, by=world.manager)
    for person in (robin, world.manager):
        assert "Private thought" not in client_of(person).get(case.get_absolute_url()).text


def test_an_amendment_starts_from_the_review_and_can_be_abandoned(world, case, riley):
    def amend_page():
        return riley.get(case.get_absolute_url() + "?amend").context["form"]["strengths"].value()

    autosave(riley, case, strengths="Old draft")
    robin = make_member(world.center, "robin", Role.REVIEWER)
    reassign([case], robin, by=world.manager)
    review(case, strengths="Robin's review")
    assert amend_page() == "Robin's review"

    autosave(riley, case, strengths="Half an amendment", review_version=1)
    assert amend_page() == "Half an amendment"
    riley.post(case.get_absolute_url(), {"action": "discard"})
    assert amend_page() == "Robin's review"
