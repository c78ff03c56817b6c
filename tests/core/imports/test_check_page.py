"""From the upload form, past the check page, tried with rosters."""

from datetime import date, timedelta

import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.audit.models import AuditEntry
from core.imports.models import TableProfile, TableUpload
from core.people.models import User

START = "/centers/harbor/people/import/"
OWN = "username,name,role,Locker\niq,Ida Quill,dispatcher,12\n"
HR = "Surname,Given Name,Position,Expiration\nQuill,Ida,Call Taker,2027-01-31\nAsh,Bo,Cook,\n"


@pytest.fixture
def manager(world, client_of):
    return client_of(world.manager)


@pytest.fixture
def send(manager):
    def post(text, **more):
        file = SimpleUploadedFile("staff.csv", text.encode() if isinstance(text, str) else text)
        return manager.post(START, {"file": file, **more}, follow=True)

    return post


@pytest.fixture
def answer(manager, django_capture_on_commit_callbacks):
    """Send a check page's form as it stands, with these changes."""

    def post(page, **changes):
        shown = {field.name: field.value() or "" for field in page.context["form"]}
        with django_capture_on_commit_callbacks(execute=True):
            return manager.post(page.request["PATH_INFO"], shown | changes, follow=True)

    return post


def imports():
    return AuditEntry.objects.filter(action="roster.imported").count()


def test_sextants_own_headers_go_straight_in_unless_asked_otherwise(send):
    assert "1 to add" in send(OWN, check_first="on").text
    assert imports() == 0
    page = send(OWN)
    assert (page.redirect_chain, "1 added" in page.text) == ([], True)


def test_a_mere_list_of_names_is_checked_before_it_becomes_people(send):
    assert ("new people become dispatchers" in send("Name\nMedic One\n").text, imports()) == (
        True,
        0,
    )


def test_a_guess_is_shown_with_its_reasons_before_anything_is_saved(send):
    page = send(HR)
    for text in ("iquill", "It holds job titles", "Check this", "1 to add", "“Cook” is not a role"):
        assert text in page.text
    assert (imports(), User.objects.filter(name="Ida Quill").count()) == (0, 0)


def test_importing_deletes_the_file_and_the_next_one_goes_straight_in(send, answer):
    page = send(HR)
    stored = TableUpload.objects.get().file.name
    assert default_storage.exists(stored)
    assert "1 added" in answer(page, start="").text
    assert not default_storage.exists(stored)
    assert "Read with the profile “Roster”" in send(HR.replace("Ida", "Ian")).text
    assert User.objects.get(username="iquill2").name == "Ian Quill"


def test_a_doubtful_column_keeps_its_mark_past_a_question(send, answer):
    page = answer(send(HR.replace("2027-01-31", "03/04/2027")), date_order="mdy")
    assert ("Mar 4, 2027" in page.text, "Check this" in page.text) == (True, True)


def test_a_changed_column_is_shown_once_more_before_it_is_imported(world, send, answer):
    again = answer(send(HR), emd_expires="", license_expires="Expiration", start="")
    assert ("Check it once more" in again.text, "Check this" in again.text) == (True, False)
    assert imports() == 0
    answer(again, start="", save_as="")
    ida = world.center.members.get(user__username="iquill")
    assert (ida.emd, ida.license.expires) == (None, date(2027, 1, 31))
    assert not TableProfile.objects.exists()


def test_a_missing_column_is_asked_for(send, answer):
    page = send("Who,Locker\nIda Quill,12\n")
    assert "choose the column for: Username or Full name or Last name" in page.text
    assert "Import these rows" not in answer(page, start="").text
    assert "1 to add" in answer(page, name="Who").text


def test_the_date_order_is_asked_only_when_the_file_leaves_it_open(send, answer):
    assert "What comes first" not in send(HR).text
    page = send("username,emd_expires\ndana,03/04/2027\n")
    assert "What comes first in “03/04/2027”" in page.text
    assert "Answer the question" in answer(page).text
    assert "Apr 3, 2027" in answer(page, date_order="dmy").text


def test_accents_that_look_wrong_can_be_read_another_way(send, answer):
    page = send("Prénom,Nom\nRené,Côté\n".encode("cp850"))
    assert "René Côté" not in answer(page, encoding="mac-roman").text
    page = send("Prénom,Nom\nRené,Côté\n".encode("cp850"), encoding="mac-roman")
    assert "René Côté" in answer(page, encoding="cp850").text


def test_a_second_click_imports_nothing_and_shows_the_first_result(manager, send, answer):
    assert ["1 added" in send(OWN, form_id="a").text for _ in range(2)] == [True, True]
    assert "1 unchanged" in send(OWN, form_id="b").text
    page = send(HR.replace("Ida", "Ian"))
    assert ["1 added" in answer(page, start="").text for _ in range(2)] == [True, True]
    late = manager.post(page.request["PATH_INFO"] + "discard/", follow=True)
    assert ("imported already" in late.text, imports()) == (True, 3)


def test_a_discarded_file_is_gone_and_cannot_be_imported(
    manager, send, answer, django_capture_on_commit_callbacks
):
    page = send(HR)
    stored = TableUpload.objects.get().file.name
    with django_capture_on_commit_callbacks(execute=True):
        for _ in range(2):
            left = manager.post(page.request["PATH_INFO"] + "discard/", follow=True)
            assert "was discarded" in left.text
    assert "was discarded" in answer(page, start="").text
    assert (default_storage.exists(stored), imports()) == (False, 0)


def test_a_file_that_nobody_came_back_to_is_offered_and_then_deleted(
    world, send, client_of, clock, django_capture_on_commit_callbacks
):
    send(HR)
    stored = TableUpload.objects.get().file.name
    assert "is not imported yet" in client_of(world.manager).get(START).text
    clock.shift(timedelta(days=3))
    with django_capture_on_commit_callbacks(execute=True):
        client_of(world.manager).get(START)
    assert (default_storage.exists(stored), TableUpload.objects.count()) == (False, 0)


def test_a_file_that_is_lost_from_the_disk_is_explained(manager, send):
    page = send(HR)
    default_storage.delete(TableUpload.objects.get().file.name)
    assert "no longer has this file" in manager.get(page.request["PATH_INFO"]).text


def test_what_is_no_table_is_refused_on_the_form_and_not_kept(send):
    assert "There is a problem" in send(b"%PDF-1.7\n\x00\x01").text
    assert not TableUpload.objects.exists()


def test_a_roster_cannot_be_opened_as_reviews(manager, send):
    send(HR)
    url = reverse("history:check_import", args=["harbor", TableUpload.objects.get().uuid])
    assert manager.get(url).status_code == 404


def test_a_profile_is_shown_and_can_be_deleted(manager, send, answer):
    answer(send(HR), start="", save_as="From HR")
    assert "Given Name" in manager.get(START).text
    manager.post(reverse("people:delete_profile", args=["harbor", TableProfile.objects.get().uuid]))
    assert "Check the file" in send(HR).text
