"""Make a call number for a file that has none. A later export of the call gives the same one."""

from collections import Counter
from collections.abc import Sequence
from datetime import UTC, tzinfo
from hashlib import sha256

from dispatch.intake.records import CallRow

# Too few to give the address away, since numbers go into the draw's certificate.
_DIGITS_WITH_A_TIME = 4
_DIGITS_WITHOUT = 8


class Numbering:
    def __init__(self, zone: tzinfo) -> None:
        self._zone = zone
        self._seen: Counter[int] = Counter()

    def number_of(self, row: CallRow, cells: Sequence[str]) -> str:
        """Such as 260514-174000-3F9A. Stored calls have these numbers, so never change the rule."""
        if received := row.times.get("received"):
            place = row.texts.get("address") or row.texts.get("complaint", "")
            mark = _digest(received.astimezone(UTC).isoformat(), " ".join(place.casefold().split()))
            number = f"{received.astimezone(self._zone):%y%m%d-%H%M%S}-{mark[:_DIGITS_WITH_A_TIME]}"
        else:
            number = f"{row.date:%y%m%d}-{_digest(*cells)[:_DIGITS_WITHOUT]}"
        # Another unit's row is the same call. Anything else that looks alike is a second call.
        key = hash((number, row.runs[0].unit if row.runs else ""))
        self._seen[key] += 1
        return number if self._seen[key] == 1 else f"{number}-{self._seen[key]}"


def _digest(*parts: str) -> str:
    return sha256("\t".join(parts).encode()).hexdigest().upper()
