import sys
from argparse import ArgumentParser
from datetime import date
from pathlib import Path
from typing import Any

from django.db.models import Q
from django.utils.translation import gettext as _

from core.commands import month_argument
from core.errors import Refused
from core.people.access import WHOLE_CENTER
from core.people.commands import CenterCommand
from core.people.models import Center
from core.web.downloads import BYTE_ORDER_MARK
from qa.reports import formats
from qa.reports.sealing import seals_on_report
from qa.reports.services.formatting import center_copy
from qa.reports.services.signing import figures_in_force


class Command(CenterCommand):
    help = "Write a month's signed report, or a draft if it has none."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--month", required=True, type=month_argument, metavar="YYYY-MM")
        parser.add_argument("--format", choices=list(formats.RENDERERS), help="default: pdf")
        parser.add_argument(
            "--json", dest="format", action="store_const", const="json", help="--format json"
        )
        parser.add_argument("--output", type=Path, metavar="FILE", help="default: standard output")
        parser.add_argument(
            "--reader", metavar="USERNAME", help="refuse if they are scoring one of its calls blind"
        )

    def handle_center(self, center: Center, **options: Any) -> None:
        self._keep_blind(center, options["month"], options["reader"])
        extension = options["format"] or "pdf"
        content = center_copy(figures_in_force(center, options["month"]), center, extension)
        if options["output"]:
            options["output"].write_bytes(content)
        elif extension in ("csv", "json"):
            self.stdout.write(content.decode().removeprefix(BYTE_ORDER_MARK), ending="")
        elif self.stdout.isatty():
            raise Refused(_("A terminal cannot show this format. Name a file with --output."))
        else:
            self.stdout.buffer.write(content)

    def _keep_blind(self, center: Center, month: date, reader: str | None) -> None:
        """A command has no sign-in, so anyone who reads reports may be the one running it."""
        leaders = center.members.with_any_role(*WHOLE_CENTER)
        readers = center.members.filter(Q(pk__in=leaders) | Q(user__is_state_coordinator=True))
        if reader:
            readers = center.members.filter(user__username__iexact=reader)
            if not readers:
                raise Refused(_("Nobody at this center has the username “%s”.") % reader)
        seal = seals_on_report(center, month).filter(author__in=readers).first()
        if seal is None:
            return
        cause = _(
            "%(name)s is scoring call %(call)s blind, and must not see this report until that "
            "score is submitted or declined."
        ) % {"name": seal.author, "call": seal.call}
        if reader:
            raise Refused(cause)
        if sys.stdin and sys.stdin.isatty():
            raise Refused(f"{cause} {_('If you are someone else, use --reader USERNAME.')}")
        self.stderr.write(cause)  # a scheduled run has to go on working
