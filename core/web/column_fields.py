"""The part of a check page where someone says which column holds which field."""

from collections.abc import Sequence

from django import forms
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from core.columns.assignment import Guess


class ColumnField(forms.ChoiceField):
    """Its help text says why the column was chosen. `components/column_fields.html` draws it."""

    def __init__(
        self, name: str, label: StrOrPromise, headers: Sequence[str], guess: Guess
    ) -> None:
        choice = guess.choices.get(name)
        reasons = [choice.why] if choice else []
        if choice and (rivals := guess.rivals(name)):
            reasons.append(_("Also possible: %s.") % ", ".join(each.header for each in rivals))
        super().__init__(
            label=label,
            choices=[("", _("Not read")), *((header, header) for header in headers)],
            required=False,
            initial=choice.header if choice else "",
            help_text=" ".join(reasons).strip(),
        )
        self.is_doubtful = bool(choice and choice.is_doubtful)
        self.example = choice.column.example if choice else ""

    def leave_open(self) -> None:
        """Name the guess, and have the user choose."""
        if self.initial:
            self.help_text = " ".join([_("It may be “%s”.") % self.initial, str(self.help_text)])
        self.initial = self.example = ""
