"""Calls that leave a month after a draw: by an undo, or as calls that are no EMD calls."""

import json

import pytest
from django.urls import reverse

from core.errors import Refused
from core.people.services.cad_ids import cad_id_for, identify
from dispatch.calls.models import Call, Exclusion
from dispatch.calls.services import set_emd_call_types, set_exclusion
from dispatch.intake.models import CallImport
from dispatch.intake.undo import outlook_of_undo, undo_import
from qa.reports.computation import compute
from qa.reports.formats.wording import findings
from qa.reviews.models import Review
from qa.sampling.certificate import NotVerified, read_certificate, verify
from qa.sampling.models import Case, Replacement
from qa.sampling.records import certificate_of, replays
from qa.sampling.services.draws import draw, replace_case
from tests.reviewing import review, sign
from tests.world import JUNE, MAY

REASON = "The wrong column was the call number"


def export(number="A{}".format, count=240, month=5, days=31, taker=lambda n: f"D{1 + n % 2}"):
    rows = [
        f"{number(n)},2026-{month:02}-{1 + n % days:02} {n % 24:02}:{n % 60:02}:09,{taker(n)},"
        f"{n} Elm St,{'Alarm' if n % 4 == 0 else 'Falls'}"
        for n in range(count)
    ]
    return "\n".join(["call_number,received,dispatcher,address,complaint", *rows])


def undo(place=-1):
    return undo_import(list(CallImport.objects.order_by("pk"))[place], reason=REASON, by=None)


def picks(sample):
    return dict(sample.cases.values_list("call__call_number", "status"))


def close(world):
    return draw(world.center, MAY, close=True, by=None)


def verified(sample):
    sample.refresh_from_db()
    assert replays(sample)
    return verify(
        read_certificate(certificate_of(sample, with_seed=True).model_dump_json().encode())
    )


def test_an_undo_after_a_draw_takes_a_reason_and_says_what_will_follow(world, bring, client_of):
    bring(export())
    review(close(world).cases.first())
    with pytest.raises(Refused, match="Say why"):
        undo_import(CallImport.objects.get(), by=None)

    manager = client_of(world.manager)
    url = reverse("intake:undo", args=["harbor", CallImport.objects.get().uuid])
    assert "Picks of May 2026 that become void: 100 (1 reviewed)." in manager.get(url).text
    assert manager.post(url, {"reason": " "}).context["form"].errors["reason"]
    assert Call.objects.count() == 240
    assert REASON in manager.post(url, {"reason": REASON}, follow=True).text
    assert "only once" in manager.post(url, {"reason": REASON}, follow=True).text
    assert not Call.objects.exists()


def test_a_review_is_withdrawn_and_never_erased(world, bring, client_of):
    bring(export())
    case = close(world).cases.filter(call__dispatcher=world.dispatcher).first()
    done = review(case, deviations=["priority"])
    assert world.center.mitigations.open().exists()

    undo()

    assert not Review.objects.valid().exists()
    assert not (world.center.cases.standing().exists() or world.center.mitigations.open().exists())
    for reader in (world.dispatcher, world.reviewer):
        page = client_of(reader).get(done.get_absolute_url()).text
        assert "This review is withdrawn" in page
        assert REASON in page
    with pytest.raises(Refused, match="void"):
        review(world.center.cases.exclude(pk=case.pk).first(), by=world.reviewer)


def test_the_same_calls_give_the_same_sample_with_its_reviews_and_replacements(world, bring):
    bring(export(count=130))
    close(world)
    bring(export())  # the late calls add picks that one closing draw would not make
    sample = close(world)
    reviewed, replaced = sample.cases.all()[:2]
    review(reviewed)
    replace_case(replaced, Replacement.Reason.NO_RECORDING, by=world.manager)
    before, seed = picks(sample), sample.seed
    assert len(before) > 101

    undo()
    undo(0)
    bring(export())
    sample = close(world)

    assert (picks(sample), sample.seed) == (before, seed)
    figures = compute(world.center, MAY)
    assert (figures.call_volume, figures.reviewed, len(figures.replacements)) == (240, 1, 1)
    assert sum(each.drawn_again for each in figures.voided) == len(before)
    assert verified(sample).picked == before.keys()


def test_the_right_file_after_a_wrong_one_gives_a_true_report(world, bring):
    bring(export(str, count=90))
    done = review(close(world).cases.get(call__call_number="7"))
    undo()
    bring(export(count=90))
    sample = close(world)

    done.refresh_from_db()
    assert (str(done), list(Review.objects.counted())) == ("A7", [done])
    figures = compute(world.center, MAY)
    assert (figures.call_volume, figures.drawn, figures.draw.calls_after_closing) == (90, 90, 0)
    assert findings(figures)[0] == (
        "Picks made void on Jun 10, 2026: 90, of which 1 had been reviewed. An import was undone. "
        f"The center's reason: “{REASON}”."
    )
    assert len(verified(sample).frame) == 90


def test_a_review_whose_call_is_back_but_not_drawn_stays_out_of_the_states_figures(world, bring):
    bring(export(str))
    for case in close(world).cases.all()[:20]:
        review(case)
    undo()
    bring(export())
    sample = close(world)

    addresses = Review.objects.valid().values_list("case__call__call_number", "case__call__address")
    assert [f"A{address.split()[0]}" for _, address in addresses] == [n for n, _ in addresses]
    drawn_again = sum(number in picks(sample) for number, _ in addresses)
    figures = compute(world.center, MAY)
    assert (figures.drawn, figures.reviewed) == (100, drawn_again)
    assert figures.follow_up.focused.reviewed == 20 - drawn_again > 0


def test_a_review_does_not_follow_its_number_to_another_call(world, bring):
    bring("id,received,dispatcher,address\n1,2026-05-01 10:00,D1,1 Elm St")
    review(close(world).cases.get())
    undo()
    bring("id,received,dispatcher,address\n1,2026-05-09 18:00,D1,9 Oak St")
    assert (picks(close(world)), Review.objects.valid().count()) == ({"1": "open"}, 0)


def test_a_review_follows_a_call_whose_time_was_wrong(world, bring):
    text = "id,received,dispatcher,address\n1,2026-05-01 02:00,D1,1 Elm St"
    bring(text)
    review(close(world).cases.get())
    undo()
    bring(text, timezone="America/Los_Angeles")
    assert picks(close(world)) == {"1": "reviewed"}


@pytest.mark.parametrize("answer", ["replace", "add"])
def test_the_corrected_file_may_come_before_the_undo(world, bring, answer):
    bring(export(str, count=40))
    review(close(world).cases.get(call__call_number="7"))
    bring(export(count=40), same_calls=answer)
    close(world)
    undo(0)
    sample = close(world)

    figures = compute(world.center, MAY)
    assert (figures.call_volume, figures.drawn, figures.reviewed) == (40, 40, 1)
    assert figures.draw.calls_after_closing == 0
    assert (picks(sample)["A7"], len(verified(sample).frame)) == ("reviewed", 40)


def test_a_running_months_threshold_is_judged_afresh_once_all_its_calls_are_gone(world, bring):
    bring(export(str, count=18, month=6, days=9))
    assert draw(world.center, JUNE, by=None).weekly_threshold == 1
    undo()
    bring(export(count=270, month=6, days=9))
    sample = draw(world.center, JUNE, by=None)
    assert sample.weekly_threshold == pytest.approx(2 / 3 * 100 / 900)
    assert replays(sample)


def test_undoing_a_signed_month_leaves_its_report_and_asks_for_an_amendment(
    world, bring, client_of
):
    bring(export(count=3))
    for case in close(world).cases.all():
        review(case)
    report = sign(world)
    assert "will need an amendment" in outlook_of_undo(CallImport.objects.get()).consequences[-1]

    undo()
    bring(export(count=3))

    overview = client_of(world.manager).get(reverse("overview", args=["harbor"])).text
    assert "Picks of May 2026 have become void since it was signed." in overview
    assert world.center.reports.get().content == report.content
    close(world)
    amended = sign(world, amendment_reason="Imported again").figures
    assert (amended.met, amended.voided[0].picks, amended.voided[0].reviewed) == (True, 3, 3)


def mark_system_account(world, is_system=True):
    identify(cad_id_for(world.center, "AUTO"), is_system_account=is_system, by=world.manager)


def untick_alarms(world, is_unticked=True):
    set_emd_call_types(world.center, {"Alarm": not is_unticked}, since=MAY, by=world.manager)


@pytest.mark.parametrize("step", [mark_system_account, untick_alarms])
def test_drawn_calls_that_are_no_emd_calls_leave_in_one_step_and_can_come_back(world, bring, step):
    bring(export(taker=lambda n: "AUTO" if n % 4 == 0 else "D1"))
    sample = close(world)
    before, alarms = picks(sample), sample.cases.filter(call__complaint="Alarm").count()

    step(world)
    figures = compute(world.center, MAY)
    assert (figures.call_volume, figures.drawn, figures.voided[0].picks) == (
        180,
        100 - alarms,
        alarms,
    )
    assert not figures.met

    step(world, False)
    assert picks(close(world)) == before

    step(world)
    assert len(picks(close(world))) == 100
    assert not sample.cases.filter(call__complaint="Alarm").exists()
    assert len(verified(sample).frame) == 180


def test_drawn_calls_that_a_corrected_file_makes_fires_leave_at_one_press(world, bring, client_of):
    world.center.call_types.create(name="Fire", is_emd=False)
    bring(export(count=8))
    sample = close(world)
    bring(export(count=8).replace("Alarm", "Fire"))
    manager = client_of(world.manager)
    assert "2 drawn calls are a system account" in manager.get(sample.get_absolute_url()).text

    manager.post(reverse("sampling:take_out", args=["harbor", MAY]))
    assert (compute(world.center, MAY).call_volume, len(picks(sample))) == (6, 6)


def test_one_drawn_call_can_be_excluded_by_hand_and_put_back(world, bring):
    bring(export(count=3))
    case = close(world).cases.first()
    review(case)
    set_exclusion(
        Call.objects.get(pk=case.call_id), Exclusion.TEST, by=world.manager, even_if_drawn=True
    )
    voided = compute(world.center, MAY).voided[0]
    assert (voided.reviewed, voided.reason) == (1, "Test or training call")

    set_exclusion(Call.objects.get(pk=case.call_id), None, by=world.manager)
    assert picks(close(world))[str(case)] == Case.Status.REVIEWED


def test_a_corrected_file_corrects_the_dispatchers_of_drawn_calls_until_they_are_reviewed(
    world, bring
):
    bring(export(count=4, taker=lambda n: "D1"))
    done = review(close(world).cases.first())

    report = bring(export(count=4, taker=lambda n: "D2"))
    assert (world.dispatcher.calls.get(), world.night_dispatcher.calls.count()) == (
        done.case.call,
        3,
    )
    assert report.drawn_calls_affected == 4
    undo()
    assert world.dispatcher.calls.count() == 4


def test_a_call_that_an_undo_moves_back_to_its_month_leaves_the_other_months_sample(world, bring):
    bring("id,received,dispatcher\n1,2026-04-30 10:00,D1")
    bring("id,received,dispatcher\n1,2026-05-30 10:00,D1")
    sample = close(world)
    undo()
    assert (picks(sample), verified(sample).frame, Call.objects.get().is_drawn) == ({}, {}, False)


def test_a_month_whose_calls_were_all_removed_is_not_met(world, bring, client_of):
    bring(export(count=3))
    close(world)
    undo()
    assert not compute(world.center, MAY).met
    overview = client_of(world.manager).get(reverse("overview", args=["harbor"])).text
    assert "The calls of May 2026 were removed. Import the right file." in overview


def test_taking_drawn_calls_out_takes_their_undrawn_like_too(world, bring, client_of):
    bring(export())
    close(world)
    set_emd_call_types(world.center, {"Alarm": False}, since=JUNE, by=world.manager)
    client_of(world.manager).post(reverse("sampling:take_out", args=["harbor", MAY]))
    assert compute(world.center, MAY).call_volume == 180


def test_call_types_apply_to_every_unreported_month_unless_told_otherwise(world, bring, client_of):
    bring(export(count=3))
    page = client_of(world.manager).get(reverse("calls:call_types", args=["harbor"]))
    assert page.context["form"]["since"].value() == "2026-05"


def test_an_appeal_lapses_with_its_review_and_opens_again_with_it(world, bring):
    bring(export(count=1))
    done = review(close(world).cases.get(), deviations=["priority"])
    appeal = world.center.appeals.create(review=done, is_not_my_call=True)
    undo()
    assert world.center.appeals.get().status == "lapsed"
    bring(export(count=1))
    assert world.center.appeals.open().get() == appeal


def test_a_review_whose_call_returns_as_anothers_says_so_to_both_sides(world, bring, client_of):
    bring(export(count=1))
    url = review(close(world).cases.get()).get_absolute_url()
    undo()
    bring(export(count=1, taker=lambda n: "D2"))
    assert "no longer counts" in client_of(world.manager).get(url).text
    assert "no longer recorded as yours" in client_of(world.dispatcher).get(url, follow=True).text
    assert client_of(world.night_dispatcher).get(url).status_code == 404


TAMPERINGS = {
    "which was not picked": lambda c: c["draws"][1]["voided"][0].update(call_number="nobody"),
    "was not picked as it says": lambda c: c["draws"][1]["voided"][0].update(was_replaced=True),
    "not a proper void record": lambda c: c.update(format=1),
    "not a void record": lambda c: c["draws"][1].update(kind="late"),
    "which the seed picks": lambda c: c["draws"][2]["picked"].pop(),
}


@pytest.mark.parametrize("cause", TAMPERINGS)
def test_a_tampered_void_record_does_not_verify(world, bring, cause):
    bring(export())
    close(world)
    undo()
    bring(export())
    content = certificate_of(close(world), with_seed=True).model_dump(mode="json")
    TAMPERINGS[cause](content)
    with pytest.raises(NotVerified, match=cause):
        verify(read_certificate(json.dumps(content).encode()))
