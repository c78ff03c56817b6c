from typing import Any

from django.utils.translation import gettext as _

from core import commands
from core.errors import Refused
from sextant.installation import setup


class Command(commands.Command):
    help = "Print the one-time link to the set-up page."

    def handle(self, *args: Any, **options: Any) -> None:
        if not setup.is_needed():
            raise Refused(_("Sextant is set up. For a lost password, use `sextant password_link`."))
        self.stdout.write(setup.link())
