"""Lay out the cells of a row that markup gives one by one, each with its spans."""

from core.tabular import limits
from core.tabular.errors import oversized_row
from core.tabular.merged_cells import MergedCells
from core.tabular.records import Record


class GridRow:
    def __init__(self, line: int, merged: MergedCells) -> None:
        self.line = line
        self.problem: str | None = None
        self._merged = merged
        self._cells: list[str] = []
        self._next_place = 0
        self._room = limits.MAX_RECORD_CHARACTERS

    @property
    def place(self) -> int:
        """Where the next cell goes, from 0."""
        return self._merged.free_place(self.line, self._next_place)

    def move_to(self, place: int) -> None:
        """Never backward, which would overwrite a cell."""
        self._next_place = max(place, self._next_place)

    def add(self, text: str, width: int = 1, height: int = 1) -> None:
        place = self.place
        self._next_place = place + width
        # All cells past the limit share one place, which is enough for the table to refuse them.
        place = min(place, limits.MAX_COLUMNS)
        self._room -= len(text)
        if self._room < 0:
            self.problem = oversized_row()
            return
        if text:
            self._cells.extend([""] * (place + 1 - len(self._cells)))
            self._cells[place] = text
        if height > 1:
            width = min(width, limits.MAX_COLUMNS + 1 - place)
            self._merged.add(place, text, self.line + height - 1, width)

    def finish(self) -> Record:
        self._cells.extend([""] * (min(self._next_place, limits.MAX_COLUMNS) - len(self._cells)))
        self._merged.fill(self.line, self._cells)
        return self.line, self._cells, self.problem
