"""A period's response and hospital times. Pages, exports, command and API all show these."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, dataclass
from datetime import date
from functools import cached_property
from typing import Any, TypeVar

from core.months import month_key
from core.people.models import Center
from dispatch.calls.spellings import key_of
from dispatch.measures.intervals import (
    HOSPITAL_INTERVALS,
    TARGETS,
    Summary,
    Target,
    against_target,
    summarize,
)
from dispatch.measures.timings import CallTiming, Timings, Transport, limits_of

Item = TypeVar("Item")

# How each can be grouped. An empty name means that it is not known.
CALL_GROUPS: dict[str, Callable[[CallTiming], str]] = {
    "priority": lambda each: each.priority,
    "initial_priority": lambda each: each.initial_priority,
    "month": lambda each: month_key(each.month),
    "shift": lambda each: each.shift,
    "hour": lambda each: "" if each.hour is None else f"{each.hour:02}",
}
TRANSPORT_GROUPS: dict[str, Callable[[Transport], str]] = {
    "hospital": lambda each: each.hospital,
    "service": lambda each: each.service,
    "month": lambda each: month_key(each.month),
}


@dataclass(frozen=True)
class ResponseFigures:
    name: str
    time: Summary
    on_scene: int  # of those timed, how many stop on scene for want of a time at the patient
    with_objective: int
    met: int
    attainment: float | None


@dataclass(frozen=True)
class HospitalFigures:
    name: str
    transports: int
    intervals: dict[str, Summary]
    targets: dict[str, Target]


class Period:
    def __init__(
        self, center: Center, first: date, last: date, priority: str | None = None
    ) -> None:
        self.center, self.first, self.last, self.priority = center, first, last, priority
        self.timings = Timings(center, center.calls.filter(month__range=(first, last)))
        self.rules = self.timings.rules_in(last)

    @cached_property
    def calls(self) -> list[CallTiming]:
        if self.priority is None:
            return self.timings.responses
        wanted = key_of(self.priority)
        return [each for each in self.timings.responses if key_of(each.priority) == wanted]

    @property
    def transports(self) -> list[Transport]:
        return self.timings.transports

    @cached_property
    def response(self) -> ResponseFigures:
        return _response_figures("", self.calls)

    @cached_property
    def hospital(self) -> HospitalFigures:
        return self._hospital_figures("", self.transports)

    def response_by(self, group: str) -> list[ResponseFigures]:
        groups = _grouped(self.calls, CALL_GROUPS[group])
        if group.endswith("priority"):
            groups.sort(
                key=lambda pair: self.rules.rank(pair[0]) % (len(self.rules.priorities) + 1)
            )
        is_initial = group == "initial_priority"
        return [_response_figures(name, calls, is_initial) for name, calls in groups]

    def hospital_by(self, group: str) -> list[HospitalFigures]:
        groups = _grouped(self.transports, TRANSPORT_GROUPS[group])
        return [self._hospital_figures(name, transports) for name, transports in groups]

    def as_json(self) -> dict[str, Any]:
        hospital, response = asdict(self.hospital), asdict(self.response)
        return {
            "center": self.center.slug,
            "month": month_key(self.first),
            "last_month": month_key(self.last),
            "clock_starts": self.rules.clock_starts,
            "intervals": {"response": response.pop("time"), **hospital["intervals"]},
            "targets": hospital["targets"],
            "objectives": {name: value for name, value in response.items() if name != "name"},
            "response_by": {g: list(map(asdict, self.response_by(g))) for g in CALL_GROUPS},
            "hospital_by": {g: list(map(asdict, self.hospital_by(g))) for g in TRANSPORT_GROUPS},
        }

    def _hospital_figures(self, name: str, transports: Sequence[Transport]) -> HospitalFigures:
        usual = limits_of(self.rules)
        return HospitalFigures(
            name=name,
            transports=len(transports),
            intervals={
                each: summarize(t.intervals[each] for t in transports)
                for each in HOSPITAL_INTERVALS
            },
            targets={
                each: against_target(
                    ((t.intervals[each], t.limits[each]) for t in transports), usual[each]
                )
                for each in TARGETS
            },
        )


def _response_figures(
    name: str, calls: Sequence[CallTiming], is_initial: bool = False
) -> ResponseFigures:
    verdicts = [each.met_initial if is_initial else each.met for each in calls]
    met, judged = verdicts.count(True), len(verdicts) - verdicts.count(None)
    return ResponseFigures(
        name=name,
        time=summarize(each.response for each in calls),
        on_scene=sum(each.ends_on_scene for each in calls),
        with_objective=judged,
        met=met,
        attainment=met / judged if judged else None,
    )


def _grouped(items: Iterable[Item], name_of: Callable[[Item], str]) -> list[tuple[str, list[Item]]]:
    groups = defaultdict(list)
    for item in items:
        groups[name_of(item)].append(item)
    return sorted(groups.items(), key=lambda pair: (not pair[0], pair[0]))
