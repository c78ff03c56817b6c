"""Read a score or a level as a spreadsheet of reviews writes it."""

import re
from collections.abc import Iterable

from django.utils.translation import gettext as _

from core.errors import Refused
from core.tabular.headers import header_key
from qa.reviews.scoring import Level
from qa.reviews.statistics import NO_DEVIATION

# An exponent needs its sign, as a spreadsheet writes it: 9E1 is a determinant.
SCORE = re.compile(r"(\d{1,3}(?:[.,]\d+)?(?:[eE][-+]\d\d?)?)\s?%?", re.ASCII)
# The whole cell has to say so. A cross or a question mark is a score that nobody can read.
_DID_NOT_APPLY = re.compile(
    r"[-\N{EN DASH}\N{EM DASH}]*|n\W?\s?a\.?|s\W?\s?o\.?|(?:not|non)[- ]applicable|sans objet",
    re.IGNORECASE,
)
_LEVEL_WORDS = {
    Level.HIGH: "high, highly, élevée, élevé, haute, hautement",
    Level.COMPLIANT: "compliant, conforme",
    Level.PARTIAL: "partial, partially, partielle, partiel, partiellement",
    Level.LOW: "low, faible, faiblement, basse",
    Level.NON_COMPLIANT: "non compliant, non compliance, not compliant, non conforme, "
    "non conformité",
}
_BESIDE_A_LEVEL = ("%s", "%s compliance", "%s compliant", "%s conforme", "%s conformité")
LEVELS = {
    header_key(form % word): level.value
    for level, words in _LEVEL_WORDS.items()
    for word in words.split(",")
    for form in (*_BESIDE_A_LEVEL, "conformité %s")
}


def did_not_apply(text: str) -> bool:
    return bool(_DID_NOT_APPLY.fullmatch(text))


def points_in(text: str) -> float | None:
    found = SCORE.fullmatch(text)
    return float(found[1].replace(",", ".")) if found else None


def read_score(text: str, name: str) -> float | None:
    if did_not_apply(text):
        return None
    score = points_in(text)
    if score is None or score > NO_DEVIATION:
        problem = _("“%s” is not a score from 0 to 100. If it did not apply, write N/A.")
        raise Refused(problem % text, field=name)
    if 0 < score <= 1 and not text.endswith("%"):
        problem = _("“%(text)s” looks like a fraction. If it means %(percent)g%%, write that.")
        raise Refused(problem % {"text": text, "percent": score * 100}, field=name)
    return score


def refuse_fractions(cells: Iterable[str]) -> None:
    """Without their percent format, 95% is 0.95, and then even a 0 may not mean what it says."""
    scores = [(score, text) for text in cells if (score := points_in(text)) is not None]
    if scores and 0 < max(scores)[0] <= 1 and not any(text.endswith("%") for _s, text in scores):
        raise Refused(
            _("No score is over 1, so they look like fractions. Give them from 0 to 100.")
        )
