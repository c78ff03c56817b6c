import uuid

import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("jobs", "0001_initial"),
        ("people", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Report",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("uuid", models.UUIDField(default=uuid.uuid4, editable=False, unique=True)),
                ("month", models.DateField()),
                ("amendment", models.PositiveSmallIntegerField(default=0)),
                ("content", models.TextField()),
                ("signed_at", models.DateTimeField(null=True)),
                ("mailed_to", models.EmailField(blank=True, max_length=254)),
                ("mailed_at", models.DateTimeField(null=True)),
                ("handed_in_on", models.DateField(null=True)),
                ("handed_in_how", models.CharField(blank=True, max_length=200)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reports",
                        to="people.center",
                    ),
                ),
                (
                    "mail_job",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="jobs.job",
                    ),
                ),
                (
                    "signed_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="people.member",
                    ),
                ),
            ],
            options={
                "ordering": ["month", "amendment"],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("center", "month", "amendment"), name="one_report"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("signed_at__isnull", False),
                            models.Q(("handed_in_on", None), ("mailed_at", None)),
                            _connector="OR",
                        ),
                        name="signed_before_sent",
                    ),
                ],
            },
        ),
    ]
