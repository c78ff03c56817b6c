from django.urls import path

from qa.training.models import Enrollment, Evaluation, Scenario
from qa.training.services.withdrawing import EvaluationWayBack, ScenarioWayBack, StudentWayBack
from qa.training.views import courses, credentials, withdrawing

app_name = "training"
urlpatterns = [
    path("credentials/", credentials.credential_list, name="credentials"),
    path("credentials/<uuid:uuid>/", credentials.person_page, name="person"),
    path("credentials/hours/add/", credentials.record_hours, name="record_hours"),
    path("credentials/hours/<uuid:uuid>/remove/", credentials.remove_credit, name="remove_credit"),
    path(
        "credentials/hours/<uuid:uuid>/withdraw/",
        withdrawing.withdraw_credit,
        name="withdraw_credit",
    ),
    path("courses/", courses.course_list, name="courses"),
    path("courses/add/", courses.edit_course, name="add_course"),
    path("courses/<uuid:uuid>/", courses.course_page, name="course"),
    path("courses/<uuid:uuid>/edit/", courses.edit_course, name="edit_course"),
    path("courses/<uuid:uuid>/export/", courses.export, name="export"),
    path("courses/<uuid:uuid>/students/", courses.enroll, name="enroll"),
    path("courses/<uuid:uuid>/results/", courses.results, name="results"),
    path("courses/<uuid:uuid>/evaluate/", courses.evaluate, name="evaluate"),
    path("courses/<uuid:uuid>/scenarios/add/", courses.edit_scenario, name="add_scenario"),
    path("courses/<uuid:uuid>/scenarios/<uuid:scenario>/", courses.edit_scenario, name="scenario"),
    path("courses/<uuid:uuid>/evaluate-again/", courses.evaluate_again, name="evaluate_again"),
    path("courses/<uuid:uuid>/withdraw/", withdrawing.withdraw_course, name="withdraw_course"),
    path(
        "courses/students/<uuid:uuid>/withdraw/",
        withdrawing.withdraw_part,
        {"model": Enrollment, "way": StudentWayBack},
        name="withdraw_student",
    ),
    path(
        "courses/scenarios/<uuid:uuid>/withdraw/",
        withdrawing.withdraw_part,
        {"model": Scenario, "way": ScenarioWayBack},
        name="withdraw_scenario",
    ),
    path(
        "courses/evaluations/<uuid:uuid>/withdraw/",
        withdrawing.withdraw_part,
        {"model": Evaluation, "way": EvaluationWayBack},
        name="withdraw_evaluation",
    ),
]
