import json
from datetime import date

import pypdf
import pytest
from playwright.sync_api import expect

from core.months import add_months
from tests.installing import csv_file, download, invite, set_up
from tests.pages import expect_title, menu, press
from tests.processes import environment, serving, sextant

pytestmark = [pytest.mark.browser, pytest.mark.embedded]

MONTH = add_months(date.today(), -2)
CALLS = f"""Call Number,Received,Call Taker,Call Type,Unit,Dispatched
101,{MONTH:%Y-%m}-03 09:15:00,D1,Falls,M1,{MONTH:%Y-%m}-03 09:16:10
102,{MONTH:%Y-%m}-11 22:40:00,D2,Chest pain,M2,{MONTH:%Y-%m}-11 22:41:00
103,{MONTH:%Y-%m}-17 13:05:00,D1,Fire alarm,E1,{MONTH:%Y-%m}-17 13:05:45
104,{MONTH:%Y-%m}-25 10:30:00,D1,Seizure,M1,{MONTH:%Y-%m}-25 10:31:05
"""


def import_and_draw(page):
    menu(page, "Overview")
    press(page, "Import calls")
    page.get_by_label("Your CAD export").set_input_files(csv_file(CALLS))
    page.locator("main button.primary").click()
    page.get_by_label("Fire alarm").uncheck()
    press(page, "Import these calls")
    press(page, "Go to the sample for")
    press(page, "Close the month and draw")
    expect_title(page, "Are all calls")
    press(page, "Close the month and draw")
    expect(page.get_by_text("3 calls were drawn.")).to_be_visible()


def review_the_queue(page):
    press(page, "Review the next case")
    first = "jmd" + "Read the number back\n" + "rmmmnm" + "Calm throughout"
    for call, keys in [("101", first), ("102", "mmmmmm"), ("104", "mmmmnm")]:
        expect_title(page, f"Review call {call}")
        page.keyboard.type(keys)
        page.keyboard.press("Control+Enter")
    expect(page.get_by_text("Your queue is empty")).to_be_visible()


def read_and_acknowledge(page):
    press(page, "Read the next review")
    expect_title(page, "Review of call 101")
    for text in ("Calm throughout", "Read the number back", "Deviation: Moderate"):
        expect(page.get_by_text(text)).to_be_visible()
    press(page, "I have read this review")
    expect_title(page, "Review of call 104")


def test_from_an_empty_installation_to_the_signed_pdf(new_page, tmp_path):
    env, manager = environment(tmp_path / "data"), new_page()
    with serving(env, tmp_path / "log", "serve") as (_, link):
        set_up(manager, link)
        import_and_draw(manager)
        review_the_queue(invite(manager, "Riley Reviewer", new_page()))
        read_and_acknowledge(invite(manager, "Dana Dayside", new_page()))

        menu(manager, "Overview")
        press(manager, "Read and sign")
        manager.get_by_role("button", name="Sign as Morgan Manager").dblclick()
        press(manager, "Record that I handed it in")
        press(manager, "Record as handed in")
        expect(manager.get_by_text("Handed in on")).to_be_visible()
        pdf = download(manager, "Download PDF", tmp_path / "report.pdf")
        press(manager, "See the sample")
        certificate = download(manager, "Download the certificate", tmp_path / "draw.json")

    text = " ".join(" ".join(each.extract_text() for each in pypdf.PdfReader(pdf).pages).split())
    for expected in (
        "Met Reviews done: 3, exactly the number required.",
        "All-caller questions 3 1 67%",
        "Not an EMD call type 1",
        "Signed by Morgan Manager",
        json.loads(certificate.read_text())["commitment"],
    ):
        assert expected in text
    assert sextant(environment(tmp_path / "auditor"), "verify_draw", certificate).returncode == 0
