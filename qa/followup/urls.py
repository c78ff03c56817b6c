from django.urls import path

from qa.followup.models import Dismissal
from qa.followup.views import commendations, feedback, mitigations, observations, plans

app_name = "followup"
urlpatterns = [
    path("mitigations/", mitigations.mitigation_list, name="mitigations"),
    path("mitigations/<uuid:uuid>/", mitigations.mitigation_page, name="mitigation"),
    path("mitigations/<uuid:uuid>/assign/", mitigations.assign, name="assign"),
    path("plans/", plans.plan_list, name="plans"),
    path("plans/add/", plans.edit_plan, name="add_plan"),
    path("plans/<uuid:uuid>/", plans.plan_page, name="plan"),
    path("plans/<uuid:uuid>/edit/", plans.edit_plan, name="edit_plan"),
    path("plans/<uuid:uuid>/close/", plans.close_plan, name="close_plan"),
    path(
        "plans/dismiss/<uuid:uuid>/",
        commendations.dismiss,
        {"kind": Dismissal.Kind.PLAN},
        name="dismiss_plan",
    ),
    path("commendations/", commendations.commendation_list, name="commendations"),
    path("commendations/add/", commendations.commend, name="commend"),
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
