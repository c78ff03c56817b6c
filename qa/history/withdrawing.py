"""The ways back from an imported review, and from a whole import of them."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import TypeVar

from django.db.models import Q
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.people.access import may
from core.people.models import Member, Role
from core.tabular.batches import batches
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from qa.history.models import ImportedRow, PastReview, ReviewImport
from qa.history.settling import Settlement
from qa.history.sources import Values
from qa.reviews.models import Review
from qa.sampling.models import Case

_R = TypeVar("_R", PastReview, ReviewImport)
_AT_A_TIME = 2_000
_CALLS_NAMED = 5


class _ImportedWayBack(WayBack[_R, Member | None]):
    """For the QA manager, or with no member, the command line."""

    _settlement: Settlement | None = None

    def is_allowed(self) -> bool:
        return may(self.by, self.record.center, Role.QA_MANAGER)

    def pages(self) -> Collection[str]:
        return self._settlement.pages if self._settlement else []

    def follow(self, withdrawal: Withdrawal) -> None:
        self._settlement = Settlement(self.record.center, withdrawal, self.by)
        self._settle(self._settlement)

    def left_apart(self) -> list[str]:
        """After a restoration: why a review that used to count does not again."""
        text = _("The review of call %(call)s is back, but does not count. %(why)s")
        apart = self._settlement.apart if self._settlement else []
        return [text % {"call": past, "why": past.why_apart} for past in apart]

    @abstractmethod
    def _settle(self, settlement: Settlement) -> None: ...

    def _finish(self, withdrawal: Withdrawal, verb: str, **details: object) -> None:
        super()._finish(withdrawal, verb, **details)
        # Last, or a notice that an appeal has lapsed would be withdrawn with the older ones.
        assert self._settlement
        self._settlement.finish()


class PastReviewWayBack(_ImportedWayBack[PastReview]):
    audit_name = "imported_review"

    def is_allowed(self) -> bool:
        """Never of their own call, nor of one that they are scoring blind."""
        if self.by is None:
            return True
        theirs = PastReview.with_withdrawn.visible_to(self.by).exclude(dispatcher=self.by)
        return super().is_allowed() and theirs.filter(pk=self.record.pk).exists()

    def url(self) -> str:
        return self.record.withdrawal_url

    def title(self) -> str:
        text = _("Call %(call)s of %(year)s, reviewed on %(day)s")
        past = self.record
        return text % {"call": past, "year": past.year, "day": date_format(past.reviewed_on)}

    def effects(self) -> list[str]:
        sentences = [_("It leaves the trends, the lists and the exports.")]
        if _is_its_cases_review(self.record):
            sentences += [
                _("It is its call's review, so that leaves the monthly report too."),
                _("The case is opened again for a reviewer."),
                _("Any mitigation is no longer needed, and any open appeal lapses."),
                _("A decided appeal leaves the list with it."),
            ]
        elif self.record.review_id:
            sentences.append(_("The review has since been amended in Sextant. That version stays."))
        return [*sentences, _("Importing its row again adds it anew.")]

    def months(self) -> Collection[date]:
        return _months_of([self.record])

    def obstacle(self) -> str | None:
        past = self.record
        if not past.is_withdrawn:
            return None
        if past.rows.exists() and not self._values():
            return _("Its import is withdrawn. Restore that, or import the row again.")
        year = (self._values() or {}).get("year", past.year)
        if past.center.past_reviews.filter(call_number=past.call_number, year=year).exists():
            return _("This call's review has been imported again since. Withdraw that one first.")
        return None

    def _values(self) -> Values | None:
        latest = self.record.rows.filter(review_import__withdrawal=None).order_by("pk").last()
        return latest.values if latest else None

    def _settle(self, settlement: Settlement) -> None:
        if self.record.is_withdrawn:
            settlement.take_out(self.record)
        else:
            settlement.bring_back(self.record, self._values())

    def _finish(self, withdrawal: Withdrawal, verb: str, **details: object) -> None:
        if withdrawal.restored_at and (values := self._values()):
            # Its year may have been corrected meanwhile, and another row may have the old one.
            PastReview.with_withdrawn.filter(pk=self.record.pk).update(year=values["year"])
        super()._finish(withdrawal, verb, **details)


@dataclass
class Outlook:
    """What becomes of an import's rows when it goes, or comes back."""

    going: list[PastReview] = field(default_factory=list)
    returning: list[tuple[PastReview, Values]] = field(default_factory=list)
    changing: list[tuple[PastReview, Values]] = field(default_factory=list)
    staying: int = 0

    @property
    def touched(self) -> list[PastReview]:
        return [*self.going, *(past for past, _values in (*self.returning, *self.changing))]


class ReviewImportWayBack(_ImportedWayBack[ReviewImport]):
    """Afterwards, things stand as if the file had never been imported."""

    audit_name = "review_import"

    def url(self) -> str:
        review_import = self.record
        return reverse(
            "history:withdraw_import", args=[review_import.center.slug, review_import.uuid]
        )

    def title(self) -> str:
        day = self.record.imported_at.astimezone(self.record.center.zone).date()
        return _("%(file)s, imported on %(day)s") % {"file": self.record, "day": date_format(day)}

    def effects(self) -> list[str]:
        outlook = self.outlook
        changed = [past for past, _values in outlook.changing]
        counts = {
            _("Reviews that leave the trends, the lists and the exports: %s."): len(outlook.going),
            _(
                "Of those, reviews of picked calls: %s. They leave the monthly report, and their "
                "cases are opened again. Their mitigations and open appeals lapse, and their "
                "decided appeals leave the list."
            ): sum(map(_is_its_cases_review, outlook.going)),
            _("Reviews that get their earlier values back: %s."): len(changed),
            _(
                "Of those, reviews of picked calls: %s. Each gets a new version. If its earlier "
                "values cannot count, its case is opened again instead."
            ): sum(past.review is not None and past.review.is_current for past in changed),
            _(
                "Of those, reviews that were since amended or changed on appeal: %s. Their latest "
                "version stays."
            ): sum(map(_was_changed_here, changed)),
            _("Reviews that stay as they are, because another import has them too: %s."): (
                outlook.staying
            ),
        }
        sentences = [text % count for text, count in counts.items() if count]
        return sentences or [_("Each of its reviews is withdrawn already.")]

    def months(self) -> Collection[date]:
        outlook = self.outlook
        given = (values for _past, values in (*outlook.returning, *outlook.changing))
        earlier = {date.fromisoformat(values["day"]).replace(day=1) for values in given}
        picked = self.record.center.cases.filter(call__month__in=earlier)
        return _months_of(outlook.touched) | set(picked.values_list("call__month", flat=True))

    def obstacle(self) -> str | None:
        outlook = self.outlook
        leaving = {past.pk for past in outlook.touched}
        in_force = self.record.center.past_reviews.values_list("pk", "call_number", "year")
        taken = {(number, year) for pk, number, year in in_force if pk not in leaving}
        wanted = [(p.call_number, v["year"]) for p, v in (*outlook.returning, *outlook.changing)]
        if not (clashes := sorted({number for number, year in wanted if (number, year) in taken})):
            return None
        text = _(
            "That would give some calls two imported reviews in one year, because another file "
            "has them now. Withdraw those first. Calls: %(count)s, such as %(calls)s."
        )
        return text % {"count": len(clashes), "calls": ", ".join(clashes[:_CALLS_NAMED])}

    @cached_property
    def outlook(self) -> Outlook:
        this, is_restoring = self.record.pk, self.record.is_withdrawn
        theirs = PastReview.with_withdrawn.filter(rows__review_import=this)
        counting = Q(review_import__withdrawal=None) | Q(review_import=this)
        rows = ImportedRow.objects.filter(counting, past__in=theirs).order_by("pk")
        said: dict[int, dict[int, Values]] = defaultdict(dict)
        for past_id, source, values in rows.values_list("past", "review_import", "values"):
            said[past_id][source] = values

        outlook = Outlook()
        for past in theirs.select_related("withdrawal", "review__case", "call"):
            with_it = list(said[past.pk].values())[-1]
            others = [values for source, values in said[past.pk].items() if source != this]
            without = others[-1] if others else None
            if past.withdrawal:
                # One that was withdrawn by itself stays so.
                if is_restoring and past.withdrawal.subject_type == ReviewImport._meta.label_lower:
                    outlook.returning.append((past, with_it))
            elif with_it == without:
                outlook.staying += 1
            elif values := with_it if is_restoring else without:
                outlook.changing.append((past, values))
            else:
                outlook.going.append(past)
        return outlook

    def _begin(self) -> None:
        super()._begin()
        vars(self).pop("outlook", None)  # it has to be worked out under the lock

    def _settle(self, settlement: Settlement) -> None:
        outlook = self.outlook
        for batch in batches((past.pk for past in outlook.going), _AT_A_TIME):
            PastReview.objects.filter(pk__in=batch).update(withdrawal=settlement.withdrawal)
        for past in outlook.going:
            settlement.take_out(past)
        for past, values in outlook.changing:
            settlement.give(past, values)
        for past, values in outlook.returning:
            past.withdrawal = None
            settlement.bring_back(past, values)


def _is_its_cases_review(past: PastReview) -> bool:
    current = Review.objects.current().filter(standard__is_imported=True)
    return past.review is not None and current.filter(case=past.review.case_id).exists()


def _was_changed_here(past: PastReview) -> bool:
    return past.review is not None and not past.review.is_current


def _months_of(reviews: Iterable[PastReview]) -> set[date]:
    """Only the review of a picked call is in a report."""
    months: set[date] = set()
    for calls in batches((past.call_id for past in reviews if past.call_id), _AT_A_TIME):
        months.update(Case.objects.filter(call__in=calls).values_list("call__month", flat=True))
    return months
