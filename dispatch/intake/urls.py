from django.urls import path

from dispatch.intake.views import automation, results, steps

app_name = "intake"
urlpatterns = [
    path("imports/", results.import_list, name="list"),
    path("imports/new/", steps.upload, name="upload"),
    path("imports/folder/", automation.inbox_page, name="inbox"),
    path("imports/folder/dismiss/", automation.dismiss_problems, name="dismiss"),
    path("imports/profiles/", automation.profile_list, name="profiles"),
    path("imports/profiles/<uuid:uuid>/delete/", automation.delete_profile, name="delete_profile"),
    path("imports/<uuid:uuid>/", results.import_page, name="import"),
    path("imports/<uuid:uuid>/check/", steps.check, name="check"),
    path("imports/<uuid:uuid>/discard/", steps.discard, name="discard"),
    path("imports/<uuid:uuid>/undo/", steps.undo, name="undo"),
    path("imports/<uuid:uuid>/rejected/", results.rejected_rows, name="rejected"),
    path("imports/<uuid:uuid>/warnings/", results.warnings, name="warnings"),
]
