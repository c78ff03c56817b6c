"""What browser tests do on the way from an empty installation."""

from playwright.sync_api import expect

from tests.pages import PASSWORD, expect_title, menu, press

ROSTER = """username,name,cad_id,role,shift,edq_expires
dana,Dana Dayside,D1,dispatcher,Day,
noel,Noel Nightside,D2,dispatcher,Night,
riley,Riley Reviewer,,reviewer,,2099-12-31
"""


def csv_file(text):
    return {"name": "export.csv", "mimeType": "text/csv", "buffer": text.encode()}


def set_up(page, link):
    page.goto(link)
    page.get_by_label("Center name").fill("Harbor Dispatch")
    page.get_by_label("QA manager's full name").fill("Morgan Manager")
    page.get_by_label("Username").fill("morgan")
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.get_by_label("The same password again").fill(PASSWORD)
    press(page, "Set up and sign in")
    expect_title(page, "Steps to your first draw")

    press(page, "Import a roster")
    page.get_by_label("Roster file").set_input_files(csv_file(ROSTER))
    press(page, "Import roster")
    expect(page.get_by_text("3 added")).to_be_visible()


def invite(manager, name, page):
    menu(manager, "People")
    press(manager, name)
    press(manager, "Make an invitation link")
    page.goto(manager.get_by_label("Link", exact=True).input_value())
    page.get_by_label("New password", exact=True).fill(PASSWORD)
    page.get_by_label("New password confirmation").fill(PASSWORD)
    press(page, "Set password and sign in")
    return page


def download(page, label, path):
    with page.expect_download() as started:
        press(page, label)
    started.value.save_as(path)
    return path
