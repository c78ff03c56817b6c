from django import template

from core.audit.models import AuditEntry
from core.people.models import Member
from dispatch.calls.models import Call
from qa.retention.models import Hold

register = template.Library()


@register.inclusion_tag("retention/call_notices.html")
def retention_notices(call: Call, viewer: Member) -> dict[str, object]:
    """That the call is under a legal hold, and what a purge took from it."""
    purges = AuditEntry.objects.filter(call_id=call.pk, action="recording.purged")
    return {
        "viewer": viewer,
        "holds": Hold.objects.covering(call).select_related("placed_by__user"),
        # An import may have brought the details back since.
        "has_lost_details": call.is_purged and not (call.address or call.callback),
        "recordings_purged_at": list(purges.order_by("at").values_list("at", flat=True)),
    }
