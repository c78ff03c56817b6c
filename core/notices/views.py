import django_filters
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.notices import services
from core.notices.models import Notice, NoticeQuerySet
from core.people.access import CenterRequest, center_view
from core.people.models import Role
from core.web.filters import SearchFilter
from core.web.listing import Column, render_list
from core.web.tags import badge


class NoticeFilters(django_filters.FilterSet):
    q = SearchFilter("text")
    show = django_filters.ChoiceFilter(
        label=_("Show"), method="filter_new", choices=[("new", _("New"))]
    )

    def filter_new(self, notices: NoticeQuerySet, name: str, value: str) -> NoticeQuerySet:
        return notices.unread()


def status(notice: Notice) -> str:
    if notice.is_withdrawn:
        return gettext("Withdrawn")
    return gettext("Read") if notice.read_at else gettext("New")


COLUMNS: list[Column[Notice]] = [
    Column(_("When"), lambda notice: notice.created_at, sort="created_at"),
    Column(_("Notice"), str, link=lambda notice: "" if notice.is_withdrawn else notice.url),
    Column(
        _("Status"),
        status,
        sort="read_at",
        show=lambda notice: badge(
            status(notice), "plain" if notice.read_at or notice.is_withdrawn else "warn"
        ),
    ),
]


@center_view(*Role)
def notice_list(request: CenterRequest) -> HttpResponseBase:
    filters = NoticeFilters(request.GET, request.viewer.notices.all())
    return render_list(
        request, "notices/list.html", filters, COLUMNS, name="notices", order="-created_at"
    )


@require_POST
@center_view(*Role)
def read_all(request: CenterRequest) -> HttpResponse:
    services.mark_read(request.viewer.notices.all())
    return redirect("notices:list", request.center.slug)


@require_POST
@center_view(*Role)
def choose_digest(request: CenterRequest) -> HttpResponse:
    services.choose_digest(request.POST.get("digest") == "yes", by=request.viewer)
    return redirect("notices:list", request.center.slug)
