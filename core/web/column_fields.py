"""The part of a check page where someone says how a file is read: its columns and encoding."""

from collections.abc import Sequence

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django_stubs_ext import StrOrPromise

from core.columns.assignment import Guess

ENCODINGS = {
    "utf-8": gettext_lazy("Unicode (UTF-8)"),
    "cp1252": gettext_lazy("Windows, Western (cp1252)"),
    "cp850": gettext_lazy("DOS, Western (cp850)"),
    "cp437": gettext_lazy("DOS, United States (cp437)"),
    "mac-roman": gettext_lazy("Older Mac (mac-roman)"),
}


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


def encoding_field(likely: Sequence[str], current: str | None) -> forms.ChoiceField:
    names = dict.fromkeys(filter(None, [*likely, current, *ENCODINGS]))
    return forms.ChoiceField(
        label=_("How were accented letters saved?"),
        help_text=_("If accents look wrong in the first rows, try another."),
        choices=[(name, ENCODINGS.get(name, name)) for name in names],
        initial=current,
    )
