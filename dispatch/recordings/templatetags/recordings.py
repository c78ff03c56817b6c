from uuid import uuid4

from django import template

from core.people.models import Member
from dispatch.calls.models import Call
from dispatch.recordings import formats
from dispatch.recordings.models import HANDLERS, Recording
from dispatch.recordings.services.adding import too_large
from dispatch.recordings.services.withdrawing import RecordingWayBack

register = template.Library()

FLATTEST_BAR = 3  # so that silence is still a line


@register.inclusion_tag("recordings/panel.html")
def call_recordings(call: Call, viewer: Member) -> dict[str, object]:
    """A card with a player for each of the call's recordings, and a way to add one."""
    recordings = call.recordings.visible_to(viewer).select_related("center", "job")
    return {"call": call, "viewer": viewer, "center": viewer.center, "recordings": recordings}


@register.inclusion_tag("recordings/heard_on.html")
def heard_on(uuids: list[str], call: Call) -> dict[str, object]:
    """The recordings that a review of `call` was heard on, and what has become of each."""
    heard = Recording.with_withdrawn.filter(center=call.center_id, uuid__in=uuids).defer("peaks")
    return {"call": call, "heard": heard, "purged": len(set(uuids)) - len(heard)}


@register.inclusion_tag("recordings/uploader.html")
def recording_uploader(url: str, label: str) -> dict[str, object]:
    return {
        "url": url,
        "label": label,
        "suffixes": ",".join(sorted(formats.AUDIO_SUFFIXES)),
        "largest_file": formats.LARGEST_FILE,
        "longest_hours": formats.LONGEST_HOURS,
        "too_large": too_large(),
    }


@register.filter
def handles_recordings(viewer: Member) -> bool:
    return viewer.has_role(*HANDLERS)


@register.filter
def may_withdraw_recording(viewer: Member, recording: Recording) -> bool:
    return RecordingWayBack(recording, by=viewer).is_allowed()


@register.simple_tag
def playback_speeds() -> tuple[str, ...]:
    return ("0.75", "1", "1.25", "1.5", "1.75", "2")


@register.simple_tag
def new_listen() -> str:
    return uuid4().hex


@register.filter
def bars(peaks: list[int]) -> str:
    """An SVG path with one upright stroke for each peak, centered on zero."""
    heights = (max(peak, FLATTEST_BAR) for peak in peaks)
    return "".join(f"M{x}.5 {-height / 2:g}v{height}" for x, height in enumerate(heights))
