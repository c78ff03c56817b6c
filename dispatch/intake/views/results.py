from collections.abc import Iterator
from itertools import chain
from uuid import UUID

import django_filters
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_htmx.http import HttpResponseClientRefresh

from core.people.access import CenterRequest, center_view
from core.people.models import Role
from core.tabular.writer import Cell, csv_chunks
from core.web.downloads import download_csv
from core.web.filters import SearchFilter
from core.web.listing import Column, render_list
from core.web.tags import Tone, badge
from dispatch.intake.fields import REJECTED_HEADERS, label_of
from dispatch.intake.models import CallImport, SkippedRow
from dispatch.intake.options import Options
from dispatch.intake.records import Problem

PROBLEMS_SHOWN = 50

State = CallImport.State
TONES: dict[State, Tone] = {State.UNCHECKED: "warn", State.FAILED: "bad", State.DONE: "good"}

# A CAD that sends each call by itself would bury the files.
LINES_OF_ONE_CALL = 10


class ImportFilters(django_filters.FilterSet):
    q = SearchFilter("file_name", "created_by__user__name")


def sender(call_import: CallImport) -> str:
    return str(call_import.created_by or gettext("Watched folder or command line"))


COLUMNS: list[Column[CallImport]] = [
    Column(_("File"), str, sort="file_name", link=CallImport.get_absolute_url),
    Column(_("Sent"), lambda each: each.created_at, sort="created_at"),
    Column(_("By"), sender, sort="created_by__user__name"),
    Column(
        _("Status"),
        lambda each: str(each.state.label),
        show=lambda each: badge(each.state.label, TONES.get(each.state, "plain")),
    ),
    Column(_("New calls"), lambda each: each.created, sort="created", numeric=True),
    Column(_("Updated"), lambda each: each.updated, sort="updated", numeric=True),
    Column(_("Rejected rows"), lambda each: each.rejected, sort="rejected", numeric=True),
]


@center_view(Role.QA_MANAGER)
def import_list(request: CenterRequest) -> HttpResponseBase:
    imports = request.center.call_imports.select_related("created_by__user", "job")
    imports = imports.exclude(is_from_api=True, rows__lte=LINES_OF_ONE_CALL, rejected=0)
    filters = ImportFilters(request.GET, imports.defer("warnings"), request=request)
    return render_list(
        request, "intake/list.html", filters, COLUMNS, name="imports", order="-created_at"
    )


@center_view(Role.QA_MANAGER)
def import_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call_import = get_object_or_404(request.center.call_imports.select_related("job"), uuid=uuid)
    context: dict[str, object] = {"call_import": call_import, "job": call_import.job}
    if "HX-Request" in request.headers:
        if call_import.state == State.RUNNING:
            return render(request, "intake/progress_bar.html", context)
        return HttpResponseClientRefresh()
    if call_import.state == State.UNCHECKED:
        return redirect("intake:check", request.center.slug, uuid)
    if call_import.finished_at is None:
        return render(request, "intake/progress.html", context)

    unknown = request.center.cad_ids.filter(member=None, is_system_account=False)
    new_types = request.center.call_types.filter(is_unconfirmed=True).values_list("name", flat=True)
    options = Options(**call_import.options)
    context |= {
        "rejected": call_import.skipped_rows.filter(kind=SkippedRow.Kind.REJECTED).order_by("line")[
            :PROBLEMS_SHOWN
        ],
        "warnings": [Problem(*each) for each in call_import.warnings[:PROBLEMS_SHOWN]],
        "new_call_types": sorted(set(new_types).intersection(call_import.new_call_types)),
        "columns": [(label_of(name), header) for name, header in options.columns.items() if header],
        "kept_columns": options.keep,
        "months": [month for month in call_import.months if month <= request.center.this_month()],
        "unknown_ids": [each for each in unknown if each.value in call_import.unknown_cad_ids],
    }
    return render(request, "intake/result.html", context)


@center_view(Role.QA_MANAGER)
def rejected_rows(request: CenterRequest, uuid: UUID) -> HttpResponseBase:
    """The rows under the file's own header, so that they can be fixed and imported."""
    call_import = get_object_or_404(request.center.call_imports, uuid=uuid)
    rows = call_import.skipped_rows.filter(kind=SkippedRow.Kind.REJECTED).order_by("line")
    causes = [str(header) for header in REJECTED_HEADERS]
    # The causes go first, so that a row with too many cells is still too long until it is fixed.
    lines: Iterator[list[Cell]] = (
        [row.line, row.column, row.reason, *row.cells] for row in rows.iterator()
    )
    return download_csv(csv_chunks(chain([causes + call_import.headers], lines)), "rejected-rows")


@center_view(Role.QA_MANAGER)
def warnings(request: CenterRequest, uuid: UUID) -> HttpResponseBase:
    call_import = get_object_or_404(request.center.call_imports, uuid=uuid)
    header = [gettext("Line"), gettext("Column"), gettext("Warning")]
    return download_csv(csv_chunks([header, *call_import.warnings]), "warnings")
