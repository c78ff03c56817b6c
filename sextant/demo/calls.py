"""Inventing a month of calls."""

from collections.abc import Sequence
from datetime import UTC, date, datetime, time, timedelta
from random import Random
from typing import NamedTuple

from core.months import days_in
from core.people.models import Center, Member
from dispatch.calls.models import Call, Exclusion, Response
from sextant.demo.cast import CenterPlan


class Complaint(NamedTuple):
    name: str  # one of NHTSA's chief complaints
    protocol: int
    weight: int
    levels: str  # a letter's repeats are its odds


COMPLAINTS = (
    Complaint("Falls", 17, 19, "AABBD"),
    Complaint("Sick person", 26, 18, "AAACD"),
    Complaint("Breathing problems", 6, 13, "CDDD"),
    Complaint("Chest pain", 10, 10, "CDD"),
    Complaint("Unconscious and fainting", 31, 7, "ACDD"),
    Complaint("Vehicle injuries", 29, 6, "BBD"),
    Complaint("Psychiatric and behavioral", 25, 5, "AB"),
    Complaint("Abdominal pain", 1, 4, "AAC"),
    Complaint("Seizure", 12, 4, "ACD"),
    Complaint("Stroke", 28, 4, "C"),
    Complaint("Poisoning and overdose", 23, 3, "CD"),
    Complaint("Bleeding", 21, 3, "ABD"),
    Complaint("Diabetic problems", 13, 2, "AC"),
    Complaint("Cardiac arrest", 9, 2, "E"),
)
PRIORITIES = {"A": "3", "B": "2", "C": "2", "D": "1", "E": "1"}
NOT_EMD_TYPE = "Fire alarm"
STREETS = ("Example Road", "Sample Street", "Fiction Lane", "Placeholder Point", "Makebelieve Way")
CALLS_BY_HOUR = (3, 3, 2, 2, 2, 3, 4, 5, 7, 8, 8, 8, 8, 8, 7, 7, 7, 7, 7, 6, 6, 5, 4, 3)
SEASON = (1.05, 0.95, 0.95, 0.9, 0.95, 1.05, 1.2, 1.2, 1.0, 1.0, 0.95, 1.05)


class Run(NamedTuple):
    call: Call
    received: datetime
    response: Response


def invent_month(
    rng: Random,
    center: Center,
    plan: CenterPlan,
    month: date,
    workloads: dict[Member, float],
) -> list[Run]:
    """Unsaved calls, in the order they were received."""
    count = round(plan.calls_a_month * SEASON[month.month - 1] * rng.uniform(1.0, 1.12))
    moments = sorted(_moment(rng, center, month) for _ in range(count))
    shift_ids = dict(center.shifts.values_list("name", "pk"))
    runs = []
    for number, local in enumerate(moments, start=1):
        shift = next(
            shift_ids[name]
            for name, hours in plan.shifts.items()
            if local.hour in hours or local.hour + 24 in hours
        )
        on_duty = [member for member in workloads if member.shift_id_on(local.date()) == shift]
        dispatcher = rng.choices(on_duty, [workloads[member] for member in on_duty])[0]
        received = local.astimezone(UTC)
        call = Call(
            center=center,
            call_number=f"{local:%y%m}-{number:04}",
            year=month.year,
            month=month,
            date=local.date(),
            received=received,
            dispatcher=dispatcher,
            cad_id=dispatcher.cad_id,
            shift_id=shift,
            address=f"{rng.randint(1, 480)} {rng.choice(STREETS)}",
            callback=f"207-555-01{rng.randint(0, 99):02}",
        )
        _give_complaint(rng, call)
        response = _response(rng, call, received)
        call.closed = response.available
        runs.append(Run(call, received, response))
    return runs


def _moment(rng: Random, center: Center, month: date) -> datetime:
    day = month.replace(day=rng.randint(1, days_in(month)))
    hour = rng.choices(range(24), CALLS_BY_HOUR)[0]
    return datetime.combine(day, time(hour, rng.randrange(60), rng.randrange(60)), center.zone)


def _give_complaint(rng: Random, call: Call) -> None:
    if rng.random() < 0.05:
        call.complaint, call.exclusion = NOT_EMD_TYPE, Exclusion.CALL_TYPE
        return
    complaint = rng.choices(COMPLAINTS, [each.weight for each in COMPLAINTS])[0]
    level = rng.choice(complaint.levels)
    call.complaint, call.priority = complaint.name, PRIORITIES[level]
    call.determinant = f"{complaint.protocol}-{level}-{rng.randint(1, 2)}"
    if rng.random() < 0.004:
        call.exclusion = Exclusion.TEST


def _response(rng: Random, call: Call, received: datetime) -> Response:
    is_medical = call.complaint != NOT_EMD_TYPE
    response = Response(
        call=call, unit=f"{'MEDIC' if is_medical else 'ENGINE'} {rng.randint(1, 4)}"
    )
    steps: Sequence[tuple[str, int]] = [("dispatched", 70), ("en_route", 80), ("on_scene", 420)]
    if is_medical and rng.random() < 0.7:
        response.hospital = "Exampleton General"
        steps = [*steps, ("at_patient", 90), ("left_scene", 900), ("at_hospital", 960)]
    moment = received
    for milestone, typical_seconds in [*steps, ("available", 1300)]:
        moment += timedelta(seconds=round(typical_seconds * rng.lognormvariate(0, 0.35)))
        setattr(response, milestone, moment)
    return response
