from django.urls import path

from qa.ems import naming_views, views

app_name = "ems"
urlpatterns = [
    path("ems-feedback/", views.feedback_list, name="list"),
    path("ems-feedback/add/", views.file_feedback, name="file"),
    path("ems-feedback/<uuid:uuid>/", views.feedback_page, name="feedback"),
    path("ems-feedback/<uuid:uuid>/call/", views.link_call, name="link_call"),
    path("ems-feedback/<uuid:uuid>/review/", views.review_call, name="review_call"),
    path("ems-feedback/<uuid:uuid>/review/take-back/", views.cancel_review, name="cancel_review"),
    path("ems-feedback/<uuid:uuid>/correct/", views.correct, name="correct"),
    path("ems-feedback/<uuid:uuid>/withdraw/", views.withdraw, name="withdraw"),
    path(
        "ems-feedback/<uuid:uuid>/messages/<int:number>/withdraw/",
        views.withdraw_message,
        name="withdraw_message",
    ),
    path("ems-services/", naming_views.service_list, name="services"),
    path("ems-services/rename/", naming_views.rename, name="rename_service"),
    path("ems-services/former-names/<uuid:uuid>/", naming_views.free_name, name="free_name"),
]
