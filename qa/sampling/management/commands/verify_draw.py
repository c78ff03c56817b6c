from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from core import commands
from core.errors import Refused
from qa.sampling.certificate import NotVerified, read_certificate, verify


class Command(commands.Command):
    help = "Replay a draw certificate. It needs no database."
    needs_database = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        self.offer_json(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            certificate = read_certificate(options["file"].read_bytes())
            urn = verify(certificate)
        except NotVerified as error:
            if options["json"]:
                self.write_json({"verified": False, "reason": str(error)})
            raise Refused(str(error)) from error
        result = {
            "verified": True,
            "center": certificate.center,
            "month": certificate.month,
            "calls": len(urn.frame),
            "picked": len(urn.picked),
            "replaced": len(urn.replaced),
            "voided": sum(len(each.voided) for each in certificate.draws),
            "commitment": certificate.commitment,
        }
        if options["json"]:
            self.write_json(result)
        else:
            summary = _(
                "Verified: %(center)s, %(month)s. The seed picks exactly these %(picked)s of "
                "%(calls)s calls (%(replaced)s replaced).\n"
                "Check that the report shows this commitment: %(commitment)s"
            )
            self.stdout.write(summary % result)
            if result["voided"]:
                note = _("Picks made void on the way: %(voided)s. The report says why.")
                self.stdout.write(note % result)
