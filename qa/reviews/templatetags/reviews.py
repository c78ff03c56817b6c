from datetime import timedelta

from django import template
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from core.people.models import Member, Role
from core.web.tags import DASH, badge, duration
from dispatch.calls.models import Call
from qa.reviews.arrests import Mark
from qa.reviews.counting import as_text, why_not_counting
from qa.reviews.labels import (
    ANSWER_LABELS,
    ANSWER_TONES,
    LEVEL_LABELS,
    LEVEL_TONES,
    SEVERITY_LABELS,
)
from qa.reviews.models import BlindReview, Review
from qa.sampling.models import Case

register = template.Library()


@register.filter
def level_badge(level: str) -> SafeString:
    """An imported review may have none."""
    return badge(LEVEL_LABELS[level], LEVEL_TONES[level]) if level else badge(_("No level given"))


@register.filter
def answer_badge(answer: str | None) -> str:
    return badge(ANSWER_LABELS[answer], ANSWER_TONES[answer]) if answer else DASH


@register.filter
def severity_name(severity: str) -> StrOrPromise:
    return SEVERITY_LABELS[severity]


@register.filter
def mark_badge(mark: Mark) -> SafeString:
    if mark.elapsed is None:
        return badge(_("Not marked"))
    text = _("%(elapsed)s s, goal %(goal)s") % {"elapsed": mark.elapsed, "goal": mark.goal}
    return badge(text, "good" if mark.is_in_time else "warn")


@register.filter
def position(second: int) -> str:
    return duration(timedelta(seconds=second))


@register.inclusion_tag("reviews/call_status.html")
def call_review_status(call: Call, viewer: Member) -> dict[str, object]:
    latest = Review.objects.visible_to(viewer).current().filter(case__call=call).first()
    causes = why_not_counting(latest) if latest else []
    return {
        "review": None if causes else latest,
        "uncounted": latest if causes else None,
        "why_uncounted": as_text(causes),
        "case": Case.objects.visible_to(viewer).filter(call=call).first(),
        "is_picked": call.cases.standing().exists(),
        "viewer": viewer,
    }


@register.inclusion_tag("reviews/self_review_status.html", takes_context=True)
def self_review_status(context: template.Context, call: Call) -> dict[str, object]:
    """A link to the call's self-review, or the button that begins one."""
    viewer: Member = context["viewer"]
    theirs = BlindReview.objects.visible_to(viewer).self_reviews()
    theirs = theirs.filter(call=call, author=call.dispatcher_id or 0)
    is_own = call.dispatcher_id == viewer.pk
    return {
        "call": call,
        "blind": theirs.exclude(status=BlindReview.Status.DECLINED).first(),
        "may_begin": is_own and viewer.has_role(Role.DISPATCHER),
        "may_ask": not is_own and call.dispatcher_id and viewer.is_coach,
        "center": viewer.center,
        "request": context["request"],
    }
