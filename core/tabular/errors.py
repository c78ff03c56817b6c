from collections.abc import Iterable
from typing import Literal

from core.errors import Refused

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
