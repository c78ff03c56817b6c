"""How the apps above this one learn of changes. `sextant/wiring.py` says who listens."""

from core.events import event
from core.people.models import Center
from qa.reviews.entries import Entries
from qa.reviews.models import BlindReview, Review
from qa.sampling.models import Case


@event(Review)
def submitting_review(*, case: Case, entries: Entries) -> None:
    """A reviewer is about to submit. A receiver may raise Refused."""


@event(Review)
def review_changed(*, review: Review) -> None:
    """A review was submitted, given a new version or acknowledged."""


@event(Review)
def reviews_recounted(*, center: Center) -> None:
    """Some of a center's reviews may have stopped being valid, or be valid again."""


@event(BlindReview)
def blind_review_ended(*, blind_review: BlindReview) -> None:
    """A blind review was submitted or declined."""
