"""Score each column for each field, and pick the best set of pairs that agree with each other."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from django.utils.translation import gettext as _

from core.columns.column import Column
from core.columns.meaning import SURE, WORTH_NAMING, Meaning
from core.errors import Refused
from core.tabular.headers import header_key

_CANDIDATES_PER_FIELD = 4
_ASSIGNMENTS_KEPT = 60
_NEARLY_SURE, _WELL_NAMED = 0.55, 0.85
_GIVEN = 10  # no set of guesses outweighs a column that someone named


@dataclass(frozen=True, eq=False)
class Choice:
    field: str
    column: Column
    score: float
    why: str  # for the user
    is_doubtful: bool = False

    @property
    def header(self) -> str:
        return self.column.header

    @property
    def is_given(self) -> bool:
        """Named by a person, by a profile, or by the field's own name as its header."""
        return self.score >= _GIVEN


# Whether two choices can both be true. The first one's field is listed before the second's.
Agree = Callable[[Choice, Choice], bool]


@dataclass
class Guess:
    choices: dict[str, Choice] = field(default_factory=dict)
    candidates: dict[str, list[Choice]] = field(default_factory=dict)  # best first
    # Columns that have a field's name, and values that cannot be that field. Header to why.
    ruled_out: dict[str, str] = field(default_factory=dict)
    cautions: list[str] = field(default_factory=list)  # about columns that someone chose

    def columns(self, *, with_doubtful: bool = False) -> dict[str, str]:
        """Field to header."""
        taken = (each for each in self.choices.values() if with_doubtful or not each.is_doubtful)
        return {each.field: each.header for each in taken}

    def doubts(self) -> dict[str, list[str]]:
        """For each doubtful field, the headers that it could be."""
        return {
            name: [choice.header, *(rival.header for rival in self.rivals(name))]
            for name, choice in self.choices.items()
            if choice.is_doubtful
        }

    def rivals(self, name: str) -> list[Choice]:
        """The field's other candidates, as far as no field has taken them."""
        taken = {choice.column for choice in self.choices.values()}
        return [each for each in self.candidates.get(name, []) if each.column not in taken]


def guess(
    meanings: Sequence[Meaning],
    columns: Sequence[Column],
    chosen: Mapping[str, str],
    *,
    passed_over: Iterable[str] = (),
    agree: Agree = lambda first, second: True,
) -> Guess:
    """`chosen` holds fields whose header is known, where a blank means none.

    The headers in `passed_over` are not guessed at.
    """
    result, by_header = Guess(), {column.header: column for column in columns}
    closed = set(map(header_key, passed_over))
    free = [
        column
        for column in columns
        if column.header not in chosen.values() and header_key(column.header) not in closed
    ]
    for meaning in meanings:
        name = meaning.field
        if name not in chosen:
            result.candidates[name] = _candidates(meaning, free, result.ruled_out)
        elif column := by_header.get(chosen[name]):
            result.candidates[name] = [
                Choice(name, column, _GIVEN, _("You or a profile chose it."))
            ]
    first = {meaning.field for meaning in meanings if meaning.comes_first}
    best = _best(result.candidates.values(), cache(agree), first)
    result.choices = {each.field: each for each in best}
    for choice in result.choices.values():
        result.ruled_out.pop(choice.header, None)
    return result


def named_columns(
    headers: Sequence[str], asked: Mapping[str, str], fields: Sequence[str]
) -> dict[str, str]:
    """What `--map` or a profile asks for, with each header spelled as the file spells it."""
    for name in asked.keys() - fields:
        raise Refused(
            _("There is no field “%(field)s”. The fields are: %(fields)s.")
            % {"field": name, "fields": ", ".join(fields)}
        )
    return {name: header and find_header(headers, header) for name, header in asked.items()}


def find_header(headers: Sequence[str], name: str) -> str:
    alike = (header for header in headers if header_key(header) == header_key(name))
    found = name if name in headers else next(alike, None)
    if found is None:
        raise Refused(
            _("The file has no column “%(name)s”. Its columns are: %(headers)s.")
            % {"name": name, "headers": ", ".join(headers)}
        )
    return found


def _candidates(
    meaning: Meaning, columns: Sequence[Column], ruled_out: dict[str, str]
) -> list[Choice]:
    found = []
    scores = {column: meaning.header_score(column.header) for column in columns}
    for column, named in scores.items():
        if column.header == meaning.field and not _is_outranked(named, scores.values()):
            return [Choice(meaning.field, column, _GIVEN, _("It has this field's own name."))]
        fit = meaning.fit(column)
        by_name = named * fit.factor
        score = max(by_name, fit.alone + (1 - fit.alone) * by_name)
        if score >= WORTH_NAMING:
            why = " ".join(filter(None, [_about_the_header(named), fit.why]))
            if fit.is_mute and score >= SURE and meaning.has_strange_words(column.header):
                score, why = _NEARLY_SURE, _("Its header may mean something else.")
            found.append(Choice(meaning.field, column, score, why, is_doubtful=score < SURE))
        elif named >= _WELL_NAMED and fit.why:
            ruled_out.setdefault(column.header, fit.why)
    if any(choice.column.filled and not choice.is_doubtful for choice in found):
        found = [choice for choice in found if choice.column.filled]
    return sorted(found, key=lambda choice: -choice.score)[:_CANDIDATES_PER_FIELD]


def _is_outranked(score: float, scores: Iterable[float]) -> bool:
    """A field's own name may be a second choice, as “dispatcher” is beside “call taker”."""
    return score >= SURE and max(scores) > score + 0.1


def _about_the_header(score: float) -> str:
    if score >= SURE:
        return _("Its header says so.")
    return _("Its header only hints at it.") if score >= WORTH_NAMING else ""


def _best(candidates: Iterable[list[Choice]], agree: Agree, first: set[str]) -> tuple[Choice, ...]:
    """A beam search. Scores are squared, so that two weak pairs do not displace a strong one."""
    best: list[tuple[float, tuple[Choice, ...]]] = [(0, ())]
    for options in candidates:
        longer = [
            (
                total
                + option.score**2
                + _GIVEN * (option.field in first and not option.is_doubtful),
                (*made, option),
            )
            for total, made in best
            for option in options
            if all(_go_together(earlier, option, agree) for earlier in made)
        ]
        best = sorted([*longer, *best], key=lambda each: -each[0])[:_ASSIGNMENTS_KEPT]
    return best[0][1]


def _go_together(first: Choice, second: Choice, agree: Agree) -> bool:
    if first.is_given and second.is_given:
        return True
    return first.column is not second.column and agree(first, second)
