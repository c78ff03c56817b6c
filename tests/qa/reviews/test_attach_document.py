from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from core.errors import Refused
from core.people.models import Role
from qa.reviews.services import attachments
from sextant.upkeep.integrity import check_integrity
from tests.reviewing import closed_may, review
from tests.world import make_member


def upload(name="cad notes.html", content=b"<script>alert(1)</script>"):
    return SimpleUploadedFile(name, content)


def test_attaching_keeps_the_draft_and_the_file_comes_back_as_a_download(world, client_of):
    case, client = closed_may(world)[0], client_of(world.reviewer)
    client.post(
        case.get_absolute_url(), {"action": "save", "strengths": "Kept", "documents": upload()}
    )

    assert case.drafts.get().strengths == "Kept"
    response = client.get(case.attachments.get().get_absolute_url())
    assert response.getvalue() == b"<script>alert(1)</script>"
    assert response["Content-Disposition"] == 'attachment; filename="cad notes.html"'
    assert response["Content-Type"] == "application/octet-stream"


def test_the_dispatcher_gets_a_document_only_with_its_review(world, client_of):
    case, client = closed_may(world)[0], client_of(world.dispatcher)
    url = attachments.attach(case, upload(), by=world.reviewer).get_absolute_url()
    assert client.get(url).status_code == 404
    review(case)
    assert client.get(url).getvalue().startswith(b"<script>")


def test_a_document_can_be_removed_until_a_review_rests_on_it(
    world, django_capture_on_commit_callbacks
):
    case = closed_may(world)[0]
    mistake, kept = (attachments.attach(case, upload(), by=world.reviewer) for _ in range(2))
    path = Path(mistake.file.path)
    with django_capture_on_commit_callbacks(execute=True):
        attachments.remove(mistake, by=world.reviewer)
    assert not path.exists()
    review(case)
    with pytest.raises(Refused, match="rests on"):
        attachments.remove(kept, by=world.reviewer)


@pytest.mark.parametrize(
    ("size", "cause"), [(0, "is empty"), (25 * 2**20 + 1, "over the limit of 25")]
)
def test_an_empty_or_oversized_file_is_refused(world, size, cause):
    with pytest.raises(Refused, match=cause):
        attachments.attach(closed_may(world)[0], upload(content=bytes(size)), by=world.reviewer)


def test_one_bad_file_does_not_lose_the_others(world):
    case = closed_may(world)[0]
    with pytest.raises(Refused, match="blank is empty"):
        attachments.attach_all(case, [upload("blank", b""), upload("notes")], by=world.reviewer)
    assert case.attachments.get().name == "notes"


@pytest.fixture
def wrong(world, settings, tmp_path):
    """Another patient's report, under a submitted review."""
    settings.MEDIA_ROOT = tmp_path
    [case] = closed_may(world, 1)
    document = attachments.attach(case, upload("Jo Smith.pdf"), by=world.reviewer)
    review(case)
    return document


def send(client, document, **data):
    return client.post(f"{document.get_absolute_url()}withdraw/", data, follow=True)


def test_a_withdrawn_document_is_closed_to_everyone_until_it_is_restored(world, wrong, client_of):
    manager, dana = client_of(world.manager), client_of(world.dispatcher)
    page = wrong.case.reviews.get().get_absolute_url()
    send(client_of(world.reviewer), wrong, reason="Another patient's")

    assert manager.get(wrong.get_absolute_url()).url.endswith("/withdraw/")
    assert dana.get(wrong.get_absolute_url()).status_code == 404
    for client in (manager, dana):
        text = client.get(page).text
        assert ("A document was withdrawn" in text, "Smith" in text) == (True, False)
    for name in ("upkeep:withdrawn", "upkeep:audit_log"):
        text = manager.get(world.center.url_of(name)).text
        assert ("Another patient" in text, "Smith" in text) == (True, False)

    send(manager, wrong, restore="")
    assert "Jo Smith.pdf" in dana.get(page).text
    assert dana.get(wrong.get_absolute_url()).getvalue().startswith(b"<script>")


def test_a_later_version_does_not_speak_of_a_withdrawn_document(world, wrong, client_of, clock):
    client = client_of(world.reviewer)
    assert "is withdrawn" in send(client, wrong, reason="Another patient's").text
    clock.shift(60)
    amended = review(wrong.case, ["age"], amendment_reason="Without that report")
    assert "was withdrawn" not in client.get(amended.get_absolute_url()).text


def test_the_integrity_check_still_sees_a_withdrawn_document(world, wrong, client_of):
    assert "is withdrawn" in send(client_of(world.manager), wrong, reason="Wrong").text
    assert check_integrity().problems == []
    Path(wrong.file.path).write_text("No")
    [problem] = check_integrity().problems
    assert "a document of call" in problem


def test_neither_another_reviewer_nor_a_manager_who_took_the_call_withdraws_it(
    world, wrong, client_of
):
    world.center.calls.update(dispatcher=world.manager)
    for member in (make_member(world.center, "kit", Role.REVIEWER), world.manager):
        assert send(client_of(member), wrong, reason="No").status_code == 403
