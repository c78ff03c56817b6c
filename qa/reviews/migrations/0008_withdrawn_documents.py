import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("reviews", "0007_ways_back"),
        ("withdrawals", "0001_initial"),
    ]

    operations = [
        migrations.AlterModelOptions(
            name="attachment",
            options={"ordering": ["pk"], "verbose_name": "document"},
        ),
        migrations.AddField(
            model_name="attachment",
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
