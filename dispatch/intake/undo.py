"""Undo an import: say what would follow, then do it."""

from dataclasses import dataclass, field

from django.utils import timezone
from django.utils.translation import gettext as _

from core.errors import Refused
from core.people.access import require
from core.people.models import Member, Role
from core.tabular.batches import batches
from dispatch.calls.models import Call
from dispatch.calls.services import effects_of_removing, reviewed_among
from dispatch.calls.signals import removing_calls
from dispatch.intake.long_write import in_steps
from dispatch.intake.models import CallImport
from dispatch.intake.recovery import no_other_import
from dispatch.intake.taking_back import Undone, seen_later, take_back

__all__ = ["LONGEST_REASON", "Outlook", "Undone", "outlook_of_undo", "undo_import"]

LONGEST_REASON = 500
_IDS_PER_QUERY = 5_000


@dataclass
class Outlook:
    """What undoing an import would do."""

    removed: int = 0
    restored: int = 0
    kept: int = 0
    picks: int = 0  # drawn calls that would leave their sample
    reviewed: int = 0
    consequences: list[str] = field(default_factory=list)  # as the apps above see them

    @property
    def needs_reason(self) -> bool:
        return bool(self.picks or self.reviewed)


def outlook_of_undo(call_import: CallImport) -> Outlook:
    """It refuses if the import cannot be undone."""
    if call_import.state != CallImport.State.DONE:
        raise Refused(_("Only a finished import can be undone, and only once."))
    outlook, later = Outlook(), seen_later(call_import)
    leaving, gone, restored = set[int](), set[int](), set[int]()
    for page in call_import.journal.iterator(chunk_size=10):
        created = [pk for pk in page.created if pk not in later]
        changed = [change for change in page.changed if change["id"] not in later]
        outlook.kept += len(page.created) + len(page.changed) - len(created) - len(changed)
        restored.update(change["id"] for change in changed)
        calls = Call.objects.filter(pk__in=created)
        removing_calls(calls=calls)
        outlook.removed += calls.count()
        leaving.update(created)
        gone.update(created)
        leaving.update(
            each["id"] for each in changed if each["call"].keys() & {"month", "exclusion"}
        )
    outlook.restored = len(restored - gone)
    for ids in batches(leaving, _IDS_PER_QUERY):
        outlook.picks += Call.objects.filter(pk__in=ids, is_drawn=True).count()
        outlook.reviewed += len(reviewed_among(ids))
    outlook.consequences = effects_of_removing(call_import.center, leaving, call_import.months)
    return outlook


def undo_import(call_import: CallImport, *, by: Member | None, reason: str = "") -> Undone:
    """Remove the calls that it added, and put back what it changed.

    Once any of them is drawn or reviewed, it takes a reason, which the state's report shows.
    """
    center, reason = call_import.center, " ".join(reason.split())
    require(by, center, Role.QA_MANAGER)
    if len(reason) > LONGEST_REASON:
        raise Refused(_("Keep the reason under %d characters.") % LONGEST_REASON, field="reason")
    with no_other_import(center), in_steps(center) as steps:
        with steps.step():
            call_import.refresh_from_db()
        steps.pause()
        if outlook_of_undo(call_import).needs_reason and not reason:
            problem = _("Calls of this import have been drawn or reviewed. Say why it is undone.")
            raise Refused(problem, field="reason")
        with steps.step():
            call_import.undone_at = call_import.half_done_since = timezone.now()
            call_import.undone_by, call_import.undo_reason = by, reason
            call_import.save()
        return take_back(call_import, steps)
