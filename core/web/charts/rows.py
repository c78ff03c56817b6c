from collections.abc import Sequence

from django.utils.safestring import SafeString

from core.web.charts.axes import Axis
from core.web.charts.canvas import DASHES, FONT_SIZE, Canvas, Point, shortened, text_width

ROW_HEIGHT, BAR_HEIGHT, GAP = 27, 14, 10


class Rows:
    """One labelled row for each thing, along one axis. Rows are counted from 0."""

    def __init__(
        self,
        labels: Sequence[str],
        axis: Axis,
        width: int,
        *,
        label_width: int = 240,
        note_width: int = 20,
    ) -> None:
        labels = [shortened(each, label_width) for each in labels]
        self.axis, self.width, self.height = axis, width, ROW_HEIGHT * len(labels)
        self.left = max(map(text_width, labels), default=0) + 2 * GAP
        self.right = self.left + width + note_width
        below = (FONT_SIZE + 8) * (bool(axis.ticks) + bool(axis.title))
        self.canvas = Canvas(self.right, self.height + below)
        for row, label in enumerate(labels):
            self.canvas.text((self.left - GAP, self._y(row)), label, "end")
        for value, label in axis.ticks.items():
            self.canvas.grid_line(*self._down(value))
            self.canvas.text((self._x(value), self.height + 12), label, "middle")
        if axis.title:
            self.canvas.text((self.left + width / 2, self.height + 33), axis.title, "middle")

    def svg(self) -> SafeString:
        return self.canvas.svg()

    def bar(self, row: int, value: float, note: str = "") -> None:
        end, y = self._x(value), self._y(row)
        self.canvas.box((self.left, y - BAR_HEIGHT / 2), end - self.left, BAR_HEIGHT, opacity=0.6)
        if note:
            self.canvas.text((end + 6, y), note, font_weight=600)

    def interval(self, row: int, low: float, high: float, *, dot: float) -> None:
        y = self._y(row)
        self.canvas.line((self._x(low), y), (self._x(high), y), stroke_width=3, opacity=0.4)
        self.canvas.circle((self._x(dot), y), 5)

    def tick(self, row: int, value: float) -> None:
        x, y = self._x(value), self._y(row)
        self.canvas.line((x, y - 10), (x, y + 10), stroke_width=3)

    def note(self, row: int, words: str) -> None:
        self.canvas.text((self.right - 2, self._y(row)), words, "end", font_weight=600)

    def limit(self, value: float) -> None:
        self.canvas.line(*self._down(value), stroke_dasharray=DASHES)

    def _x(self, value: float) -> float:
        return self.left + self.axis.share(value) * self.width

    def _y(self, row: int) -> float:
        return (row + 0.5) * ROW_HEIGHT

    def _down(self, value: float) -> tuple[Point, Point]:
        return (self._x(value), 0), (self._x(value), self.height)
