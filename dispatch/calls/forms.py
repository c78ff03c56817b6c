from typing import Any

from django import forms
from django.db.models import Min
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.people.models import Center, Member
from core.web.forms import MonthField, offer
from dispatch.calls.models import EXCLUSIONS_BY_HAND, Exclusion


class DispatcherForm(forms.Form):
    dispatcher = forms.ModelChoiceField(
        Member.objects.none(),
        label=_("Who took this call?"),
        empty_label=_("Choose a person"),
        to_field_name="uuid",
        widget=forms.Select(attrs={"autofocus": True}),
        help_text=_("If they are not listed, the QA manager can add them."),
    )

    def __init__(self, data: Any, *, center: Center) -> None:
        super().__init__(data)
        offer(self, "dispatcher", center.members.by_name())


class ExclusionForm(forms.Form):
    reason = forms.TypedChoiceField(
        label=_("Why is this not an EMD call?"),
        widget=forms.RadioSelect,
        choices=[(reason.value, reason.label) for reason in EXCLUSIONS_BY_HAND],
        coerce=Exclusion,
    )


class CallTypesForm(forms.Form):
    emd = forms.MultipleChoiceField(
        label=_("These call types are EMD calls"),
        widget=forms.CheckboxSelectMultiple,
        required=False,
        help_text=_("Keep every medical type, also those with no determinant."),
    )
    since = MonthField(
        label=_("Also apply this to calls already imported, from the month"),
        required=False,
        help_text=_(
            "Drawn calls of a type that you untick leave the sample, and their reviews are "
            "withdrawn. The report tells the state."
        ),
    )

    def __init__(self, data: Any, *, center: Center) -> None:
        self.call_types = list(center.call_types.all())
        emd = [call_type.pk for call_type in self.call_types if call_type.is_emd]
        new = {each.name for each in self.call_types if each.is_unconfirmed}
        # The answer about a new type is meant for the calls that brought it.
        months = center.calls.filter(
            complaint__in=center.call_types.filter(is_unconfirmed=True).values("name")
        )
        first = months.aggregate(month=Min("month"))["month"] if new else None
        since = min(filter(None, [first, center.this_month()]))
        super().__init__(data, initial={"emd": emd, "since": since})
        field: Any = self.fields["emd"]
        field.choices = [
            (each.pk, gettext("%s (new)") % each if each.is_unconfirmed else each.name)
            for each in self.call_types
        ]

    def choices_made(self) -> dict[str, bool]:
        ticked = set(self.cleaned_data["emd"])
        return {call_type.name: str(call_type.pk) in ticked for call_type in self.call_types}
