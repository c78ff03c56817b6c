from django.urls import path

from dispatch.recordings.views import library, playback, uploads, withdrawing

app_name = "recordings"
urlpatterns = [
    path("recordings/", library.recording_list, name="list"),
    path("recordings/upload/", uploads.upload, name="upload"),
    path("recordings/<uuid:uuid>/", library.recording_page, name="recording"),
    path("recordings/<uuid:uuid>/match/", library.match, name="match"),
    path("recordings/<uuid:uuid>/set-aside/", library.set_aside, name="set_aside"),
    path("recordings/<uuid:uuid>/withdraw/", withdrawing.withdraw, name="withdraw"),
    path("recordings/<uuid:uuid>/player/", playback.player, name="player"),
    path("recordings/<uuid:uuid>/audio/", playback.audio, name="audio"),
    path("recordings/<uuid:uuid>/original/", playback.original, name="original"),
    path("calls/<uuid:uuid>/recordings/", uploads.upload_to_call, name="upload_to_call"),
]
