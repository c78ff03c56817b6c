from django.urls import path

from qa.reviews.views import results, scoring

app_name = "reviews"
urlpatterns = [
    path("cases/<uuid:uuid>/", scoring.case_page, name="case"),
    path("cases/<uuid:uuid>/draft/", scoring.autosave, name="draft"),
    path("reviews/", results.review_list, name="list"),
    path("reviews/<uuid:uuid>/", results.review_page, name="review"),
    path("attachments/<uuid:uuid>/", results.attachment, name="attachment"),
]
