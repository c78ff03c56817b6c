from datetime import datetime
from typing import Any

from django.db import migrations


def say_whom_it_was_about(apps: Any, schema_editor: Any) -> None:
    """A call may have changed hands already. Its reviews and the audit log show from whom."""
    picks = apps.get_model("sampling", "Pick")._base_manager
    reviews = apps.get_model("reviews", "Review")._base_manager
    drafts = apps.get_model("reviews", "Draft")._base_manager
    namings = apps.get_model("audit", "AuditEntry")._base_manager.filter(
        action="call.dispatcher_named"
    )
    members = set(apps.get_model("people", "Member")._base_manager.values_list("pk", flat=True))

    def dispatcher_at(moment: datetime, case: Any) -> int | None:
        later = reviews.filter(case=case, submitted_at__gte=moment)
        signs = list(later.values_list("submitted_at", "dispatcher"))
        for entry in namings.filter(call_id=case.call_id, at__gte=moment):
            if entry.details.get("was") in members:
                signs.append((entry.at, entry.details["was"]))
        found: int | None = min(signs)[1] if signs else case.call.dispatcher_id
        return found

    for pick in picks.select_related("rule", "case__call"):
        rule = pick.rule
        if rule is None or rule.dispatcher_id or rule.certified_within_days:
            about = dispatcher_at(pick.picked_at, pick.case)
            if (
                rule and pick.origin == "plan"
            ):  # an import leaves no sign, but a plan is one person's
                about = rule.dispatcher_id
            picks.filter(pk=pick.pk).update(dispatcher=about)

    for draft in drafts.select_related("case__call").order_by("-saved_at"):
        case = draft.case
        # The form was filled from the case's review, whomever that was for.
        filled_from = reviews.filter(case=case, is_current=True).first()
        case.drafted_for_id = (
            filled_from.dispatcher_id if filled_from else dispatcher_at(draft.saved_at, case)
        )
        case.save(update_fields=["drafted_for"])


class Migration(migrations.Migration):
    """Apart from the new columns, as PostgreSQL cannot index rows in the step that changes them."""

    dependencies = [
        ("audit", "0002_link_auditentry_call_id"),
        ("reviews", "0006_latest_review_index"),
        ("sampling", "0008_ways_back"),
    ]

    operations = [migrations.RunPython(say_whom_it_was_about, migrations.RunPython.noop)]
