import uuid

import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import qa.reviews.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("people", "0001_initial"),
        ("sampling", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Attachment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("uuid", models.UUIDField(default=uuid.uuid4, editable=False, unique=True)),
                ("file", models.FileField(upload_to=qa.reviews.models.attachment_path)),
                ("name", models.CharField(max_length=255)),
                ("size", models.PositiveBigIntegerField()),
                ("sha256", models.CharField(max_length=64)),
                ("added_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "added_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="people.member",
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="attachments",
                        to="sampling.case",
                    ),
                ),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="people.center",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Standard",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveSmallIntegerField()),
                ("name", models.CharField(max_length=150)),
                ("is_sextant_default", models.BooleanField(default=False)),
                ("first_month", models.DateField()),
                ("definition", models.JSONField()),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="standards",
                        to="people.center",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Review",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("uuid", models.UUIDField(default=uuid.uuid4, editable=False, unique=True)),
                ("answers", models.JSONField(default=dict)),
                ("notes", models.JSONField(default=dict)),
                ("strengths", models.TextField(blank=True)),
                ("coaching", models.TextField(blank=True)),
                (
                    "official_level",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("high", "High"),
                            ("compliant", "Compliant"),
                            ("partial", "Partial"),
                            ("low", "Low"),
                            ("non_compliant", "Non-compliant"),
                        ],
                        max_length=16,
                    ),
                ),
                ("amendment_reason", models.TextField(blank=True)),
                ("version", models.PositiveSmallIntegerField(default=1)),
                ("is_current", models.BooleanField(default=True)),
                ("submitted_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("reviewed_on", models.DateField()),
                ("all_caller", models.FloatField(null=True)),
                ("protocol_selection", models.FloatField(null=True)),
                ("complaint_questions", models.FloatField(null=True)),
                ("priority", models.FloatField(null=True)),
                ("pre_arrival", models.FloatField(null=True)),
                ("post_dispatch", models.FloatField(null=True)),
                ("local_policy", models.FloatField(null=True)),
                ("score", models.FloatField()),
                (
                    "level",
                    models.CharField(
                        choices=[
                            ("high", "High"),
                            ("compliant", "Compliant"),
                            ("partial", "Partial"),
                            ("low", "Low"),
                            ("non_compliant", "Non-compliant"),
                        ],
                        max_length=16,
                    ),
                ),
                ("acknowledged_at", models.DateTimeField(null=True)),
                ("dispatcher_comment", models.TextField(blank=True)),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reviews",
                        to="sampling.case",
                    ),
                ),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reviews",
                        to="people.center",
                    ),
                ),
                (
                    "dispatcher",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reviews_received",
                        to="people.member",
                    ),
                ),
                (
                    "reviewer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reviews_given",
                        to="people.member",
                    ),
                ),
                (
                    "standard",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="reviews.standard",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Draft",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("answers", models.JSONField(default=dict)),
                ("notes", models.JSONField(default=dict)),
                ("strengths", models.TextField(blank=True)),
                ("coaching", models.TextField(blank=True)),
                (
                    "official_level",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("high", "High"),
                            ("compliant", "Compliant"),
                            ("partial", "Partial"),
                            ("low", "Low"),
                            ("non_compliant", "Non-compliant"),
                        ],
                        max_length=16,
                    ),
                ),
                ("amendment_reason", models.TextField(blank=True)),
                ("editor", models.CharField(max_length=32)),
                ("revision", models.PositiveIntegerField(default=0)),
                ("saved_at", models.DateTimeField(auto_now=True)),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="drafts",
                        to="people.member",
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="drafts",
                        to="sampling.case",
                    ),
                ),
                (
                    "standard",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="reviews.standard",
                    ),
                ),
            ],
        ),
        migrations.AddConstraint(
            model_name="standard",
            constraint=models.UniqueConstraint(fields=("center", "version"), name="one_standard"),
        ),
        migrations.AddConstraint(
            model_name="review",
            constraint=models.UniqueConstraint(
                fields=("case", "version"), name="one_review_version"
            ),
        ),
        migrations.AddConstraint(
            model_name="review",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)),
                fields=("case",),
                name="one_current_review",
            ),
        ),
        migrations.AddConstraint(
            model_name="review",
            constraint=models.CheckConstraint(
                condition=models.Q(("reviewer", models.F("dispatcher")), _negated=True),
                name="never_own_call",
            ),
        ),
        migrations.AddConstraint(
            model_name="draft",
            constraint=models.UniqueConstraint(fields=("case", "author"), name="one_draft"),
        ),
    ]
