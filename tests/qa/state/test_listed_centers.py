"""Which centers the coordinator has: not one that is withdrawn, nor one outside Maine."""

import io
from datetime import timedelta

import openpyxl
import pytest
from django.urls import reverse

from core.errors import Refused
from core.notices.models import Notice
from core.people.models import Center
from core.people.services.centers import set_in_maine, update_center
from core.withdrawals.models import Withdrawal
from qa.reports.services.delivery import record_handing_in
from qa.reviews.services.blind import begin_self_review
from qa.state.models import Handling
from qa.state.services.filing import save_remote_center
from qa.state.services.handling import answer_report, remind_late_centers
from qa.state.standings import Standings
from sextant.tasks import sweep
from tests.qa.state.files import file_from, take
from tests.reviewing import closed_may, make_remote, signed_may
from tests.world import MAY


@pytest.fixture
def casey(world, client_of):
    return client_of(world.coordinator)


def leave_maine(center):
    set_in_maine(center, False, by=None)


def withdraw_locally(center):
    withdrawal = Withdrawal.objects.create(subject_type="people.center", reason="A slip")
    Center.objects.filter(pk=center.pk).update(withdrawal=withdrawal)


def withdraw(casey, center):
    url = reverse("state:withdraw_center", args=[center.slug])
    casey.post(url, {"reason": "Added twice"})
    return url


def places_that_show(casey, center, report):
    month = reverse("state:month", args=[MAY])
    book = openpyxl.load_workbook(io.BytesIO(casey.get(month, {"format": "xlsx"}).content))
    places = {
        "grid": center.name in casey.get(reverse("state:reports")).text.split("<table")[1],
        "month": center.name in casey.get(month).text,
        "workbook": center.name in str([list(sheet.values) for sheet in book]),
        "statewide": list(book["Statewide"].values)[1][1] > 0,
        "center": casey.get(reverse("state:center", args=[center.slug])).status_code != 404,
        "report": casey.get(reverse("state:report", args=[report.uuid])).status_code != 404,
        "verify": casey.post(reverse("state:verify", args=[report.uuid])).status_code != 404,
    }
    return {name for name, is_shown in places.items() if is_shown}


EVERYWHERE = {"grid", "month", "workbook", "statewide", "center", "report", "verify"}


@pytest.mark.parametrize("remove", [leave_maine, withdraw_locally])
def test_a_local_center_leaves_every_page_and_figure(world, casey, remove):
    report = signed_may(world)
    record_handing_in(report, world.center.today(), by=world.manager)
    assert places_that_show(casey, world.center, report) == EVERYWHERE
    remove(world.center)
    assert places_that_show(casey, world.center, report) == set()
    with pytest.raises(Refused, match="no longer with the state"):
        answer_report(report, Handling.Kind.RECEIVED, by=world.coordinator)


@pytest.mark.parametrize("remove", [leave_maine, withdraw_locally])
def test_a_coordinator_who_scores_blind_at_such_a_center_still_has_a_grid(world, remove):
    signed_may(world)
    begin_self_review(world.center.calls.first(), by=world.reviewer)
    remove(world.center)
    standings = Standings([MAY], world.dispatcher.user).of_month(MAY)
    assert [each.center.slug for each in standings] == ["inland"]


@pytest.mark.parametrize("remove", [leave_maine, withdraw_locally])
def test_the_coordinator_does_not_remind_it(world, clock, remove):
    remove(world.center)
    clock.shift(timedelta(days=6))
    assert remind_late_centers(MAY, by=world.coordinator) == ([world.outsider.center], [])
    assert not Notice.objects.filter(member=world.manager).exists()


def test_a_reminder_that_was_waiting_to_be_mailed_is_dropped(world, clock, mailbox, run_jobs):
    clock.shift(timedelta(days=6))
    remind_late_centers(MAY, by=world.coordinator)
    leave_maine(world.center)
    run_jobs()
    assert mailbox.messages == []


def test_the_sweep_drafts_its_report_and_sends_no_reminder(world, mailbox, run_jobs):
    leave_maine(world.center)
    closed_may(world)
    sweep()
    run_jobs()
    run_jobs()
    assert (world.center.reports.get().status, mailbox.messages) == ("draft", [])


def test_its_own_pages_do_not_ask_for_a_report_to_the_state(world, client_of):
    leave_maine(world.center)
    morgan, overview = client_of(world.manager), reverse("overview", args=["harbor"])
    assert "Say where the report goes" not in morgan.get(overview).text
    report = signed_may(world)
    page = morgan.get(overview).text
    assert ("signed but not sent" in page, "the state requires" in page) == (False, False)
    assert "does not expect its report" in morgan.get(report.get_absolute_url()).text


def test_it_still_mails_its_report_to_an_address_that_it_has_given(world, mailbox, run_jobs):
    leave_maine(world.center)
    update_center(world.center, coordinator_email="board@example.org", by=None)
    signed_may(world)
    run_jobs()
    assert [each["To"] for each in mailbox.messages] == ["board@example.org"]


def test_a_remote_center_is_withdrawn_with_its_reports_and_restored_with_them(world, casey):
    isle = make_remote(world)
    report = take(world, isle, file_from("Far Isle"))
    url = reverse("state:withdraw_center", args=[isle.slug])
    assert "Its 1 report leaves the statewide figures" in casey.get(url).text

    withdraw(casey, isle)
    assert places_that_show(casey, isle, report) == set()
    assert casey.get(reverse("state:take_in")).url == reverse("state:add_center")
    assert url in casey.get(reverse("state:withdrawn")).text

    casey.post(url, {"restore": ""})
    assert places_that_show(casey, isle, report) == EVERYWHERE


def test_pages_left_open_neither_edit_a_withdrawn_center_nor_give_it_a_file(world, casey):
    isle = make_remote(world)
    withdraw(casey, isle)
    details = {"timezone": "America/New_York", "first_qa_month": MAY, "report_due_day": 15}
    with pytest.raises(Refused, match="is withdrawn"):
        save_remote_center(isle, name="Isle", email="", by=world.coordinator, **details)
    with pytest.raises(Refused, match="is withdrawn"):
        take(world, isle, file_from("Far Isle"))


def test_a_center_is_not_restored_beside_its_namesake_or_its_own_report(world, casey):
    first, content = make_remote(world), file_from("Far Isle")
    take(world, first, content)
    url = withdraw(casey, first)
    second = make_remote(world, "far isle")
    take(world, second, content)
    assert "“far isle” already exists" in casey.post(url, {"restore": ""}, follow=True).text
    Center.objects.filter(pk=second.pk).update(name="The Isle")
    assert "already in under “The Isle”" in casey.post(url, {"restore": ""}, follow=True).text
    assert Standings([MAY], world.coordinator).statewide()[MAY].reviewed == 2


def test_the_coordinator_cannot_withdraw_a_center_on_this_installation(world, casey):
    assert casey.get(withdraw(casey, world.center)).status_code == 404
    assert Center.objects.filter(slug="harbor").exists()


@pytest.mark.parametrize("name", ["FarIsle", "far   isle", "HARBOR  DISPATCH"])
def test_a_remote_center_cannot_be_renamed_to_anothers_name_spelled_otherwise(world, name):
    make_remote(world)
    details = {"timezone": "America/New_York", "first_qa_month": MAY, "report_due_day": 15}
    york = make_remote(world, " York   County ")
    with pytest.raises(Refused, match="already exists"):
        save_remote_center(york, name=name, email="", by=world.coordinator, **details)
    assert Center.objects.get(pk=york.pk).name == "York County"
