from typing import Any

from django.db import migrations
from django.db.models import OuterRef, Subquery, Value
from django.db.models.functions import Coalesce


def copy_what_certificates_show(apps: Any, schema_editor: Any) -> None:
    cases, draws, replacements, samples = (
        apps.get_model("sampling", name).objects
        for name in ("Case", "Draw", "Replacement", "Sample")
    )
    replaced, substitute = (
        cases.filter(pk=OuterRef("case")),
        cases.filter(pk=OuterRef("substitute")),
    )
    replacements.update(
        sample=Subquery(replaced.values("sample")),
        call_number=Subquery(replaced.values("call__call_number")),
        substitute_number=Coalesce(Subquery(substitute.values("call__call_number")), Value("")),
    )
    threshold = samples.filter(pk=OuterRef("sample")).values("weekly_threshold")
    draws.filter(kind="weekly").update(threshold=Subquery(threshold))


class Migration(migrations.Migration):
    dependencies = [("sampling", "0006_undo_after_a_draw")]

    operations = [migrations.RunPython(copy_what_certificates_show, migrations.RunPython.noop)]
