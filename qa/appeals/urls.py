from django.urls import path

from qa.appeals import views

app_name = "appeals"
urlpatterns = [
    path("appeals/", views.appeal_list, name="list"),
    path("appeals/<uuid:uuid>/", views.appeal_page, name="appeal"),
    path("appeals/<uuid:uuid>/withdraw/", views.withdraw, name="withdraw"),
    path("appeals/<uuid:uuid>/set-aside/", views.set_aside, name="set_aside"),
    path("reviews/<uuid:uuid>/appeal/", views.file_appeal, name="file"),
]
