"""The draw certificate: its format, and the replay with which an auditor checks one."""

import hashlib
import re
from collections import Counter
from collections.abc import Collection, Iterable
from datetime import datetime
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import BaseModel, Field, ValidationError
from typing_extensions import TypedDict

from qa.sampling.allocation import MINIMUM_REVIEWS, Dispatcher, Target, Urn

Hex32 = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]


class NotVerified(Exception):
    pass


class FrameEntry(TypedDict):
    call_number: str
    dispatcher: Dispatcher


class VoidPick(TypedDict):
    call_number: str
    was_reviewed: bool
    was_replaced: bool


class DrawRecord(BaseModel):
    kind: Literal["weekly", "closing", "late", "void"]
    drawn_at: datetime | None = None
    frame: list[FrameEntry]  # the calls that are new in this draw
    withdrawn: list[str] = []  # unpicked calls that were found not to belong to the month
    regrouped: list[FrameEntry] = []  # calls whose dispatcher was corrected since
    picked: list[str]
    # An early draw's own, which is the month's unless every call was removed in between.
    threshold: float | None = Field(default=None, ge=0, le=1)
    # A void record picks nothing. It says which picks left the month, and why.
    voided: list[VoidPick] = []
    cause: str = ""
    reason: str = ""


class ReplacementRecord(BaseModel):
    call_number: str
    replaced_by: str | None
    reason: str
    after_draw: int = Field(ge=1)  # how many draws came before it


class Certificate(BaseModel):
    format: Literal[1, 2] = 1  # 2 if it has a void record
    center: str
    month: str
    target: int
    target_count: int = MINIMUM_REVIEWS
    target_percent: Decimal = Field(default=Decimal(0), ge=0, le=100, decimal_places=2)
    expected_volume: int | None = None
    weekly_threshold: float | None = Field(default=None, ge=0, le=1)
    commitment: Hex32
    seed: Hex32 | None
    draws: list[DrawRecord]
    replacements: list[ReplacementRecord]


def commitment_to(seed: bytes) -> str:
    return hashlib.sha256(seed).hexdigest()


def read_certificate(content: bytes) -> Certificate:
    # PowerShell saves a command's output as UTF-16, or as UTF-8 with a byte-order mark.
    encoding = "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    try:
        return Certificate.model_validate_json(content.decode(encoding, errors="replace"))
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"])) or "file"
        raise NotVerified(f"This is not a draw certificate ({place}: {first['msg']}).") from None


def update_frame(
    urn: Urn, new: Iterable[FrameEntry], withdrawn: Iterable[str], regrouped: Iterable[FrameEntry]
) -> None:
    for call_number in withdrawn:
        del urn.frame[call_number]
    for entries in (new, regrouped):
        urn.frame.update((entry["call_number"], entry["dispatcher"]) for entry in entries)


def void_picks(urn: Urn, voided: Collection[VoidPick]) -> None:
    """Before `update_frame`, so that the urn notes the whole month as it was."""
    if voided:
        urn.replaced.update(pick["call_number"] for pick in voided if pick["was_replaced"])
        urn.void({pick["call_number"] for pick in voided})


def verify(certificate: Certificate, *, is_closed: bool = True) -> Urn:
    """Replay every draw and replacement from the seed. Returns the month as it then stands."""
    if certificate.seed is None:
        raise NotVerified("The seed is still secret, so this draw cannot be replayed yet.")
    urn = Urn(bytes.fromhex(certificate.seed))
    if commitment_to(urn.seed) != certificate.commitment:
        raise NotVerified("The seed does not match the commitment.")
    if is_closed:
        _check_order(certificate)

    target = Target(certificate.target_count, Fraction(certificate.target_percent))
    for number, draw in enumerate(certificate.draws, start=1):
        _check_frame(urn, draw, number)
        _check_voiding(urn, draw, number, certificate.format)
        void_picks(urn, draw.voided)
        update_frame(urn, draw.frame, draw.withdrawn, draw.regrouped)
        due = set() if draw.kind == "void" else urn.restore()
        if draw.kind == "weekly":
            due |= urn.weekly_picks(_threshold(certificate, number))
        elif draw.kind != "void":
            due |= urn.closing_picks(target.at(len(urn.frame)))
        _check_picks(due, draw, number)
        urn.picked |= due
        for replacement in certificate.replacements:
            if replacement.after_draw == number:
                _replay_replacement(urn, replacement)

    if is_closed and certificate.target != (due_target := target.at(len(urn.frame))):
        raise NotVerified(f"The target should be {due_target}, not {certificate.target}.")
    return urn


def _check_order(certificate: Certificate) -> None:
    kinds = " ".join(draw.kind for draw in certificate.draws if draw.kind != "void")
    if not re.fullmatch(r"(weekly )*closing( late)*", kinds):
        raise NotVerified("The draws must be weekly ones, one closing draw, then late ones.")
    if any(each.after_draw > len(certificate.draws) for each in certificate.replacements):
        raise NotVerified("A replacement follows a draw that is not in the certificate.")


def _threshold(certificate: Certificate, number: int) -> float:
    """It may change only where a voiding left the month with no calls."""
    if certificate.format == 1:
        return certificate.weekly_threshold or 0
    size, fixed = 0, None
    for draw in certificate.draws[:number]:
        size += len(draw.frame) - len(draw.withdrawn) - len(draw.voided)
        if draw.kind == "void" and not size:
            fixed = None
        elif draw.kind == "weekly":
            if fixed not in (None, draw.threshold):
                raise NotVerified(f"Draw {number} changes the month's threshold.")
            fixed = draw.threshold
    return fixed or 0


def _check_voiding(urn: Urn, draw: DrawRecord, number: int, format: int) -> None:
    if draw.kind != "void":
        if draw.voided:
            raise NotVerified(f"Draw {number} voids picks, but is not a void record.")
        return
    if format < 2 or draw.frame or not draw.voided or not draw.cause:
        raise NotVerified(f"Draw {number} is not a proper void record.")
    for pick in draw.voided:
        call = pick["call_number"]
        if call not in urn.picked or pick["was_replaced"] != (call in urn.replaced):
            raise NotVerified(f"Draw {number} voids call {call}, which was not picked as it says.")


def _check_frame(urn: Urn, draw: DrawRecord, number: int) -> None:
    new = [entry["call_number"] for entry in draw.frame]
    regrouped = [entry["call_number"] for entry in draw.regrouped]
    voided = [pick["call_number"] for pick in draw.voided]
    for call, times in Counter([*new, *draw.withdrawn, *regrouped, *voided]).items():
        if times > 1:
            raise NotVerified(f"Draw {number} lists call {call} twice.")
    for calls, problem in (
        (urn.frame.keys() & new, "adds call {}, which was already in the frame"),
        ({*draw.withdrawn, *regrouped} - urn.frame.keys(), "changes call {}, which is unknown"),
        (urn.picked.intersection(draw.withdrawn), "withdraws call {}, which was picked"),
    ):
        if calls:
            raise NotVerified(f"Draw {number} {problem.format(min(calls))}.")


def _check_picks(due: set[str], draw: DrawRecord, number: int) -> None:
    problems = []
    if extra := Counter(draw.picked) - Counter(due):
        problems.append(f"it lists call {min(extra)}, which the seed does not pick")
    if missing := due.difference(draw.picked):
        problems.append(f"it lacks call {min(missing)}, which the seed picks")
    if problems:
        raise NotVerified(f"Draw {number} ({draw.kind}) does not replay: {'; '.join(problems)}.")


def _replay_replacement(urn: Urn, replacement: ReplacementRecord) -> None:
    call = replacement.call_number
    if call not in urn.picked - urn.replaced:
        raise NotVerified(f"Call {call} is replaced, but was not in the sample.")
    due = urn.substitute_for(call)
    if replacement.replaced_by != due:
        raise NotVerified(f"Call {call} should have been replaced by {due or 'no call'}.")
    urn.replaced.add(call)
    if due is not None:
        urn.picked.add(due)
