from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from core.row_urls import row_url
from core.web.tags import DASH, badge, month_name
from qa.state.standings import Standing, State

register = template.Library()


@register.filter
def standing_badge(standing: Standing) -> SafeString:
    """It links to the report, if there is one."""
    if standing.state == State.NOT_OWED:
        return format_html('<span class="muted">{}</span>', DASH)
    shown = badge(str(standing.state.label), standing.tone)
    if standing.report is None:
        return shown
    link = format_html(
        '<a href="{}">{}<span class="visually-hidden">: {}, {}</span></a>',
        row_url("state:report", uuid=standing.report.uuid),
        shown,
        standing.center.name,
        month_name(standing.month),
    )
    if standing.state != State.LATE and standing.is_late:
        return format_html("{} <small>{}</small>", link, _("late"))
    return link
