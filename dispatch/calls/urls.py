from django.urls import path

from dispatch.calls import views

app_name = "calls"
urlpatterns = [
    path("calls/", views.call_list, name="list"),
    path("calls/<uuid:uuid>/", views.call_page, name="call"),
    path("calls/<uuid:uuid>/dispatcher/", views.name_dispatcher, name="name_dispatcher"),
    path("calls/<uuid:uuid>/exclude/", views.exclude_call, name="exclude"),
    path("calls/<uuid:uuid>/include/", views.include_call, name="include"),
    path("settings/call-types/", views.call_types, name="call_types"),
]
