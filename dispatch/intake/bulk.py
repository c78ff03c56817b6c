"""Write many rows through the database driver, which is several times faster than the ORM."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection, connections, models

T = TypeVar("T")
Values = Sequence[Any]

ROWS_PER_STATEMENT = 2_000
_NEED_ADAPTING = (models.DateField, models.JSONField, models.UUIDField)


def batches(items: Iterable[T], size: int) -> Iterator[list[T]]:
    remaining = iter(items)
    while batch := list(islice(remaining, size)):
        yield batch


def insert(model: type[models.Model], columns: Sequence[str], rows: Iterable[Values]) -> None:
    """Nothing is defaulted or validated: `columns` names every column but the id."""
    quote = connection.ops.quote_name
    target = f"{quote(model._meta.db_table)} ({', '.join(map(quote, columns))})"
    adapted = _adapted(model, columns, rows)
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in adapted:
                    copy.write_row(row)
        else:
            marks = ", ".join(["%s"] * len(columns))
            for batch in batches(adapted, ROWS_PER_STATEMENT):
                cursor.executemany(f"INSERT INTO {target} VALUES ({marks})", batch)


def update(model: type[models.Model], columns: Sequence[str], rows: Sequence[Values]) -> None:
    """Each row holds the values of `columns`, and then its id."""
    if not rows:
        return
    quote = connection.ops.quote_name
    assignments = ", ".join(f"{quote(column)} = %s" for column in columns)
    with connection.cursor() as cursor:
        cursor.executemany(
            f"UPDATE {quote(model._meta.db_table)} SET {assignments} WHERE id = %s",
            list(_adapted(model, columns, rows)),
        )


def _adapted(
    model: type[models.Model], columns: Sequence[str], rows: Iterable[Values]
) -> Iterator[list[Any]]:
    database = connections[DEFAULT_DB_ALIAS]  # the `connection` proxy is slow in a loop
    fields = enumerate(map(model._meta.get_field, columns))
    adapters = [
        (at, each.get_db_prep_value) for at, each in fields if isinstance(each, _NEED_ADAPTING)
    ]
    for row in rows:
        values = list(row)
        for at, adapt in adapters:
            if values[at] is not None:
                values[at] = adapt(values[at], database, prepared=True)
        yield values
