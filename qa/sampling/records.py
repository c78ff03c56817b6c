"""A stored sample, read back as the pure rules and the certificate see it."""

from collections.abc import Iterable

from django.db.models import QuerySet

from core.months import month_key
from qa.sampling.allocation import Urn
from qa.sampling.certificate import (
    Certificate,
    DrawRecord,
    NotVerified,
    ReplacementRecord,
    update_frame,
    verify,
    void_picks,
)
from qa.sampling.models import Case, Draw, Replacement, Sample


def replacements_of(sample: Sample) -> QuerySet[Replacement]:
    return sample.replacements.select_related(
        "case__call__dispatcher__user", "case__center", "substitute__call", "substitute__center"
    )


def standing_replacements(sample: Sample) -> list[Replacement]:
    """Without those whose pick has become void."""
    standing = replacements_of(sample).filter(
        case__sample=sample, case__status=Case.Status.REPLACED
    )
    return list({each.case_id: each for each in standing}.values())


def filled_urn(sample: Sample, draws: Iterable[Draw]) -> Urn:
    """With the calls that the draws saw, and none picked."""
    urn = Urn(bytes.fromhex(sample.seed))
    for draw in draws:
        void_picks(urn, draw.voided)
        update_frame(urn, draw.frame, draw.withdrawn, draw.regrouped)
    return urn


def urn_of(sample: Sample) -> Urn:
    urn = filled_urn(sample, sample.draws.all())
    for call_number, status in sample.cases.values_list("call__call_number", "status"):
        urn.picked.add(call_number)
        if status == Case.Status.REPLACED:
            urn.replaced.add(call_number)
    return urn


def certificate_of(sample: Sample, *, with_seed: bool) -> Certificate:
    draws = list(sample.draws.all())
    volume = sum(draw.growth for draw in draws)
    return Certificate(
        format=2 if any(draw.voided for draw in draws) else 1,
        center=sample.center.slug,
        month=month_key(sample.month),
        target=sample.target.at(volume) if sample.closed_at else sample.target.uncapped(volume),
        target_count=sample.target_count,
        target_percent=sample.target_percent,
        expected_volume=sample.expected_volume,
        weekly_threshold=sample.weekly_threshold,
        commitment=sample.commitment,
        seed=sample.seed if with_seed else None,
        draws=[DrawRecord.model_validate(draw, from_attributes=True) for draw in draws],
        replacements=[
            ReplacementRecord(
                call_number=replacement.call_number,
                replaced_by=replacement.substitute_number or None,
                reason=replacement.reason,
                after_draw=replacement.after_draw,
            )
            for replacement in replacements_of(sample)
        ],
    )


def replays(sample: Sample) -> bool:
    """Whether the cases on record are exactly those that the seed picks."""
    try:
        urn = verify(certificate_of(sample, with_seed=True), is_closed=bool(sample.closed_at))
    except NotVerified:
        return False
    return urn.picked == set(sample.cases.values_list("call__call_number", flat=True))
