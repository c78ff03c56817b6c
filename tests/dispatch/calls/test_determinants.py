import pytest
from hypothesis import given
from hypothesis import strategies as st

from dispatch.calls.determinants import is_coded, is_damaged_echo, nhtsa_complaint, standard_form


@pytest.mark.parametrize(
    ("written", "standard", "complaint"),
    [
        ("12-D-2", "12-D-2", "Seizure"),
        ("10d02", "10-D-2", "Chest pain"),
        ("09E01", "9-E-1", "Cardiac arrest"),
        ("26O07", "26-O-7", "Sick person"),
        ("26Ω7", "26-O-7", "Sick person"),
        ("6-D-1A", "6-D-1A", "Breathing problems"),
        ("29D02O", "29-D-2O", "Vehicle injuries"),
        ("45-D-00", "45-D-0", ""),
        ("032", "32", "Unknown"),
        ("10", "10", "Chest pain"),
    ],
)
def test_every_spelling_becomes_one_form(written, standard, complaint):
    assert (standard_form(written), nhtsa_complaint(written)) == (standard, complaint)


@pytest.mark.parametrize("code", ["ECHO", "ALS", "HAZ2I", "10-50", "911"])
def test_local_codes_stay_as_text(code):
    assert (standard_form(code), is_coded(code)) == (code, False)


@pytest.mark.parametrize("code", ["90", "9.00E+01", "9E+01", "900", "310", "60", "90.0"])
def test_a_damaged_echo_code_is_noticed_and_never_guessed(code):
    assert is_damaged_echo(code)
    assert (standard_form(code), nhtsa_complaint(code)) == (code, "")


@given(st.integers(1, 77), st.sampled_from("OABCDE"), st.integers(0, 28), st.sampled_from("- "))
def test_padding_and_separators_make_no_difference(protocol, level, sub, gap):
    spellings = [f"{protocol:02}{level}{sub:02}", f"{protocol}{gap}{level}{gap}{sub}"]
    assert set(map(standard_form, spellings)) == {f"{protocol}-{level}-{sub}"}
