from django import template
from django.utils.safestring import SafeString

from core.people.models import Member
from core.web.tags import badge
from dispatch.calls.models import Call
from qa.reviews.labels import LEVEL_LABELS, LEVEL_TONES
from qa.reviews.models import Review
from qa.sampling.models import Case

register = template.Library()


@register.filter
def level_badge(level: str) -> SafeString:
    return badge(LEVEL_LABELS[level], LEVEL_TONES[level])


@register.inclusion_tag("reviews/call_status.html")
def call_review_status(call: Call, viewer: Member) -> dict[str, object]:
    return {
        "review": Review.objects.visible_to(viewer).counted().filter(case__call=call).first(),
        "case": Case.objects.visible_to(viewer).filter(call=call).first(),
    }
