from argparse import ArgumentParser
from typing import Any

from django.utils.translation import gettext as _

from core import commands
from core.errors import Refused
from core.people.commands import account_named
from core.people.remaining_access import remaining_access
from core.people.services.accounts import set_administrator


class Command(commands.Command):
    help = "Remove an administrator, unless they are the last one. Their other roles stay."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")

    def handle(self, *args: Any, **options: Any) -> None:
        user = account_named(options["username"])
        if not user.is_administrator:
            raise Refused(_("%s is not an administrator.") % user.label)
        set_administrator(user, False, by=None)
        self.stdout.write(_("%s is no longer an administrator.") % user.label)
        for sentence in remaining_access(user, reader=None):
            self.stdout.write(sentence)
