"""The menu, which shows each person only what their roles open."""

from typing import NamedTuple

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from core.people.access import CENTER_STAFF, WHOLE_CENTER
from core.people.models import Center, Member, Role, User

# A person's first entry is their home page.
CENTER_MENU = (
    (_("Overview"), "overview", WHOLE_CENTER),
    (_("Review queue"), "queue", [Role.REVIEWER]),
    (_("My shift"), "my_shift", [Role.SUPERVISOR]),
    (_("My results"), "my_results", [Role.DISPATCHER]),
    (_("Cases"), "sampling:cases", [*WHOLE_CENTER, Role.REVIEWER]),
    (_("Reviews"), "reviews:list", CENTER_STAFF),
    (_("Calls"), "calls:list", CENTER_STAFF),
    (_("Imports"), "intake:list", [Role.QA_MANAGER]),
    (_("Recordings"), "recordings:list", [Role.QA_MANAGER]),
    (_("Samples"), "sampling:list", WHOLE_CENTER),
    (_("Reports"), "reports:list", WHOLE_CENTER),
    (_("People"), "people:list", WHOLE_CENTER),
    (_("Settings"), "people:settings", [Role.QA_MANAGER]),
)


class Entry(NamedTuple):
    label: StrOrPromise
    url: str


def center_menu(viewer: Member) -> list[Entry]:
    return [
        Entry(label, reverse(name, args=[viewer.center.slug]))
        for label, name, roles in CENTER_MENU
        if viewer.has_role(*roles)
    ]


def installation_menu(user: User) -> list[Entry]:
    entries = []
    if user.is_state_coordinator:
        entries.append(Entry(_("State reports"), reverse("state:reports")))
    if user.is_administrator:
        entries.append(Entry(_("Installation"), reverse("installation:home")))
    return entries


def page_frame(request: HttpRequest) -> dict[str, object]:
    context: dict[str, object] = {
        "is_demo": settings.DEMO,
        "mail_configured": settings.MAIL_CONFIGURED,
    }
    user = getattr(request, "user", None)
    if not (user and user.is_authenticated):
        return context

    viewer: Member | None = getattr(request, "viewer", None)
    centers = list(Center.objects.filter(members__user=user, members__is_active=True))
    if viewer:
        menu = center_menu(viewer)
        centers.remove(viewer.center)
        context |= {"viewer": viewer, "center": viewer.center, "other_centers": centers}
    else:
        menu = [Entry(center.name, center.get_absolute_url()) for center in centers]
    menu += installation_menu(user)
    current = next((entry for entry in menu if request.path.startswith(entry.url)), None)
    return context | {"menu": menu, "current_entry": current}
