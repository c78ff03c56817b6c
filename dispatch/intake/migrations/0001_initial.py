import uuid

import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import dispatch.intake.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("jobs", "0001_initial"),
        ("people", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="CallImport",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("uuid", models.UUIDField(default=uuid.uuid4, editable=False, unique=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("file_name", models.CharField(max_length=255)),
                (
                    "file",
                    models.FileField(blank=True, upload_to=dispatch.intake.models.upload_path),
                ),
                ("options", models.JSONField(default=dict)),
                ("profile_name", models.CharField(blank=True, max_length=100)),
                ("finished_at", models.DateTimeField(null=True)),
                ("rows", models.PositiveIntegerField(default=0)),
                ("created", models.PositiveIntegerField(default=0)),
                ("updated", models.PositiveIntegerField(default=0)),
                ("unchanged", models.PositiveIntegerField(default=0)),
                ("filtered", models.PositiveIntegerField(default=0)),
                ("rejected", models.PositiveIntegerField(default=0)),
                ("warning_count", models.PositiveIntegerField(default=0)),
                ("warnings", models.JSONField(default=list)),
                ("headers", models.JSONField(default=list)),
                ("unread_columns", models.JSONField(default=list)),
                ("notes", models.JSONField(default=list)),
                ("month_keys", models.JSONField(default=list)),
                ("unknown_cad_ids", models.JSONField(default=list)),
                ("new_call_types", models.JSONField(default=list)),
                ("moved", models.PositiveIntegerField(default=0)),
                ("drawn_calls_affected", models.PositiveIntegerField(default=0)),
                ("added", models.JSONField(default=dict)),
                ("undone_at", models.DateTimeField(null=True)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="call_imports",
                        to="people.center",
                    ),
                ),
                (
                    "created_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="people.member",
                    ),
                ),
                (
                    "job",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="jobs.job",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="JournalPage",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("created", models.JSONField()),
                ("changed", models.JSONField()),
                ("unchanged", models.JSONField()),
                (
                    "call_import",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="journal",
                        to="intake.callimport",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SkippedRow",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[("filtered", "Filtered"), ("rejected", "Rejected")], max_length=16
                    ),
                ),
                ("line", models.PositiveIntegerField()),
                ("column", models.TextField(blank=True)),
                ("reason", models.TextField()),
                ("summary", models.TextField()),
                ("cells", models.JSONField(default=list)),
                ("call_number", models.CharField(blank=True, max_length=64)),
                ("fingerprint", models.CharField(blank=True, max_length=64)),
                ("month", models.DateField(db_index=True, null=True)),
                ("received", models.DateTimeField(null=True)),
                (
                    "call_import",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="skipped_rows",
                        to="intake.callimport",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="ImportProfile",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("uuid", models.UUIDField(default=uuid.uuid4, editable=False, unique=True)),
                ("name", models.CharField(max_length=100)),
                ("headers", models.JSONField()),
                ("options", models.JSONField()),
                ("replaced", models.JSONField(null=True)),
                ("saved_at", models.DateTimeField()),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="import_profiles",
                        to="people.center",
                    ),
                ),
                (
                    "source",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="saved_profiles",
                        to="intake.callimport",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("center", "name"), name="unique_profile")
                ],
            },
        ),
        migrations.CreateModel(
            name="InboxFile",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("path", models.TextField()),
                ("size", models.PositiveBigIntegerField()),
                ("modified_ns", models.BigIntegerField()),
                ("seen_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("gone_since", models.DateTimeField(null=True)),
                ("handled_at", models.DateTimeField(null=True)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("arriving", "Arriving"),
                            ("needs_check", "Waiting for your check"),
                            ("refused", "Not taken"),
                            ("taken", "Taken"),
                            ("discarded", "Discarded"),
                        ],
                        default="arriving",
                        max_length=16,
                    ),
                ),
                ("problem", models.TextField(blank=True)),
                ("is_dismissed", models.BooleanField(default=False)),
                (
                    "call_import",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="intake.callimport",
                    ),
                ),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="inbox_files",
                        to="people.center",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("center", "path", "size", "modified_ns"), name="unique_inbox_file"
                    )
                ],
            },
        ),
    ]
