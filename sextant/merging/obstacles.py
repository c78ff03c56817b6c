"""Why two entries cannot be merged."""

from collections.abc import Iterator

from django.db.models import Q
from django.utils.translation import gettext as _

from core.people.models import Member
from qa.appeals.models import Appeal
from qa.followup.models import Mitigation
from qa.reviews.blindness import seals_of
from qa.reviews.models import Review
from sextant.merging.relations import movable_relations


def why_not_merge(duplicate: Member, kept: Member, *, by: Member | None) -> str | None:
    return next(_obstacles(duplicate, kept, by), None)


def _obstacles(duplicate: Member, kept: Member, by: Member | None) -> Iterator[str]:
    if kept == duplicate or kept.center_id != duplicate.center_id:
        yield _("Choose another person on this center's list.")
    if kept.is_withdrawn:
        yield _("%s has been merged into someone else. Choose that person.") % kept.user.label
    if duplicate == by:
        yield _("You are signed in as %s, so keep that entry.") % duplicate.user.label
    if duplicate.is_active and not kept.is_active:
        yield _("%s is deactivated. Reactivate them first, or keep the other.") % kept.user.label
    if by and seals_of(by).exists():  # the preview, and the causes below, tell of results
        yield _("You are scoring a call blind. Submit or decline that score before you merge.")
    yield from _judging_themselves(duplicate, kept)
    yield from _clashes(duplicate, kept)


def _judging_themselves(duplicate: Member, kept: Member) -> Iterator[str]:
    def one_each(first: str, second: str) -> Q:
        return Q(**{first: duplicate, second: kept}) | Q(**{first: kept, second: duplicate})

    reviews = Review._base_manager.filter(one_each("reviewer", "dispatcher"))
    if review := reviews.order_by("pk").first():
        facts = {"reviewer": review.reviewer.user.label, "taker": review.dispatcher.user.label}
        yield _(
            "%(reviewer)s reviewed call %(call)s, which %(taker)s took. Merging would make one "
            "person the reviewer of their own call, so these two have to stay apart."
        ) % (facts | {"call": review.case})
    if appeal := Appeal._base_manager.filter(one_each("decided_by", "review__dispatcher")).first():
        yield (
            _(
                "One of them decided the other's appeal on call %s. Merging would make one person "
                "the judge of their own appeal, so these two have to stay apart."
            )
            % appeal.review.case
        )
    if (
        mitigation := Mitigation.objects.open()
        .filter(one_each("owner", "review__dispatcher"))
        .first()
    ):
        yield (
            _("One of them owns the other's mitigation of call %s. Give it to someone else first.")
            % mitigation.review.case
        )


def _clashes(duplicate: Member, kept: Member) -> Iterator[str]:
    for relation in movable_relations():
        if relation.tolerates_clashes:
            continue
        # A withdrawn row counts nowhere, so it can stay behind.
        rows = relation.clashing(duplicate, kept)
        row = next((each for each in rows if not getattr(each, "is_withdrawn", False)), None)
        if row is None:
            continue
        if relation.key == "training.enrollment.member":
            yield _(
                "Both are students of the course “%(course)s”, or once were. Remove %(duplicate)s "
                "from it first, and leave %(kept)s on it."
            ) % {"course": row.course, "duplicate": duplicate.user.label, "kept": kept.user.label}
        elif relation.key == "reviews.blindreview.author":
            yield (
                _("Both are scoring call %s blind. One has to submit or decline first.") % row.call
            )
        else:
            facts = {"kind": relation.model._meta.verbose_name, "row": row}
            yield _("Both have the %(kind)s “%(row)s”. Remove one of the two first.") % facts
