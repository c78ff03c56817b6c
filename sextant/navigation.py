"""The menu, which shows each person only what their roles open."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from core.people.access import CENTER_STAFF, COACHES, QA_TEAM, WHOLE_CENTER
from core.people.models import Center, Member, Role, User
from dispatch.board.services.turns import WATCHERS

Page = tuple[StrOrPromise, str, Collection[Role]]

# A person's first entry is their home page.
CENTER_MENU: Sequence[Page] = (
    (_("Overview"), "overview", WHOLE_CENTER),
    (_("Review queue"), "queue", [Role.REVIEWER]),
    (_("My shift"), "my_shift", [Role.SUPERVISOR]),
    (_("My results"), "my_results", [Role.DISPATCHER]),
    (_("Call-taking"), "triage:desk", CENTER_STAFF),
    (_("Board"), "board:board", WATCHERS),
    (_("Cases"), "sampling:cases", QA_TEAM),
    (_("Reviews"), "reviews:list", CENTER_STAFF),
    (_("Trends"), "trends:center", COACHES),
    (_("Follow-up"), "followup:mitigations", CENTER_STAFF),
    (_("EMS feedback"), "ems:list", [*WHOLE_CENTER, Role.EMS_LIAISON]),
    (_("Training"), "training:credentials", CENTER_STAFF),
    (_("Calls"), "calls:list", CENTER_STAFF),
    (_("Times"), "measures:response", WHOLE_CENTER),
    (_("Imports"), "intake:list", [Role.QA_MANAGER]),
    (_("Recordings"), "recordings:list", [Role.QA_MANAGER]),
    (_("Samples"), "sampling:list", WHOLE_CENTER),
    (_("Reports"), "reports:list", WHOLE_CENTER),
    (_("People"), "people:list", WHOLE_CENTER),
    (_("Settings"), "people:settings", [Role.QA_MANAGER]),
    (_("Notices"), "notices:list", list(Role)),
)
# The pages that share a menu entry. The entry's own page comes first.
TABS: Sequence[Sequence[Page]] = (
    (
        (_("Response times"), "measures:response", WHOLE_CENTER),
        (_("Hospital times"), "measures:hospital", WHOLE_CENTER),
        (_("Unit times (AS-810)"), "measures:units", WHOLE_CENTER),
        (_("Priorities"), "priorities:scheme", WHOLE_CENTER),
        (_("Units"), "board:units", WHOLE_CENTER),
    ),
    (
        (_("Console"), "triage:desk", CENTER_STAFF),
        (_("Audited calls"), "triage:records", CENTER_STAFF),
        (_("Protocols"), "triage:packs", CENTER_STAFF),
        (_("Plans and directory"), "triage:references", CENTER_STAFF),
    ),
    (
        (_("Cases"), "sampling:cases", QA_TEAM),
        (_("Focus rules"), "sampling:rules", QA_TEAM),
        (_("Calibration"), "calibration:list", QA_TEAM),
        (_("Standards"), "reviews:standards", QA_TEAM),
    ),
    (
        (_("Reviews"), "reviews:list", CENTER_STAFF),
        (_("Self-reviews"), "reviews:self_reviews", CENTER_STAFF),
        (_("Appeals"), "appeals:list", CENTER_STAFF),
        (_("Cardiac arrests"), "reviews:arrests", CENTER_STAFF),
        (_("Challenging callers"), "reviews:callers", CENTER_STAFF),
        (_("Imported"), "history:list", CENTER_STAFF),
    ),
    (
        (_("My results"), "my_results", [Role.DISPATCHER]),
        (_("My trend"), "trends:own", [Role.DISPATCHER]),
    ),
    (
        (_("Mitigations"), "followup:mitigations", CENTER_STAFF),
        (_("Improvement plans"), "followup:plans", CENTER_STAFF),
        (_("Commendations"), "followup:commendations", CENTER_STAFF),
        (_("Field observations"), "followup:observations", CENTER_STAFF),
        (_("Feedback times"), "followup:feedback", COACHES),
        (_("Management log"), "oversight:log", CENTER_STAFF),
    ),
    (
        (_("Settings"), "people:settings", [Role.QA_MANAGER]),
        (_("Retention"), "retention:policy", [Role.QA_MANAGER]),
        (_("Audit log"), "upkeep:audit_log", [Role.QA_MANAGER]),
        (_("Withdrawn"), "upkeep:withdrawn", [Role.QA_MANAGER]),
        (_("API tokens"), "tokens:list", [Role.QA_MANAGER]),
    ),
    (
        (_("Credentials"), "training:credentials", CENTER_STAFF),
        (_("Courses"), "training:courses", CENTER_STAFF),
    ),
)


class Entry(NamedTuple):
    label: StrOrPromise
    url: str


def center_menu(viewer: Member) -> list[Entry]:
    used = {"triage:desk": viewer.center.uses_console, "board:board": viewer.center.uses_board}
    return _open_to(viewer, [page for page in CENTER_MENU if used.get(page[1], True)])


def installation_menu(user: User) -> list[Entry]:
    entries = []
    if user.is_state_coordinator:
        entries.append(Entry(_("State reports"), reverse("state:reports")))
    if user.is_state_medical_director:
        entries.append(Entry(_("Protocol approvals"), reverse("authority:packs")))
    if user.is_administrator:
        entries.append(Entry(_("Installation"), reverse("installation:home")))
        entries.append(Entry(_("Status"), reverse("upkeep:status")))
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
    path = request.path
    if viewer:
        menu = center_menu(viewer)
        centers.remove(viewer.center)
        tabs = _tabs_around(viewer, path)
        context |= {
            "viewer": viewer,
            "center": viewer.center,
            "other_centers": centers,
            "tabs": tabs if path in (tab.url for tab in tabs) else [],
            "new_notices": viewer.notices.unread().exclude(url=path).count(),
        }
        path = tabs[0].url if tabs else path
    else:
        menu = [Entry(center.name, center.get_absolute_url()) for center in centers]
    menu += installation_menu(user)
    current = next((entry for entry in menu if path.startswith(entry.url)), None)
    return context | {"menu": menu, "current_entry": current}


def _open_to(viewer: Member, pages: Sequence[Page]) -> list[Entry]:
    return [
        Entry(label, viewer.center.url_of(name))
        for label, name, roles in pages
        if viewer.has_role(*roles)
    ]


def _tabs_around(viewer: Member, path: str) -> list[Entry]:
    groups = (_open_to(viewer, pages) for pages in TABS)
    return next((tabs for tabs in groups if any(path.startswith(tab.url) for tab in tabs)), [])
