from django import template
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from qa.trends.tables import Cell

register = template.Library()


@register.filter
def trend_cells(row: list[Cell]) -> SafeString:
    """A page has 700 cells, which a template sets several times more slowly."""
    label, *figures = row
    cells = (f'<td class="{"number" * each.is_number}">{_content(each)}</td>' for each in figures)
    return mark_safe(f'<th scope="row" class="regular">{_content(label)}</th>{"".join(cells)}')


def _content(cell: Cell) -> str:
    text = (
        f'<a href="{escape(cell.url)}">{escape(cell.text)}</a>' if cell.url else escape(cell.text)
    )
    return f"{text}<small>{escape(cell.detail)}</small>" if cell.detail else text
