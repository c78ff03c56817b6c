from typing import Any

import django.db.models.deletion
from django.db import migrations, models


def assume_results_were_seen(apps: Any, schema_editor: Any) -> None:
    """Nobody noted who opened the results of a calibration that had already finished."""
    for calibration in apps.get_model("calibration", "Calibration")._base_manager.all():
        if not calibration.scores.filter(status="open").exists():
            unfinished = calibration.scores.filter(status="declined")
            calibration.seen_by.add(*unfinished.values_list("author", flat=True))


class Migration(migrations.Migration):
    dependencies = [
        ("calibration", "0001_review_program"),
        ("people", "0008_withdrawal"),
        ("reviews", "0006_latest_review_index"),
        ("withdrawals", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="calibration",
            name="left_out",
            field=models.ManyToManyField(related_name="+", to="reviews.blindreview"),
        ),
        migrations.AddField(
            model_name="calibration",
            name="seen_by",
            field=models.ManyToManyField(related_name="+", to="people.member"),
        ),
        migrations.AddField(
            model_name="calibration",
            name="suspended",
            field=models.ManyToManyField(related_name="+", to="reviews.blindreview"),
        ),
        migrations.AddField(
            model_name="calibration",
            name="withdrawal",
            field=models.ForeignKey(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="withdrawals.withdrawal",
            ),
        ),
        migrations.RunPython(assume_results_were_seen, migrations.RunPython.noop),
    ]
