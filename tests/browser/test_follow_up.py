"""One call, from its review to the closing of its mitigation."""

from datetime import timedelta

import pytest
from django.utils import timezone
from playwright.sync_api import expect

from core.jobs import services as jobs
from core.months import month_of
from core.people.models import Role, User
from qa.sampling.services.focused import request_review
from tests.audio import add_tone, tone
from tests.pages import PASSWORD, expect_title, menu, press, sign_in
from tests.reviewing import review
from tests.world import make_calls, make_member, make_world

pytestmark = pytest.mark.browser


@pytest.fixture
def case(transactional_db):
    world = make_world()
    day = timezone.localdate() - timedelta(days=2)
    [call] = make_calls(world.center, month_of(day), 1, world.dispatcher, days=[day.day])
    jobs.run(add_tone(world.center, f"{call}.wav", tone(seconds=30)).job_id)
    for user in User.objects.all():
        user.set_password(PASSWORD)
        user.save()
    return request_review(call, "A cardiac arrest", by=world.manager)


@pytest.fixture
def as_user(new_page, live_server, case):
    def open_page(username, **options):
        page = new_page(**options)
        page.goto(live_server.url)
        sign_in(page, username)
        return page

    return open_page


def position(page):
    return page.evaluate("document.querySelector('audio').currentTime")


def test_review_blind_self_review_appeal_retraining_and_closure(as_user):
    riley = as_user("riley")
    press(riley, "Review the next case")
    press(riley, "Ask for a self-review")
    expect(riley.get_by_text("Dana is asked to score this call")).to_be_visible()
    riley.wait_for_load_state()
    riley.keyboard.type("+..i" + "Address never read back\n" + "g.c" + "p")
    assert riley.evaluate("document.querySelector('audio').playbackRate") == 1.25
    expect(riley.get_by_text("10 s, within the goal of 90")).to_be_visible()
    expect(riley.locator(".flags i")).to_have_count(3)
    expect(riley.get_by_label("C000001.wav").and_(riley.locator("input"))).to_be_checked()
    riley.keyboard.type("jd\n" + "d\n" + "r" + "mmmmm")
    riley.keyboard.press("Control+Enter")
    expect(riley.get_by_text("Level: Non-compliant")).to_be_visible()

    dana = as_user("dana")
    expect(dana.get_by_text("Non-compliant")).to_have_count(0)
    press(dana, "Score it")
    expect_title(dana, "Score your call")
    dana.keyboard.type("jd\n" + "r" + "mmmmm")
    dana.keyboard.press("Control+Enter")
    expect(dana.get_by_text("The two differ on 1 item")).to_be_visible()
    expect(dana.locator("tr.differs")).to_contain_text("Verified the callback number")
    press(dana, "Read the review")
    expect_title(dana, "Review of call")
    dana.locator(".pin", has_text="Address never read back").get_by_role("button").click()
    expect(dana.get_by_role("button", name="Pause")).to_be_visible()
    assert 10 <= position(dana) < 20
    press(dana, "Appeal an item")
    dana.get_by_label("Verified the location").fill("The caller repeated it.")
    dana.get_by_label("Verified the callback").fill("I read it back at 0:12.")
    press(dana, "File the appeal")
    expect(dana.get_by_text("waiting for a decision")).to_be_visible()

    devon = as_user("devon")
    press(devon, "Decide")
    devon.get_by_role("group", name="Verified the location").get_by_label("stands").check()
    devon.get_by_role("group", name="Verified the callback").get_by_label("It was met").check()
    devon.get_by_label("Your reason").fill("The number was read back. The address was not.")
    press(devon, "Decide the appeal")
    expect(devon.get_by_role("heading", name="Partly upheld")).to_be_visible()

    sam = as_user("sam", viewport={"width": 360, "height": 700})
    press(sam, "Open")
    press(sam, "C000001")
    expect(sam.get_by_label("Retraining", exact=True)).to_be_checked()
    sam.get_by_label("Hours").fill("1.5")
    sam.get_by_label("Outcome").fill("Five practice calls, all verified.")
    press(sam, "Close the mitigation")
    expect(sam.get_by_text("The mitigation is closed.")).to_be_visible()

    menu(dana, "Follow-up")
    expect(dana.get_by_role("row", name="C000001")).to_contain_text("Closed")
    menu(dana, "Training")
    press(dana, "Dana")
    expect(dana.get_by_text("1.5 of 24 hours")).to_be_visible()


def test_listening_tells_the_server_that_someone_is_there(as_user):
    page = as_user("riley")
    press(page, "Review the next case")
    expect_title(page, "Review call")
    page.keyboard.press("p")
    with page.expect_response("**/still-here/") as told:
        page.clock.set_fixed_time(timezone.now() + timedelta(minutes=2))
    assert told.value.status == 204


def test_a_supervisors_home_loads_what_is_worth_a_look(as_user, case):
    review(case, heard_on_logger=True)
    make_member(case.center, "drew", Role.DISPATCHER, shift="Day")
    sam = as_user("sam")
    expect(sam.get_by_role("heading", name="Worth a look")).to_be_visible()
    expect(sam.get_by_text("no feedback lately.")).to_be_visible()
