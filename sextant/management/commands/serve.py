from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.utils.translation import gettext as _

from core import commands
from core.errors import Refused
from sextant import server
from sextant.installation import setup


class Command(commands.Command):
    help = "Bring the database up to date and serve Sextant."
    needs_database = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default=server.LOOPBACK, help="default: this machine only")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument(
            "--public-url",
            default=settings.PUBLIC_URL,
            metavar="URL",
            help="the address that colleagues type (default: SEXTANT_PUBLIC_URL)",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        if settings.DEMO:
            raise Refused(_("SEXTANT_DEMO is set. Unset it to serve the real installation."))
        web = server.listen(options["host"], options["port"], options["public_url"])
        call_command("migrate", verbosity=0)
        self.stdout.write(_("Sextant is at %s") % settings.BASE_URL)
        self.stdout.write(_("Its files are in %s") % settings.DATA_DIR)
        if setup.is_needed():
            self.stdout.write(_("Set it up at this link, which works once: %s") % setup.link())
        if settings.REDIS_URL:
            self.stdout.write(_("REDIS_URL is set, so run a Celery worker and beat as well."))
        server.run(web)
