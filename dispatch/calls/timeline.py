"""A call's events in the order in which they happened."""

from datetime import datetime, timedelta
from typing import NamedTuple

from django.utils.translation import gettext as _

from dispatch.calls.models import Call, Response, flag_labels


class Event(NamedTuple):
    at: datetime
    label: str
    unit: str
    elapsed: timedelta | None  # since the call was received
    doubt: str | None  # why the time is flagged, if it is


def timeline(call: Call) -> list[Event]:
    moments = [(call.received, _("Call received"), "", call.flag_labels.get("received"))]
    for response in call.responses.order_by("pk"):
        doubts = flag_labels(response.flags)
        for name in Response.MILESTONES:
            label = str(getattr(Response, name).field.verbose_name)
            if name == "at_hospital" and response.hospital:
                label = f"{label}: {response.hospital}"
            moments.append((getattr(response, name), label, response.unit, doubts.get(name)))
    moments.append((call.closed, _("Call closed"), "", call.flag_labels.get("closed")))
    events = [
        Event(at, label, unit, at - call.received if call.received else None, doubt)
        for at, label, unit, doubt in moments
        if at
    ]
    return sorted(events, key=lambda event: event.at)
