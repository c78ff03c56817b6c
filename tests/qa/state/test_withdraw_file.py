"""A report file under the wrong center: refused where Sextant can tell, else withdrawn."""

import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.audit.models import AuditEntry
from core.errors import Refused
from qa.reports.models import Report
from qa.reports.services.delivery import record_handing_in
from qa.state.models import Handling, Remote
from qa.state.services.filing import write_report_file
from qa.state.services.handling import answer_report
from qa.state.standings import Standings
from sextant.upkeep.integrity import check_integrity
from tests.qa.state.files import file_from, files_from, forged, take
from tests.reviewing import make_remote, signed_may
from tests.world import MAY


@pytest.fixture
def isle(world):
    return make_remote(world, "Far Isle")


@pytest.fixture
def york(world):
    return make_remote(world, "York County", email="york@example.org")


@pytest.fixture
def casey(world, client_of):
    return client_of(world.coordinator)


def withdraw(casey, report):
    url = reverse("state:withdraw_report", args=[report.uuid])
    casey.post(url, {"reason": "Wrong center"})
    return url


def restore(casey, url):
    return casey.post(url, {"restore": ""}, follow=True).text


def reviews_statewide(world):
    return Standings([MAY], world.coordinator).statewide()[MAY].reviewed


def own_name(center):
    return Remote.objects.get(center=center).own_name


@pytest.mark.parametrize(
    "name, cause",
    [
        ("York County", "another listed center"),
        (" york  COUNTY", "another listed center"),
        ("YorkCounty", "another listed center"),
        ("york comms", "the name in the files of “York County”"),
        ("Harbor dispatch", "runs on this installation"),
    ],
)
def test_a_file_that_names_another_center_is_refused_even_with_the_box_ticked(
    world, isle, york, name, cause
):
    take(world, york, file_from("York Comms"))
    with pytest.raises(Refused, match=cause):
        take(world, isle, file_from(name))
    assert (isle.reports.count(), own_name(isle)) == (0, "")


def test_a_name_that_was_once_learned_wrongly_lets_no_more_files_in(world, isle, york):
    Remote.objects.filter(center=isle).update(own_name="York County")
    with pytest.raises(Refused, match="another listed center"):
        take(world, isle, file_from("York County"))
    assert take(world, york, file_from("York County"), is_same_center=False).center == york


def test_case_and_spacing_in_a_centers_own_file_need_no_confirming(world, isle):
    assert take(world, isle, file_from("FAR  isle"), is_same_center=False).center == isle
    assert own_name(isle) == ""


@pytest.mark.parametrize("version", [0, 1], ids=["the same file", "its amendment"])
def test_a_report_that_is_in_under_another_center_is_refused(world, isle, version):
    files = files_from("York County", versions=2)
    take(world, isle, files[0])
    york = make_remote(world, "York County")
    with pytest.raises(Refused, match="already in under “Far Isle”"):
        take(world, york, files[version])
    assert reviews_statewide(world) == 2


def test_a_local_centers_report_is_not_taken_in_again_under_any_name(world, isle):
    report = signed_may(world)
    record_handing_in(report, world.center.today(), by=world.manager)
    content = write_report_file(report, by=world.manager)
    with pytest.raises(Refused, match="already in under “Harbor Dispatch”"):
        take(world, isle, forged(content, "report", lambda r: r.update(center_name="Far Isle")))


def test_a_withdrawn_file_leaves_every_page_and_comes_back_whole(world, isle, casey):
    def shown():
        month = reverse("state:month", args=[MAY])
        pages = [month, reverse("state:reports"), reverse("state:center", args=[isle.slug])]
        book = openpyxl.load_workbook(io.BytesIO(casey.get(month, {"format": "xlsx"}).content))
        return (
            [casey.get(url).text.split("<main")[1] for url in pages],
            casey.get(reverse("state:reports"), {"export": "csv", "table": "statewide"}).getvalue(),
            [list(sheet.values) for sheet in book],
        )

    without = shown()
    report = take(world, isle, file_from("York Comms"))
    answer_report(report, Handling.Kind.RECEIVED, by=world.coordinator)
    with_it = shown()
    assert all(a != b for a, b in zip(without, with_it, strict=True))

    url = withdraw(casey, report)
    assert shown() == without
    assert casey.get(reverse("state:report", args=[report.uuid]), {"format": "pdf"}).url == url
    listed = casey.get(reverse("state:withdrawn")).text
    assert (url in listed, "Jun 10, 2026, 12:" in listed) == (True, True)
    assert AuditEntry.objects.get(action="report.withdrawn").details["reason"] == "Wrong center"

    restore(casey, url)
    assert shown() == with_it
    assert url not in casey.get(reverse("state:withdrawn")).text


def test_both_files_then_go_where_they_belong_and_the_wrong_one_stays_out(world, isle, york, casey):
    yorks = file_from("York Comms", calls=3)
    url = withdraw(casey, take(world, isle, yorks))

    take(world, york, yorks)
    assert "already in under “York County”" in restore(casey, url)
    take(world, isle, file_from("Far Isle", calls=2))
    assert "Another file has been taken in for this version" in restore(casey, url)
    assert reviews_statewide(world) == 5


def test_the_name_of_a_withdrawn_file_is_forgotten_and_the_true_one_returns(world, isle, casey):
    take(world, isle, file_from("Isle Comms"))
    wrong = take(world, isle, files_from("York Comms", versions=2)[1])
    assert own_name(isle) == "York Comms"
    url = withdraw(casey, wrong)
    assert own_name(isle) == "Isle Comms"
    restore(casey, url)
    assert own_name(isle) == "York Comms"


def test_withdrawing_an_amendment_puts_the_earlier_version_back_in_force(world, isle, casey):
    first, second = (take(world, isle, each) for each in files_from("Far Isle", versions=2))
    withdraw(casey, second)
    assert Standings([MAY], world.coordinator).of_center(isle)[0].report == first


def test_a_page_left_open_cannot_answer_a_withdrawn_file_and_no_mail_tells_of_it(
    world, isle, casey, mailbox, run_jobs
):
    report = take(world, isle, file_from("York Comms"))
    answer_report(report, Handling.Kind.RETURNED, "Not yours", by=world.coordinator)
    withdraw(casey, report)
    with pytest.raises(Refused, match="no longer with the state"):
        answer_report(report, Handling.Kind.RECEIVED, by=world.coordinator)
    run_jobs()
    assert mailbox.messages == []


def test_a_local_centers_report_cannot_be_withdrawn(world, casey):
    report = signed_may(world)
    record_handing_in(report, world.center.today(), by=world.manager)
    assert casey.get(withdraw(casey, report)).status_code == 404
    assert Report.objects.sent().count() == 1


def test_the_integrity_check_passes_and_still_watches_a_withdrawn_file(
    world, isle, casey, settings, tmp_path
):
    settings.MEDIA_ROOT = tmp_path
    wrong = take(world, isle, file_from("York Comms"))
    withdraw(casey, wrong)
    take(world, isle, file_from("Far Isle"))
    assert check_integrity().problems == []
    Report.with_withdrawn.filter(pk=wrong.pk).update(content=wrong.content + " ")
    assert check_integrity().problems == [
        f"{isle.slug}: the report of 2026-05 (amendment 0) was altered."
    ]


def test_the_same_file_with_another_day_says_that_the_first_day_stands(world, isle, casey, clock):
    content = file_from("Far Isle")
    take(world, isle, content)
    clock.shift(86_400)
    casey.force_login(world.coordinator)
    file = SimpleUploadedFile("r.json", content)
    data = {"center": isle.slug, "file": file, "arrived_on": "2026-06-11"}
    page = casey.post(reverse("state:take_in"), data, follow=True)
    assert "It was already in, as of Jun 10, 2026." in page.text
