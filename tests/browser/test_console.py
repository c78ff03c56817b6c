"""The console, by keyboard alone."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from core.people.models import User
from core.people.services.centers import update_center
from dispatch.triage.models import ConsoleCall
from dispatch.triage.services.references import write_references
from qa.sampling.models import FocusRule
from qa.sampling.services.focused import pick_what_is_due, save_rule
from tests.console import approved_pack
from tests.pages import PASSWORD, expect_title, menu, press, sign_in
from tests.world import make_world

pytestmark = pytest.mark.browser

COUNT_CLICKS = """
window.clicks = [];
const start = OscillatorNode.prototype.start;
OscillatorNode.prototype.start = function (at) { clicks.push(at); start.call(this, at); };
"""


@pytest.fixture
def world(transactional_db):
    world = make_world()
    update_center(world.center, uses_console=True, by=None)
    approved_pack(world)
    for user in User.objects.all():
        user.set_password(PASSWORD)
        user.save()
    return world


@pytest.fixture
def page(world, new_page, live_server):
    page = new_page()
    page.add_init_script(COUNT_CLICKS)
    page.goto(live_server.url)
    sign_in(page, "dana")
    menu(page, "Call-taking")
    expect(page.get_by_role("button", name="Take a call")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("[data-entry]")).to_be_focused()
    page.wait_for_load_state()
    return page


def expect_prompt(page, name):
    expect(page.locator("#prompt")).to_have_attribute("data-prompt", name)


def expect_accessible(page):
    assert [each["id"] for each in Axe().run(page).response["violations"]] == []


def test_a_cardiac_arrest_from_the_first_question_to_cpr_to_the_audited_review(
    world, page, new_page, live_server
):
    keys = page.keyboard
    keys.type("4 Elm Street\n")
    expect_prompt(page, "question:callback")
    keys.press("ArrowDown")
    keys.type("He collapsed\nn")
    expect(page.locator("#level")).to_contain_text("SMUR 1")
    keys.type("2y61\n2")
    expect_prompt(page, "send")
    expect_accessible(page)
    keys.press("Enter")
    expect(page.locator("#sent")).to_contain_text("SMUR 1 sent")

    keys.press("Enter")
    script = page.get_by_role("dialog", name="CPR")
    expect(script.get_by_role("button", name="Adult")).to_have_attribute("aria-pressed", "true")
    stages = []
    while not script.get_by_role("button", name="Metronome").is_visible():
        stages.append(script.locator(".eyebrow:visible").inner_text().split()[0])
        keys.press("Enter")
    assert list(dict.fromkeys(stages)) == ["Indication", "Conditions", "Cooperation", "Execution"]
    first, second = page.evaluate("clicks.slice(0, 2)")
    assert 60 / (second - first) == pytest.approx(110)
    expect_accessible(page)
    keys.type("g")

    keys.type("5n44")
    expect_prompt(page, "protocol")
    keys.type("cardaic arest\n")
    expect_prompt(page, "question:003.death")
    keys.type("1" + "g" * 6)
    expect_prompt(page, "end")
    expect(page.get_by_text("1 question has no answer")).to_be_visible()
    keys.type("26-0042\n")
    expect_title(page, "Console call 26-0042")
    expect(page.locator("#audit li")).to_have_count(1)

    rule = FocusRule(center=world.center, name="Flagged", is_flagged=True)
    rule.starts = world.center.first_qa_month
    save_rule(rule, by=world.manager)
    pick_what_is_due(world.center)
    riley = new_page()
    riley.goto(live_server.url)
    sign_in(riley, "riley")
    press(riley, "Review the next case")
    expect_title(riley, "26-0042")
    suggested = riley.locator(".item", has_text="Suggested: deviation")
    expect(suggested).to_contain_text("On what number can I ring you back?")
    expect(riley.locator(".item", has_text="Gave: CPR")).to_contain_text("Marked given")
    riley.keyboard.type("m")  # the rest are met, but a suggestion takes a decision of its own
    expect(suggested.locator(":checked")).to_have_count(0)
    riley.keyboard.type("d\n" + "r" + "mmmmm")
    riley.keyboard.press("Control+Enter")
    expect(riley.get_by_text("Level: Partial")).to_be_visible()


def test_a_reload_a_second_call_and_a_lost_connection_lose_nothing(world, page):
    texts = {"mass_casualty": "Open the gym", "resources": "Boat: 555", "communications": ""}
    write_references(world.center, texts, revision=0, by=world.manager)
    keys = page.keyboard
    keys.type("4 Elm Street\n555-01")
    expect(page.locator("[data-entry]")).to_have_value("555-01")
    page.reload()
    expect(page.locator("[data-entry]")).to_be_focused()
    keys.type("99")

    with page.expect_navigation():
        keys.press("Alt+n")
    expect_prompt(page, "question:location")
    with page.expect_navigation():
        keys.press("Alt+1")
    expect(page.locator("[data-entry]")).to_have_value("555-0199")

    page.route("**/screen/*", lambda route: route.abort())
    page.route("**/screen/", lambda route: route.abort())
    keys.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("Not saved")
    keys.press("F4")
    keys.type("2")
    expect(page.get_by_text("Boat: 555")).to_be_visible()
    keys.press("F2")
    keys.type("1\n")
    expect(page.locator(".eyebrow:visible")).to_contain_text("Conditions")
    page.reload()
    page.unroute_all()
    expect_prompt(page, "question:nature")
    expect(page.locator("dialog[open] .eyebrow:visible")).to_contain_text("Conditions")
    keys.press("Escape")

    keys.press("ArrowUp")
    expect_prompt(page, "question:callback")
    keys.type("555-0100\n")
    expect_prompt(page, "question:nature")
    with page.expect_navigation():
        keys.press("Alt+l")
    expect(page.locator("#prompt-title")).to_have_text("Qu'est-il arrivé ?")
    entries = ConsoleCall.objects.earliest("pk").state.entries
    answers = [each.value for each in entries if each.did == "answer"]
    assert answers == ["4 Elm Street", "555-0199", "555-0100"]


def test_a_lower_level_asks_for_a_reason(page):
    page.keyboard.press("F8")
    page.keyboard.type("7\n")
    expect(page.get_by_role("alert")).to_contain_text("Give a reason for sending MG 7")
    page.keyboard.type("1 pill question only\n")
    expect(page.locator("#sent")).to_contain_text("MG 7 sent")
    assert ConsoleCall.objects.get().state.sending.note == "1 pill question only"


def test_cpr_opened_before_the_age_follows_it_and_the_beat_outlasts_a_reload(page):
    keys, script = page.keyboard, page.get_by_role("dialog", name="CPR")
    keys.press("F2")
    keys.press("Escape")
    keys.type("???n1y" + "about 1\n")
    expect(page.locator("#prompt [role=alert]")).to_contain_text("Give a number")
    keys.type("b\n")
    expect_prompt(page, "question:gender")
    keys.press("F2")
    expect(script.get_by_role("button", name="Baby")).to_have_attribute("aria-pressed", "true")
    while not script.get_by_role("button", name="Metronome").is_visible():
        keys.press("Enter")
    keys.press("Escape")
    page.reload()
    stop = page.get_by_role("button", name="Stop the metronome")
    expect(stop).to_be_visible()
    keys.press("Alt+m")
    expect(stop).to_be_hidden()


def test_keys_pressed_during_an_outage_answer_no_unseen_question(page):
    page.route("**/screen/", lambda route: route.abort())
    page.keyboard.type("4 Elm\n")
    expect(page.get_by_text("Not saved: Sextant").first).to_be_visible()
    page.keyboard.type("555 0199\nFell\nyy")
    page.unroute_all()
    expect_prompt(page, "question:callback")
    expect(page.locator("[data-entry]")).to_have_value("555 0199")
    expect(page.locator("#unapplied code")).to_have_text("⏎Fell⏎yy")


def test_calming_phrases_are_one_key_away(page):
    page.keyboard.press("F7")
    expect(page.get_by_text("repeat one of these in the same words")).to_be_visible()
    expect(page.get_by_text("take one breath and listen to me")).to_be_visible()


def test_a_protocols_tree_loads_when_it_is_opened(world, new_page, live_server):
    page = new_page()
    page.goto(live_server.url + world.center.pack_versions.get().get_absolute_url())
    sign_in(page, "devon")
    second = page.locator("#trees details").nth(1)
    expect(second.locator(".branch")).to_have_count(0)
    second.locator("summary").click()
    expect(second.locator(".branch .level").first).to_be_visible()
    expect(second.get_by_role("link", name="Its questions, notes and advice")).to_be_visible()
    assert Axe().run(page).response["violations"] == []
