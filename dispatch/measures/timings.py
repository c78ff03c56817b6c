"""Each call's response time and each transport's hospital times, from the board or imported."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import cached_property
from typing import Any

from core.people.models import Center
from dispatch.calls.models import CallQuerySet, Exclusion, Response
from dispatch.calls.spellings import key_of, usual_spellings
from dispatch.measures.intervals import HOSPITAL_INTERVALS, Gap, Interval, between, first_arrival
from dispatch.priorities.rules import Priority, Rules
from dispatch.priorities.services import current_scheme

CALL_COLUMNS = ("pk", "month", "received", "determinant", "priority", "exclusion", "shift__name")
BOARD_COLUMNS = ("scheme", "received", "initial_priority", "priority", "appointment", "aircraft_at")
RUN_COLUMNS = ("pk", "call", "unit", "hospital", "run__service", *Response.MILESTONES)
SIGNS_OF_TRANSPORT = ("left_scene", *dict.fromkeys(sum(HOSPITAL_INTERVALS.values(), ())))


@dataclass(frozen=True)
class CallTiming:
    call_id: int
    month: date
    hour: int | None
    shift: str
    priority: str  # the scheme's code, or else the CAD's own text
    initial_priority: str
    response: Interval
    ends_on_scene: bool
    met: bool | None  # None where there is no objective in time, or no response time
    met_initial: bool | None


@dataclass(frozen=True)
class Transport:
    response_id: int
    month: date
    hospital: str
    service: str
    intervals: dict[str, Interval]
    limits: dict[str, int]


def limits_of(rules: Rules) -> dict[str, int]:
    return {
        "emergency_department": rules.emergency_department_minutes * 60,
        "ambulance_service": rules.ambulance_service_minutes * 60,
    }


def services_of_units(center: Center) -> dict[str, str]:
    """By the key of the unit's name."""
    return {key_of(name): of for name, of in center.units.values_list("name", "service")}


class Timings:
    """Of the EMD calls among `calls`, and of transfers even where those are not EMD calls."""

    def __init__(self, center: Center, calls: CallQuerySet) -> None:
        self.center = center
        self.calls = calls.filter(center=center, exclusion__in=["", Exclusion.CALL_TYPE])
        self.schemes = {each.pk: each for each in center.schemes.all() or [current_scheme(center)]}
        self._priorities: dict[tuple[int, str, str], Priority | None] = {}

    def rules_in(self, month: date) -> Rules:
        return [each for each in self.schemes.values() if each.first_month <= month][-1].rules

    @cached_property
    def responses(self) -> list[CallTiming]:
        return [self._timing(call) for call in self._calls]

    @cached_property
    def transports(self) -> list[Transport]:
        services = services_of_units(self.center)
        transports = [
            Transport(
                response_id=run["pk"],
                month=call["month"],
                hospital=run["hospital"],
                service=run["run__service"] or services.get(key_of(run["unit"]), ""),
                intervals={
                    name: between(run[start], run[end])
                    for name, (start, end) in HOSPITAL_INTERVALS.items()
                },
                limits=limits_of(call["rules"]),
            )
            for call in self._calls
            for run in self._runs[call["pk"]]
            if run["hospital"] or any(run[name] for name in SIGNS_OF_TRANSPORT)
        ]
        hospitals = usual_spellings(each.hospital for each in transports)
        services = usual_spellings(each.service for each in transports)
        return [
            each
            if (hospitals[each.hospital], services[each.service]) == (each.hospital, each.service)
            else replace(each, hospital=hospitals[each.hospital], service=services[each.service])
            for each in transports
        ]

    @cached_property
    def _calls(self) -> list[dict[str, Any]]:
        calls = list(self._counted_calls())
        priorities = usual_spellings(call["priority"] for call in calls)
        for call in calls:
            call["priority"] = priorities[call["priority"]]
        return calls

    def _counted_calls(self) -> Iterator[dict[str, Any]]:
        in_month: dict[date, Rules] = {}
        for row in self.calls.values(*CALL_COLUMNS, *(f"incident__{n}" for n in BOARD_COLUMNS)):
            call: dict[str, Any] = dict(row)
            if scheme := self.schemes.get(call["incident__scheme"]):
                call["rules"] = rules = scheme.rules
                call["rule"] = rules.named(call["incident__priority"])
            else:
                if call["month"] not in in_month:
                    in_month[call["month"]] = self.rules_in(call["month"])
                call["rules"] = rules = in_month[call["month"]]
                call["rule"] = self._priority_of(rules, call["priority"], call["determinant"])
            if not call["exclusion"] or scheme or (call["rule"] and call["rule"].is_transfer):
                yield call

    def _priority_of(self, rules: Rules, priority: str, determinant: str) -> Priority | None:
        key = id(rules), priority, determinant
        if key not in self._priorities:
            self._priorities[key] = rules.priority_for(priority) or rules.priority_for(determinant)
        return self._priorities[key]

    @cached_property
    def _runs(self) -> dict[int, list[dict[str, Any]]]:
        runs: dict[int, list[dict[str, Any]]] = defaultdict(list)
        for run in Response.objects.filter(call__in=self.calls).values(*RUN_COLUMNS):
            runs[run["call"]].append(run)
        return runs

    def _timing(self, call: dict[str, Any]) -> CallTiming:
        rules: Rules = call["rules"]
        runs = self._runs[call["pk"]]

        def times(name: str) -> list[datetime]:
            return [run[name] for run in runs if run[name]]

        start = received = call["received"] or call["incident__received"]
        if rules.clock_starts != "received":
            start = min(times(rules.clock_starts), default=None)
        stop, ends_on_scene = first_arrival(start, times("at_patient"), times("on_scene"))
        response = between(start, stop)

        def is_met(rule: Priority | None) -> bool | None:
            if rule is None or stop is None or isinstance(response, Gap):
                return None
            fixed = call["incident__appointment"], call["incident__aircraft_at"]
            deadline = rules.deadline(rule, start, *fixed)
            return not deadline.is_missed_at(stop) if deadline else None

        rule, initial = call["rule"], call["incident__initial_priority"]
        priority = rule.code if rule else call["priority"]
        return CallTiming(
            call_id=call["pk"],
            month=call["month"],
            hour=received.astimezone(self.center.zone).hour if received else None,
            shift=call["shift__name"] or "",
            priority=priority,
            initial_priority=initial or priority,
            response=response,
            ends_on_scene=ends_on_scene and not isinstance(response, Gap),
            met=is_met(rule),
            met_initial=is_met(rules.named(initial) if initial else rule),
        )
