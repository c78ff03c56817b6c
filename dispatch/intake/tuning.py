"""What each database needs to take a long run of batches quickly."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any

from django.db import IntegrityError, connection

SQLITE_CACHE_KIB = 64 * 1024

AfterBatch = Callable[[], None]


def writing_batches() -> AbstractContextManager[AfterBatch]:
    """Use it inside a transaction, and call what it gives after each batch."""
    return _checking_keys_meanwhile() if connection.vendor == "postgresql" else _with_more_cache()


@contextmanager
def _with_more_cache() -> Iterator[AfterBatch]:
    """With its default 2 MB, SQLite slows down as the indexes grow."""
    with connection.cursor() as cursor:
        [before] = cursor.execute("PRAGMA cache_size").fetchone()
        cursor.execute(f"PRAGMA cache_size = -{SQLITE_CACHE_KIB}")
        yield lambda: None
        cursor.execute(f"PRAGMA cache_size = {before}")


@contextmanager
def _checking_keys_meanwhile() -> Iterator[AfterBatch]:
    """Have PostgreSQL check one batch's foreign keys while Python prepares the next.

    Left until the commit, those checks are a quarter of an import's time.
    """
    libpq = connection.connection.pgconn

    def start_checks() -> None:
        finish_checks()
        libpq.send_query(b"SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED")

    def finish_checks() -> None:
        errors = [
            result.get_error_message()
            for result in iter(libpq.get_result, None)
            if result.error_message
        ]
        if errors:
            raise IntegrityError(errors[0])

    def after_checks(execute: Callable[..., Any], *arguments: Any) -> Any:
        finish_checks()
        return execute(*arguments)

    try:
        with connection.execute_wrapper(after_checks):
            yield start_checks
    finally:
        finish_checks()
