from datetime import date

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from core.jobs.models import Job
from dispatch.calls.models import Call
from tests.pages import PASSWORD, expect_title, menu, press, sign_in
from tests.world import make_world

pytestmark = pytest.mark.browser

APRIL = "Ref;Quand;Agent;Nature\n1;03/04/2026 10:00;DD7;Détresse\n2;04/04/2026 11:00;DD7;Feu\n"
MAY = "Ref;Quand;Agent;Nature\n3;01/05/2026 10:00;DD7;Détresse\n4;jamais;DD7;Feu\n"


def send(page, text, button):
    menu(page, "Imports")
    press(page, "Import calls")
    file = {"name": "appels.csv", "mimeType": "text/csv", "buffer": text.encode("cp1252")}
    page.get_by_label("Your CAD export").set_input_files(file)
    press(page, button)


def submit(page, button):
    assert Axe().run(page).response["violations"] == []
    with page.expect_navigation():
        press(page, button)


def test_map_once_watch_the_progress_then_one_click_and_undo(
    new_page, live_server, transactional_db, run_jobs
):
    world, page = make_world(), new_page()
    world.manager.user.set_password(PASSWORD)
    world.manager.user.save()
    page.goto(live_server.url)
    sign_in(page, "morgan")

    send(page, APRIL, "Check the file")
    for label, header in {"Call number": "Ref", "Received": "Quand", "Dispatcher": "Agent"}.items():
        page.get_by_label(label, exact=True).select_option(header)
    submit(page, "Update preview")
    page.get_by_label("The day: 04/07").check()
    submit(page, "Continue")
    expect(page.get_by_role("row", name="Détresse")).to_contain_text("Apr 3, 2026")
    page.get_by_label("DD7").select_option(label="Dana")
    page.get_by_label("Feu").uncheck()
    submit(page, "Import these calls")

    # The test plays the worker, so that it can hold the import halfway.
    Job.objects.get().report_progress(1, 2)
    expect(page.get_by_role("progressbar", name="Read 1 of about 2 rows")).to_have_attribute(
        "value", "1"
    )
    run_jobs()
    expect_title(page, "Calls imported")

    send(page, MAY, "Import the file")
    expect_title(page, "Importing calls")
    run_jobs()
    expect(page.get_by_role("row", name="jamais")).to_contain_text("Quand")
    assert list(world.dispatcher.calls.emd().order_by("date").values_list("date", flat=True)) == [
        date(2026, 4, 3),
        date(2026, 5, 1),
    ]

    submit(page, "Undo")
    submit(page, "Undo the import")
    expect_title(page, "Import undone")
    assert Call.objects.count() == 2
