import pytest

from core.columns.vocabulary import _IDEAS
from core.columns.words import element_in, words_of

SAME = {
    "incident number": "Inc Nbr | INCIDENT_NO | IncNum | incidentnumber | Inc # | N° d'incident",
    "call date time": "CallDateTime | CALL_DTTM | call-timestamp | Date et heure de l'appel",
    "time first unit arrived": "TIME_FIRST_UNIT_ARRIVED | Time1stUnitArr | timefirstunitarrived",
    "route time": "EnRoute Time | en_route_tm | Heure en route | ENRTTIME",
    "phone answered": "PhonePickUp | Phone Pick Up | tel décroché",
}


@pytest.mark.parametrize(
    ("header", "words"), [(h.strip(), words) for words, hs in SAME.items() for h in hs.split("|")]
)
def test_every_style_of_a_header_gives_the_same_words(header, words):
    assert words_of(header) == set(words.split())


@pytest.mark.parametrize("word", ["community", "unitary", "opportunity", "united"])
def test_a_word_is_not_found_inside_another(word):
    assert words_of(word) == {word}


@pytest.mark.parametrize(
    "header", ["eTimes.03", "Unit Notified (eTimes.03)", "ETIMES_03", "Notified - eTimes03"]
)
def test_a_nemsis_element_is_found_anywhere_in_a_header(header):
    assert element_in(header) == "etimes03"


def test_no_spelling_stands_for_two_ideas():
    spellings = _IDEAS.split()
    assert sorted(spellings) == sorted(set(spellings))
