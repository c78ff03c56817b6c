"""A receipt or a return, as the center sees it, and the ways back from it and from handing in."""

from datetime import date, timedelta

import pytest
from django.urls import reverse

from core.api.services import create_token
from core.audit.models import AuditEntry
from core.people.models import Role
from core.people.services.centers import update_center
from qa.reports.models import Report
from qa.reports.services.delivery import record_handing_in
from qa.reviews.services.blind import begin_self_review
from qa.state.models import Handling
from qa.state.services.handling import answer_report
from qa.state.standings import Standings
from tests.reviewing import sign, signed_may
from tests.world import MAY

RETURNED, RECEIVED = Handling.Kind.RETURNED, Handling.Kind.RECEIVED
CORRECT = "/centers/harbor/reports/2026-05/0/hand-in/correct/"


@pytest.fixture
def report(world):
    signed = signed_may(world)
    record_handing_in(signed, world.center.today(), by=world.manager)
    return Report.objects.get()


@pytest.fixture
def answer(world, report):
    return lambda kind, comment="": answer_report(report, kind, comment, by=world.coordinator)


def state(world):
    return Standings([MAY], world.coordinator).of_center(world.center)[0].state


def api_rows(client, member):
    token = create_token(member.user, center=member.center, by=None)
    url = reverse("api:reports", args=["harbor"])
    return client.get(url, headers={"Authorization": f"Bearer {token}"}).json()["results"]


def where_it_reads_returned(morgan):
    listed = reverse("reports:list", args=["harbor"])
    page = morgan.get(reverse("reports:month", args=["harbor", MAY]), follow=True).text
    tasks = morgan.get(reverse("overview", args=["harbor"])).context["tasks"]
    places = {
        "list": "Returned by the state" in morgan.get(listed).text,
        "export": b"Returned by the state" in morgan.get(listed, {"export": "csv"}).getvalue(),
        "page": "Returned by the state" in page.split("<h2")[1].split("</h2")[0],
        "overview": "The state returned the report for May 2026." in [each.text for each in tasks],
    }
    return {name for name, is_so in places.items() if is_so}


def test_a_returned_report_reads_so_at_its_center_until_it_is_amended(world, answer, client_of):
    morgan = client_of(world.manager)
    assert where_it_reads_returned(morgan) == set()
    answer(RETURNED, "Name your reviewers.")
    assert where_it_reads_returned(morgan) == {"list", "export", "page", "overview"}
    assert "Name your reviewers." in morgan.get(reverse("overview", args=["harbor"])).text
    assert "Name your reviewers." in morgan.get(reverse("reports:draft", args=["harbor", MAY])).text
    sign(world, amendment_reason="Named")
    assert where_it_reads_returned(morgan) == set()


def test_a_receipt_replaces_a_return_and_a_return_a_receipt(world, report, answer, client_of):
    morgan = client_of(world.manager)
    answer(RETURNED, "Wrong center")
    answer(RECEIVED)
    assert (state(world), where_it_reads_returned(morgan)) == ("met", set())
    assert "A later answer replaces this one." in morgan.get(report.get_absolute_url()).text
    answer(RETURNED, "It never came")
    assert (state(world), len(where_it_reads_returned(morgan))) == ("returned", 4)


def test_a_return_in_the_same_words_a_week_later_tells_the_center_again(world, answer, clock):
    answer(RETURNED, "Still waiting")
    clock.shift(timedelta(days=7))
    answer(RETURNED, "Still waiting")
    assert world.manager.notices.filter(text__contains="Returned by the state").count() == 2


def test_the_api_gives_the_answer_and_keeps_its_status(world, answer, client):
    def said():
        [row] = api_rows(client, world.manager)
        day = row["state_answered_at"] and row["state_answered_at"][:10]
        return row["status"], row["state_answer"], row["state_comment"], day

    assert said() == ("sent", None, None, None)
    answer(RETURNED, "Name them.")
    assert said() == ("sent", "returned", "Name them.", "2026-06-10")


def test_a_manager_who_scores_blind_does_not_read_the_states_comment(
    world, answer, client, client_of
):
    world.dispatcher.grants.create(role=Role.QA_MANAGER)
    dana = world.center.members.get(pk=world.dispatcher.pk)
    begin_self_review(world.center.calls.first(), by=world.reviewer)
    answer(RETURNED, "All three are flawless?")
    page = client_of(dana).get(reverse("overview", args=["harbor"])).text
    assert ("The state returned" in page, "flawless" in page) == (True, False)
    assert api_rows(client, dana)[0]["state_comment"] is None


def test_a_return_by_mistake_is_withdrawn_and_restored_and_the_center_is_told(
    world, report, answer, client_of, mailbox, run_jobs
):
    casey, morgan = client_of(world.coordinator), client_of(world.manager)
    url = reverse("state:withdraw_answer", args=[report.uuid, answer(RETURNED, "Too few").pk])
    run_jobs()
    assert "The report then has no answer." in casey.get(url).text

    casey.post(url, {"reason": "Meant for another center"})
    run_jobs()
    assert (state(world), where_it_reads_returned(morgan)) == ("met", set())
    assert "Too few" not in morgan.get(report.get_absolute_url()).text
    assert "has withdrawn its answer" in mailbox.messages[1].get_content()
    assert world.manager.notices.filter(text__contains="has withdrawn its answer").exists()
    assert AuditEntry.objects.get(action="answer.withdrawn").center == world.center
    assert not world.center.withdrawals.exists()  # it is not the center's to restore
    assert url in casey.get(reverse("state:withdrawn")).text

    casey.post(url, {"restore": ""})
    assert (state(world), len(where_it_reads_returned(morgan))) == ("returned", 4)


def test_a_return_that_is_withdrawn_before_its_mail_left_is_never_mailed(
    world, report, answer, client_of, mailbox, run_jobs
):
    url = reverse("state:withdraw_answer", args=[report.uuid, answer(RETURNED, "Too few").pk])
    client_of(world.coordinator).post(url, {"reason": "A slip"})
    run_jobs()
    assert ["Too few" in each.get_content() for each in mailbox.messages] == [False]


def test_a_check_of_the_draw_is_no_answer_to_withdraw(world, report, client_of):
    casey = client_of(world.coordinator)
    casey.post(reverse("state:verify", args=[report.uuid]))
    url = reverse("state:withdraw_answer", args=[report.uuid, report.handlings.get().pk])
    assert casey.post(url, {"reason": "Hide it"}).status_code == 403


def test_handing_in_can_be_taken_back_and_done_again(world, report, client_of):
    morgan = client_of(world.manager)
    morgan.post(CORRECT, {"remove": ""})
    assert state(world) == "not_due"
    assert "signed but not sent" in morgan.get(reverse("overview", args=["harbor"])).text
    assert "not recorded as handed in" in morgan.post(CORRECT, {"remove": ""}, follow=True).text
    assert AuditEntry.objects.filter(action="report.handing_in_taken_back").count() == 1
    record_handing_in(report, date(2026, 6, 10), by=world.manager)
    assert state(world) == "met"


def test_the_day_of_handing_in_can_be_corrected_within_its_bounds(world, clock, client_of):
    report = signed_may(world)
    clock.shift(timedelta(days=7))
    record_handing_in(report, date(2026, 6, 17), by=world.manager)
    morgan = client_of(world.manager)
    assert "between the signing and today" in morgan.post(CORRECT, {"day": "2026-06-09"}).text
    assert state(world) == "late"
    morgan.post(CORRECT, {"day": "2026-06-12", "how": "By post"})
    assert (state(world), Report.objects.get().handed_in_how) == ("met", "By post")


def test_a_report_whose_handing_in_is_taken_back_is_mailed_after_all(
    world, client_of, mailbox, run_jobs
):
    update_center(world.center, coordinator_email="state@example.org", by=None)
    record_handing_in(signed_may(world), date(2026, 6, 10), by=world.manager)
    run_jobs()
    morgan = client_of(world.manager)
    assert "Sextant then mails it to state@example.org." in morgan.get(CORRECT).text
    morgan.post(CORRECT, {"remove": ""})
    run_jobs()
    assert [each["To"] for each in mailbox.messages] == ["state@example.org"]


def test_handing_in_stands_once_the_state_has_answered(world, answer, client_of):
    answer(RETURNED, "Too few")
    page = client_of(world.manager).post(CORRECT, {"remove": ""}, follow=True)
    assert "The state has answered this report" in page.text
    assert state(world) == "returned"
