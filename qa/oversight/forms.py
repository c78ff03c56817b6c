from datetime import timedelta
from typing import Any
from uuid import UUID

from django import forms
from django.db.models import Q
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from core.people.models import Member
from core.web.forms import DayField, TextField
from qa.oversight.findings import FINDING_KINDS, FindingKind
from qa.oversight.models import LogEntry
from qa.oversight.services import Findings

RECENT = timedelta(days=90)


class FindingsField(forms.ModelMultipleChoiceField[Any]):
    def __init__(self, kind: FindingKind, rows: Any) -> None:
        self.kind = kind
        widget = forms.CheckboxSelectMultiple
        super().__init__(
            rows, label=kind.label, required=False, to_field_name="uuid", widget=widget
        )

    def label_from_instance(self, obj: Any) -> str:
        return self.kind.describe(obj)


class _TickedFindings(forms.Form):
    def findings(self) -> Findings:
        return {kind.name: self.cleaned_data.get(kind.name, []) for kind in FINDING_KINDS}


class UnlinkForm(_TickedFindings):
    def __init__(self, data: Any, *, entry: LogEntry, viewer: Member) -> None:
        super().__init__(data)
        for kind in FINDING_KINDS:
            if rows := kind.behind(entry, viewer):
                self.fields[kind.name] = FindingsField(kind, rows)


class FindingsForm(_TickedFindings):
    """Offers the recent notable findings, and ticks any that the address names."""

    def __init__(self, data: Any, *, viewer: Member, asked: QueryDict, **options: Any) -> None:
        super().__init__(data, **options)
        since = viewer.center.today() - RECENT
        for kind in FINDING_KINDS:
            named = _uuids(asked.getlist(kind.name))
            rows = kind.visible_to(viewer).filter(kind.notable_since(since) | Q(uuid__in=named))
            if rows.exists():
                self.fields[kind.name] = FindingsField(kind, rows)
                self.initial[kind.name] = named


class EntryForm(FindingsForm):
    kind = forms.ChoiceField(
        label=_("Kind"),
        choices=LogEntry.Kind.choices,
        widget=forms.RadioSelect,
        help_text=_("All staff can read a procedure. Only managers and directors read a decision."),
    )
    title = forms.CharField(label=_("Title"), max_length=200)
    text = TextField(_("Text"), rows=8, max_length=100_000)
    day = DayField(label=_("Day decided, or in force from"))
    participants = forms.CharField(label=_("Who took part"), required=False, max_length=500)

    def details(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in self.base_fields}


class DayForm(forms.Form):
    day = DayField(label=_("Day decided, or in force from"))


def _uuids(texts: list[str]) -> list[UUID]:
    try:
        return [UUID(text) for text in texts]
    except ValueError:
        return []
