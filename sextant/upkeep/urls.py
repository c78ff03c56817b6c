from django.urls import path

from sextant.merging.views import merge
from sextant.upkeep import audit_log, views, withdrawn

app_name = "upkeep"
urlpatterns = [
    path("health/", views.health, name="health"),
    path("status/", views.status, name="status"),
    path("status/jobs/<uuid:uuid>/retry/", views.retry_job, name="retry_job"),
    path("centers/<slug:slug>/settings/audit-log/", audit_log.audit_log, name="audit_log"),
    path("centers/<slug:slug>/settings/withdrawn/", withdrawn.withdrawn_list, name="withdrawn"),
    path("centers/<slug:slug>/people/<uuid:uuid>/merge/", merge, name="merge"),
]
