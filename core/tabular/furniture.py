"""Recognize the lines that report writers put around the data: rules, page marks and totals."""

import re
from collections.abc import Sequence

_RULE = re.compile(r"[-=_+|: ]*[-=_]{3}[-=_+|: ]*")
_COUNTED = r"(?:rows?|records?|calls?|incidents?|lignes?|appels?|enregistrements?)(?:\(s\))?"
_MARK = re.compile(
    rf"""
      \(?\d[\d,. ]*\s{_COUNTED}(?:\s\w+(?:\(e?s\))*)?\)?\.?      # (3779 rows affected)
    | page\s\d+(?:\s?(?:of|de|sur|/)\s?\d+)?
    | \W*(?:end\sof\s(?:report|file|data)|fin\sdu\srapport)\W*
    | completion\stime:\s.*                                      # SQL Server Management Studio
    | (?:report\s)?(?:printed|generated|exported|imprimé|généré)(?::|\s(?:on|at|by|le|par|\d)).*
    """,
    re.IGNORECASE | re.VERBOSE,
)
_TOTAL = re.compile(
    rf"""
    (?: (?:grand\s|sub-?|sous-)?(?:totals?|totaux|totaal)(?:\s(?:général|general|{_COUNTED}))?
      | (?:row|record)\scount | count | sum
    ) \s?:? (?:\s?\d[\d,. ]*(?:{_COUNTED})?)?
    """,
    re.IGNORECASE | re.VERBOSE,
)
_FIGURE = re.compile(rf"[-$€]?\d[\d,.\s]*(?:%|{_COUNTED})?|\d+:\d\d(?::\d\d)?", re.IGNORECASE)

# A quick test on a row's cells run together, which lets nearly every data row pass at once.
MAY_BE_TOTAL = re.compile(r"tota|grand|sub|sous|row|record|count|sum", re.IGNORECASE)


def is_decoration(cells: Sequence[str]) -> bool:
    """A rule of dashes, or a remark of the report writer that stands alone on its line."""
    filled = [cell for cell in cells if cell]
    if len(filled) == 1 and _MARK.fullmatch(filled[0]):
        return True
    return bool(_RULE.fullmatch("".join(filled)))


def is_total(cells: Sequence[str]) -> bool:
    """A word such as "Total", followed by figures only."""
    label, *figures = filter(None, cells)
    return bool(_TOTAL.fullmatch(label)) and all(map(_FIGURE.fullmatch, figures))
