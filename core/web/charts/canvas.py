"""Shapes, in pixels. Their colors are for paper, and the stylesheet overrides them on a screen."""

from collections.abc import Iterable
from unicodedata import east_asian_width
from xml.etree.ElementTree import Element, SubElement, tostring

from django.utils.safestring import SafeString, mark_safe

ACCENT, INK, GRID = "#0b6580", "#17212b", "#dbe1e8"
FONT, FONT_SIZE = "Source Sans Pro", 14
DASHES = "4 3"

Point = tuple[float, float]


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        size = {"width": width, "height": height, "viewBox": f"0 0 {width:.1f} {height:.1f}"}
        style = {"color": ACCENT, "fill": "currentColor", "font_family": FONT}
        self.root = Element("svg", _attributes(size | style | {"font_size": FONT_SIZE}))
        self.root.set("xmlns", "http://www.w3.org/2000/svg")

    def svg(self) -> SafeString:
        """ElementTree escapes every label, so this is safe to put in a page."""
        return mark_safe(tostring(self.root, encoding="unicode"))

    def grid_line(self, *points: Point) -> None:
        self._add("polyline", points=_listed(points), stroke=GRID, class_="grid")

    def line(self, *points: Point, **style: object) -> None:
        style = {"stroke": "currentColor", "stroke_width": 2, "fill": "none"} | style
        self._add("polyline", points=_listed(points), stroke_linejoin="round", **style)

    def area(self, *points: Point) -> None:
        self._add("polygon", points=_listed(points), opacity="0.16")

    def circle(self, at: Point, radius: float, **style: object) -> None:
        self._add("circle", cx=at[0], cy=at[1], r=radius, **style)

    def box(self, corner: Point, width: float, height: float, **style: object) -> None:
        self._add("rect", x=corner[0], y=corner[1], width=width, height=height, **style)

    def text(self, at: Point, words: str, anchor: str = "start", **style: object) -> None:
        """`at` is halfway up the letters."""
        x, y = at[0], at[1] + FONT_SIZE / 3
        self._add("text", x=x, y=y, text_anchor=anchor, fill=INK, **style).text = words

    def _add(self, tag: str, **attributes: object) -> Element:
        return SubElement(self.root, tag, _attributes(attributes))


def text_width(words: str) -> float:
    """Near enough to leave room for a label."""
    return FONT_SIZE * sum(map(_ems, words))


def shortened(words: str, width: float) -> str:
    room = width / FONT_SIZE
    for count, letter in enumerate(words):
        room -= _ems(letter)
        if room < 0:
            return words[: count - 2].rstrip() + "\N{HORIZONTAL ELLIPSIS}"
    return words


def _ems(letter: str) -> float:
    if letter in " '(),-./:;Ifijlrt":
        return 0.3
    if letter in "%MWmw" or east_asian_width(letter) in "FW":
        return 0.9
    return 0.62 if letter.isupper() else 0.53


def _attributes(named: dict[str, object]) -> dict[str, str]:
    return {
        name.strip("_").replace("_", "-"): f"{value:.1f}"
        if isinstance(value, float)
        else str(value)
        for name, value in named.items()
    }


def _listed(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
