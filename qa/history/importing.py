"""Reads reviews that were made elsewhere. Good rows go in, and bad ones are listed."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property, partial
from pathlib import Path

from django.db import transaction
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.audit.services import record
from core.errors import Refused
from core.imports.importer import Importer, Options
from core.imports.importing import import_file
from core.imports.sheet import Entry, Outcome, Sheet
from core.months import month_of
from core.people.access import require_manager
from core.people.directory import People
from core.people.models import Center, Member
from core.tabular.batches import batches
from core.tabular.headers import header_key
from core.tabular.moments import DateOrder, parse_date
from core.tabular.results import ImportResult
from core.web.tags import score
from dispatch.calls.models import Call
from qa.history.adopting import adopt
from qa.history.cells import LEVELS, did_not_apply, read_score, refuse_fractions
from qa.history.columns import COLUMNS, LABELS, REQUIRED, review_meanings
from qa.history.models import PastReview
from qa.history.sources import Values, record_import, values_of
from qa.history.years import OtherYears
from qa.reviews.labels import LEVEL_LABELS
from qa.reviews.scoring import VARIABLES, Level
from qa.reviews.services.reviewing import recount
from qa.reviews.statistics import NO_DEVIATION
from qa.sampling.models import Case

__all__ = ["COLUMNS", "LEVELS", "REQUIRED", "REVIEWS", "import_reviews"]

GIVEN = ("reviewer_name", "reviewed_on", "dispatcher_name", "level", "day", *VARIABLES)
SAME_REVIEW_WITHIN = timedelta(days=180)
_LONGEST_NAME = 150

Cells = dict[str, str]


def import_reviews(
    center: Center,
    path: Path,
    *,
    encoding: str | None = None,
    date_order: DateOrder | None = None,
    by: Member | None,
) -> ImportResult:
    options = Options(encoding=encoding, date_order=date_order)
    return import_file(REVIEWS, center, path, options, by=by)


def _take(center: Center, sheet: Sheet, by: Member | None) -> None:
    refuse_fractions(entry.cells[name] for entry in sheet.entries for name in VARIABLES)
    store = _Store(center, sheet, People(center), by)
    for batch in batches(sheet.entries, 500):
        store.take(batch)
    store.report_unknown_people()
    result = sheet.result
    if store.lines_of_other_years:  # a check page lists only the first warnings
        note = _("Lines that look like a review already imported under another year: %s.")
        result.notes.append(note % ", ".join(map(str, store.lines_of_other_years)))
        sheet.needs_check = True
    record_import(center, sheet, store.taken, by=by)
    if result.updated:
        recount(center)  # an appeal of a version that was replaced lapses
    record("reviews.imported", center, by=by, rows=result.rows, rejected=len(result.rejected))


@dataclass
class _Store:
    center: Center
    sheet: Sheet
    people: People
    by: Member | None
    seen: dict[tuple[str, int], int] = field(default_factory=dict)  # to its line
    # For each field, the names that are nobody's, each with its lines.
    unknown: dict[str, dict[str, list[int]]] = field(default_factory=dict)
    taken: dict[int, Values] = field(default_factory=dict)  # by imported review
    lines_of_other_years: list[int] = field(default_factory=list)

    @cached_property
    def other_years(self) -> OtherYears:
        return OtherYears(self.sheet)

    def take(self, entries: list[Entry]) -> None:
        numbers = [entry.cells["call_number"] for entry in entries]
        calls: dict[str, list[Call]] = defaultdict(list)
        for call in self.center.calls.filter(call_number__in=numbers).order_by("-year"):
            calls[call.call_number].append(call)
        stored: dict[str, list[PastReview]] = defaultdict(list)
        for past in self.center.past_reviews.filter(call_number__in=numbers):
            stored[past.call_number].append(past)
        cases = {c.call_id: c for c in self.center.cases.filter(call__call_number__in=numbers)}
        for line, written, problem in entries:
            try:
                if problem:
                    raise Refused(problem)
                cells, unread = self._without_unreadable(written)
                past = self._read(cells, calls[cells["call_number"]])
                case = cases.get(past.call_id or 0)
                outcome = self._store(past, stored[past.call_number], case, line)
            except Refused as refusal:
                self.sheet.reject(line, refusal)
            else:
                self.taken[past.pk] = values_of(past)
                self.sheet.count(line, outcome, partial(_shown, past))
                self._warn(line, past, unread)

    def report_unknown_people(self) -> None:
        result = self.sheet.result
        result.unknown_people = {name: sorted(names) for name, names in self.unknown.items()}
        for name, lines in self.unknown.get("dispatcher", {}).items():
            if self.people.named(name):
                reason = _("Several people are called “%(name)s”. Give a username. Rows: %(rows)d.")
            else:
                reason = _(
                    "“%(name)s” is not on this center's list. Their reviews link to them once "
                    "you add them. Rows: %(rows)d."
                )
            self.sheet.warn(lines[0], "dispatcher", reason % {"name": name, "rows": len(lines)})
        if reviewers := result.unknown_people.get("reviewer"):
            note = _("Reviewers who are not on this center's list: %s.")
            result.notes.append(note % "; ".join(reviewers))

    def _without_unreadable(self, cells: Cells) -> tuple[Cells, dict[str, str]]:
        """A review stands without its call's day or dispatcher. The second value says why."""
        unread = {}
        if len(cells.get("dispatcher", "")) > _LONGEST_NAME:
            unread["dispatcher"] = _("This is too long.")
        if text := cells.get("received"):
            try:
                parse_date(text, self.sheet.date_order)
            except ValueError as error:
                unread["received"] = str(error)
        return cells | dict.fromkeys(unread, ""), unread

    def _warn(self, line: int, past: PastReview, unread: dict[str, str]) -> None:
        for name, cause in unread.items():
            self.sheet.warn(line, name, _("%s This cell is left out.") % cause)
        if _level_is_odd(past):
            reason = _("The level does not seem to fit the scores. It is kept as given.")
            self.sheet.warn(line, "level", reason)
        if past.why_apart:
            reason = _("It does not count toward the report. %s") % past.why_apart
            self.sheet.warn(line, None, reason)
        for name, text in (("dispatcher", past.dispatcher_name), ("reviewer", past.reviewer_name)):
            if text and not self.people.find(text):
                self.unknown.setdefault(name, {}).setdefault(text, []).append(line)

    def _read(self, cells: Cells, calls: list[Call]) -> PastReview:
        reviewed = self._day(cells, "reviewed")
        day = self._day(cells, "received") if cells.get("received") else reviewed
        dispatcher = self.people.find(cells.get("dispatcher", ""))
        scores = {name: read_score(cells[name], name) for name in VARIABLES}
        past = PastReview(
            center=self.center,
            call_number=_text(cells, "call_number", 64),
            day=day,
            month=month_of(day),
            year=day.year,
            is_dated_by_review=not cells.get("received"),
            dispatcher_name=_text(cells, "dispatcher", _LONGEST_NAME, least=0),
            dispatcher=dispatcher,
            shift_id=dispatcher.shift_id_on(day) if dispatcher else None,
            reviewer_name=_text(cells, "reviewer", _LONGEST_NAME),
            reviewed_on=reviewed,
            level=_level(cells.get("level", ""), scores),
            imported_at=timezone.now(),
            **scores,
        )
        if call := next(filter(past.may_be_of, calls), None):
            if dispatcher and call.dispatcher_id not in (None, dispatcher.pk):
                problem = _("Sextant has this as a call of %s.") % call.dispatcher
                raise Refused(problem, field="dispatcher")
            past.attach_to(call)
            past.year = call.year or past.year
        is_too_soon = any(call.year == past.year for call in calls)
        if reviewed < past.day or (is_too_soon and not past.call):
            raise Refused(_("The review is dated before its call."), field="reviewed")
        return past

    def _day(self, cells: Cells, name: str) -> date:
        try:
            day = parse_date(_text(cells, name, 64), self.sheet.date_order)
        except ValueError as error:
            raise Refused(str(error), field=name) from error
        if day > self.center.today():
            raise Refused(_("%s is in the future.") % day, field=name)
        return day

    def _store(
        self, past: PastReview, stored: list[PastReview], case: Case | None, line: int
    ) -> Outcome:
        if (first := self.seen.setdefault((past.call_number, past.year), line)) != line:
            raise Refused(_("Line %s already has this call.") % first, field="call_number")
        stored = [each for each in stored if each.pk not in self.taken]
        same = (each for each in stored if past.year == each.year)
        undated = (e for e in stored if e.is_dated_by_review and e.reviewed_on == past.reviewed_on)
        old = next(same, None) or next(undated, None)
        if old:
            _refuse_another_call(past, old)
            _refuse_moving_a_review(past, old)
        lookalike = None if old else self.other_years.lookalike(past, stored)
        if lookalike and self.other_years.is_correction(past, lookalike):
            old = lookalike
        is_unchanged = old and all(getattr(old, name) == getattr(past, name) for name in GIVEN)
        if old:
            past.pk, past.uuid, past.review_id = old.pk, old.uuid, old.review_id
        if not (is_unchanged and past.review_id):
            self._save(past, case)
        if lookalike:
            self._warn_of_year(line, past, lookalike)
        return "unchanged" if is_unchanged else "updated" if old else "created"

    def _warn_of_year(self, line: int, past: PastReview, old: PastReview) -> None:
        if past.pk == old.pk:
            reason = _(
                "This is taken as the review that was imported under %(was)s, with its year "
                "corrected to %(now)s."
            )
        else:
            reason = _(
                "Call %(call)s also has an imported review under %(was)s, reviewed on %(day)s, "
                "that looks like this one. Both are kept. If they are one review, withdraw the "
                "wrong one under Imported reviews."
            )
        facts = {"call": past, "was": old.year, "now": past.year}
        name = "reviewed" if past.is_dated_by_review else "received"
        self.sheet.warn(line, name, reason % (facts | {"day": date_format(old.reviewed_on)}))
        self.lines_of_other_years.append(line)

    def _save(self, past: PastReview, case: Case | None) -> None:
        if case is None:
            past.save()
            return
        with transaction.atomic():
            was_adopted = past.review_id is not None
            adopt(past, case, self.people, by=self.by)
            if was_adopted and past.why_apart:
                raise Refused(
                    _("It cannot replace this call's earlier review. %s") % past.why_apart
                )


def _refuse_another_call(past: PastReview, old: PastReview) -> None:
    """With no call date, last December's call and this December's can share a number and a year."""
    is_undated = past.is_dated_by_review or old.is_dated_by_review
    if (
        is_undated
        and not past.call
        and abs(past.reviewed_on - old.reviewed_on) > SAME_REVIEW_WITHIN
    ):
        problem = _(
            "This number has a review of %s. If it is another call, give both calls' dates."
        )
        raise Refused(problem % old.reviewed_on, field="call_number")


def _refuse_moving_a_review(past: PastReview, old: PastReview) -> None:
    if old.review_id and past.year != old.year and not (past.call_id or past.is_dated_by_review):
        problem = _(
            "This review was taken as that of the call of %s. If it is of another, withdraw it "
            "under Imported reviews, then import this row again."
        )
        raise Refused(problem % date_format(old.day), field="received")


def _level_is_odd(past: PastReview) -> bool:
    lowest = min(score for score in past.scores.values() if score is not None)
    if past.level == Level.HIGH:
        return lowest < NO_DEVIATION
    return lowest == NO_DEVIATION and past.level != Level.COMPLIANT


def _text(cells: Cells, name: str, most: int, least: int = 1) -> str:
    text = " ".join(cells.get(name, "").split())
    if not least <= len(text) <= most:
        raise Refused(_("This is empty.") if not text else _("This is too long."), field=name)
    return text


def _shown(past: PastReview) -> dict[str, object]:
    return {
        "call_number": past.call_number,
        "received": past.day if past.call_id or not past.is_dated_by_review else None,
        "dispatcher": past.dispatcher if past.dispatcher_id else past.dispatcher_name,
        "reviewer": past.reviewer_name,
        "reviewed": past.reviewed_on,
        **{name: score(points) for name, points in past.scores.items()},
        "level": past.get_level_display(),
    }


def _level(text: str, scores: dict[str, float | None]) -> str:
    applied = {score for score in scores.values() if score is not None}
    if not applied:
        raise Refused(_("None of the six variables has a score."), field=VARIABLES[0])
    if did_not_apply(text):  # only a call with no deviation tells its own level
        return Level.HIGH.value if applied == {NO_DEVIATION} else ""
    if header_key(text) not in LEVELS:
        known = ", ".join(map(str, LEVEL_LABELS.values()))
        raise Refused(_("The level must be one of: %s.") % known, field="level")
    return LEVELS[header_key(text)]


REVIEWS = Importer(
    kind="reviews",
    title=gettext_lazy("Reviews"),
    labels=LABELS,
    spellings=COLUMNS,
    meanings=review_meanings,
    required=[(name,) for name in REQUIRED],
    dates=("reviewed", "received"),
    permit=require_manager,
    take=_take,
    namespace="history",
    template="history/import.html",
)
