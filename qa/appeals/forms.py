from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from core.people.fields import member_field
from core.people.models import Member, Role
from core.web.forms import TextField, offer
from qa.appeals import services
from qa.appeals.models import Appeal
from qa.reviews.labels import LEVEL_LABELS
from qa.reviews.models import Review
from qa.reviews.scoring import Answer, levels_from

DECISIONS = [
    (Answer.DEVIATION.value, _("The deviation stands")),
    (Answer.MET.value, _("It was met")),
    (Answer.OBVIOUS.value, _("It was obvious")),
    (Answer.NOT_APPLICABLE.value, _("It did not apply")),
]


def reason_field() -> TextField:
    return TextField(_("Your reason"), help_text=_("The dispatcher and the reviewer read this."))


def _official_level_field(review: Review) -> forms.ChoiceField:
    levels = [(each.value, LEVEL_LABELS[each]) for each in levels_from(review.official_level)]
    return forms.ChoiceField(
        label=_("Official IAED level, if you change an answer"),
        required=False,
        choices=[("", _("Clear it, until the call is scored again")), *levels],
        help_text=_("It is now: %s. Sextant cannot work it out, and an appeal never lowers it.")
        % review.get_official_level_display(),
    )


class AppealForm(forms.Form):
    def __init__(self, data: Any, *, review: Review) -> None:
        super().__init__(data)
        self.items = services.appealable_items(review)
        for item in self.items:
            self.fields[f"item_{item.key}"] = TextField(
                item.text,
                required=False,
                help_text=_("If this was no deviation, say why. A time in the recording helps."),
            )
        if services.may_disown(review):
            self.fields["not_my_call"] = TextField(
                _("This was not my call"),
                rows=2,
                required=False,
                help_text=_("Say how you know, and who took it if you can tell."),
            )

    def arguments(self) -> dict[str, str]:
        given = {item.key: self.cleaned_data[f"item_{item.key}"] for item in self.items}
        return {key: text for key, text in given.items() if text}


class ItemsDecisionForm(forms.Form):
    def __init__(self, data: Any, *, appeal: Appeal) -> None:
        super().__init__(data)
        self.appeal = appeal
        for item in appeal.items:
            self.fields[f"item_{item.key}"] = forms.TypedChoiceField(
                label=item.text, choices=DECISIONS, coerce=Answer, widget=forms.RadioSelect
            )
        if appeal.review.official_level:
            self.fields["official_level"] = _official_level_field(appeal.review)
        self.fields["reason"] = reason_field()

    def decide(self, by: Member) -> None:
        answers = {key: self.cleaned_data[f"item_{key}"] for key in self.appeal.arguments}
        reason, level = self.cleaned_data["reason"], self.cleaned_data.get("official_level", "")
        services.decide_items(self.appeal, answers, reason, official_level=level, by=by)


class WhoseCallForm(forms.Form):
    dispatcher = member_field(
        _("Who took the call?"),
        required=False,
        help_text=_("Choosing the dispatcher who appealed rejects the appeal."),
    )
    is_unknown = forms.BooleanField(label=_("Not them, and nobody can tell who"), required=False)
    reason = reason_field()

    def __init__(self, data: Any, *, appeal: Appeal) -> None:
        super().__init__(data)
        self.appeal = appeal
        members = appeal.center.members
        takers = members.with_role(Role.DISPATCHER) | members.filter(pk=appeal.review.dispatcher_id)
        offer(self, "dispatcher", takers.distinct().by_name())

    def clean(self) -> None:
        if bool(self.cleaned_data.get("dispatcher")) == self.cleaned_data["is_unknown"]:
            self.add_error("dispatcher", _("Choose a person or tick the box, but not both."))

    def decide(self, by: Member) -> None:
        data = self.cleaned_data
        services.decide_whose_call(self.appeal, data["dispatcher"], data["reason"], by=by)
