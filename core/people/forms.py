from typing import Any

from django import forms
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from core.people.models import CadId, Center, Member, Role, Shift, User
from core.people.remaining_access import describe_account
from core.people.services.accounts import has_email
from core.people.services.cad_ids import split_cad_ids
from core.people.services.centers import zone_names
from core.people.services.members import MemberDetails
from core.web.forms import DateInput, DayField, MonthField, TableForm, offer


def timezone_choices() -> list[tuple[str, str]]:
    return [(name, name.replace("_", " ")) for name in zone_names()]


def timezone_field() -> forms.ChoiceField:
    return forms.ChoiceField(
        label=_("Time zone"),
        choices=timezone_choices,
        initial="America/New_York",
        help_text=_("The zone of your CAD's clock. Maine is in America/New York."),
    )


def _username_field() -> forms.CharField:
    validators = User._meta.get_field("username").validators
    return forms.CharField(label=_("Username"), max_length=150, validators=validators)


class UsernameForm(forms.Form):
    username = _username_field()


class AccountForm(forms.Form):
    name = forms.CharField(label=_("Full name"), max_length=150)
    username = _username_field()
    email = forms.EmailField(label=_("Email"), required=False)
    # Only the page sends it. A script says that it means an account by giving its email address.
    asks_first = forms.BooleanField(required=False, initial=True, widget=forms.HiddenInput)

    account: User | None = None  # an existing one, once the user has confirmed it

    def is_confirmed(self, *, by: User | None, center: Center | None = None) -> bool:
        """`is_valid`, but a username that is taken first asks whether its owner is meant.

        Nobody is asked about someone who is on the list of `center` already.
        """
        if not self.is_valid():
            return False
        username = User.normalize_username(self.cleaned_data["username"])
        holder = User.objects.filter(username=username).first()
        if holder is None or Member.with_withdrawn.filter(center=center, user=holder).exists():
            return True
        knows_them = has_email(holder, self.cleaned_data["email"])
        if by and not (by.is_administrator or knows_them):
            return True  # the service refuses, and does not say whose it is
        if self.data.get("same_person") == str(holder.uuid):
            self.account = holder
        elif self.cleaned_data["asks_first"] or not (knows_them or by is None):
            self._ask_about(holder, by)
        return not self.errors

    def _ask_about(self, holder: User, reader: User | None) -> None:
        problem = _(
            "The username “%(username)s” is taken by %(name)s. If you mean that person, "
            "tick the box below. Otherwise choose another username."
        )
        self.add_error("username", problem % {"username": holder.username, "name": holder})
        # The box's value is the account, so a tick never carries over to another username.
        self.fields["same_person"] = forms.BooleanField(
            label=_("Yes, use the account of %s") % holder,
            help_text=describe_account(holder, reader=reader),
            required=False,
            widget=forms.CheckboxInput({"value": holder.uuid}, check_test=lambda value: False),
        )
        names = list(self.fields)
        self.order_fields([*names[: names.index("username") + 1], "same_person"])

    def person(self) -> dict[str, str]:
        return {name: self.cleaned_data[name] for name in ("username", "name", "email")}


class MemberForm(AccountForm):
    roles = forms.TypedMultipleChoiceField(
        label=_("Roles"),
        choices=Role.choices,
        coerce=Role,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one role.")},
    )
    shift = forms.ModelChoiceField(
        Shift.objects.none(), label=_("Shift"), required=False, empty_label=_("No shift")
    )
    shift_since = forms.DateField(
        label=_("If the shift has changed, the first day on the new one"),
        required=False,
        widget=DateInput,
        help_text=_("Earlier calls stay with the old shift. Leave it empty for today."),
    )
    cad_ids = forms.CharField(
        label=_("CAD ids"),
        required=False,
        help_text=_("As your call export spells this person. Put semicolons between several."),
    )
    employee_id = forms.CharField(
        label=_("Employee number"),
        required=False,
        max_length=40,
        help_text=_("A roster with no usernames finds this person by it."),
    )
    license_number = forms.CharField(label=_("EMD license number"), required=False, max_length=40)
    license_expires = forms.DateField(label=_("License expires"), required=False, widget=DateInput)
    emd_number = forms.CharField(label=_("EMD certificate number"), required=False, max_length=40)
    emd_expires = DayField(label=_("EMD certificate expires"), required=False)
    certified_since = DayField(
        label=_("First certified as an EMD on"),
        required=False,
        help_text=_("A focus rule for new dispatchers counts from this day."),
    )
    edq_number = forms.CharField(label=_("ED-Q certificate number"), required=False, max_length=40)
    edq_expires = forms.DateField(
        label=_("ED-Q expires"),
        required=False,
        widget=DateInput,
        help_text=_("A reviewer can review only up to this day."),
    )
    corrects_edq = forms.BooleanField(label=_("The ED-Q date on record is wrong"), required=False)
    ems_service = forms.CharField(
        label=_("EMS service, for a liaison"),
        required=False,
        max_length=150,
        help_text=_("Liaisons with the same service name see each other's feedback."),
    )

    def __init__(self, data: Any, *, center: Center, member: Member | None = None) -> None:
        super().__init__(data)
        shifts = center.shifts.filter(Q(is_active=True) | Q(pk=member and member.shift_id))
        offer(self, "shift", shifts)
        if member is None:
            del self.fields["shift_since"], self.fields["corrects_edq"]
            return
        if member.edq is None:
            del self.fields["corrects_edq"]
        self.fields["username"].disabled = True
        details = MemberDetails.of(member)
        self.initial = vars(details) | {
            "username": member.user.username,
            "roles": list(details.roles),
            "cad_ids": "; ".join(details.cad_ids),
        }

    def clean_cad_ids(self) -> tuple[str, ...]:
        return split_cad_ids(self.cleaned_data["cad_ids"])

    def details(self) -> MemberDetails:
        others = ("username", "asks_first")
        return MemberDetails(**{k: v for k, v in self.cleaned_data.items() if k not in others})


class CenterSettingsForm(forms.ModelForm[Center]):
    timezone = timezone_field()
    designated_manager = forms.ModelChoiceField(
        Member.objects.none(),
        label=_("Designated QA manager"),
        empty_label=None,
        help_text=_("Maine has each center name one. Any QA manager can sign a report."),
    )
    first_qa_month = MonthField(
        label=_("First QA month"),
        help_text=_("Sextant draws by itself from this month on, and never for earlier ones."),
    )

    class Meta:
        model = Center
        fields = [
            "name",
            "timezone",
            "designated_manager",
            "first_qa_month",
            "target_count",
            "target_percent",
            "coordinator_email",
            "report_due_day",
            "uses_console",
            "uses_board",
            "requires_two_step",
        ]
        help_texts = {
            "target_count": _("Maine requires 100, or every EMD call if there are fewer."),
            "coordinator_email": _("A report is mailed here once it is signed."),
            "uses_console": _("Adds Call-taking and its protocols to the menu."),
            "requires_two_step": _("Everyone here, you too, then needs an authenticator app."),
            "uses_board": _("Adds the board to the menu, and puts real console calls on it."),
        }

    def __init__(self, data: Any, *, center: Center) -> None:
        # A copy, since validation writes to the instance and the service compares with the old.
        super().__init__(data, instance=Center.objects.get(pk=center.pk))
        managers = center.members.active().with_role(Role.QA_MANAGER)
        offer(self, "designated_manager", managers.by_name())


class ShiftForm(forms.ModelForm[Shift]):
    class Meta:
        model = Shift
        fields = ["name", "is_active"]


class CadIdForm(forms.Form):
    member = forms.ModelChoiceField(
        Member.objects.none(), label=_("Person"), required=False, empty_label=_("Nobody")
    )
    is_system_account = forms.BooleanField(
        label=_("This is a system account"),
        required=False,
        help_text=_(
            "Its calls are not EMD calls, so they leave the call volume. Any that were drawn leave "
            "their sample, and their reviews are withdrawn. The report tells the state."
        ),
    )

    was_mistaken = forms.BooleanField(
        label=_("The link was a mistake: move this id's earlier calls too"),
        required=False,
        help_text=_("Their reviews are reopened. Leave this if the id has passed to someone new."),
    )

    def __init__(self, data: Any, *, cad_id: CadId) -> None:
        initial = {"member": cad_id.member_id, "is_system_account": cad_id.is_system_account}
        super().__init__(data, initial=initial)
        offer(self, "member", cad_id.center.members.by_name())
        if cad_id.member is None:
            del self.fields["was_mistaken"]


class RosterForm(TableForm):
    file = forms.FileField(label=_("Roster file"), help_text=_("CSV or a spreadsheet."))
