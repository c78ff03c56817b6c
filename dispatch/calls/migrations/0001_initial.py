import uuid

import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("people", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Call",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("uuid", models.UUIDField(default=uuid.uuid4, editable=False, unique=True)),
                ("call_number", models.CharField(max_length=64)),
                ("year", models.PositiveSmallIntegerField()),
                ("month", models.DateField()),
                ("date", models.DateField()),
                ("received", models.DateTimeField(null=True)),
                ("closed", models.DateTimeField(null=True)),
                ("cad_id", models.CharField(blank=True, max_length=64)),
                ("shift_is_exported", models.BooleanField(default=False)),
                ("complaint", models.CharField(blank=True, max_length=200)),
                ("determinant", models.CharField(blank=True, max_length=64)),
                ("priority", models.CharField(blank=True, max_length=64)),
                ("address", models.CharField(blank=True, max_length=500)),
                ("callback", models.CharField(blank=True, max_length=64)),
                ("flags", models.JSONField(blank=True, default=dict)),
                (
                    "exclusion",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("call_type", "Not an EMD call type"),
                            ("system_account", "Entered by a system account"),
                            ("test", "Test or training call"),
                            ("duplicate", "Duplicate of another call"),
                            ("not_medical", "Not a medical call"),
                        ],
                        max_length=16,
                    ),
                ),
                ("is_drawn", models.BooleanField(default=False)),
                (
                    "center",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="calls",
                        to="people.center",
                    ),
                ),
                (
                    "dispatcher",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="calls",
                        to="people.member",
                    ),
                ),
                (
                    "shift",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="calls",
                        to="people.shift",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="CallMonth",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("month", models.DateField()),
                ("revision", models.PositiveIntegerField(default=0)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="call_months",
                        to="people.center",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="CallType",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=200)),
                ("is_emd", models.BooleanField(default=True)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="call_types",
                        to="people.center",
                    ),
                ),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="Response",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("unit", models.CharField(blank=True, max_length=64)),
                ("hospital", models.CharField(blank=True, max_length=200)),
                ("dispatched", models.DateTimeField(null=True, verbose_name="Dispatched")),
                ("en_route", models.DateTimeField(null=True, verbose_name="En route")),
                ("on_scene", models.DateTimeField(null=True, verbose_name="On scene")),
                ("at_patient", models.DateTimeField(null=True, verbose_name="At patient")),
                ("left_scene", models.DateTimeField(null=True, verbose_name="Left scene")),
                ("at_hospital", models.DateTimeField(null=True, verbose_name="At hospital")),
                ("triage_started", models.DateTimeField(null=True, verbose_name="Triage started")),
                ("triage_ended", models.DateTimeField(null=True, verbose_name="Triage ended")),
                ("stretcher_free", models.DateTimeField(null=True, verbose_name="Stretcher free")),
                ("left_hospital", models.DateTimeField(null=True, verbose_name="Left hospital")),
                ("available", models.DateTimeField(null=True, verbose_name="Available")),
                ("at_post", models.DateTimeField(null=True, verbose_name="At post")),
                ("flags", models.JSONField(blank=True, default=dict)),
                (
                    "call",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="responses",
                        to="calls.call",
                    ),
                ),
            ],
        ),
        migrations.AddIndex(
            model_name="call",
            index=models.Index(fields=["center", "month"], name="calls_call_center__2d9154_idx"),
        ),
        migrations.AddConstraint(
            model_name="call",
            constraint=models.UniqueConstraint(
                fields=("center", "year", "call_number"), name="unique_call"
            ),
        ),
        migrations.AddConstraint(
            model_name="callmonth",
            constraint=models.UniqueConstraint(fields=("center", "month"), name="unique_month"),
        ),
        migrations.AddConstraint(
            model_name="calltype",
            constraint=models.UniqueConstraint(fields=("center", "name"), name="unique_call_type"),
        ),
    ]
