from dispatch.calls.services import move_call
from tests.reviewing import closed_may, review


def test_the_notice_of_a_mitigation_whose_call_left_the_shift_leads_to_the_cause(world, client_of):
    given = review(closed_may(world, 1)[0], ["callback"])
    notice = world.supervisor.notices.get(url=given.mitigations.get().get_absolute_url())
    move_call(given.case.call, world.night_dispatcher, by=world.manager)
    page = client_of(world.supervisor).get(notice.url, follow=True).text
    assert "the call is no longer recorded as theirs" in page
