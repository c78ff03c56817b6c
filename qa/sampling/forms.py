from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from core.people.models import Member
from core.web.forms import offer
from qa.sampling.models import Case, Replacement
from qa.sampling.services.assignment import certified_reviewers


class ReassignForm(forms.Form):
    selected = forms.ModelMultipleChoiceField(
        Case.objects.none(),
        to_field_name="uuid",
        error_messages={"required": _("Tick the cases to move first.")},
    )
    reviewer = forms.ModelChoiceField(
        Member.objects.none(),
        to_field_name="uuid",
        empty_label=_("Choose a reviewer"),
        widget=forms.Select(attrs={"id": "move-to"}),
        error_messages={"required": _("Choose a reviewer.")},
    )

    def __init__(self, data: Any, *, viewer: Member) -> None:
        super().__init__(data)
        offer(self, "selected", Case.objects.visible_to(viewer).order_by("pk"))
        offer(self, "reviewer", certified_reviewers(viewer.center).by_name())


class ReplaceForm(forms.Form):
    reason = forms.TypedChoiceField(
        label=_("Why can this call not be reviewed?"),
        choices=Replacement.Reason.choices,
        coerce=Replacement.Reason,
        widget=forms.RadioSelect,
        help_text=_("The report shows this. A difficult caller is not a reason."),
        error_messages={"required": _("Choose a reason.")},
    )
    note = forms.CharField(
        label=_("Note"),
        required=False,
        max_length=2000,
        widget=forms.Textarea(attrs={"rows": 3}),
        help_text=_("For your center only. It is not in the report."),
    )
