from argparse import ArgumentParser
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from core.people.commands import CenterCommand
from core.people.models import Center
from qa.history.models import ReviewImport


class Command(CenterCommand):
    help = "List a center's imports of reviews, oldest first, with the ID of each."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        self.offer_json(parser)

    def handle_center(self, center: Center, **options: Any) -> None:
        imports = [
            {
                "import": str(each.uuid),
                "file": str(each),
                "imported_at": timezone.localtime(each.imported_at).isoformat(timespec="seconds"),
                "created": each.created,
                "updated": each.updated,
                "unchanged": each.unchanged,
                "rejected": each.rejected,
                "is_withdrawn": each.is_withdrawn,
            }
            for each in ReviewImport.with_withdrawn.filter(center=center).order_by("pk")
        ]
        if options["json"]:
            self.write_json({"imports": imports})
            return
        line = _("%(import)s  %(imported_at)s  %(file)s: %(created)s added, %(updated)s updated.")
        for each in imports:
            self.stdout.write(line % each + (_(" Withdrawn.") if each["is_withdrawn"] else ""))
        if not imports:
            self.stdout.write(_("%s has imported no reviews.") % center)
