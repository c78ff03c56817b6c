from django.urls import path

from qa.followup.models import Dismissal
from qa.followup.views import (
    commendations,
    feedback,
    mitigations,
    observations,
    plans,
    second_looks,
)

app_name = "followup"
urlpatterns = [
    path("mitigations/", mitigations.mitigation_list, name="mitigations"),
    path("mitigations/<uuid:uuid>/", mitigations.mitigation_page, name="mitigation"),
    path("mitigations/<uuid:uuid>/assign/", mitigations.assign, name="assign"),
    path("mitigations/<uuid:uuid>/correct/", mitigations.correct, name="correct"),
    path("mitigations/<uuid:uuid>/reopen/", mitigations.reopen, name="reopen"),
    path("second-looks/<uuid:uuid>/", second_looks.second_look, name="second_look"),
    path("plans/", plans.plan_list, name="plans"),
    path("plans/add/", plans.edit_plan, name="add_plan"),
    path("plans/<uuid:uuid>/", plans.plan_page, name="plan"),
    path("plans/<uuid:uuid>/edit/", plans.edit_plan, name="edit_plan"),
    path("plans/<uuid:uuid>/close/", plans.close_plan, name="close_plan"),
    path("plans/<uuid:uuid>/reopen/", plans.reopen_plan, name="reopen_plan"),
    path("plans/<uuid:uuid>/withdraw/", plans.withdraw_plan, name="withdraw_plan"),
    path(
        "plans/dismiss/<uuid:uuid>/",
        commendations.dismiss,
        {"kind": Dismissal.Kind.PLAN},
        name="dismiss_plan",
    ),
    path("commendations/", commendations.commendation_list, name="commendations"),
    path("commendations/add/", commendations.commend, name="commend"),
    path("commendations/<uuid:uuid>/", commendations.commendation_page, name="commendation"),
    path(
        "commendations/<uuid:uuid>/withdraw/",
        commendations.withdraw_commendation,
        name="withdraw_commendation",
    ),
    path(
        "commendations/dismiss/<uuid:uuid>/",
        commendations.dismiss,
        {"kind": Dismissal.Kind.COMMENDATION},
        name="dismiss_commendation",
    ),
    path("observations/", observations.observation_list, name="observations"),
    path("observations/add/", observations.observe, name="observe"),
    path("observations/<uuid:uuid>/", observations.observation_page, name="observation"),
    path(
        "observations/<uuid:uuid>/withdraw/",
        observations.withdraw_observation,
        name="withdraw_observation",
    ),
    path("feedback-times/", feedback.feedback_page, name="feedback"),
]
