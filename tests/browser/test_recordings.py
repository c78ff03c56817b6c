import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from core.audit.models import AuditEntry
from qa.reviews.models import Draft
from tests.audio import FILES, tone
from tests.pages import PASSWORD, expect_title, press, sign_in
from tests.reviewing import closed_may
from tests.world import make_world

pytestmark = pytest.mark.browser


@pytest.fixture
def open_as(new_page, live_server, transactional_db):
    """Sign in to a center with one case, and go to an address or else to that case."""
    world = make_world()
    [case] = closed_may(world, 1)

    def open_page(role, address=None):
        user = getattr(world, role).user
        user.set_password(PASSWORD)
        user.save()
        page = new_page()
        page.goto(live_server.url + (address or case.get_absolute_url()))
        sign_in(page, user.username)
        return page

    return open_page


def test_a_gsm_file_is_uploaded_played_and_sought_during_a_review(open_as, run_jobs):
    page = open_as("reviewer")
    expect_title(page, "Review call")
    page.keyboard.type("m")
    page.get_by_label("Add a recording").set_input_files(FILES / "gsm.wav")
    expect(page.get_by_text("Getting this recording ready")).to_be_visible()
    run_jobs()
    listens = AuditEntry.objects.filter(action="recording.listened")
    slider, position = page.get_by_role("slider"), page.locator("[data-position]")
    slider.click()
    expect(position).not_to_have_text("0:00")
    slider.press("ArrowLeft")
    expect(position).to_have_text("0:00")
    assert listens.count() == 0
    press(page, "Play")
    expect(position).to_have_text("0:03")
    assert listens.count() == 1
    assert Draft.objects.get().answers
    assert Axe().run(page).response["violations"] == []


def test_each_of_many_files_gets_its_own_result(open_as):
    page = open_as("manager", "/centers/harbor/recordings/upload/")
    files = {"notes.wav": b"not audio", "C000001.wav": tone(), "other.wav": tone(pitches=[600])}
    page.get_by_label("Choose recordings").set_input_files(
        [{"name": name, "mimeType": "audio/wav", "buffer": data} for name, data in files.items()]
    )
    expect(page.locator(".uploads li")).to_contain_text(["not WAV", "Call C0", "No certain call"])
    assert Axe().run(page).response["violations"] == []
    press(page, "Match it by hand")
    page.get_by_label("Call number").fill("C000001")
    press(page, "Search")
    press(page, "Match C000001")
    expect(page.get_by_text("other.wav is now on call C000001")).to_be_visible()


def test_files_can_be_dropped_on_the_page(open_as):
    page = open_as("manager", "/centers/harbor/recordings/upload/")
    dropped = page.evaluate_handle(
        """bytes => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([Uint8Array.from(bytes)], "C000001.wav"));
            return transfer;
        }""",
        list((FILES / "gsm.wav").read_bytes()),
    )
    page.locator(".drop-zone").dispatch_event("drop", {"dataTransfer": dropped})
    expect(page.locator(".uploads li")).to_contain_text("Call C000001")
