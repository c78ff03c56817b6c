"""The worst first month: a wrong file is drawn from and reviewed, with the sweep running."""

import json
import sqlite3
from contextlib import closing
from datetime import date

import pypdf
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from core.months import add_months, days_in
from tests.installing import csv_file, download, invite, set_up
from tests.pages import expect_title, menu, press
from tests.processes import environment, serving, sextant, wait_until

pytestmark = [pytest.mark.browser, pytest.mark.embedded]

THIS_MONTH = date.today().replace(day=1)
MONTH = add_months(THIS_MONTH, -2)
DAYS = [MONTH.replace(day=day) for day in range(1, days_in(MONTH) + 1)]
REASON = "The row number was read as the call number"
# Two units for each day's call, and a later call, so that the month could close by itself.
CALLS = "Row,Inc Nbr,CallDateTime,Taken By,Nature,Addr,Rig,Notes\n" + "".join(
    f"{2 * n + unit},F{n:03},{day} 09:{n:02}:15,D1,Falls,{n} Elm St,M{unit},Awake and talking\n"
    for n, day in enumerate([*DAYS, add_months(MONTH, 1)])
    for unit in (1, 2)
)


def wait_for_two_sweeps(folder):
    def last_sweep():
        with closing(sqlite3.connect(folder / "sextant.sqlite3")) as database:
            return database.execute("SELECT at FROM upkeep_milestone WHERE kind='sweep'").fetchall()

    for _sweep in range(2):
        wait_until(lambda before=last_sweep(): last_sweep() != before)  # noqa: B008


def accessible(page):
    page.wait_for_load_state()
    assert Axe().run(page).response["violations"] == []


def send(page):
    menu(page, "Imports")
    press(page, "Import calls")
    page.get_by_label("Your CAD export").set_input_files(csv_file(CALLS))
    page.locator("main button.primary").click()
    expect_title(page, "Check the file")


def finish_import(page):
    page.get_by_label("Notes (Awake").check()
    accessible(page)
    press(page, "Import these calls")
    press(page, f"Go to the sample for {MONTH:%B}")


def test_a_wrong_file_is_drawn_reviewed_undone_and_put_right(new_page, tmp_path):
    folder, manager = tmp_path / "data", new_page()
    env = environment(folder, SEXTANT_SWEEP_SECONDS="1")
    with serving(env, tmp_path / "log", "serve") as (_, link):
        set_up(manager, link)
        menu(manager, "Settings")
        manager.get_by_label("First QA month").fill(f"{MONTH:%Y-%m}")
        press(manager, "Save")
        reviewer = invite(manager, "Riley Reviewer", new_page())

        send(manager)
        expect(manager.get_by_label("Call number", exact=True)).to_have_value("Inc Nbr")
        manager.get_by_label("Call number", exact=True).select_option("Row")
        with manager.expect_navigation():
            press(manager, "Update preview")
        finish_import(manager)
        wait_for_two_sweeps(folder)
        manager.reload()
        expect(manager.get_by_text("Sextant will draw by itself on")).to_be_visible()
        accessible(manager)
        press(manager, "Draw now")
        expect_title(manager, "Are all calls")
        press(manager, "Close the month and draw")
        expect(manager.get_by_text(f"{2 * len(DAYS)} calls were drawn.")).to_be_visible()

        reviewer.reload()
        press(reviewer, "Review the next case")
        expect(reviewer.get_by_text("Awake and talking")).to_be_visible()
        reviewer.wait_for_load_state()
        reviewer.keyboard.type("mmmmmm")
        with reviewer.expect_navigation():
            reviewer.keyboard.press("Control+Enter")

        menu(manager, "Imports")
        press(manager, "export.csv")
        press(manager, "Undo")
        expect(manager.get_by_text("(1 reviewed)")).to_be_visible()
        accessible(manager)
        manager.get_by_label("Why is it being undone?").fill(REASON)
        press(manager, "Undo the import")
        expect_title(manager, "Import undone")
        wait_for_two_sweeps(folder)

        send(manager)
        finish_import(manager)
        wait_for_two_sweeps(folder)
        press(manager, "Draw now")
        expect(manager.get_by_text(f"{len(DAYS)} calls were drawn.")).to_be_visible()
        accessible(manager)
        manager.get_by_role("link", name="Report", exact=True).click()
        manager.get_by_label("short").fill("The reviews are under way")
        press(manager, "Sign as Morgan Manager")
        pdf = download(manager, "Download PDF", tmp_path / "report.pdf")
        press(manager, "See the sample")
        certificate = download(manager, "Download the certificate", tmp_path / "draw.json")

    text = " ".join(" ".join(each.extract_text() for each in pypdf.PdfReader(pdf).pages).split())
    for expected in (
        f"Reviews done: 1, which is {len(DAYS) - 1} short of the {len(DAYS)} required.",
        f": {2 * len(DAYS)}, of which 1 had been reviewed. An import was undone.",
        REASON,
    ):
        assert expected in text
    checked = sextant(environment(tmp_path / "auditor"), "verify_draw", certificate, "--json")
    result = json.loads(checked.stdout)
    assert (result["verified"], result["calls"], result["voided"]) == (
        True,
        len(DAYS),
        2 * len(DAYS),
    )
