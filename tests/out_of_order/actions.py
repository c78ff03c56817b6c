"""What people do, right or wrong. Each goes through the real service, which may refuse it."""

from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from importlib import import_module
from typing import get_args

from django.conf import settings

from core.imports.importer import Options as TableOptions
from core.imports.importing import import_file
from core.people.models import Center
from core.people.services.accounts import change_username
from core.people.services.cad_ids import identify
from core.people.services.members import MemberDetails, set_active, update_member
from core.withdrawals.way_back import WayBack
from dispatch.calls import services as calls
from dispatch.calls.models import Exclusion
from dispatch.intake.options import Options
from dispatch.intake.services import import_calls
from dispatch.intake.undo import undo_import
from dispatch.triage.models import PackVersion
from dispatch.triage.services import ending, taking
from qa.appeals import services as appeals
from qa.appeals.setting_aside import set_aside
from qa.calibration import services as calibration
from qa.ems import services as ems
from qa.followup.models import Plan
from qa.followup.services import coaching, mitigations
from qa.history.importing import REVIEWS
from qa.oversight.models import LogEntry
from qa.oversight.services import add_entry, correct_day
from qa.reports.computation import compute
from qa.reports.services.delivery import record_handing_in
from qa.reports.services.signing import sign_report
from qa.retention import services as retention
from qa.reviews.entries import Basis, Entries
from qa.reviews.scoring import Answer
from qa.reviews.services import blind, reviewing
from qa.sampling.models import Case, Replacement
from qa.sampling.services import assignment, draws, focused
from qa.sampling.services.taking_back import reopen_case
from qa.state.models import Handling
from qa.state.services.handling import answer_report
from sextant.merging.services import MergeWayBack
from sextant.tasks import sweep
from tests.audio import add_tone, tone
from tests.qa.state.files import take
from tests.reviewing import answers, make_remote, score_blind
from tests.world import FAR_FUTURE, JUNE, MAY

CALL_NUMBERS = range(1001, 1013)
ACTIONS = {}


def action(weight):
    def register(function):
        ACTIONS[function] = weight
        return function

    return register


def _month(walk):
    return JUNE if walk.sometimes(0.15) else MAY


def _call(walk):
    return walk.one_of(walk.center.calls)


def _case(walk):
    """Mostly one that is waiting."""
    cases = walk.center.cases
    return walk.one_of(cases if walk.sometimes() or not cases.open() else cases.open())


def _review(walk):
    reviews = walk.center.reviews
    return walk.one_of(reviews if walk.sometimes() else reviews.current())


def _deviations(walk):
    return walk.some_of(["age", "callback", "breathing", "priority"], 2)


@action(3)
def import_some_calls(walk, at_least=3):
    """Files overlap, and now and then give a call another dispatcher or another month."""
    rows = []
    for number in walk.random.sample(CALL_NUMBERS, walk.random.randint(at_least, 12)):
        taker = walk.one_of(["D1", "D2", "D9", ""]) if walk.sometimes(0.1) else f"D{number % 3 + 1}"
        day = "06-03" if walk.sometimes(0.05) else f"05-{number % 100 + 12}"
        rows.append(f"{number},2026-{day} 10:{number % 100:02},{taker},Falls")
    path = walk.file("call_number,received,dispatcher,complaint", rows)
    import_calls(walk.center, path, Options(), by=None)


@action(1)
def undo_an_import(walk):
    undo_import(walk.one_of(walk.center.call_imports), reason="Wrong file", by=walk.manager)


@action(2)
def name_another_dispatcher(walk):
    calls.name_dispatcher(_call(walk), walk.one_of(walk.takers), by=walk.manager)


@action(1)
def exclude_or_include_a_call(walk):
    call = _call(walk)
    reason = None if call.exclusion else Exclusion.TEST
    calls.set_exclusion(call, reason, even_if_drawn=walk.sometimes(0.7), by=walk.manager)


@action(1)
def give_a_cad_id_to_someone_else(walk):
    cad_id, member = walk.one_of(walk.center.cad_ids), walk.one_of(walk.takers)
    identify(cad_id, member=member, was_mistaken=walk.sometimes(0.5), by=walk.manager)


@action(1)
def deactivate_or_reactivate(walk):
    member = walk.usually(*walk.takers, walk.world.supervisor)
    set_active(member, not member.is_active, by=walk.manager)


@action(1)
def correct_a_certificate(walk):
    member = walk.usually(*walk.reviewers)
    expires = MAY if walk.sometimes(0.4) else FAR_FUTURE
    details = replace(MemberDetails.of(member), edq_expires=expires, corrects_edq=True)
    update_member(member, details, by=walk.manager)


@action(3)
def draw(walk):
    draws.draw_on_request(walk.center, _month(walk), close=walk.sometimes(0.7), by=walk.manager)


@action(1)
def replace_or_drop_a_case(walk):
    case = _case(walk)
    if case.is_focused:
        focused.drop_case(case, "Not needed", by=walk.manager)
    else:
        draws.replace_case(case, walk.one_of(Replacement.Reason), note="Lost", by=walk.manager)


@action(1)
def reassign(walk):
    assignment.reassign([_case(walk)], walk.usually(*walk.reviewers), by=walk.manager)


@action(2)
def ask_for_a_focused_review(walk):
    focused.request_review(_call(walk), "A complaint", by=walk.usually(*walk.coaches))


def _entries(walk, case):
    reason = "A slip" if case.status == Case.Status.REVIEWED else ""
    return Entries(
        answers(_deviations(walk)),
        strengths=walk.words(),
        amendment_reason=reason,
        heard_on_logger=True,
    )


@action(1)
def save_a_draft(walk):
    case = _case(walk)
    basis = Basis(case.reviews.count())
    reviewing.save_draft(case, _entries(walk, case), basis, by=walk.usually(case.reviewer))


@action(8)
def review_or_amend(walk):
    case = _case(walk)
    basis = Basis(case.reviews.count())
    reviewing.submit_review(case, _entries(walk, case), basis, by=walk.usually(case.reviewer))


@action(3)
def import_reviews(walk):
    header = (
        "call_number,reviewer,reviewed,all_caller,protocol_selection,complaint_questions,"
        "priority,pre_arrival,post_dispatch"
    )
    rows = [
        f"{number},riley,2026-06-05,{walk.one_of([50, 90, 100])},100,100,100,100,100"
        for number in walk.random.sample(CALL_NUMBERS, 2)
    ]
    import_file(REVIEWS, walk.center, walk.file(header, rows), TableOptions(), by=walk.manager)


@action(2)
def acknowledge(walk):
    review = _review(walk)
    reviewing.acknowledge(review, "Thanks", by=walk.usually(review.dispatcher))


@action(4)
def appeal(walk):
    review = _review(walk)
    arguments = {item.key: "I did" for item in review.deviations if not walk.sometimes()}
    disowning = "" if arguments else "Not my voice"
    by = walk.usually(review.dispatcher)
    appeals.file_appeal(review, arguments=arguments, not_my_call=disowning, by=by)


@action(4)
def decide_or_withdraw_an_appeal(walk):
    filed = walk.one_of(walk.center.appeals.open() or walk.center.appeals)
    if walk.sometimes(0.1):
        appeals.withdraw(filed, by=walk.usually(filed.review.dispatcher))
    elif filed.is_not_my_call:
        taker = walk.one_of([*walk.takers, None])
        appeals.decide_whose_call(filed, taker, "I listened", by=walk.manager)
    else:
        decided = {key: walk.one_of(Answer) for key in filed.arguments}
        appeals.decide_items(filed, decided, "I listened", by=walk.manager)


@action(3)
def close_a_mitigation(walk):
    hours = Decimal(2) if walk.sometimes(0.5) else None
    mitigations.close(
        walk.one_of(walk.center.mitigations),
        action="retraining" if hours else "coaching",
        day=walk.center.today(),
        outcome="Talked",
        hours=hours,
        by=walk.manager,
    )


@action(2)
def begin_a_self_review(walk):
    call = _call(walk)
    blind.begin_self_review(call, by=walk.usually(call.dispatcher, walk.world.manager))


@action(2)
def begin_a_calibration(walk):
    reviewers = [walk.usually(each) for each in walk.reviewers]
    calibration.begin(walk.center, "Monthly", reviewers, [_call(walk)], by=walk.manager)


@action(1)
def finish_a_calibration(walk):
    calibration.finish(walk.one_of(walk.center.calibrations), by=walk.manager)


@action(2)
def score_or_decline_blind(walk):
    scoring = walk.one_of(walk.center.blind_reviews)
    if walk.sometimes():
        blind.decline(scoring, by=walk.usually(scoring.author))
    else:
        score_blind(scoring, _deviations(walk))


@action(2)
def observe_or_commend(walk):
    taker, by = walk.one_of(walk.takers), walk.usually(*walk.coaches)
    if walk.sometimes(0.5):
        coaching.commend(taker, walk.words(), by=by)
    else:
        coaching.observe(taker, observed_on=walk.center.today(), seen={}, note=walk.words(), by=by)


@action(1)
def begin_a_plan(walk):
    plan = Plan(
        center=walk.center,
        dispatcher=walk.one_of(walk.takers),
        items={"age": "Asked the age"},
        steps=walk.words(),
        owner=walk.world.manager,
        starts=MAY,
        ends=FAR_FUTURE,
    )
    coaching.save_plan(plan, extra_reviews=2, by=walk.manager)


@action(2)
def hear_from_ems(walk):
    call, by = _call(walk), walk.usually(walk.world.liaison)
    feedback = ems.file_feedback(
        walk.center,
        kind="concern",
        call_day=call.date,
        call_reference=str(call),
        text=walk.words(),
        by=by,
    )
    if walk.sometimes(0.5):
        ems.link_call(feedback, _call(walk), by=walk.manager)
    if walk.sometimes(0.5):
        ems.review_call(feedback, "Was it right?", by=walk.manager)


@action(2)
def write_a_procedure(walk):
    earlier = walk.one_of([None, *walk.center.log_entries.order_by("pk")])
    entry = LogEntry(
        center=walk.center,
        kind="procedure",
        title="Lights",
        text=walk.words(),
        day=walk.center.today() + timedelta(days=walk.random.randint(-9, 3)),
        replaces=earlier,
    )
    add_entry(entry, {}, by=walk.manager)


@action(1)
def add_a_recording(walk):
    add_tone(walk.center, f"{_call(walk)}.wav", tone(seconds=walk.random.randint(1, 4)))


@action(1)
def practice_a_call(walk):
    taker = walk.usually(*walk.takers)
    call = taking.start_call(walk.center, is_practice=True, by=taker)
    taking.send(call, by=taker)
    ending.end_call(call, by=taker)


@action(1)
def hold_or_release(walk):
    if walk.sometimes(0.5):
        retention.release_hold(walk.one_of(walk.center.holds), by=walk.manager)
    else:
        retention.place_hold(walk.center, _call(walk), "A subpoena", by=walk.manager)


@action(3)
def sign_and_hand_in(walk):
    center, month = walk.center, _month(walk)
    digest = compute(center, month).digest()
    texts = {"explanation": "Short-staffed", "amendment_reason": "Corrected"}
    report = sign_report(center, month, digest=digest, by=walk.manager, **texts)
    record_handing_in(report, center.today(), by=walk.manager)


@action(1)
def answer_as_the_state(walk):
    kind = walk.one_of([Handling.Kind.RECEIVED, Handling.Kind.RETURNED])
    answer_report(walk.one_of(walk.center.reports), kind, "See me", by=walk.world.coordinator)


@action(1)
def take_in_a_report_file(walk):
    """Often under the wrong center."""
    name = walk.one_of(["Far Isle", "Near Isle"])
    if not Center.with_withdrawn.filter(name=name):
        make_remote(walk.world, name)
    take(walk.world, walk.one_of(Center.objects.filter(is_remote=True)), walk.report_file)


@action(1)
def merge_two_people(walk):
    duplicate, kept = walk.usually(*walk.takers), walk.usually(*walk.takers)
    MergeWayBack(duplicate, into=kept, by=walk.manager).withdraw("One person")


@action(1)
def change_a_username(walk):
    change_username(walk.usually(*walk.takers), walk.words(), by=walk.manager)


@action(2)
def set_a_decision_aside(walk):
    set_aside(walk.one_of(walk.center.appeals), "Wrong button", by=walk.manager)


@action(2)
def correct_or_reopen_a_mitigation(walk):
    mitigation = walk.one_of(walk.center.mitigations.exclude(closed_on=None))
    if walk.sometimes(0.5):
        mitigations.reopen(mitigation, "Not done yet", by=walk.manager)
    else:
        closing = {"day": walk.center.today(), "outcome": "Retrained", "hours": Decimal(3)}
        mitigations.correct(mitigation, action="retraining", by=walk.manager, **closing)


@action(2)
def reopen_something(walk):
    center, dropped = walk.center, walk.center.cases.filter(status=Case.Status.DROPPED)
    reopenings = [
        *((reopen_case, each, None) for each in dropped.order_by("pk")),
        *((calibration.reopen, each, None) for each in center.calibrations.order_by("pk")),
        *((blind.resume, each, each.author) for each in center.blind_reviews.order_by("pk")),
    ]
    reopen, record, by = walk.one_of(reopenings)
    reopen(record, by=walk.usually(by or walk.world.manager))


@action(1)
def correct_a_procedures_day(walk):
    day = walk.center.today() + timedelta(days=walk.random.randint(-9, 3))
    correct_day(walk.one_of(walk.center.log_entries), day, by=walk.manager)


def ways_back(kind=WayBack):
    """Each service with its model, so that a new one joins the walk by itself."""
    import_module(settings.ROOT_URLCONF)  # which imports them all
    for subclass in sorted(kind.__subclasses__(), key=lambda each: each.__name__):
        yield from ways_back(subclass)
        if isinstance(model := get_args(subclass.__orig_bases__[0])[0], type):
            yield subclass, model


def _way_back(walk, is_withdrawn):
    kinds = []
    for way, model in ways_back():
        rows = model._base_manager.filter(withdrawal__isnull=not is_withdrawn)
        is_the_states = way.__module__.startswith("qa.state")
        if model is Center:  # the walk would end with its own center
            rows = rows.filter(is_remote=True) if is_the_states else rows.none()
        if model is PackVersion:  # only an uploaded one can be withdrawn
            continue
        if rows and (is_withdrawn or way is not MergeWayBack):
            kinds.append((way, rows, walk.world.coordinator if is_the_states else walk.manager))
    way, rows, by = walk.one_of(kinds)
    return way(walk.one_of(rows), by=by)


@action(7)
def withdraw_something(walk):
    way = _way_back(walk, is_withdrawn=False)
    if way.is_allowed() and not way.obstacle():
        assert way.effects()
    print(type(way).__name__, end=" ")
    way.withdraw("A slip")


@action(3)
def restore_something(walk):
    way = _way_back(walk, is_withdrawn=True)
    print(type(way).__name__, end=" ")
    way.restore()


@action(5)
def let_the_sweep_run(walk):
    walk.clock.shift(timedelta(hours=walk.one_of([0.1, 0.1, 30, 100])))
    sweep()
    walk.run_jobs()
