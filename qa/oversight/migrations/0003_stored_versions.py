"""Apart from the new column, as PostgreSQL cannot index a table that it has just updated."""

from typing import Any
from uuid import UUID

from django.db import migrations


def group_versions(apps: Any, schema_editor: Any) -> None:
    entries = apps.get_model("oversight.LogEntry").objects
    series: dict[int, UUID] = {}
    for pk, uuid, replaces in list(entries.order_by("pk").values_list("pk", "uuid", "replaces")):
        series[pk] = series.get(replaces, uuid)
        entries.filter(pk=pk).update(series=series[pk])


class Migration(migrations.Migration):
    dependencies = [("oversight", "0002_ways_back")]

    operations = [migrations.RunPython(group_versions, migrations.RunPython.noop)]
