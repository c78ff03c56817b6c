from pathlib import Path

from django.utils.translation import gettext as _

from core.tabular.errors import TableError


def check_workbook(path: Path) -> None:
    pass


def damaged_workbook() -> TableError:
    return TableError(_("The file is a damaged workbook, or not a workbook. Export it again."))
