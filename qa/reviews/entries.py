"""What someone enters on the scoring form, for a review or a blind one."""

from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any, TypedDict
from uuid import UUID

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from core.errors import Refused
from dispatch.calls.models import Call
from qa.reviews.models import Assessment
from qa.reviews.scoring import Answer, Result, Rubric, score_case

# In place of everything that is written to the dispatcher.
NO_WORDS: dict[str, Any] = {
    "notes": {},
    "strengths": "",
    "coaching": "",
    "amendment_reason": "",
    "pins": [],
}


class Pin(TypedDict):
    """A note on one moment."""

    recording: str  # its UUID, or empty for the logger
    second: int
    text: str


@dataclass(frozen=True)
class Entries:
    answers: dict[str, Answer] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)
    strengths: str = ""
    coaching: str = ""
    official_level: str = ""
    amendment_reason: str = ""
    recordings: list[str] = field(default_factory=list)
    heard_on_logger: bool = False
    pins: list[Pin] = field(default_factory=list)
    caller_tags: list[str] = field(default_factory=list)
    is_cardiac_arrest: bool | None = None  # where nobody says, a mark means that it was
    answered_second: int | None = None
    recognition_second: int | None = None
    compressions_second: int | None = None

    def __post_init__(self) -> None:
        if self.is_cardiac_arrest is None:
            marks = {self.recognition_second, self.compressions_second}
            object.__setattr__(self, "is_cardiac_arrest", marks != {None})

    @classmethod
    def of(cls, assessment: Assessment) -> "Entries":
        return cls(**{each.name: getattr(assessment, each.name) for each in fields(cls)})

    @property
    def words(self) -> list[str]:
        pinned = [pin["text"] for pin in self.pins]
        return [*filter(None, [self.strengths, self.coaching, *self.notes.values(), *pinned])]

    def put_in(self, assessment: Assessment) -> None:
        for name, value in asdict(self).items():
            setattr(assessment, name, value)


@dataclass(frozen=True)
class Basis:
    """What an open page had seen. An edit that has missed a later change is stale."""

    review_version: int = 0
    draft_revision: int = 0
    editor: str = ""  # names the page, whose own saves cannot make it stale
    dispatcher: UUID | None = None  # whose call the page said it was

    def has_missed(self, editor: str, revision: int) -> bool:
        """Whether another page has saved the draft since."""
        return not (self.editor and editor == self.editor) and revision != self.draft_revision


def complete_result(rubric: Rubric, entries: Entries) -> Result:
    if missing := sum(item.key not in entries.answers for item in rubric.items()):
        problem = ngettext("%s item has no answer.", "%s items have no answer.", missing)
        raise Refused(problem % missing)
    return score_case(rubric, entries.answers)


def with_listening_checked(entries: Entries, call: Call) -> Entries:
    """A review rests on the unedited recording (EMDPRS III.4.B), here or on the logger."""
    on_the_call = {str(uuid) for uuid in call.recordings.usable().values_list("uuid", flat=True)}
    heard = [uuid for uuid in entries.recordings if uuid in on_the_call]
    if not (heard or entries.heard_on_logger) and (on_the_call or entries.recordings):
        problem = _("Play the recording, or tick where you heard the call.")
        raise Refused(problem, field="heard_on_logger")
    entries = replace(
        entries, recordings=heard, heard_on_logger=entries.heard_on_logger or not heard
    )
    return with_moments_checked(entries)


def with_moments_checked(entries: Entries) -> Entries:
    """A draft keeps the marks of an arrest that was unticked. What is submitted does not."""
    if not entries.is_cardiac_arrest:
        entries = replace(
            entries, answered_second=None, recognition_second=None, compressions_second=None
        )
    marks = {
        "recognition_second": entries.recognition_second,
        "compressions_second": entries.compressions_second,
    }
    latest = entries.answered_second or 0
    for name, second in marks.items():
        if second is not None and second < latest:
            raise Refused(_("This is earlier than the mark before it."), field=name)
        latest = second or latest
    return replace(entries, pins=[pin for pin in entries.pins if pin["text"]])
