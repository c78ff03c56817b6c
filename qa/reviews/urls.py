from django.urls import path

from qa.reviews.views import blind, groups, results, scoring, standards

app_name = "reviews"
urlpatterns = [
    path("cases/<uuid:uuid>/", scoring.case_page, name="case"),
    path("cases/<uuid:uuid>/draft/", scoring.autosave, name="draft"),
    path("reviews/", results.review_list, name="list"),
    path("reviews/<uuid:uuid>/", results.review_page, name="review"),
    path("reviews/<uuid:uuid>/comment/", results.comment_page, name="comment"),
    path("attachments/<uuid:uuid>/", results.attachment, name="attachment"),
    path("attachments/<uuid:uuid>/withdraw/", results.withdraw_document, name="withdraw_document"),
    path("cardiac-arrests/", groups.arrests, name="arrests"),
    path("challenging-callers/", groups.callers, name="callers"),
    path("self-reviews/", blind.self_review_list, name="self_reviews"),
    path("calls/<uuid:uuid>/self-review/", blind.begin_self_review, name="begin_self_review"),
    path("blind-reviews/<uuid:uuid>/", blind.blind_page, name="blind"),
    path("blind-reviews/<uuid:uuid>/draft/", blind.autosave, name="blind_draft"),
    path("blind-reviews/<uuid:uuid>/decline/", blind.decline, name="decline"),
    path("blind-reviews/<uuid:uuid>/resume/", blind.resume, name="resume"),
    path("standards/", standards.standard_list, name="standards"),
    path("standards/new/", standards.edit_standard, name="edit_standard"),
    path("standards/<int:version>/", standards.standard_page, name="standard"),
]
