from django.urls import path

from qa.state.views import filing, overview, reports, withdrawing

app_name = "state"
urlpatterns = [
    path("", overview.grid, name="reports"),
    path("months/<month:month>/", overview.month_page, name="month"),
    path("months/<month:month>/remind/", overview.remind, name="remind"),
    path("centers/add/", filing.edit_center, name="add_center"),
    path("centers/<slug:slug>/trend/", overview.center_page, name="center"),
    path("centers/<slug:slug>/edit/", filing.edit_center, name="edit_center"),
    path("format/", reports.state_format, name="format"),
    path("reports/take-in/", filing.take_in, name="take_in"),
    path("reports/<uuid:uuid>/", reports.report_page, name="report"),
    path("reports/<uuid:uuid>/verify/", reports.verify, name="verify"),
    path("withdrawn/", withdrawing.withdrawn_list, name="withdrawn"),
    path("centers/<slug:slug>/withdraw/", withdrawing.withdraw_center, name="withdraw_center"),
    path("reports/<uuid:uuid>/withdraw/", withdrawing.withdraw_report, name="withdraw_report"),
    path(
        "reports/<uuid:uuid>/answers/<int:number>/withdraw/",
        withdrawing.withdraw_answer,
        name="withdraw_answer",
    ),
]

report_file_urlpatterns = [
    path("reports/<month:month>/<int:amendment>/file/", filing.report_file, name="download"),
]
