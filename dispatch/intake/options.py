from dataclasses import dataclass, field
from typing import Literal

from core.tabular.errors import DateOrder

LONGEST_PROFILE_NAME = 100
NEW_PERSON, SYSTEM_ACCOUNT = "new", "system"


@dataclass(frozen=True)
class Options:
    """How to read a file. Whatever is left out is worked out from the file. Stored as JSON."""

    # Field to header. A blank header keeps the field from being guessed.
    columns: dict[str, str] = field(default_factory=dict)
    # Header to values. A row is kept if each of these columns has one of its values.
    only: dict[str, list[str]] = field(default_factory=dict)
    only_coded: bool = False
    encoding: str | None = None
    date_order: DateOrder | None = None
    usual_date_order: DateOrder | None = None  # a profile's, for a file that does not show its own
    fills_only: bool = False  # the file is older than what is stored, so it corrects nothing
    # What the manager ticked on the check page: call type to whether it is an EMD call.
    call_types: dict[str, bool] = field(default_factory=dict)
    # And who its unknown CAD ids are: a member's UUID, NEW_PERSON or SYSTEM_ACCOUNT.
    call_takers: dict[str, str] = field(default_factory=dict)
    save_as: str = ""  # the profile to keep these options in, once the import has worked
    timezone: str = ""  # of the file's times, if it is not the center's
    keep: list[str] = field(
        default_factory=list
    )  # headers of further columns, to show to reviewers
    derives_numbers: bool = False  # the file has no call number, so one is made from each row
    # For a file whose calls are already in under other numbers. With no answer, it is refused.
    same_calls: Literal["", "replace", "add"] = ""
    # Whether the file may move most of the calls that it matches to other days. False asks.
    moves_calls: bool | None = None
    passed_over: list[str] = field(default_factory=list)  # headers that a profile leaves unread
    # Fields that a profile has seen as HHMMSS numbers. A short file may have none that shows it.
    with_seconds: list[str] = field(default_factory=list)
