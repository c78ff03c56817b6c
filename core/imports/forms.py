"""The check page's form, which asks only what this file needs."""

from dataclasses import replace
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.imports.importer import Options
from core.imports.models import LONGEST_PROFILE_NAME
from core.imports.profiles import code_page_of
from core.imports.reading import Reading, UnsettledDates
from core.tabular.errors import AmbiguousDateOrder, UnknownEncoding
from core.web.column_fields import ColumnField, encoding_field


class CheckForm(forms.Form):
    def __init__(self, data: Any, *, reading: Reading, options: Options, profile_name: str) -> None:
        super().__init__(data)
        self._reading, self._options = reading, options
        self._code_page = code_page_of(reading.table) if reading.table else ""
        self._asked = ""  # the field that answers the reading's question
        if isinstance(reading.question, UnknownEncoding):
            self._asked = "encoding"
        elif isinstance(reading.question, AmbiguousDateOrder | UnsettledDates):
            self._asked = "date_order"

        if self._asked == "encoding" or self._code_page or options.encoding:
            self._ask_encoding()
        if self._asked == "date_order" or reading.has_usual_date_order or options.date_order:
            self._ask_date_order()
        if reading.headers:
            for name, label in reading.importer.labels.items():
                self.fields[name] = ColumnField(name, label, reading.headers, reading.guess)
        if not reading.question:
            self._offer_profile(profile_name)

    @property
    def question(self) -> forms.BoundField | None:
        return self[self._asked] if self._asked else None

    @property
    def columns(self) -> list[forms.BoundField]:
        return [each for each in self if isinstance(each.field, ColumnField)]

    @property
    def columns_in_view(self) -> list[forms.BoundField]:
        """Those that are read or needed. The others are folded away."""
        missing = self._reading.importer.missing_from(self._reading.columns)
        wanted = {*self._reading.columns, *(name for group in missing for name in group)}
        return [each for each in self.columns if each.name in wanted or each.errors]

    @property
    def other_columns(self) -> list[forms.BoundField]:
        in_view = self.columns_in_view
        return [each for each in self.columns if each not in in_view]

    @property
    def settled(self) -> list[forms.BoundField]:
        """Answers that can still be changed."""
        names = ("encoding", "date_order")
        return [self[name] for name in names if name in self.fields and name != self._asked]

    def chosen_options(self) -> Options:
        answers = self.cleaned_data
        options = replace(
            self._options,
            columns={each.name: answers[each.name] for each in self.columns},
            date_order=answers.get("date_order") or self._options.date_order,
        )
        if self._changes("encoding"):
            # The headers may be spelled otherwise now, so the columns are chosen afresh.
            return replace(options, columns={}, encoding=answers["encoding"])
        return options

    def changes_the_reading(self) -> bool:
        return any(self._changes(name) for name in self.fields if name != "save_as")

    def _changes(self, name: str) -> bool:
        return name in self.fields and self.cleaned_data[name] != (self[name].initial or "")

    def _ask_encoding(self) -> None:
        question, current = self._reading.question, self._options.encoding or self._code_page
        likely = question.candidates if isinstance(question, UnknownEncoding) else []
        self.fields["encoding"] = encoding_field(likely, current)

    def _ask_date_order(self) -> None:
        question = self._reading.question
        example = question.example if isinstance(question, AmbiguousDateOrder) else ""
        self.fields["date_order"] = forms.ChoiceField(
            label=gettext("What comes first in “%s”?") % example
            if example
            else _("What comes first in this file's dates?"),
            help_text=str(question) if isinstance(question, UnsettledDates) else "",
            widget=forms.RadioSelect,
            required=False,  # the answer may be to stop reading that column
            choices=[
                ("mdy", _("The month: 04/07 is April 7")),
                ("dmy", _("The day: 04/07 is July 4")),
            ],
            initial=self._options.date_order or self._reading.date_order,
        )

    def _offer_profile(self, name: str) -> None:
        self.fields["save_as"] = forms.CharField(
            label=_("Remember these columns as"),
            help_text=_("The next file like this one then goes straight in."),
            required=False,
            max_length=LONGEST_PROFILE_NAME,
            initial=name,
        )
