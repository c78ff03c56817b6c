from contextlib import suppress

from django.apps.registry import Apps
from django.db import migrations
from pydantic import ValidationError

import qa.reports.models
from qa.reports.figures import Headline


def fill_headlines(apps: Apps, schema_editor: object) -> None:
    reports = apps.get_model("reports", "Report").objects
    for pk, content in reports.values_list("pk", "content").iterator():
        with suppress(ValidationError):  # the integrity check names a damaged report
            reports.filter(pk=pk).update(headline_content=Headline.json_of(content))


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
