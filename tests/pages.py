"""What browser tests do on many pages."""

from playwright.sync_api import expect

PASSWORD = "three quiet harbors"

expect.set_options(timeout=30_000)


def press(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()


def menu(page, name):
    page.get_by_role("navigation", name="Main menu").get_by_role("link", name=name).click()


def expect_title(page, text):
    expect(page.get_by_role("heading", level=1)).to_contain_text(text)
    page.wait_for_load_state()


def sign_in(page, username, password=PASSWORD):
    page.get_by_label("Username").fill(username)
    page.get_by_label("Password").fill(password)
    with page.expect_navigation():
        press(page, "Sign in")
