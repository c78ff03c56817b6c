from django.apps.registry import Apps
from django.db import migrations

import qa.reports.models


def fill_headlines(apps: Apps, schema_editor: object) -> None:
    for report in apps.get_model("reports", "Report").objects.iterator():
        report.save(update_fields=["headline_content"])


class Migration(migrations.Migration):
    dependencies = [("reports", "0002_formats")]

    operations = [
        migrations.AddField(
            model_name="report",
            name="headline_content",
            field=qa.reports.models.HeadlineField(default="", editable=False),
            preserve_default=False,
        ),
        migrations.RunPython(fill_headlines, migrations.RunPython.noop),
    ]
