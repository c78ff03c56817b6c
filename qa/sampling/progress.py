"""How far a month has come: in all, and for each dispatcher."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from django.db.models import Count

from core.people.models import Center, Member
from dispatch.calls.models import Departure
from qa.sampling.allocation import required_reviews
from qa.sampling.models import Case, Draw, Sample, target_of


@dataclass
class Share:
    """One dispatcher's part of a month. With no member and no CAD id, the unknown group's."""

    member: Member | None
    cad_id: str
    calls: int = 0
    drawn: int = 0  # replaced cases left out
    reviewed: int = 0
    replaced: int = 0

    @property
    def name(self) -> str:
        return str(self.member or self.cad_id)


@dataclass(frozen=True)
class Progress:
    center: Center
    month: date
    sample: Sample | None
    shares: list[Share]
    _draws: list[Draw] = field(default_factory=list)

    @cached_property
    def volume(self) -> int:
        return sum(share.calls for share in self.shares)

    @cached_property
    def drawn(self) -> int:
        return sum(share.drawn for share in self.shares)

    @cached_property
    def reviewed(self) -> int:
        return sum(share.reviewed for share in self.shares)

    @cached_property
    def replaced(self) -> int:
        return sum(share.replaced for share in self.shares)

    @property
    def open(self) -> int:
        return self.drawn - self.reviewed

    @property
    def required(self) -> int:
        return required_reviews(self.volume)

    @property
    def target(self) -> int:
        target = self.sample.target if self.sample and self.is_closed else target_of(self.center)
        return target.at(self.volume)

    @property
    def is_closed(self) -> bool:
        return bool(self.sample and self.sample.closed_at)

    @cached_property
    def calls_in_draws(self) -> int:
        return sum(draw.growth for draw in self._draws)

    @property
    def awaits_draw(self) -> bool:
        """Whether calls have come in that no draw has seen, or void picks have left places."""
        if self.volume > self.calls_in_draws:
            return True
        has_places = self.drawn < min(self.target, self.volume - self.replaced)
        return self.is_closed and has_places and any(draw.voided for draw in self._draws[-1:])

    @property
    def no_reviewable_call_left(self) -> bool:
        return self.reviewed + self.replaced == self.volume and self.reviewed < self.required

    @property
    def has_lost_its_calls(self) -> bool:
        """An undo took them all, so no calls does not mean that the center had none."""
        return not self.volume and any(draw.cause == Departure.UNDONE for draw in self._draws)

    @property
    def is_met(self) -> bool:
        if self.has_lost_its_calls:
            return False
        enough = self.reviewed >= self.required or self.no_reviewable_call_left
        return self.is_closed and not self.awaits_draw and self.open == 0 and enough

    @property
    def uncovered(self) -> list[Share]:
        """Known dispatchers with calls and no review."""
        return [share for share in self.shares if share.name and not share.reviewed]


def progress_of(center: Center, month: date) -> Progress:
    return progress_over(center, [month])[0]


def progress_over(center: Center, months: Sequence[date]) -> list[Progress]:
    members = center.members.select_related("user").in_bulk()
    first_spellings = dict(center.cad_ids.reverse().values_list("member", "value"))
    samples = {each.month: each for each in center.samples.filter(month__in=months)}
    shares: dict[date, dict[int | str, Share]] = {month: {} for month in months}

    def share_of(month: date, member_id: int | None, cad_id: str) -> Share:
        blank = Share(None, cad_id)
        if member_id:
            blank = Share(members[member_id], first_spellings.get(member_id, ""))
        return shares[month].setdefault(member_id or cad_id, blank)

    calls = center.calls.emd().filter(month__in=months).values_list("month", "dispatcher", "cad_id")
    for month, member_id, cad_id, count in calls.annotate(Count("pk")):
        share_of(month, member_id, cad_id).calls += count

    cases = Case.objects.filter(sample__in=samples.values())
    by_status = cases.values_list("sample__month", "call__dispatcher", "call__cad_id", "status")
    for month, member_id, cad_id, status, count in by_status.annotate(Count("pk")):
        share = share_of(month, member_id, cad_id)
        if status == Case.Status.REPLACED:
            share.replaced += count
        else:
            share.drawn += count
            share.reviewed += count if status == Case.Status.REVIEWED else 0

    counted = ("sample", "frame_size", "withdrawn", "voided", "cause")
    draws = list(Draw.objects.filter(sample__in=samples.values()).only(*counted))

    def progress(month: date) -> Progress:
        sample = samples.get(month)
        own = [draw for draw in draws if sample and draw.sample_id == sample.pk]
        return Progress(center, month, sample, sorted(shares[month].values(), key=_by_name), own)

    return [progress(month) for month in months]


def _by_name(share: Share) -> tuple[bool, str, str]:
    """Never by any result, and the unknown group last."""
    return not share.name, share.name.casefold(), share.cad_id
