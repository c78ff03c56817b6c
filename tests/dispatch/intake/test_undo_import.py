import pytest
from django.core.management import CommandError
from django.urls import reverse

from core.errors import Refused
from core.people.models import Shift
from core.people.services.cad_ids import cad_id_for, identify
from dispatch.calls.models import Call, Exclusion
from dispatch.calls.services import name_dispatcher, set_exclusion
from dispatch.intake.left_out import left_out
from dispatch.intake.models import CallImport, ImportProfile
from dispatch.intake.undo import undo_import
from qa.sampling.models import FocusRule
from qa.sampling.records import replays
from qa.sampling.services.draws import draw
from qa.sampling.services.focused import request_review, save_rule
from tests.world import MAY

HEADER = "id,received,dispatcher,shift,complaint,unit,dispatched,on scene\n"
RIGHT = HEADER + "1,2026-05-01 10:00:00.123456,D1,,Falls,M1,10:01,09:58\n"
WRONG = HEADER + (
    "1,2026-04-01 10:00,Z1,Odd,Nonsense,M1,10:02,10:09\n"
    "1,2026-04-01 10:00,Z1,Odd,Nonsense,E2,10:03,\n"
    "2,2026-05-02 10:00,Z2,Odd,Gibberish,M1,10:01,\n"
    "3,2026-05-02 never,,,,,,\n"
)


def undo(position=-1):
    return undo_import(list(CallImport.objects.order_by("pk"))[position], by=None)


def everything(center):
    lists = (center.calls, center.cad_ids, center.call_types, center.shifts)
    return [list(each.values()) for each in lists], list(center.calls.values("responses__flags"))


def test_undoing_puts_everything_back_as_it_was(world, bring, exported, client_of):
    bring(RIGHT)
    before = everything(world.center), exported()
    bring(WRONG, save_as="Wrong")
    assert (everything(world.center), exported()) != before

    client = client_of(world.manager)
    url = reverse("intake:undo", args=["harbor", CallImport.objects.latest("pk").uuid])
    page = client.post(url, follow=True)

    assert "Calls removed: 1. Calls put back as they were: 1." in page.text
    assert (everything(world.center), exported()) == before
    assert (left_out(world.center, MAY), ImportProfile.objects.count()) == ([], 0)
    assert "April" not in client.get(reverse("sampling:list", args=["harbor"])).text


def test_an_import_is_undone_only_once(bring):
    bring(RIGHT)
    undo()
    with pytest.raises(Refused, match="only once"):
        undo()


def test_a_wrong_correction_of_a_call_drawn_earlier_can_be_undone(world, bring):
    bring(RIGHT)
    draw(world.center, MAY, close=True, by=None)
    assert bring(RIGHT.replace("Falls", "Seizure")).drawn_calls_affected == 1
    undo()
    assert Call.objects.get().complaint == "Falls"


def test_calls_that_a_draw_saw_but_did_not_pick_are_withdrawn(world, bring):
    bring("id,date\n" + "".join(f"{n},2026-05-01\n" for n in range(150)))
    world.center.samples.create(month=MAY, seed="00" * 32, target_count=100, target_percent=0)
    draw(world.center, MAY, close=True, by=None)
    bring("id,date\nlate3,2026-05-02")  # which has a high rank under this seed
    sample = draw(world.center, MAY, by=None)

    undo()
    draw(world.center, MAY, by=None)

    assert (sample.draws.last().withdrawn, replays(sample)) == (["late3"], True)


def test_calls_that_a_later_import_has_stay_until_that_one_is_undone_too(bring):
    bring(WRONG)
    bring(RIGHT)
    first = undo(0)
    assert (first.removed, first.kept, Call.objects.get().complaint) == (1, 1, "Falls")
    undo(1)
    assert not Call.objects.exists()
    assert not Shift.objects.filter(name="Odd").exists()


def test_what_was_set_by_hand_since_stays(world, bring):
    world.center.call_types.create(name="Fire", is_emd=False)
    bring(RIGHT)
    bring(RIGHT.replace("Falls", "Fire"))
    set_exclusion(Call.objects.get(), Exclusion.TEST, by=world.manager)
    undo()
    assert Call.objects.values_list("complaint", "exclusion").get() == ("Falls", Exclusion.TEST)


def test_a_profile_that_it_changed_goes_back(bring):
    bring(RIGHT, save_as="Nightly")
    before = ImportProfile.objects.values("options", "source").get()
    bring(RIGHT, columns={"complaint": "unit"}, save_as="Nightly")
    undo()
    assert ImportProfile.objects.values("options", "source").get() == before


@pytest.mark.parametrize(
    ("how", "dispatcher"), [("linked", "None"), ("named", "Noel"), ("drawn", "None")]
)
def test_a_filled_in_dispatcher_goes_unless_something_else_rests_on_it(
    world, bring, how, dispatcher
):
    bring("id,date\n1,2026-05-01")
    Call.objects.update(is_drawn=how == "drawn")
    bring("id,date,dispatcher\n1,2026-05-01,X9")
    if how == "named":
        name_dispatcher(Call.objects.get(), world.night_dispatcher, by=world.manager)
    else:
        identify(cad_id_for(world.center, "X9"), member=world.dispatcher, by=None)
    undo()
    assert str(Call.objects.get().dispatcher) == dispatcher


def test_a_rules_untouched_pick_goes_with_the_import_and_a_requested_review_waits(world, bring):
    rule = FocusRule(center=world.center, name="Falls", complaints=["Falls"], starts=MAY)
    bring(RIGHT)
    assert save_rule(rule, by=world.manager) == 1
    undo()
    assert not world.center.cases.exists()

    bring(RIGHT)
    request_review(Call.objects.get(), "A complaint", by=world.manager)
    undo()
    assert (Call.objects.count(), world.center.cases.get().status) == (0, "void")
    bring(RIGHT)
    assert world.center.cases.open().get().call == Call.objects.get()


def test_the_command_undoes_the_latest_import_or_the_one_named(bring, command):
    first = bring("id,date\n1,2026-05-01")
    bring("id,date\n2,2026-05-02")
    bring("id,date\n3,2026-05-03")
    undo_import_command = ["undo_import", "--center", "harbor", "--reason", "Wrong", "--json"]

    assert command(*undo_import_command, "--dry-run")["removed"] == 1
    command(*undo_import_command)
    command(*undo_import_command, "--import", first.id)

    assert Call.objects.get().call_number == "2"
    for name, cause in ((first.id, "only once"), ("nonsense", "no import “nonsense”")):
        with pytest.raises(CommandError, match=cause):
            command(*undo_import_command, "--import", name)
    command(*undo_import_command)
    with pytest.raises(CommandError, match="no import left"):
        command(*undo_import_command)


@pytest.mark.parametrize("order", [(1, 2), (2, 1)])
def test_a_profile_goes_back_past_every_undone_import_in_any_order(bring, order):
    bring(RIGHT, save_as="Nightly")
    before = ImportProfile.objects.values("options", "source").get()
    for column in ("unit", "shift"):
        bring(RIGHT, columns={"complaint": column}, save_as="Nightly")
    for position in order:
        undo(position)
    assert ImportProfile.objects.values("options", "source").get() == before
