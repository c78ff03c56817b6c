import re
import threading

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from core.api.models import Grant
from core.once import middleware
from core.once.models import Receipt, forget_old_receipts
from qa.followup.models import Observation
from qa.followup.services import coaching
from tests.world import NOW, make_world

OBSERVE = "/centers/harbor/observations/add/"


def opened(client, url):
    """What a browser with no scripts sends besides the fields."""
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', client.get(url).text)[1]
    return {"csrfmiddlewaretoken": token}


def observation(world, **changes):
    return {
        "dispatcher": world.dispatcher.uuid,
        "observed_on": "2026-06-09",
        "note": "Calm",
    } | changes


@pytest.fixture
def browser(world, client_of):
    return client_of(world.supervisor)


def test_a_reload_stores_one_observation_and_says_so(world, browser):
    sent = opened(browser, OBSERVE) | observation(world)
    first = browser.post(OBSERVE, sent)
    again = browser.post(OBSERVE, sent, follow=True)
    assert Observation.objects.count() == 1
    assert again.redirect_chain == [(first.url, 302)]
    assert "not saved a second time" in again.text


def test_the_same_words_in_a_fresh_form_are_a_second_entry(world, browser):
    for _ in range(2):
        browser.post(OBSERVE, opened(browser, OBSERVE) | observation(world))
    assert Observation.objects.count() == 2


def test_after_back_the_same_words_are_a_repeat_and_other_words_are_not(world, browser):
    for note in ("Calm", "Calm", "Kind"):
        sent = opened(browser, OBSERVE) | {"page_id": "7"} | observation(world, note=note)
        browser.post(OBSERVE, sent)
    assert sorted(Observation.objects.values_list("note", flat=True)) == ["Calm", "Kind"]


def test_what_was_refused_can_be_sent_again(world, browser, clock):
    sent = opened(browser, OBSERVE) | observation(world, observed_on="2026-06-11")
    clock.move_to(NOW.replace(hour=23, minute=55))
    browser.logout()
    browser.force_login(world.supervisor.user)
    assert "has not come yet" in browser.post(OBSERVE, sent).text
    clock.shift(600)
    browser.post(OBSERVE, sent)
    assert Observation.objects.count() == 1


def test_a_form_sent_while_signed_out_is_taken_after_signing_in(world, browser):
    sent = opened(browser, OBSERVE) | observation(world)
    browser.logout()
    browser.post(OBSERVE, sent)
    browser.force_login(world.supervisor.user)
    browser.post(OBSERVE, sent)
    assert Observation.objects.count() == 1


def test_a_script_that_sends_the_same_twice_means_it(world, browser):
    sent = opened(browser, OBSERVE) | observation(world)
    for _ in range(2):
        browser.post(OBSERVE, sent, headers={"Accept": "*/*"})
    assert Observation.objects.count() == 2


def test_reloading_the_page_of_a_new_token_makes_no_other(world, browser):
    url = world.center.url_of("tokens:list")
    sent = opened(browser, url) | {"name": "CAD", "calls": "read"}
    for _ in range(2):
        browser.post(url, sent)
    assert Grant.objects.count() == 1


def test_a_corrected_file_of_the_same_name_and_size_is_no_repeat(world, client_of):
    browser, url = client_of(world.manager), world.center.url_of("intake:upload")
    sent = opened(browser, url)
    for day in (1, 1, 2):
        export = f"call_number,received\n1,2026-05-0{day} 10:00\n".encode()
        browser.post(url, sent | {"file": SimpleUploadedFile("calls.csv", export)})
    kept = [each.file.read()[-17:] for each in world.center.call_imports.order_by("pk")]
    assert kept == [b"2026-05-01 10:00\n", b"2026-05-02 10:00\n"]


def test_a_repeat_of_something_unfinished_is_told_to_look_first(world, browser, monkeypatch):
    monkeypatch.setattr(middleware, "_WAITS", 1)
    sent = opened(browser, OBSERVE) | observation(world)
    browser.post(OBSERVE, sent)
    Receipt.objects.update(led_to="")
    assert "has not finished" in browser.post(OBSERVE, sent, follow=True).text
    assert Observation.objects.count() == 1


def test_a_double_click_waits_for_the_first_click(transactional_db, clock, client_of, monkeypatch):
    world = make_world()
    first, second = client_of(world.supervisor), client_of(world.supervisor)
    sent = opened(first, OBSERVE) | observation(world)
    answers, observe = [], coaching.observe

    def click_again():
        answers.append(second.post(OBSERVE, sent).url)
        connection.close()

    clicking = threading.Thread(target=click_again)

    def slowly(**details):
        monkeypatch.undo()
        clicking.start()
        clicking.join(0.5)
        return observe(**details)

    monkeypatch.setattr(coaching, "observe", slowly)
    answers.append(first.post(OBSERVE, sent).url)
    clicking.join()
    assert answers == [Observation.objects.get().get_absolute_url()] * 2


def test_receipts_are_forgotten_after_two_days(world, browser, clock):
    browser.post(OBSERVE, opened(browser, OBSERVE) | observation(world))
    forget_old_receipts()
    assert Receipt.objects.exists()
    clock.shift(2 * 24 * 3600 + 1)
    forget_old_receipts()
    assert not Receipt.objects.exists()
