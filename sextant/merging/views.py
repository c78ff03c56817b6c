from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.people.access import CenterRequest, center_view
from core.people.models import Member, Role
from core.web.forms import offer, refusals_as_messages, refusals_on
from core.withdrawals.views import reason_form
from qa.reviews.blindness import seals_of
from sextant.merging.services import MergeWayBack


class _PersonField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, member: Any) -> str:
        return str(member.user.label)


class _OtherForm(forms.Form):
    into = _PersonField(
        Member.objects.none(),
        label=gettext_lazy("The same person's other entry"),
        to_field_name="uuid",
        empty_label=gettext_lazy("Choose a person"),
    )


@center_view(Role.QA_MANAGER)
def merge(request: CenterRequest, uuid: UUID) -> HttpResponse:
    """Choose the other entry, see what would move, and merge. Afterwards, take it back."""
    duplicate = get_object_or_404(Member.with_withdrawn, center=request.center, uuid=uuid)
    if "restore" in request.POST:
        return _take_back(request, duplicate)
    if duplicate.is_withdrawn:
        return _merged(request, duplicate)
    other = _OtherForm(request.GET if "into" in request.GET else None)
    offer(other, "into", request.center.members.exclude(pk=duplicate.pk).by_name())
    if not other.is_valid():
        return render(request, "upkeep/merge_choose.html", {"duplicate": duplicate, "form": other})
    kept = other.cleaned_data["into"]
    way = MergeWayBack(duplicate, into=kept, by=request.viewer)
    form = reason_form(request, _("How do you know that they are one person?"))
    if form.is_valid():
        with refusals_on(form):
            way.withdraw(form.cleaned_data["reason"])
            return redirect(way.url())
        duplicate.refresh_from_db()
    context = {"duplicate": duplicate, "kept": kept, "form": form, "obstacle": way.obstacle()}
    if not context["obstacle"]:
        context |= {"moves": way.moves(), "effects": [*way.effects(), *way.effects_on_reports()]}
    return render(request, "upkeep/merge.html", context)


def _merged(request: CenterRequest, duplicate: Member) -> HttpResponse:
    way = MergeWayBack(duplicate, by=request.viewer)
    if request.method == "POST":
        messages.error(request, _("%s had been merged already.") % duplicate.user.label)
        return redirect(way.url())
    context = {
        "duplicate": duplicate,
        "kept": way.kept,
        "withdrawal": duplicate.withdrawal,
        "shows_reason": not seals_of(request.viewer).exists(),
        "obstacle": way.obstacle(),
        "effects": way.effects_on_reports(),
    }
    return render(request, "upkeep/merged.html", context)


def _take_back(request: CenterRequest, duplicate: Member) -> HttpResponse:
    with refusals_as_messages(request):
        MergeWayBack(duplicate, by=request.viewer).restore()
        messages.success(request, _("%s is a person of their own again.") % duplicate.user.label)
        # A manager whose role came with the merge has just lost it.
        if not request.center.managers().filter(pk=request.viewer.pk).exists():
            return redirect(request.center)
    return redirect(duplicate)
