import pytest

from core.columns.assignment import guess, named_columns
from core.columns.column import Column
from core.columns.meaning import Fit, Meaning
from core.errors import Refused

HOME = Meaning("home", {0.9: "home phone", 0.8: "phone"})
WORK = Meaning("work", {0.9: "job phone", 0.7: "phone"})


def columns(*headers):
    return [Column(header, ["555-0100"]) for header in headers]


def test_the_best_pairs_are_taken_together_and_not_one_by_one():
    picky = Meaning("picky", {0.75: "home phone"})
    found = guess([HOME, picky], columns("Home Phone", "Phone"), {})
    assert found.columns() == {"home": "Phone", "picky": "Home Phone"}


def test_pairs_that_disagree_are_not_both_taken():
    found = guess([HOME, WORK], columns("Home Tel", "Job Tel 2"), {}, agree=lambda a, b: False)
    assert found.columns() == {"home": "Home Tel"}


def test_values_rule_a_column_out_whatever_its_name_and_say_why():
    meaning = Meaning("home", HOME.phrases, values=lambda column: Fit(0, "No good."))
    found = guess([meaning], columns("Home Phone"), {})
    assert (found.columns(), found.ruled_out) == ({}, {"Home Phone": "No good."})


def test_a_weak_match_is_named_but_not_taken():
    found = guess([HOME], columns("Phone of next kin"), {})
    assert (found.columns(), found.doubts()) == ({}, {"home": ["Phone of next kin"]})


def test_what_was_chosen_or_passed_over_is_not_guessed():
    found = guess(
        [HOME, WORK], columns("Phone", "Job Phone"), {"home": ""}, passed_over=["JOB_PHONE"]
    )
    assert found.columns() == {"work": "Phone"}


def test_a_named_column_is_found_in_any_spelling_or_refused():
    assert named_columns(["Tél."], {"home": "tel"}, ["home"]) == {"home": "Tél."}
    with pytest.raises(Refused, match="no column “fax”"):
        named_columns(["Tél."], {"home": "fax"}, ["home"])
