import hmac

import pytest
from django.urls import reverse

from core.errors import Refused
from core.people.models import Role
from dispatch.calls.models import Exclusion
from dispatch.calls.services import name_dispatcher, set_exclusion
from qa.sampling.models import Case, Replacement
from qa.sampling.progress import progress_of
from qa.sampling.records import replays
from qa.sampling.services.draws import replace_case
from tests.reviewing import closed_may, review
from tests.world import MAY, make_calls, make_member

NO_RECORDING = Replacement.Reason.NO_RECORDING


def next_ranks(case):
    seed = bytes.fromhex(case.sample.seed)
    left = case.call.dispatcher.calls.filter(is_drawn=False)
    return sorted(left, key=lambda call: hmac.digest(seed, call.call_number.encode(), "sha256"))


def test_the_same_dispatchers_next_rank_takes_its_place(world, client_of):
    make_calls(world.center, MAY, 150, world.night_dispatcher)
    case = closed_may(world, 150)[0]
    expected = next_ranks(case)[0]

    url = reverse("sampling:replace", args=["harbor", case.uuid])
    page = client_of(world.reviewer).post(url, {"reason": "no_recording"}, follow=True)

    substitute = Replacement.objects.get(case=case).substitute
    assert (substitute.call, substitute.reviewer) == (expected, world.reviewer)
    assert substitute.get_absolute_url() in page.text
    assert world.center.cases.open().count() == 100
    assert replays(case.sample)


def test_a_call_excluded_since_the_draw_is_passed_over(world):
    case = closed_may(world, 150)[0]
    excluded, expected = next_ranks(case)[:2]
    set_exclusion(excluded, Exclusion.TEST, by=world.manager)
    assert replace_case(case, NO_RECORDING, by=world.manager).substitute.call == expected
    assert replays(case.sample)


def test_a_month_is_met_when_no_reviewable_call_is_left(world):
    lost, *others = closed_may(world)
    assert replace_case(lost, NO_RECORDING, by=world.manager).substitute is None
    assert not progress_of(world.center, MAY).is_met
    for case in others:
        review(case)
    progress = progress_of(world.center, MAY)
    assert (progress.required, progress.reviewed, progress.is_met) == (3, 2, True)


def test_a_difficult_caller_is_not_a_reason(world, client_of):
    case = closed_may(world)[0]
    url = reverse("sampling:replace", args=["harbor", case.uuid])
    page = client_of(world.manager).post(url, {"reason": "difficult_caller"})
    assert "reason" in page.context["form"].errors
    assert not Replacement.objects.exists()


def test_a_reviewed_or_replaced_case_cannot_be_replaced(world):
    reviewed, replaced, _ = closed_may(world)
    review(reviewed, ["breathing"])
    replace_case(Case.objects.get(pk=replaced.pk), NO_RECORDING, by=world.manager)
    for case in (reviewed, replaced):
        with pytest.raises(Refused, match="never been reviewed"):
            replace_case(case, NO_RECORDING, by=world.manager)


def test_a_manager_cannot_replace_their_own_call(world):
    both = make_member(world.center, "max", Role.QA_MANAGER, Role.DISPATCHER)
    with pytest.raises(Refused, match="You took this call"):
        replace_case(closed_may(world, dispatcher=both)[0], NO_RECORDING, by=both)


def test_a_reviewer_cannot_replace_anothers_case(world):
    case = closed_may(world, 1)[0]
    other = make_member(world.center, "robin", Role.REVIEWER)
    case.refresh_from_db()
    bystander = other if case.reviewer == world.reviewer else world.reviewer
    with pytest.raises(Refused, match="Only its reviewer"):
        replace_case(case, NO_RECORDING, by=bystander)


def test_a_bad_review_cannot_be_made_to_disappear(world):
    case = closed_may(world, 1)[0]
    review(case, ["breathing"])
    bystander = make_member(world.center, "robin", Role.REVIEWER)
    with pytest.raises(Refused, match="Only this call's reviewer"):
        name_dispatcher(case.call, world.night_dispatcher, by=bystander)
    name_dispatcher(case.call, world.night_dispatcher, by=world.manager)
    with pytest.raises(Refused, match="never been reviewed"):
        replace_case(case, NO_RECORDING, by=world.manager)
