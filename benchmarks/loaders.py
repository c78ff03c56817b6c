"""The ways to load an export. Each prepares off the clock and returns the work to be timed."""

import csv
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any

import tablib
from django.db import connection, models, transaction
from import_export import fields, resources, widgets

from benchmarks.exports import CALL_COLUMNS, TIME_FORMAT
from core.people.models import Center
from dispatch.calls.models import Call
from dispatch.intake.bulk import ordered_uuids
from dispatch.intake.options import Options
from dispatch.intake.services import import_calls

Work = Callable[[], object]


class PlainCall(models.Model):
    """The export's eight columns, with no index but the key and no foreign key."""

    call_number = models.CharField(max_length=64)
    received = models.DateTimeField()
    closed = models.DateTimeField()
    dispatcher = models.CharField(max_length=64)
    complaint = models.CharField(max_length=200)
    determinant = models.CharField(max_length=64)
    priority = models.CharField(max_length=64)
    address = models.CharField(max_length=500)

    class Meta:
        app_label = "benchmarks"

    def __str__(self) -> str:
        return self.call_number


class FastestResource(resources.ModelResource):  # type: ignore[misc]
    """Every option that django-import-export's guide to bulk imports names."""

    received = fields.Field("received", "received", widgets.DateTimeWidget(TIME_FORMAT))
    closed = fields.Field("closed", "closed", widgets.DateTimeWidget(TIME_FORMAT))

    class Meta:
        model = PlainCall
        fields = CALL_COLUMNS
        import_id_fields = ["call_number"]
        use_bulk = True
        batch_size = 1000
        force_init_instance = True
        skip_diff = True
        skip_html_diff = True


class CallResource(FastestResource):
    dispatcher = fields.Field("cad_id", "dispatcher")

    class Meta:
        model = Call

    def __init__(self, center: Center) -> None:
        super().__init__()
        self.center, self.people = center, _people(center)

    def before_save_instance(self, instance: Call, row: Any, **kwargs: Any) -> None:
        assert instance.received
        instance.center_id, instance.date = self.center.pk, instance.received.date()
        instance.year, instance.month = instance.date.year, instance.date.replace(day=1)
        instance.dispatcher_id, instance.shift_id = self.people[instance.cad_id]


def sextant(center: Center, path: Path) -> Work:
    return lambda: import_calls(center, path, Options(), by=None)


def sextant_again(center: Center, path: Path) -> Work:
    sextant(center, path)()
    return sextant(center, path)


def import_export(center: Center, path: Path) -> Work:
    return _load_with(CallResource(center), path)


def import_export_plain(center: Center, path: Path) -> Work:
    _create_plain_table()
    return _load_with(FastestResource(), path)


def copy(center: Center, path: Path) -> Work:
    """The floor: finished rows, piped into Sextant's own table."""
    finished, people = path.with_suffix(".finished"), _people(center)
    columns = [
        *["cad_id" if name == "dispatcher" else name for name in CALL_COLUMNS],
        *["dispatcher_id", "shift_id", "center_id", "uuid", "date", "month", "year"],
        *["callback", "exclusion", "flags", "is_drawn", "shift_is_exported"],
    ]
    with path.open(newline="") as source, finished.open("w", newline="") as target:
        writer = csv.writer(target, quoting=csv.QUOTE_ALL)
        writer.writerow(columns)
        for row in csv.DictReader(source):
            day = datetime.strptime(row["received"], TIME_FORMAT).replace(tzinfo=center.zone).date()
            derived = [
                center.pk,
                *ordered_uuids(1),
                day,
                day.replace(day=1),
                day.year,
                "",
                "",
                "{}",
                0,
                0,
            ]
            writer.writerow([*row.values(), *people[row["dispatcher"]], *derived])
    return _pipe(finished, Call, columns)


def copy_plain(center: Center, path: Path) -> Work:
    _create_plain_table()
    return _pipe(path, PlainCall, CALL_COLUMNS)


def _people(center: Center) -> dict[str, tuple[int, int]]:
    ids = center.cad_ids.values_list("value", "member", "member__shift")
    return {value: (member, shift) for value, member, shift in ids}


def _create_plain_table() -> None:
    with connection.schema_editor() as editor:
        editor.create_model(PlainCall)


def _load_with(resource: FastestResource, path: Path) -> Work:
    def load() -> None:
        dataset = tablib.Dataset().load(path.read_text(), format="csv")
        resource.import_data(dataset, raise_errors=True, use_transactions=True)

    return load


def _pipe(path: Path, model: type[models.Model], columns: list[str]) -> Work:
    statement = (
        f"COPY {model._meta.db_table} ({', '.join(columns)}) FROM STDIN (FORMAT csv, HEADER)"
    )

    @transaction.atomic
    def load() -> None:
        with connection.cursor() as cursor, cursor.copy(statement) as pipe, path.open("rb") as file:
            while block := file.read(1 << 20):
                pipe.write(block)

    return load
