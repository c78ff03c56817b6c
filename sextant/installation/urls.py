from django.urls import path

from sextant.installation import center_views, views

app_name = "installation"
urlpatterns = [
    path("setup/<token>/", views.set_up, name="setup"),
    path("installation/", views.installation, name="home"),
    path("installation/centers/add/", views.add_center, name="add_center"),
    path("installation/coordinators/add/", views.add_coordinator, name="add_coordinator"),
    path(
        "installation/coordinators/<uuid:uuid>/remove/",
        views.remove_coordinator,
        name="remove_coordinator",
    ),
    path("installation/centers/<slug:slug>/in-maine/", views.set_in_maine, name="set_in_maine"),
    path("installation/directors/add/", views.add_state_director, name="add_director"),
    path(
        "installation/directors/<uuid:uuid>/remove/",
        views.remove_state_director,
        name="remove_director",
    ),
    path("installation/password-link/", views.password_link, name="password_link"),
    path("installation/reset-two-step/", views.reset_two_step, name="reset_two_step"),
    path("installation/administrators/add/", views.add_administrator, name="add_administrator"),
    path(
        "installation/administrators/<uuid:uuid>/remove/",
        views.remove_administrator,
        name="remove_administrator",
    ),
    path("installation/accounts/", views.choose_account, name="choose_account"),
    path("installation/accounts/<uuid:uuid>/", views.correct_account, name="account"),
    path("installation/centers/<slug:slug>/managers/", center_views.center_page, name="center"),
    path(
        "installation/centers/<slug:slug>/managers/<uuid:uuid>/remove/",
        center_views.remove_manager,
        name="remove_manager",
    ),
    path(
        "installation/centers/<slug:slug>/withdraw/",
        center_views.withdraw_center,
        name="withdraw_center",
    ),
]
