"""The rows that the URLs name."""

from datetime import date

from django.core.files.uploadedfile import SimpleUploadedFile

from core.api.models import Grant
from core.api.services import create_token
from core.imports import uploads
from core.imports.importer import Options as TableOptions
from core.people.models import Role
from core.people.roster import ROSTER
from dispatch.intake import services as intake
from dispatch.intake.options import Options
from dispatch.triage.services.taking import send
from qa.appeals.services import file_appeal
from qa.calibration import services as calibration
from qa.ems.services import file_feedback
from qa.followup.services.coaching import observe
from qa.history.importing import REVIEWS
from qa.oversight.models import LogEntry
from qa.oversight.services import add_entry
from qa.reports.services.delivery import record_handing_in
from qa.retention.services import place_hold
from qa.reviews.services.attachments import attach
from qa.reviews.services.blind import begin_self_review
from qa.sampling.models import Case
from qa.training.services.credentials import add_credit
from tests.audio import add_tone
from tests.board import Desk
from tests.console import live_call
from tests.reviewing import closed_may, make_course, make_plan, make_remote, review, sign
from tests.urls.apps import MODULES
from tests.world import MAY, make_member

# Enough for any of the API's requests to pass its checks of form, and reach those of permission.
API_BODY = {
    "answers": {},
    "is_practice": True,
    "call_number": "X1",
    "question": "age",
    "answer": "40",
    "instruction": "cpr",
    "mark": "given",
    "action": "coaching",
    "day": "2026-06-10",
    "outcome": "Done",
}


def make_things(world, run_jobs):
    """One of everything that a URL can name."""
    reviewed, waiting = closed_may(world, 2)
    attachment = attach(reviewed, SimpleUploadedFile("notes.txt", b"notes"), by=world.reviewer)
    recording = add_tone(world.center, f"{reviewed}.wav")
    given = review(reviewed, ["callback"], heard_on_logger=True)
    report = sign(world, explanation="Short-staffed")
    record_handing_in(report, date(2026, 6, 10), by=world.manager)
    export = b"call_number,received\n1,2026-04-20 10:00\n2,never\n"
    upload, finished = (
        intake.upload(world.center, SimpleUploadedFile("calls.csv", export), by=world.manager)
        for _ in range(2)
    )
    intake.start(finished, Options(save_as="Nightly"), by=world.manager)
    run_jobs()
    create_token(world.dispatcher.user, center=world.center, by=None)
    rows = {
        "coordinator": world.coordinator,
        "member": world.night_dispatcher,
        "cad_id": world.dispatcher.cad_ids.get(),
        "shift": world.dispatcher.shift,
        "call": reviewed.call,
        "upload": upload,
        "import": finished,
        "job": finished.job,
        "profile": world.center.import_profiles.get(),
        "case": waiting,
        "review": given,
        "attachment": attachment,
        "recording": recording,
        "report": report,
        "hold": place_hold(world.center, reviewed.call, "A subpoena", by=world.manager),
        "grant": Grant.objects.get(),
    }
    rows |= _program(world, given, waiting) | _console(world) | _board(world) | _tables(world)
    for module in MODULES.values():
        if hasattr(module, "more_things"):
            rows |= module.more_things(world, rows)
    plain = {"center": "harbor", "month": MAY, "amendment": 0, "version": 1, "nonsense": "x"}
    plain |= {
        "any_center": "harbor",
        "protocol": "011",
        "script": "cpr",
        "remote": make_remote(world).slug,
    }
    return plain | {name: getattr(row, "uuid", row) for name, row in rows.items()}


def _program(world, given, waiting):
    center, manager, dispatcher = world.center, world.manager, world.dispatcher
    today = center.today()
    others = [make_member(center, name, Role.REVIEWER) for name in ("ash", "birch")]
    plan = make_plan(world)
    course = make_course(world, dispatcher)
    procedure = LogEntry(center=center, kind="procedure", title="Lights", text="On.", day=today)
    add_entry(procedure, {"reviews": [given]}, by=manager)
    Case.objects.open().update(reviewer=world.reviewer)
    return {
        "dispatcher": dispatcher,
        "rule": plan.rule,
        "plan": plan,
        "self_review": begin_self_review(waiting.call, by=dispatcher),
        "calibration": calibration.begin(center, "June", others, [waiting.call], by=manager),
        "appeal": file_appeal(given, arguments={"callback": "I did."}, by=dispatcher),
        "mitigation": given.mitigations.get(),
        "observation": observe(dispatcher, observed_on=today, seen={}, note="Calm", by=manager),
        "feedback": file_feedback(
            center,
            kind="concern",
            call_day=MAY,
            call_reference=str(given),
            text="Dark",
            by=world.liaison,
        ),
        "procedure": procedure,
        "credit": add_credit(dispatcher, title="CPR", day=today, hours=2, by=manager),
        "course": course,
        "scenario": course.scenarios.create(title="A fall", protocols=["Falls"]),
    }


def _tables(world):
    """For each importer, a file on its check page, and a profile from a file with no rows."""
    scores = "Case Entry,Chief Complaint,Key Questions,Final Code,PAI,PDI"
    files = {
        ROSTER: ("Name,Job Title\n", "Ann Roy,Dispatcher\n"),
        REVIEWS: (f"Call,Reviewer,Reviewed,{scores}\n", "9,riley,2026-06-02,90,90,90,90,90,90\n"),
    }
    rows, center, by = {}, world.center, world.manager
    for importer, (header, row) in files.items():
        empty, waiting = (
            uploads.receive(
                importer, center, SimpleUploadedFile("t.csv", text.encode()), TableOptions(), by=by
            )
            for text in (header, header + row)
        )
        reading = uploads.reading_of(importer, empty)
        uploads.import_upload(importer, empty, reading, save_as="Monthly", by=by)
        rows[f"{importer.kind}_upload"] = waiting
        rows[f"{importer.kind}_profile"] = center.table_profiles.get(kind=importer.kind)
    return rows


def _console(world):
    call = live_call(world, with_patient="no")
    send(call, by=world.dispatcher)
    return {"open_call": call, "pack": call.pack_version, "task": call.tasks.first()}


def _board(world):
    desk = Desk(world)
    return {"incident": desk.call("P3"), "unit": desk.unit()}
