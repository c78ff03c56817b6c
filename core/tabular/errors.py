from collections.abc import Iterable

from core.errors import Refused


class TableError(Refused):
    """The file as a whole cannot be read or written. One bad row is a `Row.problem` instead."""


class UnknownEncoding(TableError):
    """The user has to name the encoding. `candidates` are the likeliest ones, best first."""

    def __init__(self, message: str, candidates: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.candidates = list(candidates)


class AmbiguousDateOrder(TableError):
    """The user has to say whether day or month comes first in dates such as `example`."""

    def __init__(self, message: str, example: str = "") -> None:
        super().__init__(message)
        self.example = example
