"""Every URL, what it needs, and who is let in."""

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
from tests.world import MAY, make_member

MANAGER = {"manager"}
LEADERS = MANAGER | {"director"}
QA_TEAM = LEADERS | {"reviewer"}
# The calls in these tests are the day dispatcher's, and drawn.
ON_THE_CALL = QA_TEAM | {"dispatcher", "supervisor"}
COACHES = QA_TEAM | {"supervisor"}
STAFF = ON_THE_CALL | {"night_dispatcher"}
MEMBERS = STAFF | {"liaison"}
SIGNED_IN = MEMBERS | {"outsider", "coordinator", "state_director", "administrator"}
ANYONE = SIGNED_IN | {"anonymous"}
ADMINISTRATOR = {"administrator"}
STATE_DIRECTOR = {"state_director"}
TAKER = {"dispatcher"}
OPERATORS = {"dispatcher", "night_dispatcher", "supervisor"}

# URL name, method, what its arguments stand for, and who is let in.
TABLE = [
    ("home", "GET", [], SIGNED_IN),
    ("accounts:sign_in", "GET", [], ANYONE),
    ("accounts:set_password", "GET", ["nonsense", "nonsense"], ANYONE),
    ("accounts:change_password", "GET POST", [], SIGNED_IN),
    ("accounts:sign_out", "POST", [], SIGNED_IN),
    ("installation:setup", "GET POST", ["nonsense"], set()),
    ("installation:home", "GET", [], ADMINISTRATOR),
    ("installation:add_center", "GET POST", [], ADMINISTRATOR),
    ("installation:add_coordinator", "GET POST", [], ADMINISTRATOR),
    ("installation:remove_coordinator", "POST", ["coordinator"], ADMINISTRATOR),
    ("installation:password_link", "POST", [], ADMINISTRATOR),
    ("installation:reset_two_step", "POST", [], ADMINISTRATOR),
    ("signin:account", "GET POST", [], SIGNED_IN),
    ("signin:setup", "GET POST", [], SIGNED_IN),
    ("signin:code", "GET POST", [], SIGNED_IN),
    ("signin:reset", "POST", ["center", "member"], MANAGER),
    ("upkeep:health", "GET", [], ANYONE),
    ("upkeep:status", "GET", [], ADMINISTRATOR),
    ("upkeep:retry_job", "POST", ["job"], ADMINISTRATOR),
    ("upkeep:audit_log", "GET", ["center"], MANAGER),
    ("state:reports", "GET", [], {"coordinator"}),
    ("state:report", "GET POST", ["report"], {"coordinator"}),
    ("state:verify", "POST", ["report"], {"coordinator"}),
    ("state:month", "GET", ["month"], {"coordinator"}),
    ("state:remind", "POST", ["month"], {"coordinator"}),
    ("state:center", "GET", ["any_center"], {"coordinator"}),
    ("state:add_center", "GET POST", [], {"coordinator"}),
    ("state:edit_center", "GET POST", ["remote"], {"coordinator"}),
    ("state:take_in", "GET POST", [], {"coordinator"}),
    ("state:format", "GET POST", [], {"coordinator"}),
    ("state_file:download", "GET", ["center", "month", "amendment"], MANAGER),
    ("reports:format", "GET POST", ["center"], MANAGER),
    ("retention:policy", "GET", ["center"], LEADERS),
    ("retention:policy", "POST", ["center"], MANAGER),
    ("retention:hold", "GET POST", ["center"], LEADERS),
    ("retention:release", "POST", ["center", "hold"], MANAGER),
    ("tokens:list", "GET POST", ["center"], STAFF),
    ("tokens:revoke", "POST", ["center", "grant"], MANAGER | {"dispatcher"}),
    ("center_home", "GET", ["center"], MEMBERS),
    ("overview", "GET", ["center"], LEADERS),
    ("queue", "GET", ["center"], {"reviewer"}),
    ("my_shift", "GET", ["center"], {"supervisor"}),
    ("suggestions", "GET", ["center"], LEADERS | {"supervisor"}),
    ("my_results", "GET", ["center"], {"dispatcher", "night_dispatcher"}),
    ("people:list", "GET", ["center"], LEADERS),
    ("people:add", "GET POST", ["center"], MANAGER),
    ("people:import", "GET POST", ["center"], MANAGER),
    ("people:check_import", "GET POST", ["center", "roster_upload"], MANAGER),
    ("people:discard_import", "POST", ["center", "roster_upload"], MANAGER),
    ("people:delete_profile", "POST", ["center", "roster_profile"], MANAGER),
    ("people:member", "GET POST", ["center", "member"], MANAGER),
    ("people:password_link", "POST", ["center", "member"], MANAGER),
    ("people:set_active", "POST", ["center", "member"], MANAGER),
    ("people:cad_ids", "GET", ["center"], MANAGER),
    ("people:cad_id", "GET POST", ["center", "cad_id"], MANAGER),
    ("people:settings", "GET POST", ["center"], MANAGER),
    ("people:add_shift", "GET POST", ["center"], MANAGER),
    ("people:shift", "GET POST", ["center", "shift"], MANAGER),
    ("calls:list", "GET", ["center"], STAFF),
    ("calls:call", "GET", ["center", "call"], ON_THE_CALL),
    ("calls:name_dispatcher", "GET POST", ["center", "call"], {"manager", "reviewer"}),
    ("calls:exclude", "GET POST", ["center", "call"], MANAGER),
    ("calls:include", "POST", ["center", "call"], MANAGER),
    ("calls:call_types", "GET POST", ["center"], MANAGER),
    ("intake:list", "GET", ["center"], MANAGER),
    ("intake:upload", "GET POST", ["center"], MANAGER),
    ("intake:check", "GET POST", ["center", "upload"], MANAGER),
    ("intake:discard", "POST", ["center", "upload"], MANAGER),
    ("intake:import", "GET", ["center", "import"], MANAGER),
    ("intake:undo", "GET POST", ["center", "import"], MANAGER),
    ("intake:inbox", "GET", ["center"], MANAGER),
    ("intake:dismiss", "POST", ["center"], MANAGER),
    ("intake:profiles", "GET", ["center"], MANAGER),
    ("intake:delete_profile", "POST", ["center", "profile"], MANAGER),
    ("intake:rejected", "GET", ["center", "import"], MANAGER),
    ("intake:warnings", "GET", ["center", "import"], MANAGER),
    ("recordings:list", "GET", ["center"], MANAGER),
    ("recordings:upload", "GET POST", ["center"], MANAGER),
    ("recordings:upload_to_call", "POST", ["center", "call"], {"manager", "reviewer"}),
    ("recordings:recording", "GET", ["center", "recording"], MANAGER),
    ("recordings:match", "POST", ["center", "recording"], MANAGER),
    ("recordings:set_aside", "POST", ["center", "recording"], MANAGER),
    ("recordings:player", "GET", ["center", "recording"], ON_THE_CALL),
    ("recordings:audio", "GET", ["center", "recording"], ON_THE_CALL),
    ("recordings:original", "GET", ["center", "recording"], {"manager", "reviewer"}),
    ("sampling:needed_recordings", "GET", ["center"], MANAGER),
    ("sampling:list", "GET", ["center"], LEADERS),
    ("sampling:month", "GET", ["center", "month"], LEADERS),
    ("sampling:certificate", "GET", ["center", "month"], LEADERS),
    ("sampling:draw", "POST", ["center", "month"], MANAGER),
    ("sampling:take_out", "POST", ["center", "month"], MANAGER),
    ("sampling:close", "GET POST", ["center", "month"], MANAGER),
    ("sampling:cases", "GET", ["center"], QA_TEAM),
    ("sampling:reassign", "POST", ["center"], {"manager", "reviewer"}),
    ("sampling:replace", "GET POST", ["center", "case"], {"manager", "reviewer"}),
    ("reviews:case", "GET", ["center", "case"], QA_TEAM),
    ("reviews:case", "POST", ["center", "case"], {"reviewer"}),
    ("reviews:draft", "POST", ["center", "case"], {"reviewer"}),
    ("reviews:list", "GET", ["center"], STAFF),
    ("reviews:review", "GET", ["center", "review"], ON_THE_CALL),
    ("reviews:review", "POST", ["center", "review"], {"dispatcher"}),
    ("reviews:attachment", "GET", ["center", "attachment"], ON_THE_CALL),
    ("reports:list", "GET", ["center"], LEADERS),
    ("reports:month", "GET", ["center", "month"], LEADERS),
    ("reports:draft", "GET", ["center", "month"], LEADERS),
    ("reports:draft", "POST", ["center", "month"], MANAGER),
    ("reports:version", "GET", ["center", "month", "amendment"], LEADERS),
    ("reports:hand_in", "GET POST", ["center", "month", "amendment"], MANAGER),
    ("accounts:still_here", "POST", [], SIGNED_IN),
    ("notices:list", "GET", ["center"], MEMBERS),
    ("notices:read_all", "POST", ["center"], MEMBERS),
    ("notices:digest", "POST", ["center"], MEMBERS),
    ("sampling:rules", "GET", ["center"], QA_TEAM),
    ("sampling:add_rule", "GET POST", ["center"], LEADERS),
    ("sampling:rule", "GET POST", ["center", "rule"], LEADERS),
    ("sampling:set_rule_active", "POST", ["center", "rule"], LEADERS),
    ("sampling:request_review", "GET POST", ["center", "call"], COACHES),
    ("sampling:drop", "GET POST", ["center", "case"], {"manager", "reviewer"}),
    ("reviews:arrests", "GET", ["center"], STAFF),
    ("reviews:callers", "GET", ["center"], STAFF),
    ("reviews:self_reviews", "GET", ["center"], STAFF),
    ("reviews:begin_self_review", "POST", ["center", "call"], ON_THE_CALL),
    ("reviews:blind", "GET", ["center", "self_review"], ON_THE_CALL),
    ("reviews:blind", "POST", ["center", "self_review"], {"dispatcher"}),
    ("reviews:blind_draft", "POST", ["center", "self_review"], {"dispatcher"}),
    ("reviews:decline", "POST", ["center", "self_review"], ON_THE_CALL),
    ("reviews:standards", "GET", ["center"], QA_TEAM),
    ("reviews:standard", "GET", ["center", "version"], STAFF),
    ("reviews:edit_standard", "GET POST", ["center"], MANAGER),
    ("calibration:list", "GET", ["center"], QA_TEAM),
    ("calibration:add", "GET POST", ["center"], LEADERS),
    ("calibration:calibration", "GET", ["center", "calibration"], QA_TEAM),
    ("calibration:finish", "POST", ["center", "calibration"], LEADERS),
    ("appeals:list", "GET", ["center"], STAFF),
    ("appeals:file", "GET POST", ["center", "review"], {"dispatcher"}),
    ("appeals:appeal", "GET", ["center", "appeal"], ON_THE_CALL),
    ("appeals:appeal", "POST", ["center", "appeal"], LEADERS),
    ("appeals:withdraw", "POST", ["center", "appeal"], {"dispatcher"}),
    ("followup:mitigations", "GET", ["center"], STAFF),
    ("followup:mitigation", "GET", ["center", "mitigation"], ON_THE_CALL),
    ("followup:mitigation", "POST", ["center", "mitigation"], {"manager", "supervisor"}),
    ("followup:assign", "GET POST", ["center", "mitigation"], {"manager", "supervisor"}),
    ("followup:plans", "GET", ["center"], STAFF),
    ("followup:add_plan", "GET POST", ["center"], LEADERS),
    ("followup:plan", "GET", ["center", "plan"], ON_THE_CALL),
    ("followup:edit_plan", "GET POST", ["center", "plan"], LEADERS),
    ("followup:close_plan", "GET POST", ["center", "plan"], LEADERS),
    ("followup:dismiss_plan", "POST", ["center", "dispatcher"], LEADERS),
    ("followup:commendations", "GET", ["center"], STAFF),
    ("followup:commend", "GET POST", ["center"], COACHES),
    ("followup:dismiss_commendation", "POST", ["center", "dispatcher"], COACHES),
    ("followup:observations", "GET", ["center"], STAFF),
    ("followup:observe", "GET POST", ["center"], COACHES),
    ("followup:observation", "GET", ["center", "observation"], ON_THE_CALL),
    ("followup:feedback", "GET", ["center"], COACHES),
    ("ems:list", "GET", ["center"], LEADERS | {"liaison"}),
    ("ems:file", "GET POST", ["center"], LEADERS | {"liaison"}),
    ("ems:feedback", "GET POST", ["center", "feedback"], LEADERS | {"liaison"}),
    ("ems:link_call", "GET POST", ["center", "feedback"], LEADERS),
    ("ems:review_call", "GET POST", ["center", "feedback"], LEADERS),
    ("oversight:log", "GET", ["center"], STAFF),
    ("oversight:add", "GET POST", ["center"], LEADERS),
    ("oversight:entry", "GET", ["center", "procedure"], STAFF),
    ("oversight:replace", "GET POST", ["center", "procedure"], LEADERS),
    ("oversight:link", "GET POST", ["center", "procedure"], LEADERS),
    ("training:credentials", "GET", ["center"], STAFF),
    ("training:person", "GET", ["center", "dispatcher"], LEADERS | {"dispatcher", "supervisor"}),
    ("training:record_hours", "GET POST", ["center"], MANAGER),
    ("training:remove_credit", "POST", ["center", "credit"], MANAGER),
    ("training:courses", "GET", ["center"], STAFF),
    ("training:add_course", "GET POST", ["center"], MANAGER),
    ("training:course", "GET", ["center", "course"], LEADERS | {"dispatcher"}),
    ("training:edit_course", "GET POST", ["center", "course"], MANAGER),
    ("training:export", "GET", ["center", "course"], LEADERS),
    ("training:enroll", "GET POST", ["center", "course"], MANAGER),
    ("training:results", "GET POST", ["center", "course"], MANAGER),
    ("training:evaluate", "GET POST", ["center", "course"], LEADERS | {"dispatcher"}),
    ("training:add_scenario", "GET POST", ["center", "course"], MANAGER),
    ("training:scenario", "GET POST", ["center", "course", "scenario"], MANAGER),
    ("installation:set_in_maine", "POST", ["any_center"], ADMINISTRATOR),
    ("installation:add_director", "GET POST", [], ADMINISTRATOR),
    ("installation:remove_director", "POST", ["coordinator"], ADMINISTRATOR),
    ("authority:packs", "GET", [], STATE_DIRECTOR),
    ("authority:pack", "GET POST", ["pack"], STATE_DIRECTOR),
    ("authority:protocol", "GET", ["pack", "protocol"], STATE_DIRECTOR),
    ("authority:script", "GET", ["pack", "script"], STATE_DIRECTOR),
    ("triage:desk", "GET", ["center"], STAFF),
    ("triage:start", "POST", ["center"], OPERATORS),
    ("triage:task", "GET POST", ["center", "task"], STAFF - {"reviewer"}),
    ("triage:console", "GET", ["center", "open_call"], TAKER),
    ("triage:screen", "GET POST", ["center", "open_call"], TAKER),
    ("triage:search", "GET", ["center", "open_call"], TAKER),
    ("triage:records", "GET", ["center"], STAFF),
    ("triage:record", "GET", ["center", "open_call"], ON_THE_CALL - {"reviewer"}),
    ("triage:number", "GET POST", ["center", "open_call"], MANAGER | TAKER),
    ("triage:packs", "GET", ["center"], STAFF),
    ("triage:upload", "GET POST", ["center"], LEADERS),
    ("triage:pack", "GET", ["center", "pack"], STAFF),
    ("triage:pack", "POST", ["center", "pack"], set()),
    ("triage:protocol", "GET", ["center", "pack", "protocol"], STAFF),
    ("triage:script", "GET", ["center", "pack", "script"], STAFF),
    ("triage:references", "GET", ["center"], STAFF),
    ("triage:edit_references", "GET POST", ["center"], MANAGER),
    ("api:packs", "GET", ["center"], STAFF),
    ("api:protocols", "GET", ["center", "pack"], STAFF),
    ("api:script", "GET", ["center", "pack", "script"], STAFF),
    ("api:evaluate", "POST", ["center", "pack"], STAFF),
    ("api:console_calls", "POST", ["center"], STAFF),
    ("api:console_call", "GET", ["center", "open_call"], ON_THE_CALL - {"reviewer"}),
    ("api:console_call", "PATCH", ["center", "open_call"], MANAGER | TAKER),
    ("api:answer", "POST", ["center", "open_call"], TAKER),
    ("api:instruction", "POST", ["center", "open_call"], TAKER),
    ("api:send", "POST", ["center", "open_call"], TAKER),
    ("api:end", "POST", ["center", "open_call"], TAKER),
    ("priorities:scheme", "GET", ["center"], STAFF),
    ("priorities:version", "GET", ["center", "version"], STAFF),
    ("priorities:edit", "GET POST", ["center"], LEADERS),
    ("priorities:switch", "GET POST", ["center"], LEADERS),
    ("priorities:grid", "GET POST", ["center"], LEADERS),
    ("board:board", "GET", ["center"], OPERATORS | LEADERS),
    ("board:new_call", "GET POST", ["center"], OPERATORS),
    ("board:new_transfer", "GET POST", ["center"], OPERATORS),
    ("board:incident", "GET", ["center", "incident"], OPERATORS | LEADERS),
    ("board:incident", "POST", ["center", "incident"], OPERATORS),
    ("board:unit", "GET", ["center", "unit"], OPERATORS | LEADERS),
    ("board:unit", "POST", ["center", "unit"], OPERATORS),
    ("board:units", "GET", ["center"], OPERATORS | LEADERS),
    ("board:add_unit", "GET POST", ["center"], {"manager", "supervisor"}),
    ("board:edit_unit", "GET POST", ["center", "unit"], {"manager", "supervisor"}),
    ("measures:response", "GET", ["center"], LEADERS),
    ("measures:calls", "GET", ["center"], LEADERS),
    ("measures:hospital", "GET", ["center"], LEADERS),
    ("measures:units", "GET", ["center"], LEADERS),
    ("api:board", "GET", ["center"], OPERATORS | LEADERS),
    ("api:board_events", "POST", ["center"], OPERATORS),
    ("api:response_times", "GET", ["center"], LEADERS),
    ("history:list", "GET", ["center"], STAFF),
    ("history:import", "GET POST", ["center"], MANAGER),
    ("history:check_import", "GET POST", ["center", "reviews_upload"], MANAGER),
    ("history:discard_import", "POST", ["center", "reviews_upload"], MANAGER),
    ("history:delete_profile", "POST", ["center", "reviews_profile"], MANAGER),
    ("trends:center", "GET", ["center"], COACHES),
    ("trends:own", "GET", ["center"], STAFF),
    ("trends:person", "GET", ["center", "dispatcher"], ON_THE_CALL),
    ("api:statistics", "GET", ["center"], STAFF),
    ("api:schema", "GET", [], ANYONE),
    ("api:docs", "GET", [], ANYONE),
    ("api:no_such_route", "GET", [], set()),
    ("api:centers", "GET", [], SIGNED_IN),
    ("api:people", "GET", ["center"], STAFF),
    ("api:calls", "GET", ["center"], STAFF),
    ("api:calls", "POST", ["center"], MANAGER),
    ("api:call_batch", "POST", ["center"], MANAGER),
    ("api:call", "GET", ["center", "call"], ON_THE_CALL),
    ("api:recordings", "GET", ["center"], STAFF),
    ("api:recordings", "POST", ["center"], {"manager", "reviewer"}),
    ("api:recording", "GET", ["center", "recording"], ON_THE_CALL),
    ("api:audio", "GET", ["center", "recording"], ON_THE_CALL),
    ("api:draws", "GET", ["center"], LEADERS),
    ("api:draw", "GET", ["center", "month"], LEADERS),
    ("api:draw", "POST", ["center", "month"], MANAGER),
    ("api:cases", "GET", ["center"], QA_TEAM),
    ("api:replace", "POST", ["center", "case"], {"manager", "reviewer"}),
    ("api:case_review", "GET POST", ["center", "case"], {"reviewer"}),
    ("api:reviews", "GET", ["center"], STAFF),
    ("api:review", "GET", ["center", "review"], ON_THE_CALL),
    ("api:acknowledge", "POST", ["center", "review"], {"dispatcher"}),
    ("api:mitigations", "GET", ["center"], STAFF),
    ("api:close_mitigation", "POST", ["center", "mitigation"], {"manager", "supervisor"}),
    ("api:plans", "GET", ["center"], STAFF),
    ("api:commendations", "GET", ["center"], STAFF),
    ("api:observations", "GET", ["center"], STAFF),
    ("api:reports", "GET", ["center"], LEADERS),
    ("api:report", "GET", ["center", "month"], LEADERS),
    ("api:report_file", "GET", ["center", "month"], LEADERS),
    ("api:draft_report", "GET", ["center", "month"], LEADERS),
    ("api:sign_report", "POST", ["center", "month"], MANAGER),
]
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
    plain = {"center": "harbor", "month": MAY, "amendment": 0, "version": 1, "nonsense": "x"}
    plain |= {
        "any_center": "harbor",
        "protocol": "011",
        "script": "cpr",
        "remote": make_remote(world).slug,
    }
    return plain | {name: row.uuid for name, row in rows.items()}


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
