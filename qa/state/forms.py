from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from core.people.models import Center
from core.people.services.centers import zone_names
from core.web.forms import DayField, MonthField, TextField
from qa.state.models import Handling
from qa.state.report_file import LARGEST_FILE


class AnswerForm(forms.Form):
    kind = forms.TypedChoiceField(
        choices=[(each, each) for each in (Handling.Kind.RECEIVED, Handling.Kind.RETURNED)],
        coerce=Handling.Kind,
    )
    comment = TextField(_("Comment for the center"), rows=2, required=False, max_length=2000)


class RemoteCenterForm(forms.Form):
    name = forms.CharField(label=_("Center name"), max_length=150)
    email = forms.EmailField(
        label=_("Its QA manager's email"), required=False, help_text=_("For reminders and answers.")
    )
    timezone = forms.ChoiceField(
        label=_("Time zone"),
        choices=lambda: [(name, name) for name in zone_names()],
        initial="America/New_York",
    )
    first_qa_month = MonthField(label=_("First month that it reports"))
    report_due_day = forms.IntegerField(
        label=_("Day of the month the report is due"), min_value=1, max_value=28, initial=15
    )

    def __init__(self, data: Any, *, center: Center | None) -> None:
        super().__init__(
            data, initial=vars(center) | {"email": center.remote.email} if center else {}
        )


class ReportFileForm(forms.Form):
    center = forms.ModelChoiceField(
        Center.objects.filter(is_remote=True), label=_("Center"), to_field_name="slug"
    )
    file = forms.FileField(label=_("Report file"))
    arrived_on = DayField(label=_("Day it reached the state"))
    is_same_center = forms.BooleanField(
        label=_("The center goes by another name in its own Sextant"), required=False
    )

    def clean_file(self) -> bytes:
        file = self.cleaned_data["file"]
        if (file.size or 0) > LARGEST_FILE:
            raise forms.ValidationError(_("This is too large to be a report file."))
        return b"".join(file.chunks())  # from its start, whatever has read it before
