"""A scoring standard, and the result that a set of answers earns under it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from statistics import fmean
from typing import Self

from pydantic import BaseModel, ConfigDict, Field, PositiveInt, model_validator

# EMDPRS III.4.C
VARIABLES = (
    "all_caller",
    "protocol_selection",
    "complaint_questions",
    "priority",
    "pre_arrival",
    "post_dispatch",
)
LOCAL_POLICY = "local_policy"  # a center's own section (III.4.B), scored beside the six


class Answer(StrEnum):
    MET = "met"
    OBVIOUS = "obvious"
    DEVIATION = "deviation"
    NOT_APPLICABLE = "not_applicable"


class Severity(StrEnum):
    MINOR = "minor"
    MODERATE = "moderate"
    MAJOR = "major"
    CRITICAL = "critical"


def worst(severities: Iterable[Severity]) -> Severity:
    return max(severities, key=list(Severity).index)


class Level(StrEnum):
    """From best to worst."""

    HIGH = "high"
    COMPLIANT = "compliant"
    PARTIAL = "partial"
    LOW = "low"
    NON_COMPLIANT = "non_compliant"


def levels_from(level: str) -> list[Level]:
    """That level and the better ones, best first. With no level, all of them."""
    levels = list(Level)
    return levels[: levels.index(Level(level)) + 1] if level else levels


class Definition(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Item(Definition):
    key: str = Field(pattern=r"^[a-z][a-z0-9_]*$")
    text: str = Field(min_length=1)
    severity: Severity
    # For an item that came from a protocol: the standard's item that it is one case of.
    part_of: str | None = None

    @property
    def topic(self) -> str:
        return self.part_of or self.key


class Section(Definition):
    variable: str
    items: tuple[Item, ...] = Field(min_length=1)


class Rubric(Definition):
    sections: tuple[Section, ...]
    # A level fits when any one of its counts of deviations is reached.
    levels: dict[Level, dict[Severity, PositiveInt]]

    @model_validator(mode="after")
    def _check(self) -> Self:
        variables = tuple(section.variable for section in self.sections)
        if variables not in (VARIABLES, (*VARIABLES, LOCAL_POLICY)):
            raise ValueError(f"the sections must be {', '.join(VARIABLES)}, in that order")
        keys = Counter(item.key for item in self.items())
        if repeated := [key for key, times in keys.items() if times > 1]:
            raise ValueError(f"the item key {repeated[0]} is used twice")
        return self

    def items(self) -> Iterator[Item]:
        for section in self.sections:
            yield from section.items

    def deviations(self, answers: Mapping[str, str]) -> list[Item]:
        return [item for item in self.items() if answers.get(item.key) == Answer.DEVIATION]


@dataclass(frozen=True)
class Result:
    """Scores run from 0 to 100. None means that nothing applied."""

    variables: dict[str, float | None]
    score: float | None
    level: Level | None


def score_case(rubric: Rubric, answers: Mapping[str, Answer]) -> Result:
    """Unanswered items are left out, which makes this the live score of a draft too."""
    variables: dict[str, float | None] = {}
    deviations: Counter[Severity] = Counter()
    for section in rubric.sections:
        given = Counter(answers.get(item.key) for item in section.items)
        met = given[Answer.MET] + given[Answer.OBVIOUS]
        applied = met + given[Answer.DEVIATION]
        variables[section.variable] = 100 * met / applied if applied else None
        if section.variable in VARIABLES:
            missed = (item for item in section.items if answers.get(item.key) == Answer.DEVIATION)
            deviations.update(item.severity for item in missed)

    scores = [score for name in VARIABLES if (score := variables[name]) is not None]
    if not scores:
        return Result(variables, None, None)
    return Result(variables, fmean(scores), level_for(rubric, deviations))


def level_for(rubric: Rubric, deviations: Counter[Severity]) -> Level:
    """The worst level that fits."""
    for level in reversed(Level):
        limits = rubric.levels.get(level, {})
        if any(deviations[severity] >= count for severity, count in limits.items()):
            return level
    return Level.HIGH
