from argparse import ArgumentParser
from typing import Any

from django.utils.translation import gettext as _

from core import commands
from core.errors import Refused
from core.people.models import User
from core.people.services.accounts import issue_account_link


class Command(commands.Command):
    help = "Print a one-time link at which a person sets their password."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            user = User.objects.get_by_natural_key(options["username"])
        except User.DoesNotExist:
            raise Refused(_("Nobody has the username “%s”.") % options["username"]) from None
        self.stdout.write(issue_account_link(user, by=None))
