from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import TypeVar

from django.utils.safestring import SafeString

from core.web.charts.axes import Axis
from core.web.charts.canvas import DASHES, FONT_SIZE, Canvas, Point, shortened

LEFT, TOP, RIGHT, BOTTOM = 42, 10, 16, 28
INSET = 10  # keeps the first and last marks off the edges
NAME_WIDTH = 180

Value = TypeVar("Value")


class Plot:
    """Values against two axes. A series maps x to y, and breaks off where that is None."""

    def __init__(self, x: Axis, y: Axis, width: int, height: int) -> None:
        self.x, self.y, self.width, self.height = x, y, width, height
        below = BOTTOM + (FONT_SIZE + 6 if x.title else 0)
        self.canvas = Canvas(LEFT + width + RIGHT, TOP + height + below)
        for value, label in y.ticks.items():
            self.canvas.grid_line(*self._across(value))
            self.canvas.text((LEFT - 6, self._y(value)), label, "end")
        for value, label in x.ticks.items():
            self.canvas.text((self._x(value), TOP + height + 16), label, "middle")
        if x.title:
            self.canvas.text((LEFT + width / 2, TOP + height + 36), x.title, "middle")

    def svg(self) -> SafeString:
        return self.canvas.svg()

    def band(self, series: Mapping[int, tuple[float, float] | None]) -> None:
        for run in _runs(series):
            edges = [(self._x(x), self._y(low), self._y(high)) for x, (low, high) in run]
            if len(edges) == 1:  # which would have no width
                [(x, low, high)] = edges
                edges = [(x - INSET / 2, low, high), (x + INSET / 2, low, high)]
            lower, upper = [(x, y) for x, y, _ in edges], [(x, y) for x, _, y in edges]
            self.canvas.area(*lower, *reversed(upper))

    def line(self, series: Mapping[int, float | None]) -> None:
        for run in _runs(series):
            self.canvas.line(*map(self._at, run))
            for point in run:
                self.dot(point)

    def dashed_line(self, series: Mapping[int, float | None]) -> None:
        for run in _runs(series):
            points = [self._at(each) for each in run]
            self.canvas.line(*points, stroke_dasharray=DASHES, stroke_width=1.5, opacity=0.7)
            for each in points:
                self.canvas.circle(each, 2.2, fill="none", stroke="currentColor")

    def level(self, y: float) -> None:
        self.canvas.line(*self._across(y), stroke_dasharray=DASHES, stroke_width=1)

    def dot(self, point: Point) -> None:
        self.canvas.circle(self._at(point), 3)

    def flag(self, point: Point, name: str = "") -> None:
        x, y = self._at(point)
        self.canvas.box((x - 6, y - 6), 12, 12)
        if name:
            beside = (x + 10, "start") if self.x.share(point[0]) < 0.5 else (x - 10, "end")
            self.canvas.text((beside[0], y), shortened(name, NAME_WIDTH), beside[1])

    def _x(self, value: float) -> float:
        return LEFT + INSET + self.x.share(value) * (self.width - 2 * INSET)

    def _y(self, value: float) -> float:
        return TOP + (1 - self.y.share(value)) * self.height

    def _at(self, point: Point) -> Point:
        return self._x(point[0]), self._y(point[1])

    def _across(self, y: float) -> tuple[Point, Point]:
        return (LEFT, self._y(y)), (LEFT + self.width, self._y(y))


def _runs(series: Mapping[int, Value | None]) -> Iterator[list[tuple[int, Value]]]:
    for _is_gap, pairs in groupby(sorted(series.items()), key=lambda pair: pair[1] is None):
        if run := [(x, y) for x, y in pairs if y is not None]:
            yield run
