from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from core.commands import Command, with_flag
from core.errors import Refused
from core.imports.importer import Importer, Options
from core.imports.importing import import_file
from core.imports.reading import MissingColumn, UnsettledDates
from core.people.models import Center, User
from core.tabular.errors import AmbiguousDateOrder, UnknownEncoding
from core.tabular.results import ImportResult


class CenterCommand(Command):
    """A command that takes --center and runs in that center's time zone."""

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--center", required=True, metavar="SLUG", help="the short name")

    def handle(self, *args: Any, **options: Any) -> None:
        slug = options.pop("center")
        center = Center.objects.filter(slug=slug, is_remote=False).first()
        if center is None and Center.with_withdrawn.filter(slug=slug, is_remote=False).exists():
            raise Refused(
                _("The center “%s” is withdrawn. Restore it under Installation first.") % slug
            )
        if center is None:
            known = ", ".join(Center.objects.values_list("slug", flat=True)) or _("none yet")
            raise Refused(
                _("There is no center “%(slug)s”. Centers here: %(known)s.")
                % {"slug": slug, "known": known}
            )
        with timezone.override(center.zone):
            self.handle_center(center, **options)

    def handle_center(self, center: Center, **options: Any) -> None:
        raise NotImplementedError


class ImportCommand(CenterCommand):
    """Imports a table's good rows and lists the bad. It fails if there was any."""

    importer: Importer | Callable[..., ImportResult]  # a function finds its own columns

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--map",
            metavar="FIELD=COLUMN",
            action="append",
            default=[],
            type=_field_and_column,
            help="read a field from this column, or with FIELD= from none",
        )
        parser.add_argument("--encoding", help="such as cp1252, if it cannot be told")
        parser.add_argument("--date-order", choices=["mdy", "dmy"], help="if it cannot be told")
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
            result = self._import(center, options)
        except MissingColumn as error:
            raise with_flag(error, f"--map {error.field}=COLUMN") from error
        except (AmbiguousDateOrder, UnsettledDates) as error:
            raise with_flag(error, "--date-order") from error
        except UnknownEncoding as error:
            raise with_flag(error, "--encoding") from error

        if options["json"]:
            self.write_json(asdict(result) | {"dry_run": options["dry_run"]})
        else:
            self.stdout.write("\n".join(_as_text(result)))
            if options["dry_run"]:
                self.stdout.write(_("This was a dry run, so nothing was saved."))
        if result.rejected:
            raise Refused(
                _("Rows rejected: %(count)s. The first is line %(line)s: %(reason)s")
                % {"count": len(result.rejected), **result.rejected[0]}
            )

    def _import(self, center: Center, options: dict[str, Any]) -> ImportResult:
        told = {"encoding": options["encoding"], "date_order": options["date_order"]}
        if not isinstance(self.importer, Importer):
            if options["map"] or options["save_profile"] or options["dry_run"]:
                raise Refused(_("This command takes no --map, --save-profile or --dry-run."))
            return self.importer(center, options["file"], **told, by=None)
        return import_file(
            self.importer,
            center,
            options["file"],
            Options(columns=dict(options["map"]), use_profile=not options["no_profile"], **told),
            save_as=options["save_profile"].strip(),
            dry_run=options["dry_run"],
            by=None,
        )


def account_named(username: str) -> User:
    try:
        return User.objects.get_by_natural_key(username)
    except User.DoesNotExist:
        raise Refused(_("Nobody has the username “%s”.") % username) from None


def _field_and_column(text: str) -> tuple[str, str]:
    name, equals, header = text.partition("=")
    if not (equals and name.strip()):
        raise ArgumentTypeError(f"{text!r} is not of the form FIELD=COLUMN")
    return name.strip(), header.strip()


def _as_text(result: ImportResult) -> Iterator[str]:
    yield _("%(created)s added, %(updated)s updated, %(unchanged)s unchanged.") % vars(result)
    if result.profile:
        yield _("Read with the profile “%s”.") % result.profile
    pairs = ", ".join(f"{name}={header}" for name, header in result.columns.items())
    yield _("Columns read: %s.") % pairs
    yield from result.notes
    for name, headers in result.doubts.items():
        doubt = _("“%(name)s” may be in: %(headers)s. To read it, use --map %(name)s=COLUMN.")
        yield doubt % {"name": name, "headers": ", ".join(headers)}
    if result.saved_profile:
        yield _("Saved the profile “%s”.") % result.saved_profile
    for problem in (*result.warnings, *result.rejected):
        where = ", ".join(filter(None, [str(problem["line"]), problem["column"]]))
        yield _("Line %(where)s: %(reason)s") % {"where": where, **problem}
