from django.urls import path

from dispatch.triage.views import authority, console, desk, packs, records, references

app_name = "triage"
urlpatterns = [
    path("console/", desk.desk, name="desk"),
    path("console/start/", desk.start, name="start"),
    path("console/tasks/<uuid:uuid>/", desk.task_page, name="task"),
    path("console/<uuid:uuid>/", console.console, name="console"),
    path("console/<uuid:uuid>/screen/", console.screen, name="screen"),
    path("console/<uuid:uuid>/search/", console.search_protocols, name="search"),
    path("audited-calls/", records.record_list, name="records"),
    path("audited-calls/<uuid:uuid>/", records.record_page, name="record"),
    path("audited-calls/<uuid:uuid>/number/", records.set_number, name="number"),
    path("protocols/", packs.pack_list, name="packs"),
    path("protocols/upload/", packs.upload, name="upload"),
    path("protocols/<uuid:uuid>/", packs.pack_page, name="pack"),
    path("protocols/<uuid:uuid>/withdraw/", packs.withdraw_pack, name="withdraw_pack"),
    path("protocols/<uuid:uuid>/protocol/<slug:code>/", packs.protocol_page, name="protocol"),
    path("protocols/<uuid:uuid>/script/<slug:code>/", packs.script_page, name="script"),
    path("plans-and-directory/", references.reference_page, name="references"),
    path("plans-and-directory/edit/", references.edit, name="edit_references"),
]

authority_urlpatterns = [
    path("", authority.pack_list, name="packs"),
    path("<uuid:uuid>/", authority.pack_page, name="pack"),
    path("<uuid:uuid>/protocol/<slug:code>/", authority.protocol_page, name="protocol"),
    path("<uuid:uuid>/script/<slug:code>/", authority.script_page, name="script"),
]
