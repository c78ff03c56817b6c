import re
from datetime import datetime, timedelta
from typing import Any, cast

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from core.web.forms import TextField, offer
from dispatch.board.models import Incident, Reassessment, Run, Unit
from dispatch.board.services.assigning import Obstacle
from dispatch.board.services.entering import Details
from dispatch.board.suggestions import Point
from dispatch.priorities.rules import Priority, Rules

DEGREES = r"([-+]?\d{1,3}(?:\.\d+)?)"


class PointField(forms.CharField):
    def __init__(self) -> None:
        hint = _("For straight-line ETAs. As a map gives it: 46.81, -71.21")
        super().__init__(label=_("Position"), required=False, max_length=60, help_text=hint)

    def clean(self, value: Any) -> Point | None:
        if not (text := super().clean(value)):
            return None
        found = re.fullmatch(rf"{DEGREES}\s*[,; ]\s*{DEGREES}", text, re.ASCII)
        if not found or abs(float(found[1])) > 90 or abs(float(found[2])) > 180:
            raise forms.ValidationError(_("Give latitude, then longitude: 46.81, -71.21"))
        return float(found[1]), float(found[2])


class MomentField(forms.DateTimeField):
    def __init__(self, label: StrOrPromise) -> None:
        widget = forms.DateTimeInput(attrs={"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
        super().__init__(label=label, required=False, widget=widget)

    def validate(self, value: datetime | None) -> None:
        if value and abs(value.year - timezone.now().year) > 1:
            raise forms.ValidationError(_("Check the year: %s is too far off.") % value.year)


class MinutesField(forms.IntegerField):
    def __init__(self, label: StrOrPromise) -> None:
        super().__init__(label=label, min_value=0, max_value=1440)

    def clean(self, value: Any) -> timedelta:
        return timedelta(minutes=super().clean(value))


def priority_field(priorities: list[Priority], empty: StrOrPromise, **more: Any) -> forms.Field:
    choices = [("", empty), *((each.code, f"{each.code} {each.text}") for each in priorities)]
    return forms.ChoiceField(label=_("Priority"), choices=choices, **more)


def transfer_fields(rules: Rules) -> dict[str, forms.Field]:
    """What some transfers' priorities need."""
    fields: dict[str, forms.Field] = {}
    if needing := [each for each in rules.priorities if each.diagnoses]:
        diagnoses = dict.fromkeys(name for each in needing for name in each.diagnoses)
        fields["diagnosis"] = forms.ChoiceField(
            label=_("Diagnosis, for %s") % ", ".join(each.code for each in needing),
            choices=[("", _("None")), *((name, name) for name in diagnoses)],
            required=False,
        )
    if timed := [each.code for each in rules.priorities if rules.takes_appointment(each)]:
        label = _("Appointment, for %s: be with the patient by") % ", ".join(timed)
        fields["appointment"] = MomentField(label)
    return fields


class EntryForm(forms.Form):
    address = forms.CharField(label=_("Address"), max_length=500)
    callback = forms.CharField(label=_("Call-back number"), max_length=64, required=False)
    position = PointField()
    call_number = forms.CharField(label=_("The CAD's call number"), max_length=64, required=False)

    def details(self) -> Details:
        data = dict(self.cleaned_data)
        latitude, longitude = data.pop("position") or (None, None)
        return Details(latitude=latitude, longitude=longitude, **data)


class CallForm(EntryForm):
    complaint = forms.CharField(label=_("Complaint"), max_length=200, required=False)
    code = forms.CharField(label=_("Determinant or triage level"), max_length=64, required=False)

    def __init__(self, data: Any, *, rules: Rules) -> None:
        super().__init__(data)
        priorities = [each for each in rules.priorities if not each.is_transfer]
        self.fields["priority"] = priority_field(priorities, _("From the grid"), required=False)
        self.order_fields(["address", "complaint", "code", "priority"])


class TransferForm(EntryForm):
    destination = forms.CharField(label=_("To"), max_length=200)
    ready_at = MomentField(_("The patient is ready at"))

    def __init__(self, data: Any, *, rules: Rules) -> None:
        super().__init__(data)
        self.fields["address"].label = _("From")
        transfers = [each for each in rules.priorities if each.is_transfer]
        self.fields["priority"] = priority_field(transfers or list(rules.priorities), _("Choose"))
        self.fields.update(transfer_fields(rules))
        if rules.times_to_aircraft:
            self.fields["aircraft_at"] = MomentField(_("By air: the aircraft arrives at"))
        self.order_fields(["address", "destination", "priority", "diagnosis", "appointment"])


def _priorities_for(incident: Incident) -> list[Priority]:
    return [p for p in incident.rules.priorities if incident.destination or not p.is_transfer]


class PriorityForm(forms.Form):
    prefix = "priority"

    def __init__(self, data: Any, *, incident: Incident) -> None:
        super().__init__(data)
        self.fields["code"] = priority_field(_priorities_for(incident), _("Choose"))
        if incident.destination:
            self.fields.update(transfer_fields(incident.rules))


class ReassessForm(forms.Form):
    prefix = "reassess"
    result = forms.ChoiceField(
        label=_("Result"), choices=Reassessment.Result.choices, widget=forms.RadioSelect
    )
    note = TextField(
        _("Note"), rows=2, required=False, help_text=_("An alternative closes the call.")
    )

    def __init__(self, data: Any, *, incident: Incident) -> None:
        super().__init__(data)
        priorities = _priorities_for(incident)
        self.fields["priority"] = priority_field(priorities, _("Unchanged"), required=False)
        if incident.destination and (diagnosis := transfer_fields(incident.rules).get("diagnosis")):
            self.fields["diagnosis"] = diagnosis
        self.order_fields(["result", "priority", "diagnosis"])


class EtaForm(forms.Form):
    prefix = "eta"
    unit = forms.ModelChoiceField(
        Unit.objects.none(), label=_("Unit"), to_field_name="uuid", empty_label=_("Choose")
    )
    time = MinutesField(_("Minutes away"))

    def __init__(self, data: Any, *, incident: Incident) -> None:
        super().__init__(data)
        offer(self, "unit", incident.center.units.filter(is_active=True))


class CloseForm(forms.Form):
    prefix = "close"
    reason = TextField(_("Why is no unit needed?"), rows=2)

    def __init__(self, data: Any, *, incident: Incident) -> None:
        super().__init__(data)


class DetailsForm(forms.Form):
    """It gives only what was changed on its own page, so it undoes no colleague's correction."""

    prefix = "details"
    address = forms.CharField(label=_("Address"), max_length=500)
    destination = forms.CharField(label=_("To"), max_length=200)
    complaint = forms.CharField(label=_("Complaint"), max_length=200, required=False)
    callback = forms.CharField(label=_("Call-back number"), max_length=64, required=False)
    position = PointField()

    def __init__(self, data: Any, *, incident: Incident) -> None:
        known = {"destination": incident.destination, "position": _as_typed(incident.point)}
        known |= {
            name: getattr(incident.call, name) for name in ("address", "complaint", "callback")
        }
        super().__init__(data, initial=known)
        del self.fields["complaint" if incident.destination else "destination"]
        self.fields["address"].required = bool(incident.call.address)
        for field in self.fields.values():
            field.show_hidden_initial = True

    def clean(self) -> dict[str, Any]:
        return {name: new for name, new in self.cleaned_data.items() if name in self.changed_data}


def _as_typed(point: Point | None) -> str | None:
    return point and ", ".join(f"{each:f}" for each in point)


class TransportForm(forms.Form):
    prefix = "transport"
    hospital = forms.CharField(
        label=_("Hospital"), max_length=200, widget=forms.TextInput(attrs={"list": "hospitals"})
    )
    patients = forms.IntegerField(label=_("Patients"), min_value=1, max_value=20, initial=1)


class HospitalForm(forms.Form):
    """It names the run that its page showed, as the unit may have had another call since."""

    prefix = "hospital"
    run = forms.ModelChoiceField(Run.objects.none(), widget=forms.HiddenInput)
    hospital = TransportForm.base_fields["hospital"]

    def __init__(self, data: Any, *, unit: Unit, run: Run | None) -> None:
        super().__init__(data, initial={"run": run, "hospital": run and run.response.hospital})
        offer(self, "run", unit.runs.filter(response__left_scene__isnull=False))


class LightsForm(forms.Form):
    prefix = "lights"
    obstacle = forms.ChoiceField(
        label=_("Obstacle"), choices=Obstacle.choices, widget=forms.RadioSelect
    )
    eta = MinutesField(_("Minutes to arrive without lights"))
    note = forms.CharField(label=_("Note"), max_length=500, required=False)


class UnitForm(forms.ModelForm[Unit]):
    position = PointField()

    class Meta:
        model = Unit
        fields = ["name", "service", "origin", "shift_type", "is_active"]
        help_texts = {"name": _("As the radio and your CAD name it.")}

    def __init__(self, data: Any, *, instance: Unit) -> None:
        super().__init__(data, instance=instance, initial={"position": _as_typed(instance.point)})
        self.order_fields(["name", "service", "origin", "shift_type", "position"])

    def filled_unit(self) -> Unit:
        point = cast(Point | None, self.cleaned_data["position"])
        self.instance.latitude, self.instance.longitude = point or (None, None)
        return self.instance
