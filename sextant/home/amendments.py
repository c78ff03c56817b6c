"""Signed months that have changed since."""

from collections.abc import Iterator
from datetime import date

from django.utils.translation import gettext as _

from core.people.models import Member
from core.web.tags import month_name
from qa.reports.changes import WITHOUT_RESULTS, Change
from qa.reports.sealing import sealing_review
from qa.reports.services.rechecking import changed_months
from qa.sampling.frame import emd_calls
from sextant.home.todo import Task, center_url


def amendments_due(manager: Member) -> Iterator[Task]:
    center = manager.center
    for month, (report, changes) in changed_months(center).items():
        if sealing_review(manager.user, center, month):
            changes = [each for each in changes if each in WITHOUT_RESULTS]
        if not changes:
            continue
        now, then = emd_calls(center, month).count(), report.headline.call_volume
        text = _sentence(changes[0], month, now, then)
        if then and not now:
            hint = _("It has no calls now. Import the right file before you amend the report.")
            yield Task(text, _("Import calls"), center_url(center, "intake:upload"), hint=hint)
        else:
            yield Task(text, _("Amend the report"), center_url(center, "reports:draft", month))


def _sentence(change: Change, month: date, now: int, then: int) -> str:
    sentences = {
        Change.VOIDED: _("Picks of %(month)s have become void since it was signed."),
        Change.VOLUME: _("%(month)s now has %(now)s EMD calls, and was signed with %(then)s."),
        Change.REVIEWS: _("Reviews of %(month)s have changed since it was signed."),
        Change.REPLACEMENTS: _("The replacements of %(month)s have changed since it was signed."),
        Change.CALLS: _("Calls of %(month)s have been corrected since it was signed."),
        Change.FOCUSED: _("Focused reviews of %(month)s have changed since it was signed."),
        Change.FOLLOW_UP: _("The follow-up of %(month)s has been corrected since it was signed."),
    }
    return sentences[change] % {"month": month_name(month), "now": now, "then": then}
