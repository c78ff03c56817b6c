"""Reload, Back and a double click store one copy. A form opened afresh stores another."""

import pytest
from playwright.sync_api import expect

from core.api.models import Grant
from qa.followup.models import Observation
from tests.browser.scoring import open_as
from tests.world import make_world

pytestmark = pytest.mark.browser


class Observing:
    view, button, rows = "followup:observe", "Save the observation", Observation

    def fill(self, page):
        page.locator("[name=dispatcher]").select_option(label="Dana")
        page.locator("[name=note]").fill("Calm")


class MakingAToken:
    view, button, rows = "tokens:list", "Make token", Grant

    def fill(self, page):
        page.get_by_label("What it is for").fill("Calm")
        page.locator("form select").first.select_option(index=1)


@pytest.fixture(params=[Observing, MakingAToken])
def form(request):
    return request.param()


@pytest.fixture
def page(new_page, live_server, transactional_db, form):
    world = make_world()
    return open_as(new_page(), live_server, world.manager, world.center.url_of(form.view))


def send(page, form):
    form.fill(page)
    with page.expect_event("load"):
        page.get_by_role("button", name=form.button).click()


def test_back_and_reload_store_one_copy_and_a_fresh_form_a_second(page, form):
    address = page.url
    send(page, form)
    page.reload()
    assert form.rows.objects.count() == 1

    page.go_back()
    expect(page.get_by_role("button", name=form.button)).to_be_visible()
    send(page, form)
    expect(page.get_by_text("You had already sent this")).to_be_visible()
    assert form.rows.objects.count() == 1

    page.get_by_role("link", name="Account").click()
    page.goto(address)
    send(page, form)
    assert form.rows.objects.count() == 2


def test_the_same_words_in_the_form_that_comes_next_are_a_second_entry(page, form):
    address = page.url
    send(page, form)
    page.goto(address)
    send(page, form)
    assert form.rows.objects.count() == 2


def test_a_double_click_stores_one_copy_and_shows_that_it_worked(page, form):
    form.fill(page)
    with page.expect_event("load"):
        page.get_by_role("button", name=form.button).dblclick()
    expect(page.locator(".notice.success")).to_be_visible()
    assert form.rows.objects.count() == 1
