from argparse import ArgumentParser
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from core import commands
from core.errors import Refused
from core.people.commands import account_named
from core.people.models import User
from core.people.services import accounts


class Command(commands.Command):
    help = "Make someone an administrator of this installation."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--name", help="the full name of someone who has no account yet")
        parser.add_argument("--email", default="", help="with --name")

    def handle(self, *args: Any, **options: Any) -> None:
        with transaction.atomic():
            user = _account(options["username"], options["name"], options["email"])
            accounts.set_administrator(user, True, by=None)
            link = "" if user.has_usable_password() else accounts.issue_account_link(user, by=None)
        self.stdout.write(_("%s is an administrator.") % user.label)
        if link:
            self.stdout.write(_("They choose a password at %s") % link)


def _account(username: str, name: str | None, email: str) -> User:
    if not name:
        try:
            return account_named(username)
        except Refused as error:
            raise commands.with_flag(error, _("--name to add a new account")) from error
    if holder := User.objects.filter(username=User.normalize_username(username)).first():
        raise Refused(
            _("That username is taken by %s. Choose another, or leave out --name to appoint them.")
            % holder.label
        )
    return accounts.find_or_create_account(username, name=name, email=email, trusted=False)
