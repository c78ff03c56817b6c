from collections.abc import Iterator
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from qa.reviews.labels import ANSWER_LABELS, LEVEL_LABELS, SEVERITY_LABELS, VARIABLE_LABELS
from qa.reviews.scoring import Answer, Rubric
from qa.reviews.services.reviewing import Basis, Entries

TEXT_FIELDS = ("strengths", "coaching", "official_level", "amendment_reason")


def text_field(label: Any, rows: int = 3, **kwargs: Any) -> forms.CharField:
    widget = forms.Textarea(attrs={"rows": rows})
    return forms.CharField(label=label, required=False, widget=widget, **kwargs)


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

    review_version = forms.IntegerField(widget=forms.HiddenInput, required=False)
    draft_revision = forms.IntegerField(widget=forms.HiddenInput, required=False)
    editor = forms.CharField(widget=forms.HiddenInput, required=False, max_length=32)

    def __init__(self, data: Any, *, rubric: Rubric) -> None:
        super().__init__(data)
        self.rubric = rubric
        for item in rubric.items():
            self.fields[f"answer_{item.key}"] = forms.ChoiceField(
                label=item.text, choices=list(ANSWER_LABELS.items()), required=False
            )
            self.fields[f"note_{item.key}"] = text_field(_("Note on: %s") % item.text, rows=1)

    def start_from(self, entries: Entries, basis: Basis) -> None:
        self.initial = {
            **vars(basis),
            **{name: getattr(entries, name) for name in TEXT_FIELDS},
            **{f"answer_{key}": answer for key, answer in entries.answers.items()},
            **{f"note_{key}": note for key, note in entries.notes.items()},
        }

    def entries(self) -> Entries:
        return Entries(
            answers={key: Answer(answer) for key, answer in self._per_item("answer").items()},
            notes=self._per_item("note"),
            **{name: self.cleaned_data.get(name, "") for name in TEXT_FIELDS},
        )

    def basis(self) -> Basis:
        data = self.cleaned_data
        return Basis(data["review_version"] or 0, data["draft_revision"] or 0, data["editor"])

    def sections(self) -> Iterator[dict[str, Any]]:
        for section in self.rubric.sections:
            items = [
                {
                    "severity": SEVERITY_LABELS[item.severity],
                    "answer": self[f"answer_{item.key}"],
                    "note": self[f"note_{item.key}"],
                }
                for item in section.items
            ]
            yield {"label": VARIABLE_LABELS[section.variable], "items": items}

    def _per_item(self, kind: str) -> dict[str, str]:
        given = {i.key: self.cleaned_data.get(f"{kind}_{i.key}") for i in self.rubric.items()}
        return {key: value for key, value in given.items() if value}


class AcknowledgeForm(forms.Form):
    comment = text_field(_("Your comment"), help_text=_("Your reviewer and manager can read it."))
