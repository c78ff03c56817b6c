"""The fields that a column can be read as, in the order of an export."""

from django.utils.translation import gettext_lazy as _

from dispatch.calls.models import Response

LABELS = {
    "call_number": _("Call number"),
    "date": _("Date"),
    "received": _("Received"),
    "closed": _("Closed"),
    "dispatcher": _("Dispatcher"),
    "shift": _("Shift"),
    "complaint": _("Call type"),
    "determinant": _("Determinant"),
    "priority": _("Priority"),
    "address": _("Address"),
    "callback": _("Callback number"),
    "unit": _("Unit"),
    "dispatched": _("Dispatched"),
    "en_route": _("En route"),
    "on_scene": _("On scene"),
    "at_patient": _("At patient"),
    "left_scene": _("Left scene"),
    "hospital": _("Hospital"),
    "at_hospital": _("At hospital"),
    "triage_started": _("Triage started"),
    "triage_ended": _("Triage ended"),
    "stretcher_free": _("Stretcher free"),
    "left_hospital": _("Left hospital"),
    "available": _("Available"),
    "at_post": _("At post"),
}
FIELDS = tuple(LABELS)
CALL_FIELDS, UNIT_FIELDS = FIELDS[: FIELDS.index("unit")], FIELDS[FIELDS.index("unit") :]

MILESTONES = Response.MILESTONES
# In the order in which they should happen. A call closes without waiting for units to get home.
EVENTS = ("received", *MILESTONES[:-1], "closed", "at_post")
MOMENTS = ("date", *EVENTS)
TEXTS = tuple(field for field in FIELDS if field not in MOMENTS)

# The columns that a download of rejected rows has before the file's own.
REJECTED_HEADERS = (_("Rejected line"), _("Rejected column"), _("What to fix"))
