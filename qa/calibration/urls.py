from django.urls import path

from qa.calibration import views

app_name = "calibration"
urlpatterns = [
    path("calibrations/", views.calibration_list, name="list"),
    path("calibrations/add/", views.add_calibration, name="add"),
    path("calibrations/<uuid:uuid>/", views.calibration_page, name="calibration"),
    path("calibrations/<uuid:uuid>/finish/", views.finish, name="finish"),
    path("calibrations/<uuid:uuid>/reopen/", views.reopen, name="reopen"),
    path("calibrations/<uuid:uuid>/withdraw/", views.withdraw, name="withdraw"),
    path("calibration-scores/<uuid:uuid>/resume/", views.take_up_again, name="resume"),
]
