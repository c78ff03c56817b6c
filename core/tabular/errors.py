from collections.abc import Iterable
from typing import Literal

from django.utils.translation import gettext as _

from core.errors import Refused
from core.tabular import limits

DateOrder = Literal["mdy", "dmy"]


class TableError(Refused):
    """The file as a whole cannot be read or written. One bad row is a `Row.problem` instead."""


class UnknownEncoding(TableError):
    """The user has to name the encoding. `candidates` are the likeliest ones, best first."""

    def __init__(self, message: str, candidates: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.candidates = list(candidates)


class AmbiguousDateOrder(TableError):
    """The user has to say whether day or month comes first in dates such as `example`.

    `likely` is only a suggestion: the order that keeps the dates close together, if one does.
    """

    def __init__(self, message: str, example: str = "", likely: DateOrder | None = None) -> None:
        super().__init__(message)
        self.example = example
        self.likely = likely


def too_deep(line: int) -> TableError:
    message = _("On line %(line)d, the file is nested deeper than the limit of %(limit)d levels.")
    return TableError(message % {"line": line, "limit": limits.MAX_DEPTH})


def too_long_tag(line: int) -> TableError:
    message = _(
        "A tag or comment on line %(line)d is longer than the limit of %(limit)d characters."
    )
    return TableError(message % {"line": line, "limit": limits.MAX_TOKEN_CHARACTERS})


def too_many_tables() -> TableError:
    message = _("The file has more than the limit of %d tables. Save it as CSV.")
    return TableError(message % limits.MAX_TABLES)


def oversized_row() -> str:
    return _("The row is longer than the limit of %d characters.") % limits.MAX_RECORD_CHARACTERS
