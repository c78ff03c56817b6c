import pytest
from django.urls import reverse

from core.people.models import Role
from qa.ems import services
from qa.sampling.services.draws import draw
from qa.sampling.services.focused import drop_case
from tests.reviewing import review
from tests.world import MAY, make_calls, make_member

DETAILS = {"kind": "concern", "call_day": "2026-05-01", "call_reference": "C000001"}
WHY = {"reason": "A slip"}


@pytest.fixture
def bay(world):
    return make_member(world.center, "pat", Role.EMS_LIAISON, ems_service="Bay Rescue")


@pytest.fixture
def hill(world):
    return make_member(world.center, "rue", Role.EMS_LIAISON, ems_service="Hill EMS")


@pytest.fixture
def calls(world):
    return make_calls(world.center, MAY, 2, world.dispatcher)


@pytest.fixture
def file(world, client_of):
    def post(by=world.manager, **changes):
        data = DETAILS | {"service": "Bay Rescue", "text": "Late"} | changes
        return client_of(by).post(reverse("ems:file", args=["harbor"]), data)

    return post


@pytest.fixture
def report(world, bay, calls, file):
    file()
    return world.center.ems_feedback.get()


@pytest.fixture
def send(world, report, client_of):
    def post(page, data, by=world.manager):
        response = client_of(by).post(report.get_absolute_url() + page, data, follow=True)
        report.refresh_from_db()
        return response.text

    return post


@pytest.fixture
def readers(report, client_of):
    url = reverse("ems:list", args=["harbor"])
    return lambda *who: [
        str(each) for each in who if str(report.uuid) in client_of(each).get(url).text
    ]


@pytest.fixture
def rename(world, client_of):
    def post(name, new_name, **more):
        url = reverse("ems:rename_service", args=["harbor"], query={"name": name})
        return client_of(world.manager).post(url, {"new_name": new_name} | more, follow=True).text

    return post


def test_the_same_reference_and_words_are_a_second_report(world, bay, file):
    for day in ("2026-05-01", "2026-05-02", "2026-05-02"):
        file(bay, call_day=day, call_reference="Medic 2, noon")
    assert [each.call_day.day for each in world.center.ems_feedback.order_by("pk")] == [1, 2, 2]


def test_the_service_is_chosen_from_a_list_with_each_name_once(world, bay, hill, file, client_of):
    make_member(world.center, "quinn", Role.EMS_LIAISON, ems_service="BAYRESCUE")
    file(service="", new_service="Isle  Ambulance")
    form = client_of(world.manager).get(reverse("ems:file", args=["harbor"])).context["form"]
    names = [name for name, _label in form.fields["service"].choices]
    assert names == ["", "Bay Rescue", "Hill EMS", "Isle Ambulance"]


@pytest.mark.parametrize(
    ("data", "message"),
    [({"service": ""}, "Choose the service"), ({"new_service": "X"}, "not both")],
)
def test_no_service_or_two_is_refused(world, file, data, message):
    assert message in file(**data).text
    assert not world.center.ems_feedback.exists()


def test_names_that_differ_by_case_or_spacing_are_one_service(world, hill, readers):
    quinn = make_member(world.center, "quinn", Role.EMS_LIAISON, ems_service="BAYRESCUE")
    assert readers(quinn, hill) == ["Quinn"]


def test_a_corrected_service_moves_the_report(bay, hill, send, readers):
    send("correct/", DETAILS | {"service": "Hill EMS"})
    assert readers(bay, hill) == ["Rue"]
    assert (bay.notices.unread().count(), hill.notices.unread().count()) == (0, 1)


def test_a_renamed_service_keeps_its_liaisons_even_under_the_old_name(
    world, bay, report, rename, readers
):
    rename("Bay Rescue", "Coast Rescue")
    rename("Coast Rescue", "Coast EMS")
    from_old_roster = make_member(world.center, "quinn", Role.EMS_LIAISON, ems_service="bay rescue")
    assert readers(bay, from_old_roster) == ["Pat", "Quinn"]
    assert world.center.members.get(pk=bay.pk).ems_service == "Coast EMS"
    rename("Coast EMS", "Bay Rescue")
    assert readers(bay, from_old_roster) == ["Pat", "Quinn"]
    assert world.center.ems_feedback.get().service == "Bay Rescue"
    assert "has been renamed" in rename("Coast EMS", "From a stale page")


def test_a_forgotten_name_is_free_for_another_service(world, bay, rename, readers, client_of):
    rename("Bay Rescue", "Coast Rescue")
    url = reverse("ems:free_name", args=["harbor", world.center.ems_renamings.get().uuid])
    client_of(world.manager).post(url)
    newcomer = make_member(world.center, "quinn", Role.EMS_LIAISON, ems_service="Bay Rescue")
    assert readers(bay, newcomer) == ["Pat"]


def test_two_services_are_joined_after_asking_and_can_be_separated(
    world, bay, hill, rename, readers, client_of
):
    assert "Join Bay Rescue to Hill EMS?" in rename("Bay Rescue", "hill ems")
    assert readers(bay, hill) == ["Pat"]
    rename("Bay Rescue", "Hill EMS", joins="Hill EMS")
    rename("Hill EMS", "County EMS")
    assert readers(bay, hill) == ["Pat", "Rue"]

    url = reverse("ems:free_name", args=["harbor", world.center.ems_renamings.first().uuid])
    client_of(world.manager).post(url)

    assert readers(bay, hill) == ["Pat"]
    assert world.center.ems_feedback.get().service == "Bay Rescue"


def test_the_review_of_a_wrong_call_goes_when_the_right_one_is_linked(world, report, send):
    send("review/", {"reason": "Listen"})
    send("call/", {"call": "C000002"})
    assert not world.center.cases.standing().exists()
    assert not world.center.calls.visible_to(world.reviewer).exists()
    send("review/", {"reason": "Listen"})
    assert [str(each) for each in world.reviewer.cases.open()] == ["C000002"]


def test_a_request_for_the_right_call_can_be_taken_back_too(world, calls, report, send):
    send("review/", {"reason": "Listen"})
    send("review/take-back/", {})
    assert (report.call, world.center.cases.standing().count()) == (calls[0], 0)
    assert "asks for no review" in send("review/take-back/", {})


def test_a_review_that_was_dropped_can_be_asked_for_again(world, report, send):
    send("review/", {"reason": "Listen"})
    assert "already been picked" in send("review/", {"reason": "Listen"})
    drop_case(report.case, "No recording", by=world.manager)
    send("review/", {"reason": "The recording is in"})
    assert [each.reason for each in world.center.cases.open().get().picks.all()] == [
        "The recording is in"
    ]


def test_a_drawn_call_keeps_its_case_and_loses_only_the_reason(world, report, send):
    draw(world.center, MAY, close=True, by=None)
    send("review/", {"reason": "Listen"})
    send("call/", {"remove": ""})
    assert (report.call, report.case) == (None, None)
    assert [each.why_picked for each in world.center.cases.open()] == ["Random", "Random"]


def test_a_submitted_review_stays_but_no_longer_blames_the_service(world, report, send):
    send("review/", {"reason": "A crew complained"})
    review(report.case)
    send("call/", {"remove": ""})
    case = world.center.reviews.valid().get().case
    assert case.why_picked == "A reason that no longer stands"


def test_another_reports_request_for_the_same_call_stays(world, report, send, file):
    file(text="Very late")
    other = world.center.ems_feedback.latest("pk")
    for each in (report, other):
        services.review_call(each, "Listen", by=world.manager)
    send("call/", {"remove": ""})
    assert report.case is None
    assert world.center.cases.open().get().why_picked == "EMS feedback"


def test_a_manager_can_take_a_report_off_their_own_call_and_the_director_is_told(
    world, calls, report, send
):
    world.center.calls.filter(pk=calls[0].pk).update(dispatcher=world.manager)
    send("call/", {"call": "C000002"})
    assert report.call == calls[1]
    assert world.director.notices.filter(text__contains="a call of their own").count() == 1


def test_a_withdrawn_report_leaves_both_sides_and_takes_its_review(
    world, bay, send, readers, client_of
):
    send("review/", {"reason": "Listen"})
    send("withdraw/", WHY)
    told = bay.notices.unread().get()
    assert readers(bay, world.manager) == []
    assert not world.center.cases.standing().exists()
    assert "awaits an answer" not in client_of(world.manager).get("/", follow=True).text
    assert (told.text, client_of(bay).get(told.url).status_code) == (
        "An EMS report was withdrawn.",
        200,
    )
    send("withdraw/", {"restore": ""})
    assert readers(bay, world.manager) == ["Pat", "Morgan"]


def test_a_restored_report_asks_for_its_review_again(world, report, send):
    send("review/", {"reason": "Listen"})
    send("withdraw/", WHY)
    send("withdraw/", {"restore": ""})
    assert report.has_review
    assert world.reviewer.cases.open().get().picks.get().reason == "Listen"


def test_a_restored_report_does_not_ask_for_a_review_that_it_had_taken_back(world, send):
    send("review/", {"reason": "Listen"})
    send("review/take-back/", {})
    send("withdraw/", WHY)
    send("withdraw/", {"restore": ""})
    assert world.center.cases.get().status == "void"


def test_a_manager_cannot_withdraw_a_complaint_about_their_own_call(world, report, send):
    world.center.ems_feedback.update(filed_by=world.liaison)
    world.center.calls.update(dispatcher=world.manager)
    assert "someone else has to withdraw" in send("withdraw/", WHY)
    assert not report.is_withdrawn


def test_a_withdrawn_answer_is_unread_and_the_report_waits_again(bay, report, send, client_of):
    send("", {"status": "answered", "text": "Meant for another report"})
    send(f"messages/{report.updates.get().pk}/withdraw/", WHY)
    assert report.status == "received"
    assert "Meant for another" not in client_of(bay).get(report.get_absolute_url()).text
