from django.urls import include, path

from core.people.urls import account_urlpatterns

center_urlpatterns = [
    path("", include("core.people.urls")),
    path("", include("dispatch.calls.urls")),
    path("", include("qa.sampling.urls")),
]

urlpatterns = [
    path("", include((account_urlpatterns, "accounts"))),
    path("centers/<slug:slug>/", include(center_urlpatterns)),
]
