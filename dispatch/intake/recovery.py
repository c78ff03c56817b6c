"""Finish what a stopped process left half done. An import is taken back, and an undo goes on."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from core.people.models import Center
from dispatch.intake.long_write import (
    LONGEST_WAIT,
    ImportUnderWay,
    in_steps,
    is_half_done,
    sole_writer,
)
from dispatch.intake.taking_back import take_back


@contextmanager
def no_other_import(center: Center, *, wait: float = LONGEST_WAIT) -> Iterator[None]:
    """Use it outside any transaction. No import or undo of the center is half done within."""
    with sole_writer(center, wait=wait) as is_alone:
        if is_alone:
            clear_half_done(center)
        yield


def clear_half_done(center: Center) -> None:
    """For the `sole_writer`."""
    for call_import in center.call_imports.filter(half_done_since__isnull=False):
        with in_steps(center) as steps:
            take_back(call_import, steps)


def recover_imports(center: Center) -> None:
    """The sweep's step."""
    if is_half_done(center):
        with suppress(ImportUnderWay), no_other_import(center, wait=0):
            pass
