"""Finding the calls that a recording might belong to."""

from datetime import timedelta

from django.db.models import Q
from django.utils import timezone

from dispatch.calls.models import Call, CallQuerySet
from dispatch.recordings import matching, names
from dispatch.recordings.matching import Candidate, Clues, Match
from dispatch.recordings.models import Recording

SUGGESTIONS = 8


def find_match(recording: Recording) -> Match | None:
    clues = _clues(recording)
    return matching.match(clues, _candidates(recording, clues))


def suggested_calls(recording: Recording) -> list[Call]:
    """The calls that its name spells, and then those nearest to its time, or else drawn."""
    clues = _clues(recording)
    candidates = _candidates(recording, clues)
    named = matching.named_calls(clues.name, candidates)
    drawn_that_day = recording.center.calls.filter(date__in=clues.days, is_drawn=True)
    drawn = set(drawn_that_day.values_list("pk", flat=True))

    def unlikeliness(call: Candidate) -> tuple[bool, timedelta, bool, int]:
        gaps = [abs(call.received - moment) for moment in clues.moments if call.received]
        return call not in named, min(gaps, default=timedelta.max), call.id not in drawn, call.id

    likely = named | {call for call in candidates if call.day in clues.days}
    ids = [call.id for call in sorted(likely, key=unlikeliness)[:SUGGESTIONS]]
    calls = recording.center.calls.select_related("dispatcher__user").in_bulk(ids)
    return [calls[each] for each in ids if each in calls]


def _clues(recording: Recording) -> Clues:
    zone = recording.center.zone
    tagged_at = recording.tagged_moment
    return matching.clues_in(
        recording.name, tagged_at, timezone.localdate(recording.added_at, zone), zone
    )


def _candidates(recording: Recording, clues: Clues) -> set[Candidate]:
    center, margin = recording.center, matching.DAY_TOLERANCE
    # Year and month are spelled out so that the calls' indexes are used.
    years = {month.year for month in center.call_months.values_list("month", flat=True)}
    numbered = Q(year__in=years, call_number__in=names.spellings(clues.name))
    days = {each for day in clues.days for each in (day - margin, day, day + margin)}
    near = Q(month__in={day.replace(day=1) for day in days}, date__in=days)
    return _as_candidates(center.calls.filter(numbered)) | _as_candidates(center.calls.filter(near))


def _as_candidates(calls: CallQuerySet) -> set[Candidate]:
    return {Candidate(*row) for row in calls.values_list("pk", "call_number", "date", "received")}
