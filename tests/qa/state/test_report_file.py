"""A report that goes from one installation to another, in the format that was asked for."""

import io

import pypdf
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.people.models import Certificate
from core.people.services.centers import update_center
from qa.reports.computation import compute
from qa.reports.services.delivery import record_handing_in
from qa.reports.services.formatting import as_sent, choose_center_format
from qa.state.report_file import read, why_not_verified
from tests.qa.state.files import forged
from tests.reviewing import closed_may, make_remote, review, sign
from tests.world import FAR_FUTURE, MAY, make_calls


@pytest.fixture
def report(world):
    Certificate.objects.create(
        member=world.dispatcher, kind="license", number="L-77", expires=FAR_FUTURE
    )
    for number, case in enumerate(closed_may(world, 4)):
        review(case, ["callback"] if number else [])
    return sign(world)


@pytest.fixture
def fetch(world, report, client_of):
    url = reverse("state_file:download", args=["harbor", MAY, 0])
    return lambda: client_of(world.manager).get(url).content


@pytest.fixture
def remote(world, report):
    """No center here has the name in the file any more, as if it came from elsewhere."""
    update_center(world.center, name="Mainland Dispatch", by=None)
    return make_remote(world, "Harbor Remote")


@pytest.fixture
def send(world, remote, client_of):
    def post(content, day="2026-06-10", is_same_center=True):
        data = {
            "center": remote.slug,
            "file": SimpleUploadedFile("r.json", content),
            "arrived_on": day,
            "is_same_center": is_same_center,
        }
        return client_of(world.coordinator).post(reverse("state:take_in"), data, follow=True).text

    return post


def test_a_file_arrives_with_the_same_figures_its_draw_verifies_and_a_repeat_is_harmless(
    report, fetch, send, remote
):
    for _time in range(2):
        page = send(fetch())
    assert "The draw verifies" in page
    assert "C000001" not in page
    assert remote.reports.get().figures == report.figures


def test_a_swapped_pick_is_taken_in_and_marked(fetch, send):
    content = forged(fetch(), "certificate", lambda each: each["draws"][0]["picked"].pop())
    assert "The draw does not verify" in send(content)


def test_a_report_on_fewer_calls_than_its_draw_had_does_not_verify(fetch, send):
    def add_a_call(certificate):
        draw = certificate["draws"][0]
        draw["frame"].append({"call_number": "X1", "dispatcher": "1"})
        draw["picked"].append("X1")
        certificate["target"] = 5

    content = forged(fetch(), "certificate", add_a_call)
    assert "fewer calls" in why_not_verified(*read(content))
    assert "The draw does not verify" in send(content)


@pytest.mark.parametrize(
    "change, cause",
    [
        (lambda r: r["service"]["all_caller"].update(rate=1.0), "rate does not follow"),
        (lambda r: r["service"].update(all_caller=r["service"]["priority"]), "do not add up"),
        (lambda r: r["service"].pop("priority"), "not Maine&#x27;s six"),
        (lambda r: r.update(call_volume=400), "required do not follow"),
        (lambda r: r.update(call_volume=400, required=100, margin=-96), "result does not follow"),
        (lambda r: r.update(signature=None), "not the signed report"),
        (lambda r: r.update(month="May"), "not the signed report"),
        (
            lambda r: r.update(
                replacements=[{"dispatcher": "", "reason": "x", "was_substituted": True}]
            ),
            "does not know",
        ),
        (lambda r: r.update(format=2), "newer Sextant"),
    ],
)
def test_figures_that_contradict_each_other_are_refused(fetch, send, remote, change, cause):
    assert cause in send(forged(fetch(), "report", change))
    assert not remote.reports.exists()


def test_a_damaged_foreign_or_conflicting_file_is_refused(fetch, send, remote):
    content = fetch()
    assert "changed or damaged" in send(content.replace(b"Harbor", b"Harbur"))
    assert "not a report file" in send(content[:-40])
    assert "between the signing" in send(content, day="2026-06-01")
    send(content)
    foreign = forged(content, "report", lambda r: r.update(center_name="York"))
    assert "is from “York”" in send(foreign, is_same_center=False)
    assert "Ask for an amendment" in send(forged(content, "report", lambda r: r.update(met=False)))
    assert remote.reports.count() == 1


def copies(client, url):
    pdf = pypdf.PdfReader(io.BytesIO(client.get(url, {"format": "pdf"}).content))
    return "".join(page.extract_text() for page in pdf.pages), client.get(
        url, {"format": "csv"}
    ).text


def test_a_center_can_withhold_names_and_drop_sections(world, report, fetch, client_of):
    manager = client_of(world.manager)
    choice = {"sections": ["dispatchers"], "people": "license"}
    manager.post(reverse("reports:format", args=["harbor"]), choice)
    record_handing_in(report, world.center.today(), by=world.manager)
    state_page = client_of(world.coordinator).get(reverse("state:report", args=[report.uuid])).text
    pdf, csv = copies(manager, report.get_absolute_url())
    for text in (pdf, csv, state_page, fetch().decode()):
        assert ("L-77" in text, "Dana" in text, "D1" in text.split("csrf")[0]) == (
            True,
            False,
            False,
        )
    assert ("Shift compliance" in pdf, "Levels" in pdf, "\nshifts," in csv) == (False,) * 3
    assert "Dana" in manager.get(report.get_absolute_url()).text


def test_the_states_format_holds_for_a_center_that_has_chosen_none(world, report, client_of):
    client_of(world.coordinator).post(
        reverse("state:format"), {"sections": ["shifts"], "people": "name"}
    )
    pdf, _csv = copies(client_of(world.manager), report.get_absolute_url())
    assert ("Shift compliance" in pdf, "Individual compliance" in pdf) == (True, False)


def test_a_cad_id_that_is_on_no_roster_is_withheld_too(world):
    make_calls(world.center, MAY, 1, cad_id="JANE.SMITH")
    choose_center_format(world.center, by_license=True, by=world.manager)
    assert "JANE" not in as_sent(compute(world.center, MAY), world.center).model_dump_json()
