from argparse import ArgumentParser
from typing import Any

from django.utils.translation import gettext as _

from core import commands
from core.people.commands import account_named
from core.people.services.accounts import correct_account


class Command(commands.Command):
    help = "Correct a username. The password and all records stay."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        parser.add_argument("new_username")

    def handle(self, *args: Any, **options: Any) -> None:
        user, new = account_named(options["username"]), options["new_username"]
        correct_account(user, username=new, name=user.name, email=user.email, by=None)
        facts = {"name": user, "username": user.username}
        self.stdout.write(_("%(name)s now signs in as “%(username)s”.") % facts)
