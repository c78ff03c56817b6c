from dataclasses import dataclass, field
from datetime import date

from dispatch.intake.records import Problem

MOST_WARNINGS_LISTED = 10_000


@dataclass
class Report:
    """What an import did. `created`, `updated` and `unchanged` count calls, the rest rows."""

    columns: dict[str, str]
    unread_columns: list[str]
    notes: list[str]
    rows: int = 0
    created: int = 0
    updated: int = 0
    unchanged: int = 0
    filtered: int = 0
    rejected: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    warning_count: int = 0
    months: set[date] = field(default_factory=set)
    unknown_cad_ids: list[str] = field(default_factory=list)
    new_call_types: list[str] = field(default_factory=list)
    moved: int = 0  # calls whose time changed by half a day or more, or into another month
    drawn_calls_affected: int = 0  # that the file corrected, or tried to
    profile: str | None = None
    id: str | None = None  # the import's, for `undo_import`
    replaced: int = 0  # stored calls that gave way to the same calls under the file's numbers
    doubtful_columns: dict[str, list[str]] = field(default_factory=dict)
    kept_columns: list[str] = field(default_factory=list)

    def warn(self, line: int, field_name: str, reason: str) -> None:
        self.warning_count += 1
        if len(self.warnings) < MOST_WARNINGS_LISTED:
            self.warnings.append(Problem(line, self.columns.get(field_name, ""), reason))
