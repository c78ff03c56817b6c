import re
from collections.abc import Iterator, Mapping
from dataclasses import fields
from typing import Any, cast

from django import forms
from django.urls.converters import UUIDConverter
from django.utils.translation import gettext_lazy as _

from core.web.forms import TextField
from dispatch.calls.models import Call
from dispatch.triage.models import ConsoleCall
from dispatch.triage.packs.pack import CPR
from qa.reviews.entries import Basis, Entries
from qa.reviews.fields import PinsField, SecondField
from qa.reviews.labels import (
    ANSWER_LABELS,
    CALLER_TAG_LABELS,
    LEVEL_LABELS,
    SEVERITY_LABELS,
    VARIABLE_LABELS,
)
from qa.reviews.models import Standard
from qa.reviews.scoring import Answer
from qa.reviews.tailoring import checks_by_item

PER_ITEM = ("answers", "notes")
_MARKS = ("answered_second", "recognition_second", "compressions_second")
PLAIN_FIELDS = [each.name for each in fields(Entries) if each.name not in PER_ITEM]


def text_field(label: Any, rows: int = 3, **kwargs: Any) -> forms.CharField:
    return TextField(label, rows=rows, required=False, max_length=None, **kwargs)


class RecordingsField(forms.MultipleChoiceField):
    def valid_value(self, value: str) -> bool:
        """One that has since left the call must not stop a draft. Submitting drops it."""
        return bool(re.fullmatch(UUIDConverter.regex, value))


class ReviewForm(forms.Form):
    """Nothing here is required, since a draft is this form too. Submitting checks the rest."""

    strengths = text_field(_("What went well"), help_text=_("The dispatcher reads this first."))
    coaching = text_field(_("What to try next time"))
    official_level = forms.ChoiceField(
        label=_("Official IAED level"),
        required=False,
        choices=[("", _("Not scored")), *LEVEL_LABELS.items()],
        help_text=_("If you also scored this call with the IAED's own instrument."),
    )
    amendment_reason = text_field(_("Why is the review being changed?"), rows=2)

    recordings = RecordingsField(required=False, widget=forms.CheckboxSelectMultiple)
    heard_on_logger = forms.BooleanField(label=_("On the logger"), required=False)
    pins = PinsField(label=_("Pinned notes"), required=False)
    caller_tags = forms.MultipleChoiceField(
        label=_("The caller's challenges"),
        required=False,
        choices=list(CALLER_TAG_LABELS.items()),
        widget=forms.CheckboxSelectMultiple,
        help_text=_("The call is scored like any other. The tag lets these calls be compared."),
    )
    is_cardiac_arrest = forms.BooleanField(label=_("This was a cardiac arrest"), required=False)
    answered_second = SecondField(label=_("Call answered"), required=False)
    recognition_second = SecondField(label=_("Arrest recognized"), required=False)
    compressions_second = SecondField(label=_("First compression instruction"), required=False)

    review_version = forms.IntegerField(widget=forms.HiddenInput, required=False)
    draft_revision = forms.IntegerField(widget=forms.HiddenInput, required=False)
    editor = forms.CharField(widget=forms.HiddenInput, required=False, max_length=32)
    dispatcher = forms.UUIDField(widget=forms.HiddenInput, required=False)

    def __init__(self, data: Any, *, call: Call, standard: Standard) -> None:
        super().__init__(data)
        self.call, self.standard, self.rubric = call, standard, standard.rubric
        self.console_call = ConsoleCall.objects.ended().filter(call=call).first()
        self.conflict = ""  # why the page is stale, if it is
        self.on_offer = [(str(each.uuid), each.name) for each in call.recordings.usable()]
        cast(RecordingsField, self.fields["recordings"]).choices = self.on_offer
        for item in self.rubric.items():
            self.fields[f"answer_{item.key}"] = forms.ChoiceField(
                label=item.text, choices=list(ANSWER_LABELS.items()), required=False
            )
            self.fields[f"note_{item.key}"] = text_field(_("Note on: %s") % item.text, rows=1)

    def clean(self) -> None:
        if self.cleaned_data["is_cardiac_arrest"]:
            return
        if "editor" not in self.data and "is_cardiac_arrest" not in self.data:
            self.cleaned_data["is_cardiac_arrest"] = None  # a script, which has no box to untick
            return
        for name in _MARKS:  # the page hides them, so one that cannot be read must stop nothing
            if self.errors.pop(name, None):
                self.cleaned_data[name] = None

    def blank_entries(self) -> Entries:
        checks = self.console_call.checks if self.console_call else []
        return Entries(
            heard_on_logger=not self.on_offer,
            is_cardiac_arrest=self.call.protocol_name == "Cardiac arrest"
            or any(check.key == CPR for check in checks),
        )

    def start_from(self, entries: Entries, basis: Basis) -> None:
        self.initial = {
            **vars(basis),
            **{name: getattr(entries, name) for name in PLAIN_FIELDS},
            **{f"answer_{key}": answer for key, answer in entries.answers.items()},
            **{f"note_{key}": note for key, note in entries.notes.items()},
        }

    def entries(self) -> Entries:
        return Entries(
            answers={key: Answer(answer) for key, answer in self._per_item("answer").items()},
            notes=self._per_item("note"),
            **{name: value for name, value in self._values.items() if name in PLAIN_FIELDS},
        )

    def basis(self) -> Basis:
        data = self.cleaned_data
        revisions = data["review_version"] or 0, data["draft_revision"] or 0
        return Basis(*revisions, data["editor"], data["dispatcher"])

    def sections(self) -> Iterator[dict[str, Any]]:
        checks = checks_by_item(self.console_call.checks if self.console_call else [])
        for section in self.rubric.sections:
            items = [
                {
                    "severity": SEVERITY_LABELS[item.severity],
                    "check": checks.get(item.key),
                    "answer": self[f"answer_{item.key}"],
                    "note": self[f"note_{item.key}"],
                }
                for item in section.items
            ]
            yield {"label": VARIABLE_LABELS[section.variable], "items": items}

    @property
    def _values(self) -> Mapping[str, Any]:
        return self.cleaned_data if self.is_bound else self.initial

    def _per_item(self, kind: str) -> dict[str, str]:
        given = {i.key: self._values.get(f"{kind}_{i.key}") for i in self.rubric.items()}
        return {key: value for key, value in given.items() if value}


class AcknowledgeForm(forms.Form):
    comment = text_field(_("Your comment"), help_text=_("Your reviewer and manager can read it."))
