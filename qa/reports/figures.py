"""Everything a monthly report says. Signed reports are stored in this form.

Fields may be added, with a default. None may be renamed or given another meaning, and none may
hold anything about a caller or patient (25 MRSA §2929).
"""

import hashlib
from datetime import date
from typing import Literal
from uuid import UUID

from pydantic import AwareDatetime, BaseModel

from core.months import parse_month
from qa.followup.feedback import FeedbackTimes
from qa.reviews.statistics import Compliance

Variables = dict[str, Compliance]

RESULTS = {"call_volume", "drawn", "reviewed", "met", "service", "levels", "official_levels"}


class ShiftFigures(BaseModel):
    name: str  # empty for calls with no shift
    uuid: UUID | None
    calls: int
    reviewed: int
    variables: Variables


class DispatcherFigures(BaseModel):
    name: str  # empty if the CAD id is not on the roster
    uuid: UUID | None
    cad_id: str | None
    license_number: str
    calls: int
    drawn: int
    reviewed: int
    variables: Variables

    @property
    def label(self) -> str:
        """Empty for the calls that name no dispatcher."""
        return self.name or self.cad_id or ""


class LeftOut(BaseModel):
    kind: Literal["excluded", "filtered", "rejected"]
    reason: str
    count: int


class Replaced(BaseModel):
    dispatcher: str
    reason: str
    was_substituted: bool


class Voided(BaseModel):
    """Picks that left the sample at one time."""

    day: date
    picks: int
    reviewed: int
    cause: str  # a Departure
    reason: str  # in the manager's words
    drawn_again: int  # of those picks, how many are in the sample now


class ReviewerFigures(BaseModel):
    name: str
    edq_number: str
    edq_expires: date
    reviewed: int


class Instrument(BaseModel):
    name: str
    is_sextant_default: bool
    reviewed: int


class DrawFigures(BaseModel):
    commitment: str
    draws: int
    calls_without_dispatcher: int  # as the draw saw them
    calls_not_yet_in_a_draw: int
    calls_after_closing: int
    picks_at_closing: int


class FocusedFigures(BaseModel):
    reviewed: int
    open: int
    origins: dict[str, int]  # a case can have several
    variables: Variables


class MitigationFigures(BaseModel):
    action: str
    closed: int
    open: int
    overdue: int


class FollowUp(BaseModel):
    """It goes on after a report is signed. Only a correction of it calls for an amendment."""

    focused: FocusedFigures
    mitigations: list[MitigationFigures]
    feedback: FeedbackTimes
    self_reviews: int
    calibration_scores: int


class Signature(BaseModel):
    amendment: int  # 0 for the first report of a month
    signed_by: str
    signed_at: AwareDatetime
    explanation: str
    amendment_reason: str


class Headline(BaseModel):
    """The little that a view of many reports needs. It is stored, so migrate a new field."""

    due: date
    closed: bool
    call_volume: int
    required: int
    drawn: int
    reviewed: int
    met: bool
    service: Variables

    @classmethod
    def json_of(cls, content: str) -> str:
        return cls.model_validate_json(content).model_dump_json()


class Figures(BaseModel):
    format: Literal[1] = 1
    center: str
    center_name: str
    timezone: str
    qa_manager: str
    month: str
    due: date
    closed: bool

    call_volume: int
    required: int
    target: int
    drawn: int
    reviewed: int
    met: bool
    margin: int  # reviewed less required
    no_reviewable_call_left: bool
    reviews_not_counted: int

    service: Variables
    shifts: list[ShiftFigures]
    dispatchers: list[DispatcherFigures]
    levels: dict[str, int]
    official_levels: dict[str, int]
    roster_not_reviewed: list[str]  # filled only when the draw could not ensure shares
    left_out: list[LeftOut]
    replacements: list[Replaced]
    reviewers: list[ReviewerFigures]
    instruments: list[Instrument]
    draw: DrawFigures | None
    voided: list[Voided] = []
    follow_up: FollowUp | None = None
    signature: Signature | None = None
    omitted: list[str] = []  # the sections that a reader's copy leaves out

    @property
    def first_day(self) -> date:
        return parse_month(self.month)

    @property
    def note(self) -> str:
        """For the coordinator, in the signer's words."""
        return self.signature.explanation if self.signature else ""

    @property
    def open_cases(self) -> int:
        return self.drawn - self.reviewed

    @property
    def not_reviewed(self) -> list[DispatcherFigures]:
        return [each for each in self.dispatchers if not each.reviewed and each.label]

    def digest(self) -> str:
        """Equal for two reports of the same results, whatever has been renamed or renewed."""
        counts = self.model_dump_json(include=RESULTS)
        groups = sorted(
            each.model_dump_json(include={"calls", "reviewed", "variables"})
            for each in (*self.shifts, *self.dispatchers)
        )
        voided = [each.model_dump_json(include={"picks", "reviewed"}) for each in self.voided]
        return hashlib.sha256("".join([counts, *groups, *voided]).encode()).hexdigest()
