"""What every Sextant command shares: one-line errors, and JSON that stands alone on stdout."""

import json
from argparse import ArgumentParser, ArgumentTypeError
from datetime import date
from typing import Any

from django.core.management import base
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor
from django.utils.translation import gettext as _

from core.errors import Refused
from core.months import parse_month


class Parser(base.CommandParser):
    def format_usage(self) -> str:
        return ""  # argparse would print ten lines of usage above the cause


class Command(base.BaseCommand):
    requires_system_checks = []
    needs_database = True
    suppressed_base_arguments = {
        "--force-color",
        "--no-color",
        "--pythonpath",
        "--settings",
        "--verbosity",
        "--version",
    }

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> base.CommandParser:
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        parser.__class__ = Parser  # Django offers no hook for the parser's class
        return parser

    def execute(self, *args: Any, **options: Any) -> str | None:
        try:
            if self.needs_database:
                require_migrated_database()
            return super().execute(*args, **options)
        except (Refused, OperationalError) as error:
            raise base.CommandError(" ".join(str(error).split())) from error
        except OSError as error:
            cause = f"{error.filename}: {error.strerror}" if error.filename else str(error)
            raise base.CommandError(cause) from error

    def offer_json(self, parser: ArgumentParser) -> None:
        parser.add_argument("--json", action="store_true", help="print the result as JSON")

    def write_json(self, data: object) -> None:
        self.stdout.write(json.dumps(data, indent=2))


def require_migrated_database() -> None:
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise Refused(_("The database is not up to date. Run `sextant migrate` first."))


def month_argument(text: str) -> date:
    try:
        return parse_month(text)
    except ValueError as error:
        raise ArgumentTypeError(str(error)) from error


def with_flag(error: Refused, flag: str) -> Refused:
    """The refusal, and the option that answers it."""
    return Refused(_("%(cause)s Use %(flag)s.") % {"cause": error, "flag": flag})
