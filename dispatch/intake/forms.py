from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from django import forms
from django.contrib.humanize.templatetags.humanize import intcomma
from django.utils.translation import gettext, ngettext
from django.utils.translation import gettext_lazy as _

from core.people.models import Center
from dispatch.intake.fields import CALL_FIELDS, FIELDS, LABELS, UNIT_FIELDS
from dispatch.intake.options import LONGEST_PROFILE_NAME, NEW_PERSON, SYSTEM_ACCOUNT, Options
from dispatch.intake.preview import Preview

ENCODINGS = {
    "utf-8": _("Unicode (UTF-8)"),
    "cp1252": _("Windows, Western (cp1252)"),
    "cp850": _("DOS, Western (cp850)"),
    "cp437": _("DOS, United States (cp437)"),
    "mac-roman": _("Older Mac (mac-roman)"),
}


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("Your CAD export"),
        help_text=_("A CSV, text, Excel or OpenDocument file, just as it comes."),
    )
    check_first = forms.BooleanField(label=_("Let me check it first"), required=False)


class CheckForm(forms.Form):
    """Has only the fields that this file needs."""

    def __init__(
        self, data: Any, *, center: Center, options: Options, preview: Preview, profile_name: str
    ) -> None:
        super().__init__(data)
        self.options, self.preview = options, preview
        if preview.unknown_encoding or options.encoding or self._is_code_page_guessed():
            self._ask_encoding()
        if preview.ambiguous_dates or options.date_order or options.usual_date_order:
            self._ask_date_order()
        if preview.headers:
            self._offer_columns()
        if preview.call_types:
            self._offer_call_types(center)
        self._offer_people(center)
        if preview.is_readable:
            self._offer_profile(center, profile_name)

    def _is_code_page_guessed(self) -> bool:
        return bool(self.preview.encoding and not self.preview.encoding.startswith("utf"))

    def _ask_encoding(self) -> None:
        question, current = self.preview.unknown_encoding, self.preview.encoding
        names = [*(question.candidates if question else []), *filter(None, [current]), *ENCODINGS]
        self.fields["encoding"] = forms.ChoiceField(
            label=_("How were accented letters saved?"),
            help_text=_("If accents look wrong in the first rows, try another."),
            choices=[(name, ENCODINGS.get(name, name)) for name in dict.fromkeys(names)],
            initial=current,
        )

    def _ask_date_order(self) -> None:
        question = self.preview.ambiguous_dates
        self.fields["date_order"] = forms.ChoiceField(
            label=gettext("What comes first in “%s”?") % question.example
            if question
            else gettext("What comes first in this file's dates?"),
            widget=forms.RadioSelect,
            required=bool(question),
            choices=[
                ("mdy", _("The month: 04/07 is April 7")),
                ("dmy", _("The day: 04/07 is July 4")),
            ],
            initial=self.options.date_order or self.preview.date_order,
        )

    def _offer_columns(self) -> None:
        choices = [("", gettext("Not read")), *((name, name) for name in self.preview.headers)]
        for name in FIELDS:
            self.fields[name] = forms.ChoiceField(
                label=LABELS[name],
                choices=choices,
                required=False,
                initial=self.preview.columns.get(name, ""),
            )

    def _offer_call_types(self, center: Center) -> None:
        is_emd = dict(center.call_types.values_list("name", "is_emd")) | self.options.call_types
        self.fields["emd"] = forms.MultipleChoiceField(
            label=_("These call types are EMD calls"),
            help_text=_(
                "Untick fires, alarms and the like: they are kept, but never drawn or counted. "
                "Keep every medical type, also those with no determinant."
            ),
            widget=forms.CheckboxSelectMultiple,
            required=False,
            choices=[(name, _with_count(name, n)) for name, n in self.preview.call_types.items()],
            initial=[name for name in self.preview.call_types if is_emd.get(name, True)],
        )

    def _offer_people(self, center: Center) -> None:
        people = [(str(member.uuid), str(member)) for member in center.members.by_name()]
        choices = [
            ("", gettext("Decide later")),
            (NEW_PERSON, gettext("Add as a new dispatcher")),
            (SYSTEM_ACCOUNT, gettext("A system account")),
            *people,
        ]
        for value, rows in self.preview.unknown_ids.items():
            self.fields[_id_field(value)] = forms.ChoiceField(
                label=_with_count(value, rows),
                choices=choices,
                required=False,
                initial=self.options.call_takers.get(value, ""),
            )

    def _offer_profile(self, center: Center, profile_name: str) -> None:
        taken = set(center.import_profiles.values_list("name", flat=True))
        names = (gettext("CAD export %d") % number for number in range(1, len(taken) + 2))
        self.fields["save_as"] = forms.CharField(
            label=_("Save how this file is read as the profile"),
            help_text=_("The next file with these columns then needs no checking."),
            max_length=LONGEST_PROFILE_NAME,
            required=False,
            initial=self.options.save_as
            or profile_name
            or next(name for name in names if name not in taken),
        )

    def _present(self, names: Iterable[str]) -> list[forms.BoundField]:
        return [self[name] for name in names if name in self.fields]

    def questions(self) -> list[forms.BoundField]:
        """What the file does not show, and so has to be answered before it can be read."""
        unknown = {
            "encoding": self.preview.unknown_encoding,
            "date_order": self.preview.ambiguous_dates,
        }
        return self._present(name for name, question in unknown.items() if question)

    def settled(self) -> list[forms.BoundField]:
        """What was worked out or answered, and can still be corrected."""
        asked = self.questions()
        return [each for each in self._present(["encoding", "date_order"]) if each not in asked]

    def call_columns(self) -> list[forms.BoundField]:
        return self._present(CALL_FIELDS)

    def unit_columns(self) -> list[forms.BoundField]:
        return self._present(UNIT_FIELDS)

    def unknown_ids(self) -> list[forms.BoundField]:
        return self._present(map(_id_field, self.preview.unknown_ids))

    def changes_the_reading(self) -> bool:
        """Whether the answers would read the file otherwise than the page showed it."""
        return not self.preview.is_readable or not set(self.changed_data).isdisjoint(
            [*FIELDS, "encoding", "date_order"]
        )

    def chosen_options(self) -> Options:
        answers = self.cleaned_data
        if "encoding" in self.changed_data:
            # Headers and call types may be spelled otherwise now.
            return Options(
                encoding=answers["encoding"], date_order=answers.get("date_order") or None
            )
        call_types = self.options.call_types
        if "complaint" in self.changed_data:
            call_types = {}
        elif "emd" in answers:
            call_types = {name: name in answers["emd"] for name in self.preview.call_types}
        return replace(
            self.options,
            columns={name: answers[name] for name in FIELDS if name in answers},
            date_order=answers.get("date_order") or None,
            call_types=call_types,
            call_takers={} if "dispatcher" in self.changed_data else self._call_takers(),
            save_as=answers.get("save_as", ""),
        )

    def _call_takers(self) -> dict[str, str]:
        answers = {value: self.cleaned_data[_id_field(value)] for value in self.preview.unknown_ids}
        return {value: answer for value, answer in answers.items() if answer}


def _id_field(cad_id: str) -> str:
    return f"id_{cad_id.encode().hex()}"


def _with_count(name: str, rows: int) -> str:
    text = ngettext("%(name)s (%(rows)s row)", "%(name)s (%(rows)s rows)", rows)
    return text % {"name": name, "rows": intcomma(rows)}
