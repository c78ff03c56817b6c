import pytest
from pydantic import ValidationError

from qa.reviews.scoring import Answer, Rubric, score_case
from tests.reviewing import RUBRIC, answers

MINOR = ["age", "gender", "proximity"]
MODERATE = ["callback", "questions_asked", "call_back"]


def test_maines_eight_all_caller_questions_are_the_first_items():
    assert [item.key for item in RUBRIC.sections[0].items] == [
        "location",
        "callback",
        "nature",
        "consciousness",
        "breathing",
        "proximity",
        "age",
        "gender",
    ]


def test_the_case_score_is_the_mean_of_the_variables_that_apply():
    given = answers(["age", "questions_asked"], ["gender", "proximity", "location", "pre_arrival"])
    given["nature"] = Answer.OBVIOUS

    result = score_case(RUBRIC, given)

    assert result.variables == {
        "all_caller": 80,
        "protocol_selection": 100,
        "complaint_questions": 75,
        "priority": 100,
        "pre_arrival": None,
        "post_dispatch": 100,
    }
    assert result.score == 91


@pytest.mark.parametrize(
    ("deviations", "level"),
    [
        ([], "high"),
        (MINOR[:1], "compliant"),
        (MINOR[:2], "compliant"),
        (MINOR, "partial"),
        (MODERATE[:1], "partial"),
        (MODERATE[:2] + MINOR, "partial"),
        (MODERATE, "low"),
        (["nature"], "low"),
        (["breathing"], "non_compliant"),
        (["breathing", "nature", *MINOR], "non_compliant"),
    ],
)
def test_the_worst_level_that_fits_counts(deviations, level):
    assert score_case(RUBRIC, answers(deviations)).level == level


def test_nothing_answered_has_no_score_and_no_level():
    result = score_case(RUBRIC, {})
    assert (result.score, result.level) == (None, None)


def with_section(variable, key):
    definition = RUBRIC.model_dump(mode="json")
    items = [{"key": key, "text": "Gave the center's greeting", "severity": "critical"}]
    definition["sections"].append({"variable": variable, "items": items})
    return Rubric.model_validate(definition)


def test_a_centers_own_section_is_scored_beside_the_six():
    result = score_case(
        with_section("local_policy", "greeting"), answers() | {"greeting": Answer.DEVIATION}
    )
    assert (result.variables["local_policy"], result.score, result.level) == (0, 100, "high")


@pytest.mark.parametrize(
    ("variable", "key", "cause"),
    [("local_policy", "age", "used twice"), ("priority", "greeting", "in that order")],
)
def test_a_malformed_standard_is_refused(variable, key, cause):
    with pytest.raises(ValidationError, match=cause):
        with_section(variable, key)
