"""Template tags and filters that every page may use."""

from collections.abc import Iterable
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Any, Literal

from django import template
from django.utils.formats import date_format
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from core.web.panels import render_slot

register = template.Library()
register.simple_tag(render_slot, takes_context=True, name="panels")

DASH = "\N{EN DASH}"

Tone = Literal["good", "warn", "bad", "plain"]


@register.filter
def percent(fraction: float | None) -> str:
    """A whole percentage. Nothing applicable is a dash, and rounding never makes 0 or 100."""
    if fraction is None:
        return DASH
    rounded = int((Decimal(str(fraction)) * 100).to_integral_value(ROUND_HALF_UP))
    return f"{min(max(rounded, 1), 99) if 0 < fraction < 1 else rounded}%"


@register.filter
def score(points: float | None) -> str:
    return DASH if points is None else f"{points:.1f}".removesuffix(".0")


@register.filter
def quantity(amount: Decimal | float) -> str:
    """Without trailing zeros: 1.5, not 1.50."""
    return f"{float(amount):g}"


@register.filter
def or_dash(value: object) -> object:
    return DASH if value is None or value == "" else value


@register.filter
def month_name(month: date) -> str:
    return _month_name(month, get_language())


@lru_cache(maxsize=1024)
def _month_name(month: date, language: str) -> str:
    return date_format(month, "YEAR_MONTH_FORMAT")


@register.filter
def duration(elapsed: timedelta) -> str:
    """As a dispatch clock shows it: 4:07, or 1:04:07 past the hour."""
    total = round(elapsed.total_seconds())
    minutes, seconds = divmod(abs(total), 60)
    hours, minutes = divmod(minutes, 60)
    clock = f"{hours}:{minutes:02}:{seconds:02}" if hours else f"{minutes}:{seconds:02}"
    return f"\N{MINUS SIGN}{clock}" if total < 0 else clock


@register.filter
def minutes_and_seconds(seconds: float | None) -> str:
    return DASH if seconds is None else duration(timedelta(seconds=seconds))


@register.simple_tag
def badge(text: object, tone: Tone = "plain") -> SafeString:
    return format_html('<span class="badge {}">{}</span>', tone, text)


@register.simple_block_tag
def capture(content: SafeString) -> SafeString:
    """With `as`, lets a template use one block twice. It drops the indentation around it."""
    return mark_safe(content.strip())


@register.simple_block_tag
def scrolling_table(content: SafeString, label: str) -> SafeString:
    """A table that scrolls sideways on a narrow screen, by keyboard too."""
    return format_html(
        '<div class="table" role="group" tabindex="0" aria-label="{}"><table>{}</table></div>',
        label,
        content,
    )


@register.filter
def option_tags(groups: Iterable[tuple[str | None, list[dict[str, Any]], int]]) -> SafeString:
    """Django renders two templates for each option, which was a third of a list page's time."""
    parts = []
    for group, options, _index in groups:
        tags = "".join(
            f'<option value="{escape(each["value"])}"{" selected" * each["selected"]}>'
            f"{escape(each['label'])}</option>"
            for each in options
        )
        parts.append(f'<optgroup label="{escape(group)}">{tags}</optgroup>' if group else tags)
    return mark_safe("".join(parts))
