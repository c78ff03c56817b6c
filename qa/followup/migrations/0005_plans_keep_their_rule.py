from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [
        ("followup", "0004_stored_follow_up"),
    ]

    operations = [
        migrations.RemoveField(
            model_name="plan",
            name="rule_set_aside",
        ),
    ]
