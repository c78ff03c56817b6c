from collections.abc import Collection, Iterable, Sequence
from datetime import date, timedelta

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Exists, F, OuterRef
from django.urls import reverse
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.models import Notice
from core.notices.services import mark_read, notify
from core.people.access import WHOLE_CENTER, may, require
from core.people.models import Center, Member, Role
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from dispatch.calls.models import Call
from dispatch.recordings.models import Recording
from qa.calibration.models import Calibration
from qa.reviews.models import BlindReview, Review
from qa.reviews.services import blind

RECENT = timedelta(days=90)
_DECLINED = BlindReview.Status.DECLINED


def choose_calls(
    center: Center, reviewers: Collection[Member], count: int, besides: Collection[Call] = ()
) -> list[Call]:
    """By chance: first calls with a recording, and of those first the ones nobody has reviewed."""
    scored = center.blind_reviews.exclude(
        pk__in=center.blind_reviews.filter(status=_DECLINED, calibrations__withdrawal__isnull=False)
    )
    calls = center.calls.emd().filter(date__gte=center.today() - RECENT)
    calls = calls.exclude(pk__in=scored.values("call"))
    has_recording = Exists(Recording.objects.usable().filter(call=OuterRef("pk")))
    is_reviewed = Exists(Review.objects.filter(case__call=OuterRef("pk")))
    calls = calls.exclude(dispatcher__in=reviewers).exclude(pk__in=[each.pk for each in besides])
    chosen = list(calls.order_by(has_recording.desc(), is_reviewed.asc(), "?")[:count])
    if len(chosen) < count:
        problem = _(
            "Only %s calls of the last 90 days could be used. Name calls by number instead."
        )
        raise Refused(problem % len(chosen), field="call_count")
    return chosen


@transaction.atomic
def begin(
    center: Center, name: str, reviewers: Collection[Member], calls: Sequence[Call], *, by: Member
) -> Calibration:
    """Nobody scores a call that they took."""
    require(by, center, *WHOLE_CENTER)
    center.lock()
    if len(reviewers) < 2 or not all(each.has_role(Role.REVIEWER) for each in reviewers):
        raise Refused(_("Choose at least two reviewers."), field="reviewers")
    calibration = center.calibrations.create(name=name, created_by=by)
    for call in calls:
        scorers = [each for each in reviewers if each.pk != call.dispatcher_id]
        if len(scorers) < 2:
            raise Refused(_("One of the two reviewers took call %s. Choose another.") % call)
        if call.blind_reviews.open().filter(author__in=scorers).exists():
            raise Refused(_("Call %s is already in a calibration that is not finished.") % call)
        standard, kind = blind.standard_to_share(call), BlindReview.Kind.CALIBRATION
        calibration.scores.add(
            *(blind.open_blind_review(call, each, kind, standard, by=by) for each in scorers)
        )
    record("calibration.begun", calibration, by=by, calls=len(calls), reviewers=len(reviewers))
    text = _("You have calls to score for a calibration.")
    notify(reviewers, text, calibration.get_absolute_url(), but=by)
    return calibration


@transaction.atomic
def finish(calibration: Calibration, *, by: Member) -> None:
    """Stop waiting. What has not been submitted is left out, unless it is reopened."""
    require(by, calibration.center, *WHOLE_CENTER)
    _lock(calibration)
    if late := _end_open_scores(calibration, by):
        calibration.left_out.add(*late)
        record("calibration.finished", calibration, by=by, left_out=len(late))


def note_results_seen(calibration: Calibration, *, by: Member) -> None:
    """Call it before the results are shown. It matters only for an unfinished score."""
    is_unfinished = calibration.scores.filter(author=by, status=_DECLINED).exists()
    if is_unfinished and not calibration.seen_by.contains(by):
        with transaction.atomic():
            _lock(calibration)
            calibration.seen_by.add(by)
            record("calibration.results_seen", calibration, by=by)


def why_not_resumable(calibration: Calibration, score: BlindReview) -> str | None:
    if calibration.seen_by.contains(score.author):
        return _("%s has opened the results, so can no longer score blind.") % score.author
    return blind.why_not_resumable(score)


@transaction.atomic
def reopen(calibration: Calibration, *, by: Member) -> None:
    """Wait again for what finishing left out, from those who can still score it blind."""
    require(by, calibration.center, *WHOLE_CENTER)
    _lock(calibration)
    resumed = _resume_all(calibration, calibration.left_out.all(), by)
    if not resumed:
        raise Refused(_("No score that was left out can be reopened."))
    record("calibration.reopened", calibration, by=by, scores=len(resumed))


def declined_by(viewer: Member) -> list[BlindReview]:
    """The scores that they declined, and could still take up again."""
    unseen = viewer.center.calibrations.exclude(seen_by=viewer)
    declined = viewer.blind_reviews.filter(status=_DECLINED, calibrations__in=unseen)
    declined = declined.exclude(calibrations__left_out=F("pk")).select_related("call")
    return [score for score in declined.order_by("pk") if not blind.why_not_resumable(score)]


@transaction.atomic
def take_up_again(calibration: Calibration, score: BlindReview, *, by: Member) -> None:
    """For a reviewer who declined by mistake."""
    if by.pk != score.author_id or not calibration.scores.contains(score):
        raise PermissionDenied
    _lock(calibration)
    if calibration.left_out.contains(score):
        raise Refused(_("The calibration was finished without it. The QA manager can reopen it."))
    if problem := why_not_resumable(calibration, score):
        raise Refused(problem)
    blind.resume(score, by=by)


class CalibrationWayBack(WayBack[Calibration, Member]):
    audit_name = "calibration"

    def is_allowed(self) -> bool:
        return may(self.by, self.record.center, *WHOLE_CENTER)

    def url(self) -> str:
        return reverse("calibration:withdraw", args=[self.record.center.slug, self.record.uuid])

    def pages(self) -> Collection[str]:
        return [each.get_absolute_url() for each in (self.record, *self.record.scores.all())]

    def months(self) -> Collection[date]:
        return set(self.record.scores.submitted().values_list("call__month", flat=True))

    def effects(self) -> list[str]:
        effects = [_("Its scores leave the agreement figures and the monthly report's count.")]
        if late := sorted({str(each.author) for each in self.record.scores.open()}):
            text = _("The open scores of %s end, and nothing is hidden from them any longer.")
            effects.append(text % ", ".join(late))
        return effects

    def follow(self, withdrawal: Withdrawal) -> None:
        calibration = self.record
        if withdrawal.restored_at:
            _resume_all(calibration, calibration.suspended.all(), self.by)
            calibration.suspended.clear()
        else:
            calibration.suspended.set(_end_open_scores(calibration, self.by))


def announce_if_finished(blind_review: BlindReview, **kwargs: object) -> None:
    """Whoever submitted nothing is not told, as opening the results would shut them out."""
    for calibration in blind_review.calibrations.all():
        if calibration.scores.open().exists():
            continue
        scorers = Member.objects.filter(pk__in=calibration.scores.submitted().values("author"))
        text, url = _("The results of a calibration are in."), calibration.get_absolute_url()
        notify([*scorers, calibration.created_by], text, url)


def _lock(calibration: Calibration) -> None:
    calibration.center.lock()
    if not Calibration.objects.contains(calibration):
        raise Refused(_("This calibration has been withdrawn."))


def _end_open_scores(calibration: Calibration, by: Member) -> list[BlindReview]:
    scores = list(calibration.scores.open())
    for score in scores:
        blind.decline(score, by=by)
    return [score for score in scores if score.status == _DECLINED]


def _resume_all(
    calibration: Calibration, scores: Iterable[BlindReview], by: Member
) -> list[BlindReview]:
    resumed = [score for score in scores if not why_not_resumable(calibration, score)]
    for score in resumed:
        blind.resume(score, by=by)
    calibration.left_out.remove(*resumed)
    if resumed:  # "the results are in" is no longer so
        mark_read(Notice.objects.filter(url=calibration.get_absolute_url()))
    text = _("A calibration is open again, and you have calls to score for it.")
    notify([score.author for score in resumed], text, calibration.get_absolute_url(), but=by)
    return resumed
