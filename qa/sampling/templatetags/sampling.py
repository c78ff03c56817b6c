from django import template

from core.people.models import Member
from dispatch.calls.models import Call
from qa.sampling.models import Pick
from qa.sampling.services.taking_back import RequestWayBack

register = template.Library()


@register.simple_tag
def requests_to_withdraw(call: Call, viewer: Member) -> list[RequestWayBack]:
    picks = Pick.objects.filter(case__call=call, origin=Pick.Origin.REQUEST)
    ways = (RequestWayBack(pick, by=viewer) for pick in picks)
    return [way for way in ways if way.is_allowed()]
