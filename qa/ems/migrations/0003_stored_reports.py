"""Apart from the new columns, as PostgreSQL cannot index a table that it has just updated."""

from typing import Any

from django.db import migrations

from core.names import name_key


def fill_in_reports(apps: Any, schema_editor: Any) -> None:
    for report in apps.get_model("ems.Feedback").objects.all():
        report.service_key = name_key(report.service)
        report.pick = _pick_of(report) if report.case_id else None
        report.save(update_fields=["service_key", "pick"])


def _pick_of(report: Any) -> Any:
    """Asking for a review also wrote an update, in the same moment."""
    moments = [each.at for each in report.updates.filter(status="in_progress")] or [report.filed_at]
    return min(
        report.case.picks.filter(origin="ems"),
        key=lambda pick: min(abs(at - pick.picked_at) for at in moments),
        default=None,
    )


class Migration(migrations.Migration):
    dependencies = [("ems", "0002_ways_back")]

    operations = [migrations.RunPython(fill_in_reports, migrations.RunPython.noop)]
