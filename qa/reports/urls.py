from django.urls import path

from qa.reports.views import center, formatting

app_name = "reports"
urlpatterns = [
    path("reports/", center.report_list, name="list"),
    path("reports/format/", formatting.center_format, name="format"),
    path("reports/<month:month>/", center.month_report, name="month"),
    path("reports/<month:month>/draft/", center.draft, name="draft"),
    path("reports/<month:month>/<int:amendment>/", center.version, name="version"),
    path("reports/<month:month>/<int:amendment>/hand-in/", center.hand_in, name="hand_in"),
    path(
        "reports/<month:month>/<int:amendment>/hand-in/correct/",
        center.correct_hand_in,
        name="correct_hand_in",
    ),
]
