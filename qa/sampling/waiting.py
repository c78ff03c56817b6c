"""When Sextant draws by itself. It never overtakes a manager who is still checking an import."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from core.months import month_key
from core.people.models import Center
from qa.sampling import frame
from qa.sampling.models import Draw, Sample
from qa.sampling.progress import Progress

TIME_TO_CHECK = timedelta(days=1)
ASK_AFTER = timedelta(days=3)


@dataclass(frozen=True)
class Wait:
    since: datetime
    until: datetime | None  # or else until these are answered
    unknown_ids: list[str] = field(default_factory=list)
    new_call_types: list[str] = field(default_factory=list)

    @property
    def questions(self) -> list[str]:
        return [*map(_id_key, self.unknown_ids), *map(_type_key, self.new_call_types)]

    @property
    def cause(self) -> str:
        if self.questions:
            return _("An import has call takers or call types that Sextant does not know.")
        return _("Each import by hand puts it off by a day.")


@dataclass(frozen=True)
class NextDraw:
    """For a month with calls that no draw has seen."""

    wait: Wait | None
    is_automatic: bool  # else it needs the manager, or more calls
    is_tomorrow: bool  # today's early draw has been made


def is_due(center: Center, month: date, sample: Sample | None, revision: int) -> bool:
    """Whether the sweep would draw now, if it had nothing to wait for."""
    has_changed = sample is None or sample.calls_revision != revision
    if sample and sample.closed_at:
        return has_changed
    if not _can_draw_by_itself(center, month, sample):
        return False
    return month < center.this_month() or (has_changed and not _was_drawn_today(sample))


def wait_for(center: Center, month: date) -> Wait | None:
    sample = center.samples.filter(month=month).first()
    questions = _open_questions(center, month, sample.passed_questions if sample else [])
    changes = _changes_by_hand(center, month, sample)
    if questions:
        return questions
    if changes and max(changes) + TIME_TO_CHECK > timezone.now():
        return Wait(min(changes), max(changes) + TIME_TO_CHECK)
    return None


def end_wait(sample: Sample) -> None:
    """The manager has asked for the draw, knowing what was open."""
    wait = _open_questions(sample.center, sample.month, [])
    sample.asked_for_at, sample.passed_questions = timezone.now(), wait.questions if wait else []
    sample.save()


def next_draw(progress: Progress) -> NextDraw | None:
    center, month, sample = progress.center, progress.month, progress.sample
    is_to_close = month < center.this_month() and not progress.is_closed and progress.volume
    if month > center.this_month() or not (progress.awaits_draw or is_to_close):
        return None
    return NextDraw(
        wait_for(center, month),
        is_automatic=progress.is_closed or _can_draw_by_itself(center, month, sample),
        is_tomorrow=month == center.this_month() and _was_drawn_today(sample),
    )


def overdue_waits(center: Center) -> Iterator[tuple[date, Wait]]:
    """The draws that would have been made by now, and have waited for three days."""
    samples = {sample.month: sample for sample in center.samples.all()}
    months = center.call_months.filter(month__lte=center.this_month()).order_by("month")
    for month, revision in months.values_list("month", "revision"):
        wait = is_due(center, month, samples.get(month), revision) and wait_for(center, month)
        if wait and timezone.now() - wait.since >= ASK_AFTER:
            yield month, wait


def _can_draw_by_itself(center: Center, month: date, sample: Sample | None) -> bool:
    """For a month that is not closed."""
    if month < center.first_qa_month:
        return False
    if month < center.this_month():
        return frame.is_evidently_complete(center, month)
    if sample and sample.weekly_threshold is not None:
        return True
    return frame.emd_calls(center, month).exists() and frame.outlook(center, month).is_reliable


def _was_drawn_today(sample: Sample | None) -> bool:
    last = _last_drawn(sample)
    return bool(
        sample and last and last.astimezone(sample.center.zone).date() == sample.center.today()
    )


def _last_drawn(sample: Sample | None) -> datetime | None:
    draws = sample.draws.exclude(kind=Draw.Kind.VOID) if sample else Draw.objects.none()
    return draws.values_list("drawn_at", flat=True).last()


def _changes_by_hand(center: Center, month: date, sample: Sample | None) -> list[datetime]:
    """When someone imported, undid or voided since the last draw that they asked for or saw."""
    looked = [sample.asked_for_at, _last_drawn(sample)] if sample else []
    since = max(filter(None, looked), default=timezone.now() - 2 * ASK_AFTER)
    by_hand = center.call_imports.filter(
        Q(finished_at__gt=since, is_unattended=False, is_from_api=False) | Q(undone_at__gt=since)
    )
    # A later month's calls are what closes this one.
    is_to_close, key = not (sample and sample.closed_at), month_key(month)
    times = [
        undone_at or finished_at
        for keys, finished_at, undone_at in by_hand.values_list(
            "month_keys", "finished_at", "undone_at"
        )
        if key in keys
        or (is_to_close and month < center.this_month() and max(keys, default="") > key)
    ]
    if sample:
        voidings = sample.draws.filter(kind=Draw.Kind.VOID, drawn_at__gt=since)
        times += voidings.values_list("drawn_at", flat=True)
    return list(filter(None, times))


def _open_questions(center: Center, month: date, passed: list[str]) -> Wait | None:
    unknown = center.cad_ids.filter(member=None, is_system_account=False).values("value")
    unconfirmed = center.call_types.filter(is_unconfirmed=True).values("name")
    if not (unknown.exists() or unconfirmed.exists()):
        return None
    calls, settled = frame.emd_calls(center, month), set(passed)
    ids = calls.filter(cad_id__in=unknown).values_list("cad_id", flat=True).distinct()
    types = calls.filter(complaint__in=unconfirmed).values_list("complaint", flat=True).distinct()
    open_ids = {value for value in ids if _id_key(value) not in settled}
    open_types = {name for name in types if _type_key(name) not in settled}
    if not (open_ids or open_types):
        return None
    asking = center.call_imports.exclude(unknown_cad_ids=[], new_call_types=[]).order_by(
        "finished_at"
    )
    for at, its_ids, its_types in asking.values_list(
        "finished_at", "unknown_cad_ids", "new_call_types"
    ).iterator():
        if at and not (open_ids.isdisjoint(its_ids) and open_types.isdisjoint(its_types)):
            return Wait(at, None, sorted(open_ids), sorted(open_types))
    return None


def _id_key(value: str) -> str:
    return f"id:{value}"


def _type_key(name: str) -> str:
    return f"type:{name}"
