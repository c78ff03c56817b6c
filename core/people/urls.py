from django.contrib.auth.views import LogoutView
from django.urls import path

from core.imports.urls import import_urls
from core.people.access import center_view
from core.people.idle import still_here
from core.people.models import Role
from core.people.roster import ROSTER
from core.people.views import access, accounts, members, settings

app_name = "people"
urlpatterns = [
    path("people/", members.member_list, name="list"),
    path("people/add/", members.add_member, name="add"),
    path("people/import/", members.import_roster, name="import"),
    *import_urls("people/import/", ROSTER, center_view(Role.QA_MANAGER)),
    path("people/cad-ids/", settings.cad_id_list, name="cad_ids"),
    path("people/cad-ids/<uuid:uuid>/", settings.identify_cad_id, name="cad_id"),
    path("people/<uuid:uuid>/", members.edit_member, name="member"),
    path("people/<uuid:uuid>/password-link/", members.password_link, name="password_link"),
    path("people/<uuid:uuid>/active/", members.set_active, name="set_active"),
    path("people/<uuid:uuid>/deactivate/", access.deactivate, name="deactivate"),
    path("people/<uuid:uuid>/username/", access.change_username, name="username"),
    path("settings/", settings.center_settings, name="settings"),
    path("settings/shifts/add/", settings.edit_shift, name="add_shift"),
    path("settings/shifts/<uuid:uuid>/", settings.edit_shift, name="shift"),
]

account_urlpatterns = [
    path("sign-in/", accounts.SignIn.as_view(), name="sign_in"),
    path("sign-out/", LogoutView.as_view(), name="sign_out"),
    path("still-here/", still_here, name="still_here"),
    path("password/", accounts.ChangePassword.as_view(), name="change_password"),
    path("password/<uidb64>/<token>/", accounts.SetPassword.as_view(), name="set_password"),
]
