"""Read MPDS determinant codes. Only the codes: their descriptions are proprietary."""

import re
from functools import lru_cache

# NHTSA's chief complaints, in the order of protocols 1 to 32 (the matching is model-labelled).
NHTSA_COMPLAINTS = (
    *("Abdominal pain", "Allergies and stings", "Animal bites", "Assault", "Back pain"),
    *("Breathing problems", "Burns", "Carbon monoxide, inhalation and hazmat", "Cardiac arrest"),
    *("Chest pain", "Choking", "Seizure", "Diabetic problems", "Drowning", "Electrocution"),
    *("Eye problems", "Falls", "Headache", "Heart problems", "Heat and cold exposure", "Bleeding"),
    *("Industrial accidents", "Poisoning and overdose", "Pregnancy and childbirth"),
    *("Psychiatric and behavioral", "Sick person", "Stabbing and gunshot", "Stroke"),
    *("Vehicle injuries", "Traumatic injuries", "Unconscious and fainting", "Unknown"),
)

_GAP = r"[-\u2010-\u2014_ ]*"
_OMEGA = r"OMEGA|[O\u03a9\u2126]|(?<=[- ])0(?=[- ])"  # between dashes, a zero is a mistyped O
_CODE = re.compile(
    rf"""0*(?P<protocol>[1-9][0-9]?)
    (?: {_GAP} (?:(?P<level>[A-E])|{_OMEGA}) {_GAP} (?P<sub>[0-9][0-9]?) {_GAP} (?P<suffix>[A-Z]?)
    )?""",
    re.VERBOSE,
)
# Some CADs put words before or after the code: "10D2 - CHEST PAIN", "Chest pain (10D2)".
_WHOLE_CODE = r"[0-9]{1,3}-?[A-EO\u03a9]-?[0-9]{1,2}(?:-?[A-Z])?"
_BESIDE_WORDS = re.compile(
    rf"({_WHOLE_CODE})(?:\s+|\s*[-\u2010-\u2014:/(]\s*)[A-Z]{{3}}.*"
    rf"|[A-Z]{{3}}.*?[\s(\[]({_WHOLE_CODE})[)\]]?"
)
# A spreadsheet takes 9E1 for nine times ten. 10 and 30 are left alone as protocol numbers, while
# 20 may well have been 2E1.
_DAMAGED_ECHO = re.compile(
    r"(?![13]0(?:[.,]0+)?$)[1-9][0-9]?0+(?:[.,]0+)?|[0-9](?:[.,][0-9]+E\+?|E\+)[0-9]+",
    re.IGNORECASE,
)


@lru_cache(maxsize=4096)
def is_damaged_echo(text: str) -> bool:
    """Whether this looks like an Echo code that went through a spreadsheet: 90 or 9.00E+01."""
    return bool(_DAMAGED_ECHO.fullmatch(text))


def is_coded(text: str) -> bool:
    """Whether the protocol was used, as opposed to a local code such as ECHO or ALS."""
    return is_damaged_echo(text) or _match(text) is not None


def is_whole_code(text: str) -> bool:
    """Unlike a bare protocol number, 10D2 can hardly be anything else."""
    code = _match(text)
    return code is not None and code["sub"] is not None


@lru_cache(maxsize=4096)
def standard_form(text: str) -> str:
    """10D02 becomes 10-D-2. Local codes and damaged ones stay as they are."""
    code = _match(text)
    if code is None:
        return text
    if code["sub"] is None:
        return code["protocol"]
    return f"{code['protocol']}-{code['level'] or 'O'}-{int(code['sub'])}{code['suffix']}"


def nhtsa_complaint(text: str) -> str:
    code = _match(text)
    if code is None or int(code["protocol"]) > len(NHTSA_COMPLAINTS):
        return ""
    return NHTSA_COMPLAINTS[int(code["protocol"]) - 1]


def _match(text: str) -> re.Match[str] | None:
    if is_damaged_echo(text):
        return None
    beside = _BESIDE_WORDS.fullmatch(text.upper())
    return _CODE.fullmatch(beside[1] or beside[2] if beside else text.upper())
