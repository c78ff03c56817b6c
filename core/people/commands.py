from argparse import ArgumentParser
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from core.commands import Command
from core.errors import Refused
from core.people.models import Center


class CenterCommand(Command):
    """A command that takes --center and runs in that center's time zone."""

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--center", required=True, metavar="SLUG", help="the short name")

    def handle(self, *args: Any, **options: Any) -> None:
        slug = options.pop("center")
        center = Center.objects.filter(slug=slug).first()
        if center is None:
            known = ", ".join(Center.objects.values_list("slug", flat=True)) or _("none yet")
            raise Refused(
                _("There is no center “%(slug)s”. Centers here: %(known)s.")
                % {"slug": slug, "known": known}
            )
        with timezone.override(center.zone):
            self.handle_center(center, **options)

    def handle_center(self, center: Center, **options: Any) -> None:
        raise NotImplementedError
