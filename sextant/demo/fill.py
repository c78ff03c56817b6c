"""Filling an empty database with the demo."""

from datetime import date, timedelta
from zoneinfo import ZoneInfo

import time_machine
from django.contrib.auth.hashers import make_password
from django.db import transaction
from django.utils import timezone

from core.months import add_months, month_of
from core.notices.models import Notice
from core.people.models import Center, Member, Role, User
from core.people.services.centers import create_center, set_in_maine, shift_named, update_center
from core.people.services.members import MemberDetails, add_member
from dispatch.calls.services import set_emd_call_types
from sextant.demo import cast
from sextant.demo.board import set_up_board
from sextant.demo.calls import COMPLAINTS, NOT_EMD_TYPE
from sextant.demo.console import take_calls
from sextant.demo.history import COACHING_MONTH, History
from sextant.demo.past import import_history
from sextant.demo.program import Program
from sextant.demo.recordings import add_recordings
from sextant.demo.second_opinions import add_second_opinions
from sextant.demo.slips import make_slips
from sextant.demo.state import run_the_states_office

PAST_MONTHS = 13
MAINE = "America/New_York"
# By the months after the first one.
MILESTONES = {
    0: Program.set_rules,
    COACHING_MONTH: Program.begin_plan,
    COACHING_MONTH + 2: Program.close_plan,
}


@transaction.atomic
def fill() -> None:
    now = timezone.now()
    today = now.astimezone(ZoneInfo(MAINE)).date()
    first_month = add_months(month_of(today), -PAST_MONTHS)
    for plan in (cast.BUSY, cast.SMALL):
        with time_machine.travel(first_month - timedelta(days=3), tick=False) as clock:
            center = _found(plan, first_month)
            people = {
                _hire(center, person, number, today): person
                for number, person in enumerate(plan.people, start=1)
            }
            history = History(center, plan, people, clock, now)
            program = Program(center) if plan is cast.BUSY else None
            for index in range(PAST_MONTHS + 1):
                if program and index in MILESTONES:
                    history.go_to_month(index)
                    MILESTONES[index](program)
                is_left_to_sign = plan is cast.SMALL and index == PAST_MONTHS - 1
                history.live_month(index, sign=not is_left_to_sign)
        Notice.objects.filter(member__center=center).delete()  # a year's worth, long since read
        if program:
            for step in (program.observe, program.hear_from_ems, program.meet, program.train):
                step()
            add_second_opinions(program)
            import_history(center)
            make_slips(program)
        add_recordings(center)

    fill_quebec_center()

    run_the_states_office(_appoint(cast.COORDINATOR, is_state_coordinator=True), today)
    _appoint(cast.STATE_DIRECTOR, is_state_medical_director=True)
    _appoint(cast.ADMINISTRATOR, is_administrator=True)
    User.objects.update(password=make_password(cast.PASSWORD))


def _appoint(person: cast.Person, **office: bool) -> User:
    return User.objects.create(username=person.username, name=person.name, **office)


def _found(plan: cast.CenterPlan, first_month: date) -> Center:
    center = create_center(
        plan.slug, name=plan.name, timezone=MAINE, first_qa_month=first_month, by=None
    )
    update_center(
        center, coordinator_email="coordinator@example.org", uses_console=plan is cast.BUSY, by=None
    )
    call_types = {complaint.name: True for complaint in COMPLAINTS} | {NOT_EMD_TYPE: False}
    set_emd_call_types(center, call_types, since=None, by=None)
    return center


def fill_quebec_center() -> None:
    plan = cast.QUEBEC
    center = create_center(plan.slug, name=plan.name, timezone="America/Toronto", by=None)
    set_in_maine(center, False, by=None)
    update_center(center, uses_console=True, by=None)
    members = (
        _hire(center, person, number, center.today())
        for number, person in enumerate(plan.people, start=1)
    )
    parts = ("manager", "director", "dispatcher", "colleague")
    who = dict(zip(parts, members, strict=True))
    take_calls(center, who, timezone.now())
    update_center(center, uses_board=True, by=None)
    set_up_board(center, who["manager"], [who["dispatcher"], who["colleague"]])


def _hire(center: Center, person: cast.Person, number: int, today: date) -> Member:
    takes_calls, reviews = Role.DISPATCHER in person.roles, Role.REVIEWER in person.roles
    initials = "".join(word[0] for word in person.name.split())
    details = MemberDetails(
        name=person.name,
        email=f"{person.username}@example.org",
        roles=person.roles,
        shift=shift_named(center, person.shift, by=None) if person.shift else None,
        cad_ids=[f"{initials}{number:02}"] if takes_calls else [],
        license_number=f"DEMO-{initials}{number:02}" if takes_calls else "",
        license_expires=today + timedelta(days=90 + 37 * number) if takes_calls else None,
        emd_number=f"DEMO-E-{initials}" if takes_calls else "",
        emd_expires=today + timedelta(days=41 * number - 220 * (number > 5))
        if takes_calls
        else None,
        certified_since=today - timedelta(days=person.days_certified) if takes_calls else None,
        ems_service="Exampleton Ambulance" if Role.EMS_LIAISON in person.roles else "",
        edq_number=f"DEMO-Q-{initials}" if reviews else "",
        edq_expires=today + timedelta(days=person.edq_days_left) if reviews else None,
    )
    member = add_member(center, person.username, details, by=None)
    return center.members.prefetch_related("cad_ids", "shift_periods").get(pk=member.pk)
