"""A cell that is merged downward gives its value to each row that it spans."""


class MergedCells:
    """The merged cells that reach down from the rows read so far."""

    def __init__(self) -> None:
        self._reaching: dict[int, tuple[str, int]] = {}  # place: (text, last line)

    def add(self, place: int, text: str, last_line: int, width: int = 1) -> None:
        """Only its first column gets the text, so that a title merged across stays one cell."""
        self._reaching[place] = text, last_line
        for covered in range(place + 1, place + width):
            self._reaching[covered] = "", last_line

    def free_place(self, line: int, place: int) -> int:
        """The first place from `place` on that no cell from above covers."""
        while place in self._reaching and self._reaching[place][1] >= line:
            place += 1
        return place

    def fill(self, line: int, cells: list[str]) -> None:
        # A row with nothing of its own only makes the one above taller. Filled, it would repeat it.
        if not self._reaching or not any(cells):
            return
        for place, (text, last_line) in list(self._reaching.items()):
            if last_line < line:
                del self._reaching[place]
            elif text:
                cells.extend([""] * (place + 1 - len(cells)))
                cells[place] = cells[place] or text
