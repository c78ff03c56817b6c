import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from qa.history.models import PastReview
from tests.pages import PASSWORD, expect_title, press, sign_in
from tests.world import make_world

pytestmark = pytest.mark.browser

REVIEWS = """Case #,EMD,Reviewer,Date,Case Entry,Chief Complaint,Key Questions,Final Code,PAI,PDI
1,"Quill, Ida",riley,03/04/2026,100%,100%,85%,100%,N/A,100%
2,"Quill, Ida",riley,04/04/2026,100%,???,85%,100%,N/A,100%
"""
ROSTER = """Employee #,Last Name,First Name,Job Title,Platoon,Expiration,Locker
207,Quill,Ida,Telecommunicator II,B,6/30/2027,4
208,Ash,Bo,Office Manager,A,,5
209,Cedar,Cy,Shift Supervisor,A,pending,6
"""


def submit(page, button):
    assert Axe().run(page).response["violations"] == []
    with page.expect_navigation():
        press(page, button)


def send(page, url, text, button):
    page.goto(url)
    file = {"name": "export.csv", "mimeType": "text/csv", "buffer": text.encode()}
    page.locator("input[type=file]").set_input_files(file)
    submit(page, button)
    expect_title(page, "Check the file")


def test_reviews_and_then_a_roster_from_strangers_link_up(new_page, live_server, transactional_db):
    world, page = make_world(), new_page()
    world.manager.user.set_password(PASSWORD)
    world.manager.user.save()
    page.goto(live_server.url)
    sign_in(page, "morgan")

    send(page, live_server.url + world.center.url_of("history:import"), REVIEWS, "Import reviews")
    page.get_by_label("The day: 04/07").check()
    submit(page, "Continue")
    expect(page.get_by_role("row", name="Apr 3, 2026")).to_contain_text("85")
    submit(page, "Import these rows")
    expect(page.get_by_role("row", name="???")).to_contain_text("Chief Complaint")

    send(page, live_server.url + world.center.url_of("people:import"), ROSTER, "Import roster")
    submit(page, "Import these rows")
    page.reload()
    expect(page.get_by_text("2 added, 0 updated")).to_be_visible()
    submit(page, "See the people")
    assert str(PastReview.objects.get().dispatcher) == "Ida Quill"
