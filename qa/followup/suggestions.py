"""Whom a coach might commend, and who might need a plan."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import F, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from core.people.models import Member
from qa.followup import patterns
from qa.followup.models import Dismissal
from qa.reviews.models import Review, ReviewQuerySet
from qa.reviews.scoring import Item
from qa.reviews.statistics import NO_DEVIATION

LOOK_BACK = timedelta(days=365)
_UNDONE_WITHIN = timedelta(days=30)


@dataclass(frozen=True)
class Praise:
    dispatcher: Member
    text: str


@dataclass(frozen=True)
class Repeat:
    dispatcher: Member
    items: list[tuple[Item, int]]  # with how often


def commendations_due(coach: Member) -> list[Praise]:
    """Only reviews since the last commendation can earn the next."""
    center = coach.center
    settled = _latest(
        *center.commendations.values_list("dispatcher", "given_at"),
        *_dismissals(coach, Dismissal.Kind.COMMENDATION),
    )
    clean: dict[int, list[bool]] = defaultdict(list)
    fresh: Counter[int] = Counter()
    reviews = _reviews(coach, LOOK_BACK).order_by("case__call__date", "case__call__received", "pk")
    for who, score, submitted_at in reviews.values_list("dispatcher", "score", "submitted_at"):
        clean[who].append(score == NO_DEVIATION)
        fresh[who] += who not in settled or submitted_at > settled[who]

    found = []
    for dispatcher in center.members.coached_by(coach).by_name():
        theirs, new = clean[dispatcher.pk], fresh[dispatcher.pk]
        if new >= patterns.COMPARED and (rise := patterns.improvement(theirs)):
            text = _(
                "%(after)s of the last %(size)s reviews found no deviation, up from %(before)s."
            )
            facts = {"before": rise[0], "after": rise[1], "size": patterns.COMPARED}
            found.append(Praise(dispatcher, text % facts))
        elif min(new, run := patterns.run_length(theirs)) >= patterns.GOOD_RUN:
            found.append(
                Praise(dispatcher, _("%s reviewed calls in a row with no deviation.") % run)
            )
    return found


def plans_due(coach: Member) -> list[Repeat]:
    """The same deviation again and again, on calls that no plan has covered."""
    center = coach.center
    dismissed = _latest(*_dismissals(coach, Dismissal.Kind.PLAN))
    plans = list(center.plans.all())
    repeats: dict[Member, dict[str, list[Item]]] = defaultdict(lambda: defaultdict(list))
    reviews = _reviews(coach, timedelta(days=patterns.REPEAT_DAYS))
    flawed = reviews.filter(Q(score__lt=NO_DEVIATION) | Q(local_policy__lt=NO_DEVIATION))
    flawed = flawed.only("dispatcher", "submitted_at", "standard", "answers")
    dated = flawed.annotate(day=F("case__call__date"))
    for review in dated.prefetch_related("standard", "dispatcher__user"):
        who, day = review.dispatcher_id, review.day  # type: ignore[attr-defined]
        if who in dismissed and review.submitted_at <= dismissed[who]:
            continue
        covering = (p for p in plans if p.dispatcher_id == who and day <= (p.closed_on or day))
        covered = {key for plan in covering for key in plan.items}
        for item in review.deviations_by_topic:
            if item.key not in covered:
                repeats[review.dispatcher][item.key].append(item)

    found = []
    for dispatcher in sorted(repeats, key=str):
        counts = [(times[0], len(times)) for _key, times in sorted(repeats[dispatcher].items())]
        if items := [(item, n) for item, n in counts if n >= patterns.REPEATS[item.severity]]:
            found.append(Repeat(dispatcher, items))
    return found


def recent_dismissals(coach: Member, kind: Dismissal.Kind) -> QuerySet[Dismissal]:
    """Those that can still be taken back."""
    return coach.center.dismissals.filter(
        kind=kind,
        dispatcher__in=Member.objects.coached_by(coach),
        dismissed_at__gt=timezone.now() - _UNDONE_WITHIN,
    )


def put_away(coach: Member, kind: Dismissal.Kind) -> list[Member]:
    dismissed = recent_dismissals(coach, kind).values("dispatcher")
    return list(Member.objects.filter(pk__in=dismissed).by_name())


def _reviews(coach: Member, period: timedelta) -> ReviewQuerySet:
    reviews = Review.objects.in_care_of(coach).valid()
    reviews = reviews.filter(dispatcher__in=Member.objects.coached_by(coach))
    return reviews.of_calls(coach.center.today() - period + timedelta(days=1))


def _dismissals(coach: Member, kind: Dismissal.Kind) -> Iterable[tuple[int, datetime]]:
    return coach.center.dismissals.filter(kind=kind).values_list("dispatcher", "dismissed_at")


def _latest(*events: tuple[int, datetime]) -> dict[int, datetime]:
    return dict(sorted(events))
