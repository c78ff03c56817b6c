"""The list of EMS services, where they are renamed, joined and separated."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from core.people.access import WHOLE_CENTER, CenterRequest, center_view
from core.people.models import Role
from core.web.forms import posted, refusals_on, render_form
from qa.ems import naming
from qa.ems.forms import RenameForm


@center_view(*WHOLE_CENTER)
def service_list(request: CenterRequest) -> HttpResponse:
    return render(
        request, "ems/services.html", {"services": naming.services_in_use(request.center)}
    )


@center_view(Role.QA_MANAGER)
def rename(request: CenterRequest) -> HttpResponse:
    center, back = request.center, request.center.url_of("ems:services")
    name = request.GET.get("name", "")
    service = naming.find_service(center, name)
    if service is None or service.name != name:
        messages.error(request, _("That service has been renamed. Choose it from the list."))
        return redirect(back)
    form = RenameForm(posted(request), initial={"new_name": name})
    if form.is_valid():
        new_name = form.cleaned_data["new_name"]
        other = naming.find_service(center, new_name)
        is_join = other is not None and other.name != name
        if other and is_join and form.cleaned_data["joins"] != other.name:
            return _ask_before_joining(request, service, other)
        with refusals_on(form):
            naming.rename_service(center, name, new_name, may_join=is_join, by=request.viewer)
            messages.success(
                request,
                _("The service is now called %s.") % (naming.spelled_as_known(center, new_name)),
            )
            return redirect(back)
    return render_form(
        request,
        form,
        title=_("Rename %s") % service,
        intro=_("Its reports and its liaisons get the new name, so they keep their reports."),
        button=_("Rename it"),
        back=back,
    )


def _ask_before_joining(
    request: CenterRequest, service: naming.Service, other: naming.Service
) -> HttpResponse:
    form = RenameForm(None, initial={"new_name": other.name, "joins": other.name})
    form.fields["new_name"].widget = forms.HiddenInput()
    facts = {"one": service, "other": other, "reports": service.reports + other.reports}
    text = _(
        "They become one service, called %(other)s. The liaisons of both can then read the "
        "reports of both: %(reports)s in all. You can separate them again."
    )
    return render_form(
        request,
        form,
        title=_("Join %(one)s to %(other)s?") % facts,
        intro=text % facts,
        button=_("Join them"),
        back=request.center.url_of("ems:services"),
    )


@center_view(Role.QA_MANAGER)
def free_name(request: CenterRequest, uuid: UUID) -> HttpResponse:
    renaming = get_object_or_404(request.center.ems_renamings, uuid=uuid)
    back, form = request.center.url_of("ems:services"), forms.Form(posted(request))
    facts = {"old": renaming, "new": naming.spelled_as_known(request.center, renaming.new_name)}
    if form.is_valid():
        with refusals_on(form):
            naming.free_name(renaming, by=request.viewer)
            return redirect(back)
    if renaming.is_join:
        title, button = _("Separate %(old)s from %(new)s?"), _("Separate them")
        intro = _(
            "%(old)s gets back the reports and liaisons that it had. Reports that were filed "
            "since they were joined stay with %(new)s, until you correct their service."
        )
    else:
        title, button = _("Forget the name %(old)s?"), _("Forget it")
        intro = _("From then on, a liaison or a report with that name is not part of %(new)s.")
    return render_form(
        request, form, title=title % facts, intro=intro % facts, button=button, back=back
    )
