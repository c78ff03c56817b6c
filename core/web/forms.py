"""Form plumbing: how forms render, and how a service's refusal reaches the user."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import QuerySet
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from core.errors import Refused
from core.months import month_key, parse_month

LONGEST_TEXT = 10_000


class Renderer(TemplatesSetting):
    form_template_name = "components/form.html"
    field_template_name = "components/field.html"


class DateInput(forms.DateInput):
    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


class DayField(forms.DateField):
    """A slip in the year is caught here, before any arithmetic on it can overflow."""

    widget = DateInput()

    def validate(self, value: date | None) -> None:
        super().validate(value)
        if value and not 1950 <= value.year <= 2199:
            raise forms.ValidationError(_("Check the year: %s is too far off.") % value.year)


class TextField(forms.CharField):
    def __init__(self, label: StrOrPromise, *, rows: int = 3, **options: Any) -> None:
        options.setdefault("max_length", LONGEST_TEXT)
        super().__init__(label=label, widget=forms.Textarea(attrs={"rows": rows}), **options)


class ListField(forms.CharField):
    """Several short values, with semicolons or line breaks between."""

    def prepare_value(self, value: Any) -> Any:
        between = "\n" if isinstance(self.widget, forms.Textarea) else "; "
        return between.join(value) if isinstance(value, list | tuple) else value

    def clean(self, value: Any) -> list[str]:
        parts = (" ".join(part.split()) for part in re.split(r"[;\n]", super().clean(value)))
        values = list(dict.fromkeys(filter(None, parts)))
        if self.required and not values:
            raise forms.ValidationError(self.error_messages["required"])
        return values


class ReasonForm(forms.Form):
    def __init__(self, data: Any, *, label: StrOrPromise) -> None:
        super().__init__(data)
        self.fields["reason"] = TextField(label)


class TableForm(forms.Form):
    """Its page leaves the date order and encoding to the check page. A script may send them."""

    file = forms.FileField(label=_("File"), help_text=_("CSV or a spreadsheet."))
    check_first = forms.BooleanField(
        label=_("Let me check it first"),
        required=False,
        help_text=_("Otherwise a file with columns that Sextant knows goes straight in."),
    )
    # New each time the form is shown, so that a double click can be told from a second upload.
    form_id = forms.CharField(required=False, widget=forms.HiddenInput)
    date_order = forms.ChoiceField(
        label=_("A date such as 03/04/2027 means"),
        required=False,
        widget=forms.RadioSelect,
        choices=[("", _("Tell from the file")), ("mdy", _("March 4")), ("dmy", _("3 April"))],
    )
    encoding = forms.CharField(
        label=_("Text encoding"),
        required=False,
        help_text=_("Needed only if Sextant asks for it. For example, cp1252."),
    )

    def options(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] or None for name in ("encoding", "date_order")}


class MonthInput(forms.TextInput):
    input_type = "month"


class MonthField(forms.CharField):
    widget = MonthInput(attrs={"placeholder": "YYYY-MM"})

    def prepare_value(self, value: Any) -> Any:
        return month_key(value) if isinstance(value, date) else value

    def clean(self, value: Any) -> date | None:
        text = super().clean(value)
        try:
            return parse_month(text) if text else None
        except ValueError:
            raise forms.ValidationError(_("Write the month as YYYY-MM, such as 2026-11.")) from None


def offer(form: forms.BaseForm, name: str, choices: QuerySet[Any]) -> None:
    """Give a model choice field the rows that this user may choose from."""
    field = form.fields[name]
    assert isinstance(field, forms.ModelChoiceField)
    field.queryset = choices


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def next_page(request: HttpRequest, default: str) -> str:
    """The page that `?next=` asks to return to, if it is one of ours."""
    asked = request.GET.get("next", "")
    is_ours = asked.startswith("/") and url_has_allowed_host_and_scheme(asked, allowed_hosts=None)
    return asked if is_ours else default


@contextmanager
def refusals_on(form: forms.BaseForm) -> Iterator[None]:
    """Show a refusal as an error of the form, which keeps what was typed."""
    try:
        yield
    except Refused as refusal:
        form.add_error(refusal.field if refusal.field in form.fields else None, str(refusal))


@contextmanager
def refusals_as_messages(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        messages.error(request, str(refusal))


def render_form(
    request: HttpRequest, form: forms.BaseForm, *, title: str, button: str, **context: object
) -> HttpResponse:
    """A page that is one form. `context` may hold `intro`, `back`, `remove` and `style`."""
    context |= {"form": form, "title": title, "button": button}
    return render(request, "components/form_page.html", context)
