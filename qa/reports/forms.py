from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from core.web.forms import DayField
from qa.reports.figures import Figures
from qa.reports.models import ReportFormat


class SignForm(forms.Form):
    digest = forms.CharField(widget=forms.HiddenInput)
    amendment_reason = forms.CharField(
        label=_("Why is the report being amended?"),
        max_length=2000,
        widget=forms.Textarea(attrs={"rows": 2}),
    )
    explanation = forms.CharField(
        label=_("A note for the coordinator"),
        max_length=2000,
        required=False,
        widget=forms.Textarea(attrs={"rows": 2}),
        help_text=_("It is printed in the report. Leave out anything about a caller or patient."),
    )

    def __init__(
        self, data: Any, *, figures: Figures, is_amendment: bool, earlier_note: str = ""
    ) -> None:
        super().__init__(data, initial={"explanation": earlier_note})
        if earlier_note:
            note = self.fields["explanation"]
            kept = _("This is from the last version. Change or clear it if it no longer holds.")
            note.help_text = f"{kept} {note.help_text}"
        if not is_amendment:
            del self.fields["amendment_reason"]
        if not figures.met:
            self.fields["explanation"].label = _("Why is the month short?")
            self.fields["explanation"].required = True

    def clean_explanation(self) -> str | None:
        """A script that leaves the field out has not asked for the earlier note to go."""
        return self.cleaned_data["explanation"] if "explanation" in self.data else None


class HandInForm(forms.Form):
    day = DayField(label=_("Day it was handed in"))
    how = forms.CharField(
        label=_("How"), max_length=200, required=False, help_text=_("Such as: from my own mailbox.")
    )


class FormatForm(forms.Form):
    sections = forms.MultipleChoiceField(
        label=_("Sections"),
        choices=ReportFormat.Section.choices,
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text=_(
            "The counts, service compliance, cautions and method always show. "
            "Maine also asks for shift and individual compliance."
        ),
    )
    people = forms.ChoiceField(
        label=_("Dispatchers appear by"),
        choices=[("name", _("Name")), ("license", _("License number"))],
        widget=forms.RadioSelect,
    )

    def __init__(self, data: Any, *, current: ReportFormat) -> None:
        sections = [name for name in ReportFormat.Section.values if name not in current.omitted]
        people = "license" if current.by_license else "name"
        super().__init__(data, initial={"sections": sections, "people": people})

    def choices(self) -> dict[str, Any]:
        shown = self.cleaned_data["sections"]
        return {
            "omitted": [name for name in ReportFormat.Section.values if name not in shown],
            "by_license": self.cleaned_data["people"] == "license",
        }
