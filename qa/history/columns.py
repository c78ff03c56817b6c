"""The fields of a table of reviews, and how to know each one's column in another tool's export."""

from collections.abc import Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.columns import checks
from core.columns.column import Column
from core.columns.meaning import Fit, Meaning
from core.imports.dates import holds_dates
from core.people.directory import People
from core.people.models import Center
from core.tabular.headers import header_key
from qa.history.cells import LEVELS, did_not_apply, points_in
from qa.reviews.labels import VARIABLE_LABELS
from qa.reviews.scoring import VARIABLES

# Each column's own name, then other headers that mean the same.
COLUMNS = {
    "call_number": ["call", "call no", "incident", "incident number", "case number"],
    "reviewer": ["reviewed by", "ED-Q"],
    "reviewed": ["review date", "reviewed on", "date reviewed"],
    "all_caller": ["all-caller questions"],
    "protocol_selection": [],
    "complaint_questions": [],
    "priority": [],
    "pre_arrival": ["pre-arrival instructions"],
    "post_dispatch": ["post-dispatch instructions"],
    "received": ["call date"],
    "dispatcher": ["call taker"],
    "level": ["compliance level"],
}
REQUIRED = ("call_number", "reviewer", "reviewed", *VARIABLES)
LABELS = {
    "call_number": gettext_lazy("Call number"),
    "received": gettext_lazy("Day of the call"),
    "dispatcher": gettext_lazy("Dispatcher"),
    "reviewer": gettext_lazy("Reviewer"),
    "reviewed": gettext_lazy("Day of the review"),
    **{name: VARIABLE_LABELS[name] for name in VARIABLES},
    "level": gettext_lazy("Compliance level"),
}

# Dispatch Life Support is both kinds of instructions in one score, so a person has to agree.
_BOTH_INSTRUCTIONS = {0.45: "dls, dispatch life support"}
_SCORE_PHRASES: dict[str, dict[float, str]] = {
    "all_caller": {
        0.95: "case entry, all caller, all callers, entry questions, questions initiales, "
        "entree de cas, entree des donnees, prise d'appel, questions generales",
        0.7: "ce",
    },
    "protocol_selection": {
        0.95: "protocol selection, chief complaint, chief complaint selection, "
        "protocol choice, choix du protocole",
        0.7: "cc, protocol",
    },
    "complaint_questions": {
        0.95: "key questions, complaint questions, questions cles, questions specifiques",
        0.7: "kq, kqs",
    },
    "priority": {
        0.95: "final code, final coding, codification finale, codage final",
        0.8: "priority, determinant, coding, codification, fc",
    },
    "pre_arrival": {
        0.95: "pai, pais, pa is, pre arrival, prearrival, instructions avant l'arrivee",
        **_BOTH_INSTRUCTIONS,
    },
    "post_dispatch": {
        0.95: "pdi, pdis, pd is, post dispatch, instructions apres repartition, "
        "instructions post envoi, instructions apres l'envoi",
        **_BOTH_INSTRUCTIONS,
    },
}
_BESIDE_A_SCORE = (
    "score compliance percent pct points note questions instructions selection code s "
    "dls dispatch life support"
)
_HIGHEST_CODE = 45  # a column of priorities or of protocols' numbers stays below this


def review_meanings(center: Center, columns: Sequence[Column]) -> list[Meaning]:
    people = checks.people(People(center).spellings() if columns else [])

    def named_people(column: Column) -> Fit:
        # Dispatchers and reviewers are on one roster, so the values cannot say which it holds.
        fit = people(column)
        return fit._replace(alone=min(fit.alone, 0.35))

    return [
        Meaning(
            "call_number",
            {
                0.9: "call number, call id, incident number, incident id, event number, event id, "
                "cad number, cad id",
                0.85: "case number, case id, run number, card number",
                0.7: "call, incident, event, case",
                0.45: "number, id, reference",
            },
            names=", ".join(["call number", *COLUMNS["call_number"]]),
            harmless="cad master",
            against="date time type taker review entry reviewer dispatcher employee score",
            values=_call_numbers,
        ),
        Meaning(
            "received",
            {0.9: "call date, incident date, event date, received", 0.8: "case date, call time"},
            harmless="date time call",
            against="review",
            values=holds_dates,
        ),
        Meaning(
            "dispatcher",
            {
                0.95: "dispatcher, call taker, taker, telecommunicator",
                0.8: "operator, emd, employee",
            },
            harmless="name id call number",
            against="reviewer review q score comment shift",
            values=named_people,
        ),
        Meaning(
            "reviewer",
            {0.95: "reviewer, review by, review par, edq, ed q, emd q", 0.7: "qa, scored by"},
            harmless="name id qa",
            against="date score comment",
            values=named_people,
        ),
        Meaning(
            "reviewed",
            {0.95: "review date, qa date", 0.8: "review, date scored", 0.45: "date"},
            harmless="date time completed qa case",
            against="by par call incident event received",
            values=holds_dates,
        ),
        *(
            Meaning(name, phrases, harmless=_BESIDE_A_SCORE, against="comment", values=_scores)
            for name, phrases in _SCORE_PHRASES.items()
        ),
        Meaning(
            "level",
            {0.95: "compliance level, level", 0.8: "compliance, rating, performance, result"},
            harmless="overall case global",
            values=_levels,
        ),
    ]


def _call_numbers(column: Column) -> Fit:
    if column.filled > 3 and column.variety <= 0.5:
        return Fit(0.4, _("Many rows have the same value."))
    return checks.text(column)


def _scores(column: Column) -> Fit:
    applied = column.share(lambda value: not did_not_apply(value))
    if column.share(lambda value: points_in(value) is not None) < applied / 2:
        return Fit(0, _("It does not hold scores."))
    highest = max((points_in(value) or 0 for value in column.counts), default=0)
    has_percents = column.share(lambda value: value.endswith("%"))
    if 1 < highest <= _HIGHEST_CODE and not has_percents:
        return Fit(0.45, _("No value is over %g, which is low for a score.") % highest)
    return Fit(1, _("It holds scores."))


def _levels(column: Column) -> Fit:
    if column.share(lambda value: header_key(value) in LEVELS) < 0.5:
        return Fit(0, _("It does not hold compliance levels."))
    # “High” and “Low” alone could be the call's priority.
    is_plain = column.share(lambda value: "compl" in value.lower() or "conform" in value.lower())
    return Fit(1, _("It holds compliance levels."), alone=0.7 if is_plain else 0)
