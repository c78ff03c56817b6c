from django.urls import path

from qa.oversight import views

app_name = "oversight"
urlpatterns = [
    path("management-log/", views.log, name="log"),
    path("management-log/add/", views.add_entry, name="add"),
    path("management-log/<uuid:uuid>/", views.entry_page, name="entry"),
    path("management-log/<uuid:uuid>/replace/", views.add_entry, name="replace"),
    path("management-log/<uuid:uuid>/findings/", views.link_findings, name="link"),
    path("management-log/<uuid:uuid>/unlink/", views.unlink_findings, name="unlink"),
    path("management-log/<uuid:uuid>/day/", views.correct_day, name="correct_day"),
    path("management-log/<uuid:uuid>/withdraw/", views.withdraw, name="withdraw"),
]
