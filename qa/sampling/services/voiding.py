"""A pick whose call leaves the month becomes void, on the record. Its review is never erased."""

from collections.abc import Collection, Mapping
from datetime import date

from django.db.models import Exists, F, OuterRef, Q
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from core.audit.services import record
from core.notices.services import notify
from core.people.models import Center, Member
from core.tabular.batches import batches
from core.web.tags import month_name
from dispatch.calls.models import REMOVED, Call, Departure
from dispatch.calls.services import mark_changed
from qa.sampling import frame
from qa.sampling.certificate import VoidPick
from qa.sampling.models import Case, CaseQuerySet, Draw, Pick, Sample
from qa.sampling.records import urn_of
from qa.sampling.services.assignment import assign_open_cases
from qa.sampling.signals import cases_voided_or_revived, merging_cases

_CASES_PER_QUERY = 5_000


def void_picks_that_left(
    center: Center, cause: Departure, reason: str, by: Member | None, **kwargs: object
) -> None:
    """The caller holds the center's lock."""
    why = " ".join([f"{cause.label}.", reason]).strip()
    has_left = ~Q(call__exclusion="") | ~Q(call__month=F("sample__month"))
    picks = center.cases.filter(has_left, sample__isnull=False)
    for sample in center.samples.filter(pk__in=picks.values("sample")).order_by("month"):
        cases = list(picks.filter(sample=sample).select_related("call"))
        _record(sample, cases, cause, reason, by)
        _void(cases, why)
    focused = center.cases.filter(sample=None, call__exclusion=REMOVED)
    _void(list(focused.standing()), why)
    cases_voided_or_revived(center=center)


def follow_calls(center: Center, ids: Mapping[int, int], **kwargs: object) -> None:
    """A case goes with its call. Its review counts for the state once a draw picks it again."""
    has_changed = False
    for void in center.cases.filter(call__in=ids).order_by("-was_reviewed", "pk") if ids else ():
        if case := Case.objects.filter(call=ids[void.call_id]).first():
            merging_cases(void=void, case=case)
        else:
            record("case.followed_call", void, by=None, now=ids[void.call_id])
            void.call_id = ids[void.call_id]
            void.save(update_fields=["call"])
        has_changed = True

    back = center.cases.filter(status=Case.Status.VOID, call__exclusion="")
    has_pick = Exists(Pick.objects.filter(case=OuterRef("pk")))
    for case in back.filter(Q(was_reviewed=True) | Q(has_pick)):
        Call.objects.filter(pk=case.call_id).update(is_held_for_qa=True)
        case.status, case.why_dropped = Case.Status.OPEN, ""
        case.save(update_fields=["status", "why_dropped"])
        record("case.revived", case, by=None)
        has_changed = True
    if has_changed:
        cases_voided_or_revived(center=center)
        assign_open_cases(center)


def reviewed_calls(ids: Collection[int], **kwargs: object) -> list[int]:
    return list(Case.objects.filter(call__in=ids, was_reviewed=True).values_list("call", flat=True))


def describe_removal(
    center: Center, ids: Collection[int], months: Collection[date], **kwargs: object
) -> list[str]:
    sentences = []
    for sample in center.samples.filter(month__in=months).order_by("month"):
        name = month_name(sample.month)
        picks = [
            was_reviewed for call, was_reviewed in _calls_of(sample.cases.all()) if call in ids
        ]
        if picks:
            text = _("Picks of %(month)s that become void: %(picks)s (%(reviewed)s reviewed).")
            sentences.append(text % {"month": name, "picks": len(picks), "reviewed": sum(picks)})
        if sample.is_reported and picks:
            sentences.append(_("The report for %s is signed, so it will need an amendment.") % name)
        elif sample.is_reported:
            sentences.append(_("The report for %s is signed. Check whether it still holds.") % name)
    focused = center.cases.standing().filter(sample=None, call__month__in=months)
    if count := sum(call in ids for call, _was_reviewed in _calls_of(focused)):
        text = ngettext("%s focused case becomes void.", "%s focused cases become void.", count)
        sentences.append(text % count)
    return sentences


def _calls_of(cases: CaseQuerySet) -> list[tuple[int, bool]]:
    return list(cases.values_list("call", "was_reviewed"))


def _record(
    sample: Sample, cases: list[Case], cause: Departure, reason: str, by: Member | None
) -> None:
    center, urn = sample.center, urn_of(sample)
    voided = [
        VoidPick(
            call_number=str(case),
            was_reviewed=case.was_reviewed,
            was_replaced=case.status == Case.Status.REPLACED,
        )
        for case in sorted(cases, key=str)
    ]
    withdrawn = frame.frame_changes(center, sample.month, urn).withdrawn
    draw = sample.draws.create(
        number=sample.draws.count() + 1,
        kind=Draw.Kind.VOID,
        drawn_by=by,
        frame=[],
        frame_size=0,
        withdrawn=withdrawn,
        regrouped=[],
        picked=[],
        voided=voided,
        cause=cause,
        reason=reason,
    )
    if len(urn.frame) + draw.growth == 0 and not sample.closed_at:
        # It was judged from the calls that are now gone.
        sample.weekly_threshold = sample.expected_volume = None
        sample.save(update_fields=["weekly_threshold", "expected_volume"])
    mark_changed(center, [sample.month])
    counts = {"picks": len(voided), "reviewed": draw.voided_reviews}
    record("sample.picks_voided", sample, by=by, cause=cause, reason=reason, **counts)
    if cause != Departure.UNDONE and not sample.is_reported:
        text = _("Picks of %(month)s that are now void: %(picks)s. %(cause)s.")
        facts = {"month": month_name(sample.month), "picks": len(voided), "cause": cause.label}
        notify(center.managers(), text % facts, sample.get_absolute_url(), key=f"void:{draw.pk}")
    if sample.is_reported:
        notify(
            center.managers(),
            _("Picks of %s became void after its report was signed. The report needs an amendment.")
            % month_name(sample.month),
            reverse("reports:month", args=[center.slug, sample.month]),
            key=f"void:{draw.pk}",
        )


def _void(cases: list[Case], why: str) -> None:
    for batch in batches(cases, _CASES_PER_QUERY):
        # The call first, as `Case.lock` takes them. It stays open to the reviewers that it had.
        calls = Call.with_removed.filter(pk__in=[case.call_id for case in batch])
        calls.update(is_drawn=False, is_held_for_qa=True)
        voided = Case.objects.filter(pk__in=[case.pk for case in batch])
        voided.update(sample=None, status=Case.Status.VOID, why_dropped=why)
    for case in cases:
        if case.was_reviewed:
            record("review.withdrawn", case, by=None)
