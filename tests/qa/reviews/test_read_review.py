import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from qa.reviews.models import Review
from qa.reviews.services.reviewing import acknowledge
from tests.reviewing import closed_may, review
from tests.world import MAY, make_calls


def test_the_dispatcher_reads_what_went_well_first(world, client_of):
    given = review(
        closed_may(world)[0], ["age"], strengths="So <b>calm</b>", coaching="Ask the age"
    )
    page = client_of(world.dispatcher).get(given.get_absolute_url()).text
    assert (
        page.index("So &lt;b&gt;calm") < page.index("Ask the age") < page.index("Deviation: Minor")
    )


def test_acknowledging_keeps_the_comment_and_opens_the_next_unread(world, client_of):
    first, second = (review(case) for case in closed_may(world, 2))
    response = client_of(world.dispatcher).post(first.get_absolute_url(), {"comment": "Thanks"})
    first.refresh_from_db()
    assert (first.dispatcher_comment, bool(first.acknowledged_at)) == ("Thanks", True)
    assert response.url == second.get_absolute_url()


def test_nobody_acknowledges_for_a_dispatcher(world):
    with pytest.raises(PermissionDenied):
        acknowledge(review(closed_may(world)[0]), by=world.manager)


def test_an_amended_review_has_to_be_read_again(world):
    case = closed_may(world)[0]
    acknowledge(review(case), by=world.dispatcher)
    amended = review(case, ["age"], amendment_reason="Missed one")
    assert list(Review.objects.unread_by(world.dispatcher)) == [amended]


@pytest.mark.parametrize(
    ("role", "dispatchers"),
    [
        ("dispatcher", {"Dana"}),
        ("night_dispatcher", {"Noel"}),
        ("supervisor", {"Dana"}),
        ("director", {"Dana", "Noel"}),
    ],
)
def test_each_role_lists_and_exports_only_its_own_reviews(world, client_of, role, dispatchers):
    make_calls(world.center, MAY, 1, world.night_dispatcher)
    for case in closed_may(world, 1):
        review(case)
    client, url = client_of(getattr(world, role)), reverse("reviews:list", args=["harbor"])
    assert {str(each.dispatcher) for each in client.get(url).context["page"]} == dispatchers
    export = client.get(url, {"export": "csv"}).getvalue().decode()
    assert {name for name in ("Dana", "Noel") if name in export} == dispatchers


def test_a_figure_links_to_the_reviews_with_that_deviation(world, client_of):
    first, second, _ = closed_may(world)
    review(first, ["age"])
    wanted = review(second, ["not_too_low"])
    url = reverse("reviews:list", args=["harbor"])
    page = client_of(world.manager).get(url, {"month": "2026-05", "deviation": "priority"})
    assert list(page.context["page"]) == [wanted]
