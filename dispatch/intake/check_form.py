"""The form of the check page for calls."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from django import forms
from django.contrib.humanize.templatetags.humanize import intcomma
from django.utils.translation import gettext, ngettext
from django.utils.translation import gettext_lazy as _

from core.columns.checks import person_key
from core.people.models import Center
from core.people.services.centers import zone_names
from core.tabular.headers import header_key
from core.web.column_fields import ColumnField, encoding_field
from dispatch.calls.services import call_type_answers
from dispatch.intake.fields import (
    CALL_FIELDS,
    DAY_FIELDS,
    DAY_OF,
    DAY_PARTS,
    FIELDS,
    MAPPABLE,
    UNIT_FIELDS,
    label_of,
)
from dispatch.intake.options import LONGEST_PROFILE_NAME, NEW_PERSON, SYSTEM_ACCOUNT, Options
from dispatch.intake.preview import Preview


class _Ticks(forms.MultipleChoiceField):
    def to_python(self, value: Any) -> list[str]:
        return list(filter(None, super().to_python(value) or []))  # a script may post a blank


class CheckForm(forms.Form):
    """Has only the fields that this file needs."""

    def __init__(
        self,
        data: Any,
        *,
        center: Center,
        options: Options,
        preview: Preview,
        profile_name: str,
        question: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(data)
        self.options, self.preview = options, preview
        if preview.unknown_encoding or options.encoding or self._is_code_page_guessed():
            self._ask_encoding()
        if preview.ambiguous_dates or options.date_order or options.usual_date_order:
            self._ask_date_order()
        if preview.headers:
            self._offer_columns()
            self._offer_more(center)
        if question and preview.is_readable:
            is_about_moving = question["field"] == "moves_calls"
            (self._ask_about_moving if is_about_moving else self._ask_about_same_calls)(
                question["text"]
            )
        if preview.call_types:
            self._offer_call_types(center)
        self._offer_people(center)
        if preview.is_readable:
            self._offer_profile(center, profile_name)

    def _is_code_page_guessed(self) -> bool:
        return bool(self.preview.encoding and not self.preview.encoding.startswith("utf"))

    def _ask_encoding(self) -> None:
        question, current = self.preview.unknown_encoding, self.preview.encoding
        self.fields["encoding"] = encoding_field(question.candidates if question else [], current)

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
        preview = self.preview
        days = [DAY_OF[name] for name in preview.times_of_day if name in DAY_OF]
        if "date" not in preview.columns and (
            "received" in preview.times_of_day or "received" not in preview.columns
        ):
            days += DAY_PARTS
        for name in MAPPABLE:
            if name in FIELDS or name in days or name in preview.columns:
                self.fields[name] = ColumnField(
                    name, label_of(name), preview.headers, preview.guess
                )
        if preview.lacks_number:
            number = self.fields["call_number"]
            assert isinstance(number, ColumnField)
            number.leave_open()
            self.fields["derives_numbers"] = forms.BooleanField(
                label=_(
                    "This file has no call number. Make one from each call's time and address."
                ),
                help_text=_("The same call then gets the same number in a later file."),
                required=False,
                initial=self.options.derives_numbers,
            )

    def _offer_more(self, center: Center) -> None:
        self.fields["timezone"] = forms.ChoiceField(
            label=_("The file's times are in"),
            help_text=_("A time that names its own zone keeps it."),
            choices=[
                ("", gettext("The center's time zone (%s)") % center.timezone),
                *((name, name) for name in dict.fromkeys(["UTC", *zone_names()])),
            ],
            required=False,
            initial=self.options.timezone,
        )
        read = set(self.preview.columns.values())
        self.fields["keep"] = _Ticks(
            label=_("Show these columns to reviewers too"),
            help_text=_(
                "Such as the narrative, or the answers from your call-taking software. They are "
                "shown beside the recording, and are kept and purged like a caller's address."
            ),
            widget=forms.CheckboxSelectMultiple,
            required=False,
            choices=[
                (header, f"{header} ({example})" if example else header)
                for header, example in self.preview.examples.items()
                if header not in read or header in self._kept()
            ],
            initial=self._kept(),
        )

    def _kept(self) -> list[str]:
        keys = set(map(header_key, self.options.keep))
        return [header for header in self.preview.headers if header_key(header) in keys]

    def _ask_about_moving(self, question: str) -> None:
        advice = gettext("If it does, choose another column as the call number, below.")
        self.fields["moves_calls"] = forms.BooleanField(
            label=_("They are the same calls, and this file corrects their dates"),
            help_text=f"{question} {advice}",
            required="start" in self.data and self._is_same_number(),
        )

    def _is_same_number(self) -> bool:
        return str(self.data.get("call_number", "")) == self.preview.columns.get("call_number", "")

    def _ask_about_same_calls(self, question: str) -> None:
        self.fields["same_calls"] = forms.ChoiceField(
            label=_("What should happen to the calls that are already in?"),
            help_text=question,
            widget=forms.RadioSelect,
            required="start" in self.data and self._is_same_number(),
            choices=[
                (
                    "replace",
                    _(
                        "Replace them with this file's. Their picks become void, and their "
                        "reviews follow the calls."
                    ),
                ),
                ("add", _("Keep them, and add this file's. They are different calls.")),
            ],
            initial=self.options.same_calls,
        )

    def _offer_call_types(self, center: Center) -> None:
        is_emd = self.options.call_types
        known = call_type_answers(center)
        self.fields["emd"] = forms.MultipleChoiceField(
            label=_("These call types are EMD calls"),
            help_text=_(
                "Untick fires, alarms and the like: they are kept, but never drawn or counted. "
                "Keep every medical type, also those with no determinant."
            ),
            widget=forms.CheckboxSelectMultiple,
            required=False,
            choices=[(name, _with_count(name, n)) for name, n in self.preview.call_types.items()],
            initial=[
                name for name in self.preview.call_types if is_emd.get(name, known.is_emd(name))
            ],
        )

    def _offer_people(self, center: Center) -> None:
        people = [(str(member.uuid), str(member)) for member in center.members.by_name()]
        choices = [
            ("", gettext("Decide later")),
            (NEW_PERSON, gettext("Add as a new dispatcher")),
            (SYSTEM_ACCOUNT, gettext("A system account")),
            *people,
        ]
        names = [person_key(name) for _uuid, name in people]
        namesakes = {
            key: uuid
            for key, (uuid, _name) in zip(names, people, strict=True)
            if names.count(key) == 1
        }
        for value, rows in self.preview.unknown_ids.items():
            self.fields[_id_field(value)] = forms.ChoiceField(
                label=_with_count(value, rows),
                choices=choices,
                required=False,
                initial=self.options.call_takers.get(value) or namesakes.get(person_key(value), ""),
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
        return [
            each
            for each in self._present(["encoding", "date_order", "timezone"])
            if each not in asked
        ]

    def call_columns(self) -> list[forms.BoundField]:
        return self._present(CALL_FIELDS)

    def unit_columns(self) -> list[forms.BoundField]:
        return self._present(UNIT_FIELDS)

    def day_columns(self) -> list[forms.BoundField]:
        return self._present(DAY_FIELDS)

    def has_unit_columns(self) -> bool:
        return any(each.value() for each in self.unit_columns())

    def has_day_columns(self) -> bool:
        return any(each.value() for each in self.day_columns())

    def unknown_ids(self) -> list[forms.BoundField]:
        return self._present(map(_id_field, self.preview.unknown_ids))

    def changes_the_reading(self) -> bool:
        """Whether the answers would read the file otherwise than the page showed it."""
        return not self.preview.is_readable or not set(self.changed_data).isdisjoint(
            [*MAPPABLE, "encoding", "date_order", "timezone", "derives_numbers"]
        )

    def chosen_options(self) -> Options:
        answers = self.cleaned_data
        if "encoding" in self.changed_data:
            # Headers and call types may be spelled otherwise now.
            return Options(
                encoding=answers["encoding"],
                date_order=answers.get("date_order") or None,
                moves_calls=False,
            )
        call_types = self.options.call_types
        if "complaint" in self.changed_data:
            call_types = {}
        elif "emd" in answers:
            call_types = {name: name in answers["emd"] for name in self.preview.call_types}
        return replace(
            self.options,
            columns=self._columns(),
            timezone=answers.get("timezone", ""),
            keep=answers.get("keep", []),
            derives_numbers=answers.get("derives_numbers", False) and not answers["call_number"],
            same_calls=answers.get("same_calls", "") if not self.changes_the_reading() else "",
            date_order=answers.get("date_order") or None,
            moves_calls=answers.get("moves_calls", self.options.moves_calls),
            call_types=call_types,
            call_takers={} if "dispatcher" in self.changed_data else self._call_takers(),
            save_as=answers.get("save_as", ""),
        )

    def _columns(self) -> dict[str, str]:
        """Until the import starts, a guess that was left alone stays a guess, with its reason."""
        is_final = "start" in self.data and not self.changes_the_reading()
        named = {*self.options.columns, *self.changed_data}
        answers = self.cleaned_data
        return {
            name: answers[name]
            for name in MAPPABLE
            if name in answers and (is_final or name in named)
        }

    def _call_takers(self) -> dict[str, str]:
        answers = {value: self.cleaned_data[_id_field(value)] for value in self.preview.unknown_ids}
        return {value: answer for value, answer in answers.items() if answer}


def _id_field(cad_id: str) -> str:
    return f"id_{cad_id.encode().hex()}"


def _with_count(name: str, rows: int) -> str:
    text = ngettext("%(name)s (%(rows)s row)", "%(name)s (%(rows)s rows)", rows)
    return text % {"name": name, "rows": intcomma(rows)}
