from argparse import ArgumentParser
from typing import Any

from django.utils.translation import gettext as _

from core.commands import month_argument
from core.people.commands import CenterCommand
from core.people.models import Center
from dispatch.calls.models import Departure
from qa.sampling.records import certificate_of
from qa.sampling.services.draws import draw_on_request


class Command(CenterCommand):
    help = "Draw what is due and print the certificate. For a past month, this closes it."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--month", required=True, type=month_argument, metavar="YYYY-MM")
        parser.add_argument("--json", action="store_true", help="the form that verify_draw reads")

    def handle_center(self, center: Center, **options: Any) -> None:
        month = options["month"]
        sample = draw_on_request(center, month, close=month < center.this_month(), by=None)
        certificate = certificate_of(sample, with_seed=sample.closed_at is not None)
        if options["json"]:
            self.write_json(certificate.model_dump(mode="json"))
            return
        write = self.stdout.write
        write(f"{center}, {certificate.month}")
        write(_("Target: %s") % certificate.target)
        write(_("Commitment: %s") % certificate.commitment)
        write(_("Seed: %s") % (certificate.seed or _("secret until the month closes")))
        if not certificate.draws:
            write(_("No draw yet: the first one needs a week of calls."))
        for each in certificate.draws:
            if each.voided:
                why = " ".join([f"{Departure(each.cause).label}.", each.reason]).strip()
                write(
                    _("Picks voided: %(count)s. %(why)s") % {"count": len(each.voided), "why": why}
                )
                continue
            facts = {"kind": each.kind, "new": len(each.frame), "picked": len(each.picked)}
            write(_("Draw (%(kind)s): %(new)s new calls, %(picked)s picked") % facts)
            if each.picked:
                write("  " + ", ".join(each.picked))
        for replacement in certificate.replacements:
            write(_("Replaced %(call_number)s (%(reason)s)") % replacement.model_dump())
