from typing import Any

from django import forms
from django.contrib.auth.password_validation import validate_password
from django.utils.translation import gettext_lazy as _

from core.people.forms import AccountForm, timezone_field
from core.people.models import Role
from core.people.services.members import MemberDetails
from core.people.views.accounts import PASSWORD_HINT
from core.web.forms import DateInput, MonthField


class NewCenterForm(AccountForm):
    center_name = forms.CharField(label=_("Center name"), max_length=150)
    timezone = timezone_field()
    first_qa_month = MonthField(
        label=_("First QA month"),
        required=False,
        help_text=_("Sextant draws by itself from this month on. Leave it empty for this month."),
    )
    takes_calls = forms.BooleanField(label=_("The QA manager also takes calls"), required=False)
    edq_expires = forms.DateField(
        label=_("If the QA manager also reviews calls, the day their ED-Q expires"),
        required=False,
        widget=DateInput,
    )

    field_order = ["center_name", "timezone", "first_qa_month", "name", "username", "email"]

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        self.fields["name"].label = _("QA manager's full name")

    def center_and_manager(self) -> dict[str, Any]:
        data = self.cleaned_data
        roles = [Role.QA_MANAGER]
        roles += [Role.DISPATCHER] if data["takes_calls"] else []
        roles += [Role.REVIEWER] if data["edq_expires"] else []
        manager = MemberDetails(
            name=data["name"], email=data["email"], roles=roles, edq_expires=data["edq_expires"]
        )
        names = ("center_name", "timezone", "first_qa_month", "username")
        return {name: data[name] for name in names} | {"manager": manager, "account": self.account}


def password_field(label: Any, **kwargs: Any) -> forms.CharField:
    widget = forms.PasswordInput(attrs={"autocomplete": "new-password"})
    return forms.CharField(label=label, strip=False, widget=widget, **kwargs)


class SetupForm(NewCenterForm):
    password = password_field(
        _("Password"), help_text=PASSWORD_HINT, validators=[validate_password]
    )
    password_again = password_field(_("The same password again"))

    field_order = [*NewCenterForm.field_order, "password", "password_again"]

    def clean_password_again(self) -> None:
        password = self.cleaned_data.get("password")
        if password and password != self.cleaned_data["password_again"]:
            raise forms.ValidationError(_("The two passwords differ."))
