import uuid

import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import dispatch.recordings.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("calls", "0001_initial"),
        ("jobs", "0001_initial"),
        ("people", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Recording",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("uuid", models.UUIDField(default=uuid.uuid4, editable=False, unique=True)),
                ("name", models.CharField(max_length=255)),
                ("original", models.FileField(upload_to=dispatch.recordings.models.original_path)),
                ("size", models.PositiveBigIntegerField()),
                ("sha256", models.CharField(max_length=64)),
                ("tagged_at", models.CharField(blank=True, max_length=40)),
                ("added_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "basis",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("number", "Matched by the call number in its name"),
                            ("time", "Matched by its time"),
                            ("hand", "Matched by hand"),
                        ],
                        max_length=16,
                    ),
                ),
                ("is_set_aside", models.BooleanField(default=False)),
                ("calls_revision", models.PositiveBigIntegerField(null=True)),
                (
                    "playable",
                    models.FileField(
                        blank=True, upload_to=dispatch.recordings.models.playable_path
                    ),
                ),
                ("length", models.DurationField(null=True)),
                ("peaks", models.JSONField(default=list)),
                (
                    "added_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="people.member",
                    ),
                ),
                (
                    "call",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="recordings",
                        to="calls.call",
                    ),
                ),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="recordings",
                        to="people.center",
                    ),
                ),
                (
                    "job",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="jobs.job",
                    ),
                ),
            ],
            options={
                "ordering": ["name", "pk"],
                "constraints": [
                    models.UniqueConstraint(fields=("center", "sha256"), name="stored_once")
                ],
            },
        ),
    ]
