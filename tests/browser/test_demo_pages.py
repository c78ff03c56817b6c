"""Follow each role's links through the demo, and hold every kind of page to the same bar.

Each role fetches all of its pages, and the first to reach a kind of page also opens it in the
browser. With SEXTANT_FULL_WALK=1 every role opens every page, in both themes at both widths.
"""

import os
from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.urls import resolve

from benchmarks.links import linked_pages
from sextant.demo import cast
from tests.pages import sign_in
from tests.processes import environment, serving

pytestmark = [pytest.mark.browser, pytest.mark.embedded]

IS_FULL = bool(os.environ.get("SEXTANT_FULL_WALK"))
SCREENS = [(scheme, width) for scheme in ("light", "dark") for width in (360, 1280)]
# Those who see least come first, so that the screens are shared out.
USUAL_SCREEN = {
    "liaison": ("dark", 360),
    "dispatcher": ("light", 1280),
    "operator": ("dark", 1280),
    "reviewer": ("dark", 360),
    "manager": ("light", 360),
    "coordinator": ("light", 360),
    "console-director": ("dark", 360),
    "state-director": ("light", 1280),
    "administrator": ("dark", 360),
}


@pytest.fixture(scope="module")
def address(browser, tmp_path_factory, migrated):
    folder = tmp_path_factory.mktemp("demo")
    migrated(folder / "data" / "demo")
    # The demo has to ignore a real database, so this one would fail if it were used.
    env = environment(folder / "data", DATABASE_URL=f"sqlite:///{folder}/missing/real.sqlite3")
    with serving(env, folder / "log", "demo") as [address]:
        yield address


@pytest.fixture(scope="module")
def opened():
    return set()


def kinds_of_page(page):
    waiting, seen = [page.url], set()
    while waiting:
        url = waiting.pop(0)
        if (name := resolve(urlsplit(url).path).view_name) not in seen:
            seen.add(name)
            reply = page.request.get(url)
            assert reply.status == 200, url
            waiting += linked_pages(reply.url, reply.text())
            yield name, url


def flaws(page, scheme, width):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 800})
    if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
        yield "it scrolls sideways"
    for violation in Axe().run(page).response["violations"]:
        yield f"{violation['id']}: {violation['nodes'][0]['html']}"


@pytest.mark.parametrize("username", cast.SIGN_INS if IS_FULL else USUAL_SCREEN)
def test_every_linked_page_opens_fits_and_is_accessible(new_page, address, opened, username):
    page, problems = new_page(), []
    page.on("console", lambda line: line.type == "error" and problems.append(line.text))
    page.goto(address)
    sign_in(page, username, cast.PASSWORD)

    pages = dict(kinds_of_page(page))
    for name, url in pages.items():
        if IS_FULL or name not in opened:
            opened.add(name)
            page.goto(url)
            page.get_by_role("main").wait_for()
            for screen in SCREENS if IS_FULL else [USUAL_SCREEN[username]]:
                problems += [f"{name} {screen}: {each}" for each in flaws(page, *screen)]

    assert problems == []
    assert len(pages) >= 4
