import json

import pytest
from django.urls import reverse

from core.api.services import create_token
from core.errors import Refused
from qa.reviews.models import Draft, Review
from qa.reviews.services.blind import begin_self_review
from tests.audio import add_tone
from tests.reviewing import answers, closed_may, form_data, review


@pytest.fixture
def case(world):
    return closed_may(world, 1)[0]


def submit(client, case, **fields):
    return client.post(case.get_absolute_url(), form_data(action="submit", **fields))


def test_a_call_with_no_recording_here_was_heard_on_the_logger(case):
    assert review(case).heard_on_logger


def test_a_call_with_a_recording_needs_to_be_told_where_it_was_heard(world, case):
    recording = add_tone(world.center, f"{case}.wav")
    with pytest.raises(Refused, match="tick where you heard"):
        review(case)
    given = review(case, recordings=[str(recording.uuid)])
    assert (given.recordings, given.heard_on_logger) == ([str(recording.uuid)], False)


def test_another_calls_recording_is_no_basis(world, case):
    stray = add_tone(world.center, "unknown.wav")
    with pytest.raises(Refused, match="tick where you heard"):
        review(case, recordings=[str(stray.uuid)])


@pytest.mark.parametrize(
    ("answered", "recognized", "compressions", "expected"),
    [
        ("", "1:30", "2:30", [(90, True), (150, True)]),
        ("", "91", "2:31", [(91, False), (151, False)]),
        ("0:10", "1:40", "", [(90, True), (None, False)]),
    ],
)
def test_arrest_marks_count_from_answering_against_90_and_150_seconds(
    world, client_of, case, answered, recognized, compressions, expected
):
    marks = {
        "answered_second": answered,
        "recognition_second": recognized,
        "compressions_second": compressions,
    }
    submit(client_of(world.reviewer), case, **marks)
    given = Review.objects.get(is_cardiac_arrest=True)
    assert [(mark.elapsed, mark.is_in_time) for _label, mark in given.arrest_marks] == expected


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"recognition_second": "soon"}, "minutes and seconds"),
        ({"answered_second": "20", "recognition_second": "10"}, "earlier than the mark before"),
        ({"recognition_second": "20", "compressions_second": "5"}, "earlier than the mark before"),
        ({"pins": "[{"}, "could not be read"),
        ({"pins": '[{"recording": "", "second": NaN, "text": "x"}]'}, "could not be read"),
        ({"pins": '[{"recording": 1, "second": 1, "text": "x"}]'}, "could not be read"),
    ],
)
def test_a_bad_mark_or_pin_is_refused_and_the_rest_is_kept(world, client_of, case, fields, message):
    page = submit(client_of(world.reviewer), case, strengths="Steady", **fields)
    assert message in page.text
    assert "Steady" in page.text
    assert not Review.objects.exists()


def test_pins_are_kept_in_the_draft_and_stay_text_for_the_dispatcher(world, client_of, case):
    pins = [
        {"recording": "", "second": 67, "text": "<b>here</b>"},
        {"recording": "", "second": 3, "text": ""},
    ]
    client = client_of(world.reviewer)
    client.post(
        reverse("reviews:draft", args=["harbor", case.uuid]),
        {"pins": json.dumps(pins), "editor": "a"},
    )
    assert Draft.objects.get().pins == pins[::-1]
    submit(client, case, pins=json.dumps(pins), editor="a")
    page = client_of(world.dispatcher).get(Review.objects.get().get_absolute_url()).text
    assert "<strong>1:07</strong>" in page
    assert "&lt;b&gt;here&lt;/b&gt;" in page
    assert "0:03" not in page


def test_challenging_callers_count_like_any_other_and_can_be_compared(world, client_of):
    cases = closed_may(world, 4)
    review(cases[0], ["age"], caller_tags=["distraught", "language"])
    review(cases[1], caller_tags=["language"])
    review(cases[2])
    client = client_of(world.manager)

    rows = client.get(reverse("reviews:callers", args=["harbor"])).context["rows"]

    all_caller = {row["tag"]: (row["variables"][0].compliant, row["reviewed"]) for row in rows}
    assert all_caller == {"none": (1, 1), "any": (1, 2), "distraught": (0, 1), "language": (1, 2)}
    assert Review.objects.counted().count() == 3
    for tag, (_compliant, count) in all_caller.items():
        assert (
            len(
                client.get(reverse("reviews:list", args=["harbor"]), {"caller": tag}).context[
                    "rows"
                ]
            )
            == count
        )


UNTICKED = {"editor": "page", "answered_second": "0:05", "recognition_second": "0:45"}


def marks_of(scored):
    return scored.is_cardiac_arrest, scored.answered_second, scored.recognition_second


@pytest.mark.parametrize("compressions", ["1:10", "0:01", "soon"])
def test_marks_left_behind_an_unticked_arrest_neither_count_nor_refuse(
    world, client_of, case, compressions
):
    submit(client_of(world.reviewer), case, **UNTICKED, compressions_second=compressions)
    assert marks_of(Review.objects.get()) == (False, None, None)


def test_an_amendment_can_say_that_it_was_no_arrest(world, client_of, case):
    review(case, is_cardiac_arrest=True, recognition_second=45)
    client = client_of(world.reviewer)
    submit(client, case, **UNTICKED, review_version=1, amendment_reason="A seizure")
    assert marks_of(Review.objects.get(version=2)) == (False, None, None)
    assert not client.get(reverse("reviews:arrests", args=["harbor"])).context["rows"]


def test_a_blind_review_can_say_that_it_was_no_arrest(world, client_of, case):
    own = begin_self_review(case.call, by=world.dispatcher)
    submit(client_of(world.dispatcher), own, **UNTICKED)
    own.refresh_from_db()
    assert (own.status, *marks_of(own)) == ("submitted", False, None, None)


@pytest.mark.parametrize(
    ("said", "expected"),
    [({"is_cardiac_arrest": False}, (False, None, None)), ({}, (True, None, 45))],
)
def test_the_api_can_say_whether_it_was_an_arrest(world, client, case, said, expected):
    token = create_token(world.reviewer.user, center=world.center, by=None)
    client.post(
        f"/api/v1/centers/harbor/cases/{case.uuid}/review/",
        {"answers": answers(), "recognition_second": 45, **said},
        content_type="application/json",
        headers={"Authorization": f"Bearer {token}"},
    )
    assert marks_of(Review.objects.get()) == expected
