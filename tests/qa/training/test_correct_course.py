import io
from decimal import Decimal

import openpyxl
import pytest
from django.urls import reverse

from core.errors import Refused
from qa.training.gaps import gaps
from qa.training.models import Course, Credit
from qa.training.services import courses
from tests.reviewing import make_course

DAYS = ["2026-06-01", "2026-06-02"]
WHY, RESTORE = {"reason": "A slip"}, {"restore": ""}


@pytest.fixture
def send(world, client_of):
    def post(name, data, *rows):
        url = reverse(f"training:{name}", args=["harbor", *(each.uuid for each in rows)])
        return client_of(world.manager).post(url, data, follow=True).text

    return post


def results(course, **dana):
    """Both have passed. `dana` changes the first one's row."""
    row = {"attended": DAYS, "did_exercises": "on", "exam_score": 90, "has_passed": "on"}
    first, second = course.enrollments.values_list("pk", flat=True)
    rows = {first: row | dana, second: row}
    cells = {f"{name}_{pk}": value for pk, row in rows.items() for name, value in row.items()}
    return {"held": DAYS, "shown": f"{first} {second}"} | cells


@pytest.fixture
def course(world, send):
    """Dana and Noel have passed, and Dana has evaluated it."""
    course = make_course(world, world.dispatcher, world.night_dispatcher)
    send("results", results(course), course)
    courses.evaluate(course, instructor_rating=5, content_rating=4, by=world.dispatcher)
    return course


def earners():
    return sorted(str(each.member) for each in Credit.objects.all())


def missing_evaluations():
    return [gap[-2] for gap in gaps(Course.objects.get()) if "evaluations" in gap]


def test_an_exam_score_may_have_decimals(world, course, send, client_of):
    assert "85.5" in send("results", results(course, exam_score="85.5"), course)
    assert course.enrollments.first().exam_score == Decimal("85.5")
    export = client_of(world.manager).get(f"{course.get_absolute_url()}export/").content
    assert openpyxl.load_workbook(io.BytesIO(export))["Students"]["E2"].value == 85.5


def test_a_leavers_evaluation_does_not_stand_in_for_another_students(course, send):
    page = send("results", results(course, is_removed="on"), course)
    assert missing_evaluations() == ["1"]
    assert "1 evaluation from a student who has left" in page


def test_a_student_who_is_taken_off_loses_the_hours_and_the_course_until_restored(
    world, course, send, client_of
):
    dana, client = course.enrollments.first(), client_of(world.dispatcher)
    send("withdraw_student", WHY, dana)
    assert earners() == ["Noel"]
    assert "Basics" not in client.get(reverse("training:courses", args=["harbor"])).text
    unread = [each.notices.unread().count() for each in (world.dispatcher, world.night_dispatcher)]
    assert unread == [0, 1]
    send("withdraw_student", RESTORE, dana)
    assert earners() == ["Dana", "Noel"]


def test_a_student_who_is_added_again_has_their_record_and_no_second_say(world, course, send):
    send("withdraw_student", WHY, course.enrollments.first())
    assert "Dana is back" in send("enroll", {"members": [world.dispatcher.uuid]}, course)
    assert earners() == ["Dana", "Noel"]
    with pytest.raises(Refused, match="already evaluated"):
        courses.evaluate(course, instructor_rating=1, content_rating=1, by=world.dispatcher)


def test_a_withdrawn_course_takes_its_hours_and_its_leavers_wait_for_it(world, course, send):
    dana = course.enrollments.first()
    send("withdraw_student", WHY, dana)
    send("withdraw_course", WHY, course)
    assert (earners(), world.center.courses.count()) == ([], 0)
    assert "Restore the course first" in send("withdraw_student", RESTORE, dana)
    with pytest.raises(Refused, match="withdrawn"):
        courses.save_course(course, by=world.manager)
    send("withdraw_course", RESTORE, course)
    assert earners() == ["Noel"]


def test_a_removed_scenario_is_a_gap_until_it_is_restored(course, send):
    scenario = course.scenarios.create(title="Both", protocols=["Falls", "Burns"])
    assert "No scenario covers" in send("scenario", {"remove": ""}, course, scenario)
    assert "No scenario covers" not in send("withdraw_scenario", RESTORE, scenario)


def test_a_withdrawn_evaluation_makes_room_for_exactly_one_other(world, course, send):
    evaluation, dana = course.evaluations.get(), {"student": course.enrollments.first().uuid}
    assert "Withdraw the evaluation first" in send("evaluate_again", dana, course)
    send("withdraw_evaluation", WHY, evaluation)
    assert missing_evaluations() == ["2"]
    assert "There is a problem" in send("evaluate_again", {}, course)
    send("evaluate_again", dana, course)
    courses.evaluate(course, instructor_rating=2, content_rating=2, by=world.dispatcher)
    assert "cannot be restored" in send("withdraw_evaluation", RESTORE, evaluation)
    assert [each.instructor_rating for each in course.evaluations.all()] == [2]


def test_two_guests_of_one_name_are_two_students(course, send):
    send("enroll", {"guests": "Chris Roy\nChris Roy"}, course)
    page = send("enroll", {"guests": "Chris Roy"}, course)
    assert course.enrollments.filter(guest_name="Chris Roy").count() == 3
    assert "More than one student is called Chris Roy" in page


def test_the_same_hours_twice_in_a_day_both_count_with_a_warning(world, send):
    data = {"title": "Drill", "day": "2026-06-09", "hours": "1", "members": [world.dispatcher.uuid]}
    pages = [send("record_hours", data) for _session in range(2)]
    assert earners() == ["Dana", "Dana"]
    assert ["Both entries count" in page for page in pages] == [False, True]


def test_a_courses_hours_are_withdrawn_only_through_the_course(course, send):
    assert "Correct them there" in send("withdraw_credit", WHY, Credit.objects.first())
    assert earners() == ["Dana", "Noel"]
