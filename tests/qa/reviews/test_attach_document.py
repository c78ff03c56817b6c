from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from core.errors import Refused
from qa.reviews.services import attachments
from tests.reviewing import closed_may, review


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
