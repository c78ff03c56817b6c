import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("people", "0008_withdrawal"),
        ("sampling", "0007_numbers_on_record"),
        ("withdrawals", "0001_initial"),
    ]

    operations = [
        migrations.AlterModelOptions(
            name="pick",
            options={"ordering": ["pk"], "verbose_name": "request for a review"},
        ),
        migrations.AddField(
            model_name="case",
            name="drafted_for",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="people.member",
            ),
        ),
        migrations.AddField(
            model_name="focusrule",
            name="withdrawal",
            field=models.ForeignKey(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="withdrawals.withdrawal",
            ),
        ),
        migrations.AddField(
            model_name="pick",
            name="dispatcher",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="people.member",
            ),
        ),
        migrations.AddField(
            model_name="pick",
            name="withdrawal",
            field=models.ForeignKey(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="withdrawals.withdrawal",
            ),
        ),
    ]
