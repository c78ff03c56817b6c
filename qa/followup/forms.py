from typing import Any, cast

from django import forms
from django.utils.translation import gettext_lazy as _

from core.people.access import COACHES
from core.people.fields import member_field
from core.people.models import Member
from core.web.forms import DayField, TextField, offer
from qa.followup.models import Mitigation, Observation, Plan
from qa.followup.services.mitigations import possible_owners
from qa.reviews.labels import VARIABLE_LABELS
from qa.reviews.scoring import VARIABLES
from qa.reviews.services.standards import standard_for
from qa.training.forms import hours_field

Action = Mitigation.Action


def action_field(label: Any) -> forms.TypedChoiceField:
    choices = [(each.value, each.label) for each in (Action.COACHING, Action.RETRAINING)]
    return forms.TypedChoiceField(
        label=label, choices=choices, coerce=Action, widget=forms.RadioSelect
    )


class CloseForm(forms.Form):
    action = action_field(_("What was done?"))
    day = DayField(label=_("On which day?"))
    hours = hours_field(
        _("Hours, if it was retraining"),
        required=False,
        help_text=_("They are added to the dispatcher's continuing education."),
    )
    outcome = TextField(_("Outcome"), help_text=_("The dispatcher can read this."))


class AssignForm(forms.Form):
    action = action_field(_("What is needed?"))
    owner = member_field(_("Owner"))
    due = DayField(label=_("Due"))

    def __init__(self, data: Any, *, mitigation: Mitigation) -> None:
        owner = mitigation.owner and mitigation.owner.uuid
        super().__init__(
            data, initial={"action": mitigation.action, "owner": owner, "due": mitigation.due}
        )
        owners = [each.pk for each in possible_owners(mitigation.review)]
        offer(self, "owner", Member.objects.filter(pk__in=owners).by_name())


class CoachingForm(forms.Form):
    dispatcher = member_field(_("Dispatcher"))

    def __init__(self, data: Any, *, coach: Member, **options: Any) -> None:
        super().__init__(data, **options)
        offer(self, "dispatcher", Member.objects.coached_by(coach).by_name())


class PlanForm(CoachingForm):
    items = forms.MultipleChoiceField(
        label=_("What to work on"), widget=forms.CheckboxSelectMultiple
    )
    steps = TextField(_("What will be done"), rows=4, help_text=_("The dispatcher reads this."))
    owner = member_field(_("Coach"))
    starts = DayField(label=_("First day"))
    ends = DayField(label=_("Last day"))
    extra_reviews = forms.IntegerField(
        label=_("Focused reviews a month while it runs"),
        min_value=0,
        max_value=100,
        help_text=_("The random sample alone is too small to show a change."),
    )

    def __init__(self, data: Any, *, coach: Member, plan: Plan, **options: Any) -> None:
        super().__init__(data, coach=coach, **options)
        center, self.plan = coach.center, plan
        rubric = standard_for(center, center.this_month()).rubric
        self.texts = {item.key: item.text for item in rubric.items()} | (plan.items or {})
        cast(forms.ChoiceField, self.fields["items"]).choices = list(self.texts.items())
        offer(self, "owner", center.members.active().with_any_role(*COACHES).by_name())
        if plan.pk:
            self.fields["dispatcher"].disabled = True
            self.initial = vars(plan) | {
                "dispatcher": plan.dispatcher.uuid,
                "owner": plan.owner.uuid,
                "items": list(plan.items),
                "extra_reviews": plan.rule.monthly_limit
                if plan.rule and (plan.rule.is_active or plan.closed_on)
                else 0,
            }

    def filled_plan(self) -> Plan:
        for name in ("dispatcher", "steps", "owner", "starts", "ends"):
            setattr(self.plan, name, self.cleaned_data[name])
        self.plan.items = {key: self.texts[key] for key in self.cleaned_data["items"]}
        return self.plan


class CommendationForm(CoachingForm):
    text = TextField(_("What for?"), rows=4, help_text=_("It stays on their own page."))


class ObservationForm(CoachingForm):
    note = TextField(_("Note"), required=False, help_text=_("The dispatcher reads this."))
    was_discussed = forms.BooleanField(label=_("We talked it over"), required=False)
    observed_on = DayField(label=_("Day"))

    def __init__(self, data: Any, **options: Any) -> None:
        super().__init__(data, **options)
        for name in VARIABLES:
            self.fields[name] = forms.ChoiceField(
                label=VARIABLE_LABELS[name],
                required=False,
                choices=[*Observation.Seen.choices, ("", _("Not seen"))],
                widget=forms.RadioSelect,
            )
        self.order_fields(["dispatcher", *VARIABLES])

    def details(self) -> dict[str, Any]:
        data = dict(self.cleaned_data)
        seen = {name: value for name in VARIABLES if (value := data.pop(name))}
        return data | {"seen": seen}
