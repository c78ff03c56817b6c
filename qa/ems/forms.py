from typing import Any, cast

from django import forms
from django.utils.translation import gettext_lazy as _

from core.people.models import Member
from core.web.forms import DayField, TextField
from dispatch.calls.models import Call
from qa.ems.models import Feedback
from qa.ems.naming import services_in_use


class _ServiceField(forms.ChoiceField):
    def valid_value(self, value: str) -> bool:
        """A script may send any name, and a service may be renamed while the page is open."""
        return len(value) <= 150 and "\x00" not in value

    def validate(self, value: str) -> None:
        """The form asks for this or for a new name, so the page must not call it optional."""
        if value:
            super().validate(value)


class DetailsForm(forms.Form):
    service = _ServiceField(
        label=_("EMS service"), help_text=_("Its liaisons can read the report.")
    )
    new_service = forms.CharField(
        label=_("Name of the service, if it is not in the list"), max_length=150, required=False
    )
    kind = forms.TypedChoiceField(
        label=_("This is"),
        choices=Feedback.Kind.choices,
        coerce=Feedback.Kind,
        widget=forms.RadioSelect,
    )
    call_day = DayField(label=_("Day of the call"))
    call_reference = forms.CharField(
        label=_("Call number"),
        max_length=200,
        help_text=_("If you do not have it, give the time and your unit."),
    )

    def __init__(self, data: Any, *, author: Member, **options: Any) -> None:
        super().__init__(data, **options)
        if author.sees_whole_center:
            names = [(each.name, each.name) for each in services_in_use(author.center)]
            choices = [("", _("Choose a service")), *names]
            cast(forms.ChoiceField, self.fields["service"]).choices = choices
        else:
            del self.fields["service"], self.fields["new_service"]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if "service" in data and "new_service" in data:
            # On a correction, the list starts at the service that is being replaced.
            typed, chosen = data.pop("new_service"), data["service"]
            if typed and chosen not in ("", self.initial.get("service")):
                self.add_error("new_service", _("Choose a service or name a new one, not both."))
            elif not (typed or chosen) and self.initial.get("service") != "":
                self.add_error("service", _("Choose the service, or name it below."))
            data["service"] = typed or chosen
        return data


class FeedbackForm(DetailsForm):
    text = TextField(
        _("What happened?"),
        rows=6,
        # EMDPRS III.4.I
        help_text=_(
            "Constructive reports help most: what the crew was told, what it found, and what "
            "would have helped. Leave out the patient's name."
        ),
    )


class UpdateForm(forms.Form):
    text = TextField(_("Message"), required=False, help_text=_("Both sides read this."))
    status = forms.TypedChoiceField(choices=Feedback.Status.choices, coerce=Feedback.Status)


class LinkCallForm(forms.Form):
    call = forms.CharField(label=_("Call number"), max_length=64)

    def __init__(self, data: Any, *, feedback: Feedback) -> None:
        super().__init__(data)
        self.feedback = feedback

    def clean_call(self) -> Call:
        number, calls = self.cleaned_data["call"], self.feedback.center.calls
        call = calls.numbered(number, self.feedback.call_day.year) or calls.numbered(number)
        if call is None:
            raise forms.ValidationError(_("There is no call %s. Has it been imported?") % number)
        return call


class RenameForm(forms.Form):
    new_name = forms.CharField(
        label=_("New name"),
        max_length=150,
        help_text=_("To join it to another service, give that one's name. You are asked first."),
    )
    joins = forms.CharField(required=False, widget=forms.HiddenInput)  # as it was confirmed
