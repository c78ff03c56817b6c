from datetime import date
from typing import Any

from django import forms
from django.db.models import Max, Min
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.people.models import Center, Member
from core.web.forms import MonthField, offer
from dispatch.calls.models import EXCLUSIONS_BY_HAND, Exclusion
from dispatch.calls.services import call_type_answers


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
        stored = list(center.call_types.all())
        oldest_first = {each.name: 1 for each in sorted(stored, key=lambda each: each.pk)}
        asked = call_type_answers(center).one_of_each(oldest_first)
        self.call_types = [each for each in stored if each.name in asked]
        emd = [call_type.pk for call_type in self.call_types if call_type.is_emd]
        super().__init__(data, initial={"emd": emd, "since": _first_unreported_month(center)})
        field: Any = self.fields["emd"]
        field.choices = [
            (each.pk, gettext("%s (new)") % each if each.is_unconfirmed else each.name)
            for each in self.call_types
        ]

    def choices_made(self) -> dict[str, bool]:
        ticked = set(self.cleaned_data["emd"])
        return {call_type.name: str(call_type.pk) in ticked for call_type in self.call_types}


def _first_unreported_month(center: Center) -> date:
    """An answer is meant for every call that the state has not been told about."""
    reported = center.samples.filter(is_reported=True).aggregate(last=Max("month"))["last"]
    months = center.call_months.filter(month__gt=reported or date.min)
    first = months.aggregate(first=Min("month"))["first"]
    return min(first or date.max, center.this_month())
