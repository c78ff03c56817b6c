from django.urls import path

from qa.sampling.views import cases, focused, recordings, samples

app_name = "sampling"
urlpatterns = [
    path("samples/", samples.month_list, name="list"),
    path("samples/<month:month>/", samples.month_page, name="month"),
    path("samples/<month:month>/draw/", samples.draw_now, name="draw"),
    path("samples/<month:month>/close/", samples.close_month, name="close"),
    path("samples/<month:month>/take-out/", samples.take_out_other_calls, name="take_out"),
    path("samples/<month:month>/certificate/", samples.certificate, name="certificate"),
    path("cases/", cases.case_list, name="cases"),
    path("cases/reassign/", cases.reassign, name="reassign"),
    path("cases/<uuid:uuid>/replace/", cases.replace, name="replace"),
    path("cases/<uuid:uuid>/drop/", focused.drop, name="drop"),
    path("cases/<uuid:uuid>/reopen/", focused.reopen, name="reopen"),
    path("requests/<int:pk>/withdraw/", focused.withdraw_request, name="withdraw_request"),
    path("calls/<uuid:uuid>/focused-review/", focused.request_review, name="request_review"),
    path("focus-rules/", focused.rule_list, name="rules"),
    path("focus-rules/add/", focused.edit_rule, name="add_rule"),
    path("focus-rules/<uuid:uuid>/", focused.edit_rule, name="rule"),
    path("focus-rules/<uuid:uuid>/active/", focused.set_rule_active, name="set_rule_active"),
    path("focus-rules/<uuid:uuid>/withdraw/", focused.withdraw_rule, name="withdraw_rule"),
    path("recordings/needed/", recordings.needed_recordings, name="needed_recordings"),
]
