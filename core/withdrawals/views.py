from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from core.web.forms import ReasonForm, posted, refusals_as_messages, refusals_on
from core.withdrawals.way_back import WayBack


def reason_form(request: HttpRequest, label: str) -> ReasonForm:
    form = ReasonForm(posted(request), label=label)
    form.fields["reason"].help_text = _("The audit log keeps this. Name no caller or patient.")
    return form


def withdrawal_page(request: HttpRequest, way: WayBack[Any, Any], *, back: str) -> HttpResponse:
    """Ask before a record is withdrawn. Afterwards, say who did it and offer to restore it.

    `back` is a page that is there either way, such as the record's list.
    """
    if not way.is_allowed():
        raise PermissionDenied
    facts: dict[str, object] = {"kind": way.record._meta.verbose_name, "title": way.title()}
    if "restore" in request.POST:
        with refusals_as_messages(request):
            way.restore()
            messages.success(request, _("The %(kind)s is restored: %(title)s.") % facts)
            return redirect(back)
        return redirect(way.url())
    form = reason_form(request, _("Why is it withdrawn?"))
    if form.is_valid():
        with refusals_on(form):
            way.withdraw(form.cleaned_data["reason"])
            return redirect(way.url())
    withdrawal = way.record.withdrawal
    context = facts | {
        "withdrawal": withdrawal,
        "obstacle": way.obstacle(),
        "effects": [*([] if withdrawal else way.effects()), *way.effects_on_reports()],
        "form": form,
        "back": back,
    }
    with timezone.override(way.center.zone if way.center else timezone.get_current_timezone()):
        return render(request, "withdrawals/withdrawal.html", context)
