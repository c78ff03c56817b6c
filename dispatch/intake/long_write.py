"""Write a whole import, or take one back, without making a live call wait.

On PostgreSQL that is one transaction. SQLite has one writer at a time, so there the work is
committed in steps with a pause between. `CallImport.half_done_since` then keeps draws away, and a
lock on a file shows whether the writer is still alive.
"""

import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from django.conf import settings
from django.db import connection, transaction
from django.utils.translation import gettext as _
from filelock import FileLock, Timeout

from core.errors import Refused
from core.people.models import Center

LONGEST_WAIT = 600.0  # seconds, as for the database itself

_LONGEST_STEP = 0.55
_PAUSE = 0.11  # a waiting writer looks every 0.1 s
_PAUSE_FOR_ITS_NEXT_WRITE, _MOST_SUCH_PAUSES = 0.05, 6


class ImportUnderWay(Refused):
    def __init__(self) -> None:
        super().__init__(_("An import is being written or undone. Try again in a minute."))


class Steps:
    def __init__(self, center: Center, *, dry_run: bool = False) -> None:
        self._center, self._dry_run = center, dry_run
        self.can_pause = connection.vendor == "sqlite" and not connection.in_atomic_block
        self.has_paused = False
        self.others_wrote = False  # during the pause before this step
        self._transaction = ExitStack()
        self._began: float | None = None
        self._ended = self._version = 0.0

    @contextmanager
    def step(self) -> Iterator[None]:
        """Every write goes in one. It holds the center's lock, and should be short."""
        self.others_wrote = False
        if self._began is None:
            self._begin()
        yield
        self.pause(after=_LONGEST_STEP)

    def pause(self, *, after: float = 0) -> None:
        """Let others write, as before work that only reads. `after` is the least time held."""
        if self.can_pause and self._began is not None and time.monotonic() - self._began >= after:
            self._version = _data_version()
            self.end()
            self.has_paused = True

    def end(self, error: BaseException | None = None) -> None:
        if self._began is not None and (error or self._dry_run):
            transaction.set_rollback(True)
        self._began = None
        self._transaction.close()
        self._ended = time.monotonic()

    def _begin(self) -> None:
        before = self._version
        if self.has_paused:
            time.sleep(max(0, self._ended + _PAUSE - time.monotonic()))
            # One answer in the console is several writes, and none should wait for a whole step.
            for _pause in range(_MOST_SUCH_PAUSES):
                if self._version == (now := _data_version()):
                    break
                self._version = now
                time.sleep(_PAUSE_FOR_ITS_NEXT_WRITE)
        self._transaction.enter_context(transaction.atomic())
        self._began = time.monotonic()
        self._center.lock()
        self.others_wrote = self.has_paused and before != _data_version()


@contextmanager
def sole_writer(center: Center, *, wait: float = LONGEST_WAIT) -> Iterator[bool]:
    """Wait for the center's running import or undo. Gives True if a half-done one must be dead."""
    if connection.in_atomic_block:  # the one that we would wait for may be waiting for us
        yield False
        return
    if connection.vendor != "sqlite":
        yield True
        return
    lock = FileLock(Path(settings.DATA_DIR) / "locks" / f"imports-{center.pk}")
    try:
        lock.acquire(timeout=wait)
    except Timeout:
        raise ImportUnderWay from None
    try:
        yield True
    finally:
        lock.release()


@contextmanager
def in_steps(center: Center, *, dry_run: bool = False) -> Iterator[Steps]:
    """Use it as the `sole_writer`. An error takes back only what followed the last pause."""
    steps = Steps(center, dry_run=dry_run)
    try:
        yield steps
    except BaseException as error:
        steps.end(error)
        raise
    steps.end()


def is_half_done(center: Center) -> bool:
    return center.call_imports.filter(half_done_since__isnull=False).exists()


def require_whole_calls(center: Center) -> None:
    """For whatever rests on a month's calls being all there. Call it under the center's lock."""
    if is_half_done(center):
        raise ImportUnderWay


def _data_version() -> int:
    """It changes whenever another connection commits."""
    with connection.cursor() as cursor:
        return int(cursor.execute("PRAGMA data_version").fetchone()[0])
