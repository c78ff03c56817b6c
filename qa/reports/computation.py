"""The one computation behind every form of the monthly report."""

from collections import Counter, defaultdict
from datetime import date
from typing import Any

from django.db.models import Count, Q, prefetch_related_objects

from core.months import add_months, month_key
from core.people.models import Center, Member, Role
from dispatch.calls.models import Exclusion
from dispatch.intake.left_out import left_out
from qa.reports import figures
from qa.reports.changes import Change, changes_to_follow_up, changes_to_sample
from qa.reports.follow_up import follow_up_of
from qa.reviews.compliance import Scores, scores_of, variables_of
from qa.reviews.models import Standard
from qa.reviews.scoring import Level
from qa.sampling.frame import emd_calls
from qa.sampling.models import Draw, Sample
from qa.sampling.progress import Progress, progress_of
from qa.sampling.records import filled_urn, standing_replacements


def due_date(center: Center, month: date) -> date:
    return add_months(month, 1).replace(day=center.report_due_day)


def compute(center: Center, month: date) -> figures.Figures:
    progress = progress_of(center, month)
    reviews = _counted(progress)
    draw = _draw(progress.sample, progress.volume) if progress.sample else None
    has_unknown_ids = any(share.cad_id and not share.member for share in progress.shares)
    return figures.Figures(
        **_results(progress, reviews),
        **_particulars(progress, reviews),
        center=center.slug,
        center_name=center.name,
        timezone=center.timezone,
        qa_manager=str(center.designated_manager or ""),
        month=month_key(month),
        due=due_date(center, month),
        closed=progress.is_closed,
        required=progress.required,
        target=progress.target,
        margin=progress.reviewed - progress.required,
        no_reviewable_call_left=progress.no_reviewable_call_left,
        roster_not_reviewed=(
            _roster_not_reviewed(center, month, reviews)
            if has_unknown_ids or (draw and draw.calls_without_dispatcher)
            else []
        ),
        draw=draw,
        follow_up=follow_up_of(center, month),
    )


def changes_since(signed: figures.Figures, center: Center) -> list[Change]:
    """What an amendment would put right."""
    month = signed.first_day
    progress = progress_of(center, month)
    reviews = _counted(progress)
    today = signed.model_copy(update=_results(progress, reviews) | _particulars(progress, reviews))
    names = {str(each) for each in center.members.select_related("user")}
    changes = changes_to_sample(signed, today, names)
    if signed.follow_up and signed.signature:
        corrected = follow_up_of(center, month, until=signed.signature.signed_at)
        found = changes_to_follow_up(signed.follow_up, corrected)
        if found:  # and still so with what came later, or an amendment would only repeat itself
            still = changes_to_follow_up(signed.follow_up, follow_up_of(center, month))
            changes += [each for each in found if each in still]
    return changes


def is_outdated(signed: figures.Figures, center: Center) -> bool:
    return bool(changes_since(signed, center))


def _counted(progress: Progress) -> list[Scores]:
    reviews = progress.center.reviews.counted().filter(case__sample=progress.sample or 0)
    people = ("dispatcher_id", "reviewer_id", "case__call__shift")
    return scores_of(reviews.order_by("pk"), *people, "standard_id", "level", "official_level")


def _results(progress: Progress, reviews: list[Scores]) -> dict[str, Any]:
    """The fields that a report's digest covers."""
    return {
        "call_volume": progress.volume,
        "drawn": progress.drawn,
        "reviewed": progress.reviewed,
        "met": progress.is_met,
        "service": variables_of(reviews),
        "shifts": _shifts(progress.center, progress.month, reviews),
        "dispatchers": _dispatchers(progress, reviews),
        "levels": _by_level([review.level for review in reviews]),
        "official_levels": _by_level([review.official_level for review in reviews]),
        "voided": _voided(progress.sample) if progress.sample else [],
    }


def _particulars(progress: Progress, reviews: list[Scores]) -> dict[str, Any]:
    """The other fields that a correction can change."""
    center = progress.center
    submitted = center.reviews.current().filter(case__sample=progress.sample or 0)
    return {
        "reviews_not_counted": submitted.count() - len(reviews),
        "left_out": _left_out(center, progress.month),
        "replacements": _replacements(progress),
        "reviewers": _reviewers(reviews),
        "instruments": _instruments(reviews),
    }


def _voided(sample: Sample) -> list[figures.Voided]:
    records = list(sample.draws.filter(kind=Draw.Kind.VOID).defer("withdrawn"))
    picked = set(sample.cases.values_list("call__call_number", flat=True)) if records else set()
    return [
        figures.Voided(
            day=each.drawn_at.astimezone(sample.center.zone).date(),
            picks=len(each.voided),
            reviewed=each.voided_reviews,
            cause=each.cause,
            reason=each.reason,
            drawn_again=sum(pick["call_number"] in picked for pick in each.voided),
        )
        for each in records
    ]


def _shifts(center: Center, month: date, reviews: list[Scores]) -> list[figures.ShiftFigures]:
    by_shift: dict[int | None, list[Scores]] = defaultdict(list)
    for review in reviews:
        by_shift[review.case__call__shift].append(review)
    calls_by_shift = emd_calls(center, month).values_list("shift", "shift__name", "shift__uuid")
    shifts = [
        figures.ShiftFigures(
            name=name or "",
            uuid=uuid,
            calls=calls,
            reviewed=len(by_shift[shift]),
            variables=variables_of(by_shift[shift]),
        )
        for shift, name, uuid, calls in calls_by_shift.annotate(Count("pk"))
    ]
    return sorted(shifts, key=lambda shift: (not shift.name, shift.name.casefold()))


def _dispatchers(progress: Progress, reviews: list[Scores]) -> list[figures.DispatcherFigures]:
    by_dispatcher: dict[int, list[Scores]] = defaultdict(list)
    for review in reviews:
        by_dispatcher[review.dispatcher_id].append(review)
    prefetch_related_objects([s.member for s in progress.shares if s.member], "certificates")
    rows = []
    for share in progress.shares:
        license = share.member.license if share.member else None
        rows.append(
            figures.DispatcherFigures(
                name=str(share.member or ""),
                uuid=share.member.uuid if share.member else None,
                cad_id=share.cad_id or None,
                license_number=license.number if license else "",
                calls=share.calls,
                drawn=share.drawn,
                reviewed=share.reviewed,
                variables=variables_of(by_dispatcher[share.member.pk] if share.member else []),
            )
        )
    return rows


def _by_level(levels: list[str]) -> dict[str, int]:
    return {level.value: levels.count(level) for level in Level}


def _roster_not_reviewed(center: Center, month: date, reviews: list[Scores]) -> list[str]:
    # Not by the day they were added: a roster is often entered after the month it covers.
    roster = center.members.with_role(Role.DISPATCHER).filter(
        Q(left_on=None) | Q(left_on__gte=month)
    )
    missed = roster.exclude(pk__in={review.dispatcher_id for review in reviews})
    return [str(member) for member in missed.by_name()]


def _left_out(center: Center, month: date) -> list[figures.LeftOut]:
    excluded = center.calls.filter(month=month).exclude(exclusion="").values_list("exclusion")
    return [
        figures.LeftOut(kind="excluded", reason=str(Exclusion(reason).label), count=count)
        for reason, count in excluded.annotate(Count("pk")).order_by("exclusion")
    ] + [figures.LeftOut(**each._asdict()) for each in left_out(center, month)]


def _replacements(progress: Progress) -> list[figures.Replaced]:
    sample = progress.sample
    replacements = standing_replacements(sample) if sample and progress.replaced else []
    return [
        figures.Replaced(
            dispatcher=each.case.call.taken_by,
            reason=each.reason,
            was_substituted=each.substitute_id is not None,
        )
        for each in replacements
    ]


def _instruments(reviews: list[Scores]) -> list[figures.Instrument]:
    standards = Standard.objects.in_bulk({review.standard_id for review in reviews})
    used = (standards[review.standard_id] for review in reviews)
    counts = Counter((str(each), each.is_sextant_default) for each in used)
    return [
        figures.Instrument(name=name, is_sextant_default=is_default, reviewed=count)
        for (name, is_default), count in counts.items()
    ]


def _reviewers(reviews: list[Scores]) -> list[figures.ReviewerFigures]:
    counts, rows = Counter(review.reviewer_id for review in reviews), []
    for reviewer in Member.objects.filter(pk__in=counts).by_name().prefetch_related("certificates"):
        edq, count = reviewer.edq, counts[reviewer.pk]
        assert edq is not None  # or their reviews would not have counted
        rows.append(
            figures.ReviewerFigures(
                name=str(reviewer), edq_number=edq.number, edq_expires=edq.expires, reviewed=count
            )
        )
    return sorted(rows, key=lambda row: row.name.casefold())


def _draw(sample: Sample, volume: int) -> figures.DrawFigures:
    draws = list(sample.draws.all())
    urn = filled_urn(sample, draws)
    on_time, late = _on_time_and_late(draws)
    voided = {pick["call_number"] for draw in draws for pick in draw.voided}
    early_picks = {call for draw in on_time for call in draw.picked} - voided
    seen = {entry["call_number"] for draw in on_time for entry in draw.frame}
    return figures.DrawFigures(
        commitment=sample.commitment,
        draws=sum(draw.kind != Draw.Kind.VOID for draw in draws),
        calls_after_closing=len(urn.frame.keys() - seen)
        if late and (early_picks or not voided)
        else 0,
        picks_at_closing=len(early_picks),
        calls_without_dispatcher=list(urn.frame.values()).count(None),
        calls_not_yet_in_a_draw=max(0, volume - len(urn.frame)),
    )


def _on_time_and_late(draws: list[Draw]) -> tuple[list[Draw], list[Draw]]:
    """After a voiding that leaves no call, the next draw has the whole month and is not late."""
    on_time: list[Draw] = []
    late: list[Draw] = []
    size, is_emptied = 0, False
    for draw in draws:
        size += draw.growth
        if draw.voided and not size:
            on_time, late, is_emptied = [], [], True
        elif not draw.voided:
            (late if draw.kind == Draw.Kind.LATE and not is_emptied else on_time).append(draw)
            is_emptied = is_emptied and not size
    return on_time, late
