"""Calls taken in the console, by a fictional center whose fictional director approved the pack."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta

import time_machine

from core.people.models import Center, Member
from dispatch.triage.models import ConsoleCall
from dispatch.triage.packs.pack import PROTOCOLS
from dispatch.triage.packs.questions import NO, YES, Question
from dispatch.triage.prompts import Kind, prompts
from dispatch.triage.services import ending, taking
from dispatch.triage.services.packs import approve, versions_of
from dispatch.triage.services.references import write_references
from dispatch.triage.services.tasks import finish_task
from dispatch.triage.state import Mark
from qa.sampling.models import FocusRule
from qa.sampling.services.focused import save_rule

A_STEP = timedelta(seconds=5)
REFERENCES = {
    "mass_casualty": "Five or more patients:\n1. Tell the supervisor.\n2. Send the nearest "
    "physician unit and three ambulances.\n3. Ring Exampleton General, 555-0100, for beds.\n"
    "4. Move the incident to talk group Major 1.",
    "resources": "Exampleton General, emergency department: 555-0100\nHarbor fire station: "
    "555-0111\nWater rescue: 555-0112\nPower company, emergency line: 555-0113",
    "communications": "Units are on talk group Medic 1, and hospitals on Medic 2.\n"
    "If the radio fails, ring the crews' phones from the list by the desk.",
}


@dataclass(frozen=True)
class Story:
    protocol: str
    nature: str
    facts: dict[str, str] = field(default_factory=dict)
    skips: tuple[str, ...] = ()
    sends: tuple[str, str] = ("", "")  # a level and a reason


STORIES = (
    Story("011", "Chest pain since breakfast", {"011.now": "present", "011.typical": YES}),
    Story("003", "He collapsed", {"conscious": NO, "breathing": "gasping", "003.death": "arrest"}),
    Story("004", "Her face is drooping", {"004.face": YES, "004.onset": "recent", "age": "81"}),
    Story("033", "Twisted an ankle", {"pain": "moderate"}, skips=("callback", "general.ring_back")),
    Story(
        "010", "Short of breath", {"breathing_effort": "moderate"}, sends=("AMB5", "No PIT free")
    ),
    Story("026", "Chest pain and sweating", {"with_patient": NO}),
    Story("072", "Child with a fever", {"age": "4", "weight": "17", "pain": "3"}),
)


def take_calls(center: Center, who: dict[str, Member], now: datetime) -> None:
    with time_machine.travel(now - timedelta(hours=len(STORIES) + 1), tick=False) as clock:
        version = versions_of(center).get(name="belgium")
        approve(version, "Fictional, for the demo only.", by=who["director"].user)
        write_references(center, REFERENCES, revision=0, by=who["manager"])
        rule = FocusRule(center=center, name="Flagged by the audit", is_flagged=True)
        rule.starts = center.today()
        for number, story in enumerate(STORIES):
            clock.move_to(now - timedelta(hours=len(STORIES) - number))
            taker = who["colleague" if number % 3 == 2 else "dispatcher"]
            call = taking.start_call(center, is_practice=False, language="en", by=taker)
            facts = {"location": f"{number + 3} Example Street", "callback": f"555-01{number}0"}
            _play(call, story, facts, clock)
        save_rule(rule, by=who["manager"])
        practice = taking.start_call(center, is_practice=True, language="en", by=who["dispatcher"])
        _play(practice, STORIES[0], {"location": "1 Practice Lane", "callback": "555-0199"}, clock)


def _play(
    call: ConsoleCall, story: Story, facts: dict[str, str], clock: time_machine.Traveller
) -> None:
    while _take_step(call, story, facts | {"nature": story.nature} | story.facts):
        clock.shift(A_STEP)
    for task in call.tasks.filter(name="situation_report"):
        finish_task(task, "One patient, as described.", by=call.taker)


def _take_step(call: ConsoleCall, story: Story, facts: dict[str, str]) -> bool:
    prompt, by = (
        next(each for each in prompts(call.state) if each.key not in story.skips),
        call.taker,
    )
    if prompt.kind == Kind.QUESTION:
        answer = facts.get(prompt.key) or _nothing_amiss(call.state.pack.questions[prompt.key])
        taking.answer(call, prompt.key, answer, by=by)
    elif prompt.kind == Kind.PROTOCOL:
        taking.answer(call, PROTOCOLS, story.protocol, by=by)
    elif prompt.kind == Kind.SEND:
        taking.send(call, *story.sends, by=by)
    elif prompt.kind == Kind.END:
        ending.end_call(call, by=by)
    else:
        taking.mark_instruction(call, prompt.key, Mark.GIVEN, by=by)
    return call.ended_at is None


def _nothing_amiss(question: Question) -> str:
    if question.id == "gender":
        return "female"
    if question.spec.options:
        return list(question.spec.options)[-1]
    return NO if question.spec.worse == YES else YES
