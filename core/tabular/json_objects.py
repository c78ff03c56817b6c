"""Turn a JSON object into named cells."""

from collections.abc import Iterator
from decimal import Decimal

from django.utils.translation import gettext as _

from core.tabular import limits
from core.tabular.decoding import UNDECODABLE
from core.tabular.errors import oversized_row
from core.tabular.json_stream import UNDECODABLE_STAND_IN, JsonEvent
from core.tabular.records import NamedRecord

_OPENINGS = ("start_map", "start_array")
_FEATURE_PARTS = ("attributes", "properties")  # where ArcGIS and GeoJSON keep a feature's values
_MOST_ZEROS = 50  # written out for an exponent


def read_item(
    line: int, kind: str, events: Iterator[JsonEvent], *, is_feature: bool = False
) -> NamedRecord:
    """Take one item of a list from `events`. `kind` is that of its first event, already taken."""
    if kind != "start_map":
        _skip(kind, events)
        return line, {}, _("This item is not a JSON object with named values.")
    values, problem = _flatten(events)
    return line, _unwrapped(values, is_feature), problem


def _flatten(events: Iterator[JsonEvent]) -> tuple[dict[str, str], str | None]:
    """{"a": {"b": 1}, "c": [2, 3]} gives "a.b" as "1" and "c" as "2, 3"."""
    values: dict[str, str] = {}
    outer: list[tuple[str, str]] = []
    prefix = name = ""
    room = limits.MAX_RECORD_CHARACTERS
    for kind, value in events:
        if kind == "map_key":
            name = prefix + value
        elif kind == "start_map" and name == "geometry":
            _skip(kind, events)  # a shape on a map can have any number of points
        elif kind == "start_map":
            outer.append((prefix, name))
            prefix = name[: limits.MAX_CELL_CHARACTERS] + "."
        elif kind == "end_map" and outer:
            prefix, name = outer.pop()
        elif kind == "end_map":
            break
        elif room >= 0:
            text = value if kind == "string" else _as_text(value)
            if UNDECODABLE_STAND_IN in text:
                text = text.replace(UNDECODABLE_STAND_IN, UNDECODABLE)
            room -= len(name) + len(text)
            values[name] = _joined(values[name], text) if name in values else text
    return values, oversized_row() if room < 0 else None


def _joined(earlier: str, text: str) -> str:
    if len(earlier) > limits.MAX_CELL_CHARACTERS:
        return earlier  # long enough for the row to be rejected
    return f"{earlier}, {text}" if earlier and text else earlier or text


def _as_text(value: bool | int | Decimal | None) -> str:
    if value is None:
        return ""
    if isinstance(value, Decimal) and abs(value.adjusted()) <= _MOST_ZEROS:
        return f"{value:f}"  # str() would make 1E-7 of 0.0000001
    return str(value).lower()


def _unwrapped(values: dict[str, str], is_feature: bool) -> dict[str, str]:
    """A map feature's own values, without the envelope. Any other object stays as it is."""
    is_feature = is_feature or values.get("type") == "Feature"
    if not is_feature and not all(name.startswith("attributes.") for name in values):
        return values
    parts = [(*name.partition("."), text) for name, text in values.items()]
    inner = [(name, text) for part, _dot, name, text in parts if part in _FEATURE_PARTS]
    return {name: text for name, text in inner if name} if inner else values


def _skip(kind: str, events: Iterator[JsonEvent]) -> None:
    depth = int(kind in _OPENINGS)
    while depth:
        kind, _value = next(events)
        depth += (kind in _OPENINGS) - (kind in ("end_map", "end_array"))
