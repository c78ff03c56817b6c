"""Which roles a job title stands for. A title with any word that is not known here grants none."""

import re
import unicodedata
from typing import NamedTuple

from core.people.models import Role


class _Title(NamedTuple):
    role: Role
    phrases: str  # with commas between. A title needs all of one phrase's words, in any order
    beside: str = ""  # other words that it may have


_GRADES = """
i ii iii iv v 1 2 3 4 5 level grade class senior sr junior jr trainee probationary acting interim
full part time ft pt per diem reserve temporary seasonal certified of the in
principal principale stagiaire interimaire temps partiel plein de du des d l la le en aux au a e
"""
_CENTER = """
911 e911 emergency public safety communication communications comm comms telecommunications
center centre psap dispatch emd urgence urgences repartition
"""
_TITLES = (
    _Title(
        Role.DISPATCHER,
        "dispatcher, telecommunicator, call taker, calltaker, emd, pst, tco, ecs, rmu, "
        "communications officer, communications specialist, communications operator, "
        "communications technician, communication officer, communication specialist, "
        "telecommunications officer, telecommunications operator, telecommunications specialist, "
        "911 operator, dispatch operator, call handler, communications training officer, "
        "repartiteur, repartitrice, prepose appels, preposee appels, "
        "prepose telecommunications, preposee telecommunications",
        f"{_CENTER} lead training trainer medical police fire ems ambulance medicale",
    ),
    _Title(
        Role.SUPERVISOR,
        "supervisor, supv, shift lead, shift leader, team lead, team leader, "
        "superviseur, superviseure, superviseuse, chef equipe, chef quart",
        f"{_CENTER} shift floor day night assistant dispatcher telecommunicator quart",
    ),
    _Title(
        Role.REVIEWER,
        "reviewer, edq, emdq, qa specialist, qa analyst, qa evaluator, qa auditor, qa officer, "
        "evaluateur, evaluatrice, reviseur, reviseure, reviseuse, agent qa, agente qa",
        f"{_CENTER} qa case call",
    ),
    _Title(
        Role.QA_MANAGER,
        "qa manager, qa mgr, responsable qa, gestionnaire qa",
        f"{_CENTER} program",
    ),
    _Title(
        Role.MEDICAL_DIRECTOR,
        "medical director, directeur medical, directrice medicale",
        f"{_CENTER} ems",
    ),
    _Title(Role.EMS_LIAISON, "ems liaison, agent liaison, agente liaison"),
)
_ONE_WORD = {
    r"\b(?:qa|quality assurance) ?(?:/|&|and) ?(?:qi|(?:quality )?improvement)\b": "qa",
    r"\b(?:quality(?: assurance| improvement)?|(?:assurance )?qualite|qi|aq|q\.a)\b": "qa",
    r"\b(em?d)[- ]q\b": r"\1q",
    r"\b9-1-1\b": "911",
}
_BETWEEN_TITLES = re.compile(r"[;,|/+&\n]|\b(?:and|et)\b")
_SERVICES = frozenset(("police", "fire", "ems"))  # as in “Police/Fire Dispatcher”


def roles_in(text: str) -> set[Role] | None:
    """None unless all of it is understood: “Supervisor, Payroll” is no supervisor of dispatch."""
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    plain = "".join(char for char in decomposed if not unicodedata.combining(char))
    for pattern, word in _ONE_WORD.items():
        plain = re.sub(pattern, word, plain)
    parts = [words for part in _BETWEEN_TITLES.split(plain) if (words := _words(part))]
    roles = {_role_of(words) for words in parts if not words <= _SERVICES}
    if None not in roles and (Role.DISPATCHER in roles or not any(p <= _SERVICES for p in parts)):
        return set(filter(None, roles)) or None
    whole = _role_of(_words(plain))  # “Manager, QA”
    return {whole} if whole else None


def _words(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W_]+", text)).difference(_GRADES.split())


def _role_of(words: frozenset[str]) -> Role | None:
    for title in _TITLES:
        for phrase in (set(each.split()) for each in title.phrases.split(",")):
            if phrase <= words <= phrase.union(title.beside.split()):
                return title.role
    return None
