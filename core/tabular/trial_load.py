"""Load a workbook within limits, and tell by the exit status whether it fits. Run as a script.

    python trial_load.py WORKBOOK MAX_CELLS MAX_MEMORY_BYTES

Calamine lays each sheet out as a full grid, so a 5 KB file with a value in its far corner asks for
gigabytes. When Rust cannot have them it ends the process, which had better not be the server.
"""

import sys
from contextlib import suppress
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

FITS, UNREADABLE, TOO_MANY_CELLS = 0, 1, 3


def visible_sheets(workbook: CalamineWorkbook) -> list[str]:
    return [
        sheet.name
        for sheet in workbook.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
    ]


def _limit_memory(size: int) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # a lower limit is in force, or the system has none
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (size, size))


def _load(path: Path, max_cells: int) -> int:
    try:
        with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as workbook:
            for sheet in map(workbook.get_sheet_by_name, visible_sheets(workbook)):
                if sheet.height * sheet.width > max_cells:
                    return TOO_MANY_CELLS
    except CalamineError as error:
        # Calamine has a limit of its own, far above ours, and no class for it.
        return TOO_MANY_CELLS if "limit exceeded" in str(error) else UNREADABLE
    return FITS


if __name__ == "__main__":
    _limit_memory(int(sys.argv[3]))
    sys.exit(_load(Path(sys.argv[1]), int(sys.argv[2])))
