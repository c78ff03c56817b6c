"""Drawing a month's sample, and replacing a pick."""

from collections.abc import Collection
from datetime import date

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.access import require
from core.people.models import Center, Member, Role
from core.tabular.batches import batches
from core.web.tags import month_name
from dispatch.calls.models import Call
from dispatch.calls.services import mark_changed
from dispatch.intake.long_write import is_half_done, require_whole_calls
from dispatch.intake.recovery import no_other_import
from qa.sampling import frame
from qa.sampling.allocation import weekly_threshold
from qa.sampling.certificate import update_frame
from qa.sampling.models import Case, Draw, Replacement, Sample
from qa.sampling.records import urn_of
from qa.sampling.services.assignment import assign_open_cases
from qa.sampling.signals import cases_drawn, cases_voided_or_revived
from qa.sampling.waiting import end_wait, is_due, wait_for

CALLS_PER_QUERY = 5000  # under every database's limit on parameters


def draw(center: Center, month: date, *, close: bool = False, by: Member | None) -> Sample:
    """Draw from whatever calls are new. `close` confirms that the month's calls are all in.

    It does not ask whether now is the time. `draw_on_request` and `draw_what_is_due` do.
    """
    with no_other_import(center), transaction.atomic():
        sample = _sample_to_draw(center, month, close, by)
        _catch_up(sample, close=close, by=by)
    return sample


def draw_on_request(center: Center, month: date, *, close: bool, by: Member | None) -> Sample:
    """Someone asks for the draw, and so ends its wait. A month that is over has to be closed."""
    with no_other_import(center), transaction.atomic():
        sample = _sample_to_draw(center, month, close, by)
        end_wait(sample)
        if close or sample.closed_at or month == center.this_month():
            _catch_up(sample, close=close, by=by)
    return sample


def draw_what_is_due(center: Center) -> None:
    """The sweep's step."""
    samples = {sample.month: sample for sample in center.samples.all()}
    months = center.call_months.filter(month__lte=center.this_month()).order_by("month")
    for month, revision in months.values_list("month", "revision"):
        sample = samples.get(month)
        if not is_due(center, month, sample, revision) or wait_for(center, month):
            continue
        with transaction.atomic():
            center.lock()  # and look again, as an import may have ended meanwhile
            if not is_half_done(center) and not wait_for(center, month):
                is_closing = month < center.this_month() and not (sample and sample.closed_at)
                if not is_closing or frame.is_evidently_complete(center, month):
                    draw(center, month, close=is_closing, by=None)


@transaction.atomic
def replace_case(
    case: Case, reason: Replacement.Reason, *, note: str = "", by: Member
) -> Replacement:
    require(by, case.center, Role.QA_MANAGER, Role.REVIEWER)
    case.center.lock()
    case.lock()
    if not by.is_manager and case.reviewer_id != by.pk:
        raise Refused(_("Only its reviewer or the QA manager can replace a case."))
    if case.call.dispatcher_id == by.pk:
        raise Refused(_("You took this call, so someone else has to replace it."))
    if case.status != Case.Status.OPEN or case.was_reviewed:
        raise Refused(_("Only a case that is open and has never been reviewed can be replaced."))

    sample = case.sample
    if sample is None:
        raise Refused(_("A focused case is dropped, not replaced."))
    require_whole_calls(case.center)
    # Or the next rank could be a call since excluded. New calls are left for their own draw.
    is_open_and_over = not sample.closed_at and sample.month < case.center.this_month()
    must_wait = is_open_and_over or wait_for(case.center, sample.month) is not None
    _catch_up(sample, close=False, by=None, with_new_calls=not must_wait)
    next_rank = urn_of(sample).substitute_for(case.call.call_number)
    case.status = Case.Status.REPLACED
    case.save(update_fields=["status"])
    replacement = Replacement.objects.create(
        case=case,
        substitute=None if next_rank is None else _open_cases(sample, [next_rank])[0],
        after_draw=sample.draws.count(),
        reason=reason,
        note=note,
        replaced_by=by,
    )
    record("case.replaced", case, by=by, reason=reason, substitute=replacement.substitute_id)
    return replacement


def is_too_early(sample: Sample) -> bool:
    """The first early draw fixes the threshold, so it waits until the volume can be judged."""
    is_first = sample.closed_at is None and sample.weekly_threshold is None
    return is_first and not frame.outlook(sample.center, sample.month).is_reliable


def _sample_to_draw(center: Center, month: date, close: bool, by: Member | None) -> Sample:
    require(by, center, Role.QA_MANAGER)
    if month > center.this_month():
        raise Refused(_("%s has not begun.") % month_name(month))
    if close and month == center.this_month():
        raise Refused(_("%s can be closed once it is over.") % month_name(month))
    center.lock()
    require_whole_calls(center)
    target = {"target_count": center.target_count, "target_percent": center.target_percent}
    sample, is_new = center.samples.get_or_create(month=month, defaults=target)
    if is_new:
        mark_changed(center, [month])  # which lists the month even if it has no calls
    if sample.closed_at is None:
        sample.target_count, sample.target_percent = center.target_count, center.target_percent
    return sample


def _catch_up(
    sample: Sample, *, close: bool, by: Member | None, with_new_calls: bool = True
) -> None:
    urn = urn_of(sample)
    changes = frame.frame_changes(sample.center, sample.month, urn)
    if with_new_calls:
        revisions = sample.center.call_months.filter(month=sample.month)
        sample.calls_revision = revisions.values_list("revision", flat=True).first() or 0
    else:
        changes = changes._replace(new=[])
    update_frame(urn, *changes)
    has_changed = bool(changes.new or changes.withdrawn)
    if with_new_calls and sample.closed_at and urn.voidings and not has_changed:
        places = urn.closing_picks(sample.target.at(len(urn.frame)))
        has_changed = bool(places and sample.draws.values_list("voided", flat=True).last())

    if close and sample.closed_at is None:
        kind, sample.closed_at = Draw.Kind.CLOSING, timezone.now()
    elif has_changed and not is_too_early(sample):
        kind = Draw.Kind.LATE if sample.closed_at else Draw.Kind.WEEKLY
    else:
        sample.save()
        return

    picked = urn.restore()
    threshold = _fix_threshold(sample) if kind == Draw.Kind.WEEKLY else None
    if threshold is not None:
        picked |= urn.weekly_picks(threshold)
    else:
        picked |= urn.closing_picks(sample.target.at(len(urn.frame)))
    sample.save()
    sample.draws.create(
        number=sample.draws.count() + 1,
        kind=kind,
        drawn_by=by,
        frame=changes.new,
        frame_size=len(changes.new),
        withdrawn=changes.withdrawn,
        regrouped=changes.regrouped,
        picked=sorted(picked),
        threshold=threshold,
    )
    _open_cases(sample, picked, replaced=picked & urn.replaced)
    record(
        "sample.drawn", sample, by=by, kind=kind, picked=len(picked), commitment=sample.commitment
    )


def _fix_threshold(sample: Sample) -> float:
    if sample.weekly_threshold is None:
        outlook = frame.outlook(sample.center, sample.month)
        sample.expected_volume = outlook.expected_volume
        sample.weekly_threshold = weekly_threshold(
            sample.target, outlook.expected_volume, outlook.busiest_recent_month
        )
    return sample.weekly_threshold


def _open_cases(
    sample: Sample, call_numbers: Collection[str], replaced: Collection[str] = ()
) -> list[Case]:
    """`replaced` are picks that come back from a voiding as they were."""
    cases: list[Case] = []
    revived = 0
    for batch in batches(sorted(call_numbers), CALLS_PER_QUERY):
        calls = Call.objects.filter(
            center=sample.center, year=sample.month.year, call_number__in=batch
        )
        calls.update(is_drawn=True)
        # A call has one case, so one that was picked for focused review joins the sample as it is.
        focused = Case.objects.filter(call__in=calls)
        focused.filter(status=Case.Status.DROPPED).update(status=Case.Status.OPEN, why_dropped="")
        revived += focused.filter(status=Case.Status.VOID).update(
            status=Case.Status.OPEN, why_dropped=""
        )
        focused.update(sample=sample)
        cases += focused
        cases += Case.objects.bulk_create(
            Case(center=sample.center, sample=sample, call_id=call)
            for call in calls.filter(cases=None)
            .order_by("call_number")
            .values_list("pk", flat=True)
        )
    sample.cases.filter(call__call_number__in=replaced).update(status=Case.Status.REPLACED)
    if revived:
        cases_voided_or_revived(center=sample.center)
    cases_drawn(center=sample.center)
    assign_open_cases(sample.center)
    return cases
