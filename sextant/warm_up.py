"""What a server does once, before it forks, so that no worker does it while someone waits."""

from contextlib import suppress

from django.conf import settings
from django.db import Error, connection
from django.template.loader import get_template
from django.urls import reverse

from dispatch.triage.models import PackVersion
from dispatch.triage.packs.problems import BrokenPack

LATEST_PACKS = 4


def warm_up() -> None:
    reverse("home")  # which imports every view
    folder = settings.ASSET_DIR / "templates"
    for path in folder.rglob("*.html"):
        get_template(path.relative_to(folder).as_posix())
    with suppress(Error, BrokenPack):  # it starts all the same, and its pages say what is wrong
        _compile_packs()
    connection.close()  # workers must not share one


def _compile_packs() -> None:
    versions = {each.source_id: each for each in PackVersion.objects.order_by("-pk")}
    for version in list(versions.values())[:LATEST_PACKS]:
        _ = version.pack
