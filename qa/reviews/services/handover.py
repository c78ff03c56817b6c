"""What was written to one dispatcher never reaches another, when a call changes hands."""

from django.utils.translation import gettext as _

from core.errors import Refused
from core.people.models import Member
from qa.reviews.entries import NO_WORDS, Basis
from qa.sampling.models import Case


def written_for(case: Case, basis: Basis) -> Member | None:
    """Whose call it was when the page was opened."""
    shown = basis.dispatcher and case.center.members.filter(uuid=basis.dispatcher).first()
    return shown or case.call.dispatcher


def why_misdirected(case: Case, basis: Basis) -> str | None:
    if written_for(case, basis) == case.call.dispatcher:
        return None
    return _("Nothing was submitted: the call's dispatcher changed after you opened the page.")


def check_submission(case: Case, basis: Basis) -> None:
    if problem := why_misdirected(case, basis):
        raise Refused(problem)


def address_drafts(case: Case, basis: Basis) -> None:
    """Before a draft is saved. A case's drafts are all written to one person."""
    reader = written_for(case, basis)
    if reader and reader.pk != case.drafted_for_id:
        if case.drafted_for_id:
            case.drafts.update(**NO_WORDS)
        case.drafted_for = reader
        case.save(update_fields=["drafted_for"])
