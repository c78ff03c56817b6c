from django import forms
from django.http import QueryDict

from core.people.models import Center
from core.web.forms import offer
from dispatch.calls.models import Call


class MatchForm(forms.Form):
    call = forms.ModelChoiceField(Call.objects.none(), to_field_name="uuid")

    def __init__(self, data: QueryDict, *, center: Center) -> None:
        super().__init__(data)
        offer(self, "call", center.calls.all())


class ListenForm(forms.Form):
    listen = forms.UUIDField()
