"""One list page for everything: it filters, sorts, pages and exports, all from its URL."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, tzinfo
from operator import attrgetter
from typing import Any, Generic, Protocol, TypeVar

from django.db.models import F, Model, QuerySet
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.utils import timezone
from django.utils.formats import localize
from django.utils.html import conditional_escape, escape, format_html
from django.utils.safestring import SafeString, mark_safe
from django_stubs_ext import StrOrPromise

from core.audit.services import record
from core.tabular.writer import Cell, Sheet, csv_chunks, xlsx_bytes
from core.web.downloads import download, download_csv
from core.web.paging import page_of
from core.web.tags import Tone, badge, or_dash

SENTENCE = 40  # characters, from which a cell needs a wide column

M = TypeVar("M", bound=Model)


class Filters(Protocol):
    """A FilterSet, or anything else with a form and the rows that it lets through."""

    @property
    def form(self) -> BaseForm: ...

    @property
    def qs(self) -> QuerySet[Any]: ...

    def is_valid(self) -> bool: ...


@dataclass(frozen=True)
class Column(Generic[M]):
    label: StrOrPromise
    value: Callable[[M], Cell]
    sort: str = ""  # the ORM paths to sort by, with commas between
    link: Callable[[M], str] | None = None
    show: Callable[[M], object] | None = None  # for the page, where it differs from `value`
    numeric: bool = False

    @classmethod
    def count(
        cls, label: StrOrPromise, annotation: str, link: Callable[[M], str] | None = None
    ) -> "Column[M]":
        return cls(label, attrgetter(annotation), sort=annotation, link=link, numeric=True)

    @classmethod
    def status(cls, label: StrOrPromise, field: str, tones: Mapping[str, Tone]) -> "Column[M]":
        """A field with choices, shown as a badge."""

        def text(row: M) -> str:
            return str(getattr(row, f"get_{field}_display")())

        def show(row: M) -> str:
            return badge(text(row), tones.get(getattr(row, field), "plain"))

        return cls(label, text, sort=field, show=show)


def render_list(
    request: HttpRequest,
    template: str,
    filters: Filters,
    columns: Sequence[Column[M]],
    *,
    name: str,
    order: str,
    **context: object,
) -> HttpResponseBase:
    """Render `template`, which extends components/list_page.html, or send the export `name`.

    `order` is the default sort: a column's `sort`, with a leading minus for descending.
    """
    asked = request.GET.get("sort", "")
    if asked.removeprefix("-") in {column.sort for column in columns if column.sort}:
        order = asked
    # A filter that cannot be read must not quietly widen the list.
    rows = _sorted(filters.qs, order) if filters.is_valid() else filters.qs.none()

    if (export := request.GET.get("export")) in ("csv", "xlsx"):
        if viewer := getattr(request, "viewer", None):
            record("list.exported", viewer.center, by=viewer, name=name)
        cells = _cells(rows, columns, timezone.get_current_timezone())
        if export == "csv":
            return download_csv(csv_chunks(cells), name)
        return download(xlsx_bytes([Sheet(name, cells)]), name, "xlsx")

    page = page_of(rows, request.GET.get("page"), sorts_every_row=not _may_use_index(rows, order))
    labels = [escape(str(column.label)) for column in columns]
    context |= {
        "filters": filters.form,
        "is_filtered": any(request.GET.get(field) for field in filters.form.fields),
        "page": page,
        "headings": [_heading(column, order) for column in columns],
        "rows": [(row, _cell_tags(row, columns, labels)) for row in page],
    }
    return render(request, template, context)


def _sorted(rows: QuerySet[M], order: str) -> QuerySet[M]:
    direction = F.desc if order.startswith("-") else F.asc
    paths = [*order.removeprefix("-").split(","), "pk"]
    # Saying where nulls go keeps an index from serving a column that has none.
    never_null = {"pk", *(each.name for each in rows.model._meta.fields if not each.null)}
    return rows.order_by(
        *(direction(F(path), nulls_last=path not in never_null or None) for path in paths)
    )


def _may_use_index(rows: QuerySet[M], order: str) -> bool:
    first = order.removeprefix("-").split(",")[0]
    return first in {"pk", *(each.name for each in rows.model._meta.fields)}


def _heading(column: Column[M], order: str) -> dict[str, Any]:
    direction = {column.sort: "ascending", f"-{column.sort}": "descending"}.get(order)
    next_order = f"-{column.sort}" if direction == "ascending" else column.sort
    return {"column": column, "direction": direction, "next_order": next_order}


def _cell_tags(row: M, columns: Sequence[Column[M]], labels: list[SafeString]) -> SafeString:
    """A template takes several times as long over a page's 400 cells."""
    parts: list[str] = []
    for column, label in zip(columns, labels, strict=True):
        value = or_dash((column.show or column.value)(row))
        if isinstance(value, datetime):
            value = timezone.localtime(value)
        content = conditional_escape(str(localize(value)))
        if column.numeric:
            style = "number"
        elif len(content) > SENTENCE and not isinstance(value, SafeString):
            style = "sentence"
        else:
            style = "nowrap" if isinstance(value, date) or not parts else ""
        if url := column.link and column.link(row):
            content = format_html('<a href="{}">{}</a>', url, content)
        parts.append(f'<td class="{style}" data-label="{label}">{content}</td>')
    return mark_safe("".join(parts))


def _cells(rows: QuerySet[M], columns: Sequence[Column[M]], zone: tzinfo) -> Iterator[list[Cell]]:
    # The zone is passed in because a streamed export outlives the view that activated it.
    yield [str(column.label) for column in columns]
    for row in rows.iterator(chunk_size=2000):
        values = (column.value(row) for column in columns)
        yield [cell.astimezone(zone) if isinstance(cell, datetime) else cell for cell in values]
