import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from core.commands import with_flag
from core.errors import Refused
from core.months import month_key
from core.people.commands import CenterCommand
from core.people.models import Center
from core.tabular.errors import AmbiguousDateOrder, UnknownEncoding
from dispatch.intake.fields import MAPPABLE
from dispatch.intake.layout import MissingColumn
from dispatch.intake.options import LONGEST_PROFILE_NAME, Options
from dispatch.intake.records import Problem
from dispatch.intake.report import Report
from dispatch.intake.same_calls import AlreadyIn
from dispatch.intake.services import import_calls

WARNINGS_PRINTED = 20
BAR_WIDTH = 30


def pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (equals and name.strip()):
        raise ArgumentTypeError(f"{text!r} is not of the form NAME=VALUE")
    return name.strip(), value.strip()


class Command(CenterCommand):
    help = f"Import calls from a CAD export. The fields are {', '.join(MAPPABLE)}."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        pairs: dict[str, Any] = {"action": "append", "default": [], "type": pair}
        parser.add_argument(
            "file", type=Path, help="CSV, a workbook, an HTML table, JSON or NEMSIS XML"
        )
        parser.add_argument(
            "--map", metavar="FIELD=COLUMN", help="read a field from this column", **pairs
        )
        parser.add_argument(
            "--only", metavar="COLUMN=VALUE", help="keep only the rows with this value", **pairs
        )
        parser.add_argument(
            "--only-coded", action="store_true", help="keep only rows with an MPDS determinant"
        )
        parser.add_argument("--encoding", help="such as cp1252, if it cannot be told")
        parser.add_argument("--date-order", choices=["mdy", "dmy"], help="if it cannot be told")
        parser.add_argument(
            "--file-timezone",
            metavar="TZ",
            default="",
            help="if it is not the center's, such as UTC",
        )
        parser.add_argument(
            "--keep",
            metavar="COLUMN",
            action="append",
            default=[],
            help="keep this column too, and show it to reviewers",
        )
        parser.add_argument(
            "--derive-numbers",
            action="store_true",
            help="make call numbers from times and addresses",
        )
        parser.add_argument(
            "--same-calls",
            choices=["replace", "add"],
            default="",
            help="for a file whose calls are already in under other numbers",
        )
        parser.add_argument(
            "--unattended", action="store_true", help="for a scheduled job: draws do not wait a day"
        )
        parser.add_argument(
            "--save-profile",
            metavar="NAME",
            default="",
            help="read files like this one the same way",
        )
        parser.add_argument("--no-profile", action="store_true", help="ignore saved profiles")
        parser.add_argument("--dry-run", action="store_true", help="report, but save nothing")
        self.offer_json(parser)

    def handle_center(self, center: Center, **options: Any) -> None:
        try:
            report = self._import(center, reading_options(options), options)
        except MissingColumn as error:
            flags = f"--map {error.field}=COLUMN"
            if error.field == "call_number":
                flags = _("%s, or --derive-numbers if the file has none") % flags
            raise with_flag(error, flags) from error
        except AlreadyIn as error:
            raise with_flag(error, _("--same-calls replace or --same-calls add")) from error
        except AmbiguousDateOrder as error:
            raise with_flag(error, "--date-order") from error
        except UnknownEncoding as error:
            raise with_flag(error, "--encoding") from error

        if options["json"]:
            self.write_json(as_json(report) | {"dry_run": options["dry_run"]})
        else:
            self.stdout.write("\n".join(as_text(report)))
            if options["dry_run"]:
                self.stdout.write(_("This was a dry run, so nothing was saved."))
        if report.rejected:
            raise Refused(
                _("Rows rejected: %(count)s. The first is line %(line)s: %(reason)s")
                % {"count": len(report.rejected), **report.rejected[0]._asdict()}
            )

    def _import(self, center: Center, reading: Options, options: dict[str, Any]) -> Report:
        try:
            return import_calls(
                center,
                options["file"],
                reading,
                use_profile=not options["no_profile"],
                dry_run=options["dry_run"],
                progress=self.draw_progress if self.stderr.isatty() else None,
                unattended=options["unattended"],
                by=None,
            )
        except MissingColumn as error:
            has_none = error.field == "call_number" and not error.candidates
            if not (has_none and not options["unattended"] and self._agrees_to_derive()):
                raise
        return self._import(center, replace(reading, derives_numbers=True), options)

    def _agrees_to_derive(self) -> bool:
        """A terminal is asked. Anywhere else, the result says what was done."""
        if not (sys.stdin and sys.stdin.isatty() and self.stderr.isatty()):
            return True
        question = _("The file has no call number. Make one from each call's time and address?")
        self.stderr.write(f"{question} [y/N] ", style_func=str, ending="")
        self.stderr.flush()
        return sys.stdin.readline().strip().lower() in ("y", "yes")

    def draw_progress(self, done: int, total: int) -> None:
        bar = "#" * (BAR_WIDTH * done // max(total, 1))
        ending = "\n" if done == total else ""
        self.stderr.write(f"\r[{bar:{BAR_WIDTH}}] {done:,}", style_func=str, ending=ending)
        self.stderr.flush()


def reading_options(options: dict[str, Any]) -> Options:
    only: dict[str, list[str]] = {}
    for column, value in options["only"]:
        only.setdefault(column, []).append(value)
    return Options(
        columns=dict(options["map"]),
        only=only,
        only_coded=options["only_coded"],
        encoding=options["encoding"],
        date_order=options["date_order"],
        save_as=options["save_profile"].strip()[:LONGEST_PROFILE_NAME],
        timezone=options.get("file_timezone", ""),
        keep=options.get("keep", []),
        derives_numbers=options.get("derive_numbers", False),
        same_calls=options.get("same_calls", ""),
    )


def as_json(report: Report) -> dict[str, object]:
    return vars(report) | {
        "rejected": [problem._asdict() for problem in report.rejected],
        "warnings": [problem._asdict() for problem in report.warnings],
        "months": sorted(map(month_key, report.months)),
    }


def as_text(report: Report) -> Iterator[str]:
    yield _(
        "%(rows)s rows. Calls: %(created)s created, %(updated)s updated, %(unchanged)s unchanged. "
        "Rows left out: %(filtered)s filtered, %(rejected)s rejected."
    ) % (vars(report) | {"rejected": len(report.rejected)})
    if report.profile:
        yield _("Read with the profile “%s”.") % report.profile
    if report.replaced:
        yield _("Calls that it replaced, which had other numbers: %s.") % report.replaced
    yield from report.notes
    for label, values in (
        (_("Months"), sorted(map(month_key, report.months))),
        (_("Columns read"), [f"{field}={header}" for field, header in report.columns.items()]),
        (_("Columns kept for reviewers"), report.kept_columns),
        (_("Columns left unread"), report.unread_columns),
        (_("Unknown CAD ids"), report.unknown_cad_ids),
        (_("New call types, counted as EMD calls"), report.new_call_types[:WARNINGS_PRINTED]),
        (_("Import"), [report.id] if report.id else []),
    ):
        if values:
            yield f"{label}: {', '.join(values)}"
    for problem in report.warnings[:WARNINGS_PRINTED]:
        yield problem_line(_("Warning"), problem)
    if report.warning_count > WARNINGS_PRINTED:
        yield _("%d more warnings: --json lists them.") % (report.warning_count - WARNINGS_PRINTED)
    for problem in report.rejected:
        yield problem_line(_("Rejected"), problem)


def problem_line(kind: str, problem: Problem) -> str:
    where = filter(None, [kind, _("line %d") % problem.line, problem.column])
    return f"{', '.join(where)}: {problem.reason}"
