from typing import Any

from django.db import migrations


def mark_purged_calls(apps: Any, schema_editor: Any) -> None:
    """Earlier purges logged only the month before which they emptied a center's calls."""
    entries = apps.get_model("audit", "AuditEntry").objects.filter(action="caller_details.purged")
    reached: dict[int, str] = {}
    for center, details in entries.values_list("center_id", "details"):
        reached[center] = max(details["before"], reached.get(center, ""))
    bare = apps.get_model("calls", "Call")._base_manager.filter(address="", callback="")
    for center, month in reached.items():
        bare.filter(center=center, month__lt=month, kept_columns=[]).update(is_purged=True)


class Migration(migrations.Migration):
    dependencies = [
        ("audit", "0002_link_auditentry_call_id"),
        ("calls", "0005_purged_calls"),
        ("retention", "0001_initial"),
    ]

    operations = [migrations.RunPython(mark_purged_calls, migrations.RunPython.noop)]
