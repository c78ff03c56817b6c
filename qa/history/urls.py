from django.urls import path

from core.imports.urls import import_urls
from core.people.access import center_view
from core.people.models import Role
from qa.history import views
from qa.history.importing import REVIEWS

app_name = "history"
urlpatterns = [
    path("imported-reviews/", views.past_list, name="list"),
    path("imported-reviews/import/", views.import_page, name="import"),
    path("imported-reviews/<uuid:uuid>/withdraw/", views.withdraw, name="withdraw"),
    path("imported-reviews/imports/", views.import_list, name="imports"),
    path(
        "imported-reviews/imports/<uuid:uuid>/withdraw/",
        views.withdraw_import,
        name="withdraw_import",
    ),
    *import_urls("imported-reviews/import/", REVIEWS, center_view(Role.QA_MANAGER)),
]
