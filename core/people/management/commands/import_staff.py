from argparse import ArgumentParser
from dataclasses import asdict
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from core.errors import Refused
from core.people.commands import CenterCommand
from core.people.models import Center
from core.people.roster import COLUMNS, import_roster


class Command(CenterCommand):
    help = f"Add and update people from a roster with the columns {', '.join(COLUMNS)}."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("file", type=Path)
        parser.add_argument("--encoding", help="such as cp1252, if it cannot be told")
        parser.add_argument("--date-order", choices=["mdy", "dmy"], help="if it cannot be told")
        parser.add_argument("--json", action="store_true", help="print the result as JSON")

    def handle_center(self, center: Center, **options: Any) -> None:
        result = import_roster(
            center,
            options["file"],
            encoding=options["encoding"],
            date_order=options["date_order"],
            by=None,
        )
        if options["json"]:
            self.write_json(asdict(result))
        else:
            summary = _("%(created)s added, %(updated)s updated, %(unchanged)s unchanged.")
            self.stdout.write("\n".join([summary % vars(result), *result.notes]))
            for problem in result.rejected:
                self.stdout.write(_("Line %(line)s, %(column)s: %(reason)s") % problem)
        if result.rejected:
            raise Refused(
                _("Rows rejected: %(count)s. The first is line %(line)s: %(reason)s")
                % {"count": len(result.rejected), **result.rejected[0]}
            )
