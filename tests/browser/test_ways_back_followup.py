"""Each way back in follow-up, EMS feedback, the management log and training."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from playwright.sync_api import expect

from core.months import month_of
from core.people.models import Role
from dispatch.calls.services import name_dispatcher
from qa.ems.services import file_feedback, review_call
from qa.followup.services import coaching, mitigations
from qa.oversight.models import LogEntry
from qa.oversight.services import add_entry
from qa.reviews.services.attachments import attach
from qa.sampling.services.focused import request_review
from qa.training.services import courses
from tests.pages import expect_title, press
from tests.reviewing import make_course, make_plan, review
from tests.world import make_calls, make_member, make_world

pytestmark = pytest.mark.browser


@pytest.fixture
def world(transactional_db):
    return make_world()


@pytest.fixture
def calls(world):
    day = world.center.today() - timedelta(days=2)
    return make_calls(world.center, month_of(day), 2, world.dispatcher, days=[day.day])


@pytest.fixture
def visit(new_page, live_server, client_of):
    pages = {}

    def open_page(member, where):
        if member not in pages:
            pages[member] = new_page()
            cookies = client_of(member).cookies.items()
            pages[member].context.add_cookies(
                [{"name": name, "value": c.value, "url": live_server.url} for name, c in cookies]
            )
        path = f"/centers/harbor/{where}/" if isinstance(where, str) else where.get_absolute_url()
        pages[member].goto(live_server.url + path)
        return pages[member]

    return open_page


def see(page, text):
    expect(page.get_by_role("main")).to_contain_text(text)


def miss(page, text):
    expect(page.get_by_role("main")).not_to_contain_text(text)


def withdraw(page, link, effect):
    press(page, link)
    see(page, effect)
    page.get_by_label("Why is it withdrawn?").fill("A slip")
    press(page, "Withdraw it")
    expect_title(page, "is withdrawn")


def test_coaching_for_the_wrong_person(world, visit):
    dana, by, today = world.dispatcher, world.manager, world.center.today()
    seen = coaching.observe(dana, observed_on=today, seen={}, note="Calm", by=world.supervisor)
    praise, plan = coaching.commend(dana, "Superb", by=world.supervisor), make_plan(world)
    coaching.close_plan(plan, "Done", by=by)
    coaching.dismiss(dana, "plan", by=by)
    for given in (seen, praise):
        withdraw(visit(world.supervisor, given), "Withdraw", "Dana can no longer read it")
    see(visit(world.supervisor, "feedback-times"), "Never")
    notices = visit(dana, "notices")
    see(notices, "Sam has commended you")
    expect(notices.get_by_role("link", name="Sam has")).to_have_count(0)

    page = visit(by, plan)
    press(page, "Reopen")
    press(page, "Reopen the plan")
    see(page, "What will be done")
    withdraw(page, "Withdraw", "Its focus rule goes")
    press(page, "Done")
    see(page, "There is no plan")
    page.get_by_text("Suggestions put away").click()
    press(page, "Suggest again")
    miss(page, "Suggestions put away")


def test_a_closed_mitigation_and_its_hours(world, calls, visit):
    mitigation = review(
        request_review(calls[0], "x", by=world.manager), ["location"]
    ).mitigations.get()
    closing = {"action": "retraining", "outcome": "Drilled", "hours": Decimal(15)}
    mitigations.close(mitigation, day=world.center.today(), by=world.supervisor, **closing)
    sam = visit(world.supervisor, mitigation)
    press(sam, "Correct the record")
    sam.get_by_label("Hours").fill("1.5")
    press(sam, "Save the correction")
    see(sam, "The record is corrected")

    morgan = visit(world.manager, f"credentials/{world.dispatcher.uuid}")
    see(morgan, "1.5 of 24 hours")
    withdraw(morgan, "Withdraw", "They also leave the mitigation")
    see(visit(world.supervisor, mitigation), "The QA manager withdrew them")
    press(morgan, "Restore it")
    see(morgan, "1.5 of 24 hours")

    press(sam, "Closed by mistake?")
    see(sam, "Dana loses its hours: 1.5")
    sam.get_by_label("Why").fill("Another call's")
    press(sam, "Take back the closing")
    see(sam, "Record the outcome")

    name_dispatcher(calls[0], world.night_dispatcher, by=world.manager)
    press(visit(world.supervisor, "notices"), "A retraining that you were to give is cancelled")
    see(sam, "No longer needed")


def test_an_ems_report_with_the_wrong_service_and_call(world, calls, visit):
    for name, service in (("pat", "Bay Rescue"), ("rue", "Hill EMS")):
        make_member(world.center, name, Role.EMS_LIAISON, ems_service=service)
    review(request_review(calls[0], "x", by=world.manager))
    details = {"kind": "concern", "call_day": calls[0].date, "call_reference": "C000001"}
    report = file_feedback(
        world.center, service="Hill EMS", text="Late", by=world.manager, **details
    )
    page = visit(world.manager, report)
    press(page, "Correct the details")
    page.get_by_label("EMS service").select_option("Bay Rescue")
    press(page, "Save the correction")
    press(page, "Make it a focused review")
    page.get_by_label("listen for").fill("The priority")
    press(page, "Ask for the review")
    see(page, "Waiting for another look")

    riley = visit(world.reviewer, "queue")
    press(riley, "See what was asked")
    riley.get_by_label("What did you listen for").fill("It was right.")
    press(riley, "The review stands")
    see(riley, "Answered")

    press(page, "Take back the request")
    press(page, "Take it back")
    see(page, "The center has taken back its request")
    press(page, "Wrong call?")
    press(page, "Unlink the call")
    see(page, "No call is linked")
    withdraw(page, "Withdraw this message", "Neither side can read it")
    press(page, "Done")
    withdraw(page, "Withdraw the report", "It leaves both sides' lists")
    press(page, "Done")

    press(page, "EMS services")
    for old, new in (("Hill EMS", "County EMS"), ("Bay Rescue", "county ems")):
        page.get_by_role("listitem").filter(has_text=old).get_by_text("Rename or join").click()
        page.get_by_label("New name").fill(new)
        press(page, "Rename it")
    press(page, "Join them")
    see(page, "Liaisons: Pat, Rue.")
    press(page, "Separate them")
    expect_title(page, "Separate Bay Rescue from County EMS?")
    press(page, "Separate them")
    see(page, "Liaisons: Pat.")


def test_a_wrong_document_under_a_review(world, calls, visit):
    case = request_review(calls[0], "x", by=world.manager)
    attach(case, SimpleUploadedFile("Jo Smith.pdf", b"A report"), by=world.reviewer)
    given = review(case)
    page = visit(world.reviewer, given)
    withdraw(page, "Withdraw Jo Smith.pdf", "Nobody can open")
    press(page, "Done")
    see(page, "A document was withdrawn")
    miss(visit(world.dispatcher, given), "Smith")
    press(page, "See why")
    press(page, "Restore it")
    see(page, "Jo Smith.pdf")


def test_a_restored_ems_report_has_its_review_again(world, calls, visit):
    details = {"kind": "concern", "call_day": calls[0].date, "call_reference": "C000001"}
    report = file_feedback(world.center, text="Late", by=world.manager, **details)
    review_call(report, "The priority", by=world.manager)
    page = visit(world.manager, report)
    withdraw(page, "Withdraw the report", "1 case leaves the review queue")
    see(visit(world.reviewer, "notices"), "needs no review")
    miss(visit(world.reviewer, "queue"), "C000001")
    press(page, "Restore it")
    see(page, "is restored")
    see(visit(world.reviewer, "queue"), "C000001")


def test_a_procedure_with_the_wrong_day(world, visit):
    today = world.center.today()
    entry = LogEntry(center=world.center, kind="procedure", title="Lights", text="On.")
    entry.day = today + timedelta(days=365)
    add_entry(entry, {"plans": [make_plan(world)]}, by=world.manager)
    page = visit(world.director, entry)
    press(page, "Correct the day")
    page.get_by_label("Day decided").fill(today.isoformat())
    press(page, "Save the day")
    see(page, "In force.")
    press(page, "Unlink a finding")
    page.get_by_label("Dana").check()
    press(page, "Unlink them")
    expect_title(page, "Lights")
    miss(page, "Dana")
    withdraw(page, "Withdraw", "All staff are told")
    see(visit(world.dispatcher, "management-log"), "The log is empty")


def test_a_course_and_its_parts(world, visit):
    course = make_course(world, world.dispatcher, world.night_dispatcher)
    course.scenarios.create(title="A fall", protocols=["Falls"])
    courses.evaluate(course, instructor_rating=5, content_rating=4, by=world.dispatcher)
    page = visit(world.manager, course)
    press(page, "Attendance and results")
    page.get_by_label("Dana: Exam score").fill("85.5")
    press(page, "Save")
    see(page, "85.5")
    for link, effect in (
        ("Take off : Noel", "Noel leaves the course's record"),
        ("Withdraw : A fall", "becomes a gap"),
        ("Withdraw : this evaluation", "It leaves the course's ratings"),
    ):
        withdraw(page, link, effect)
        press(page, "Done")
    press(page, "Say whose")
    page.get_by_label("Dana").check()
    press(page, "Save")
    see(page, "0/1")
    withdraw(page, "Withdraw the course", "It leaves the list of courses")
    press(page, "Restore it")
    see(page, "is restored: Basics")
