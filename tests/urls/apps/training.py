from tests.urls.who import LEADERS, MANAGER, STAFF

ROWS = [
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
    ("training:evaluate_again", "GET POST", ["center", "course"], MANAGER),
    ("training:withdraw_credit", "GET POST", ["center", "credit"], MANAGER),
    ("training:withdraw_course", "GET POST", ["center", "course"], MANAGER),
    ("training:withdraw_student", "GET POST", ["center", "student"], MANAGER),
    ("training:withdraw_scenario", "GET POST", ["center", "scenario"], MANAGER),
    ("training:withdraw_evaluation", "GET POST", ["center", "evaluation"], MANAGER),
]


def more_things(world, rows):
    course = rows["course"]
    return {
        "student": course.enrollments.get(),
        "evaluation": course.evaluations.create(instructor_rating=4, content_rating=5),
    }
