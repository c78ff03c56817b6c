from typing import Any

from core.people.commands import CenterCommand
from core.people.models import Center
from core.tabular.writer import csv_chunks
from dispatch.intake.exporting import export_rows


class Command(CenterCommand):
    help = "Print a center's calls as CSV, one row for each unit response."

    def handle_center(self, center: Center, **options: Any) -> None:
        if hasattr(self.stdout, "reconfigure"):
            # Windows would write its own code page, and double the CSV's carriage returns.
            self.stdout.reconfigure(encoding="utf-8", newline="")
        for chunk in csv_chunks(export_rows(center)):
            self.stdout.write(chunk, ending="")
