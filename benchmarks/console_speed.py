"""Time the triage engine, and each answer over HTTP, on seeded calls through every protocol.

    python -m benchmarks.console_speed

Set DATABASE_URL, to an empty database, for PostgreSQL.
"""

import argparse
import json
import os
import statistics
import time
from collections.abc import Callable
from http.client import HTTPConnection
from random import Random
from urllib.parse import urlencode

from benchmarks.server import serving
from dispatch.triage.engine import triage
from dispatch.triage.packs.files import SHIPPED, read_folder
from dispatch.triage.packs.loader import load_pack
from dispatch.triage.packs.pack import PROTOCOLS, Pack
from dispatch.triage.packs.questions import NO, YES, Question

CSRF = "x" * 32


def invent_call(pack: Pack, protocol: str, rng: Random, times: list[float]) -> dict[str, str]:
    answers: dict[str, str] = {}
    while True:
        start = time.perf_counter()
        result = triage(pack, answers)
        times.append(time.perf_counter() - start)
        if result.is_complete:
            return answers
        if question := result.next_question:
            answers[question.id] = _answer(question, rng)
        else:
            answers[PROTOCOLS] = protocol


def _answer(question: Question, rng: Random) -> str:
    """Mostly the mildest, which makes for the longest calls."""
    if rng.random() < 0.05:
        return rng.choice(question.choices)
    if YES in question.choices:
        return NO if question.spec.worse == YES else YES
    return list(question.spec.options)[-1] if question.spec.options else "5"


def open_console(port: int) -> Callable[[str, dict[str, str]], list[float]]:
    """Set a center up. What it gives takes a call through one door, and times each answer."""
    from django.test import Client

    from core.api.services import create_token
    from core.people.models import Role
    from core.people.services.centers import create_center, set_in_maine
    from core.people.services.members import MemberDetails, add_member
    from dispatch.triage.services.packs import approve, versions_of
    from dispatch.triage.services.taking import start_call

    center = create_center("bench", name="Bench", timezone="Europe/Brussels", by=None)
    set_in_maine(center, False, by=None)
    details = MemberDetails(name="Bench", roles=[Role.DISPATCHER, Role.MEDICAL_DIRECTOR])
    member = add_member(center, "bench", details, by=None)
    approve(versions_of(center).get(), by=member.user)
    client = Client()
    client.force_login(member.user)
    browser = {
        "Cookie": f"sextant={client.cookies['sextant'].value}; csrftoken={CSRF}",
        "X-CSRFToken": CSRF,
        "Content-Type": "application/x-www-form-urlencoded",
    }
    program = {
        "Authorization": f"Bearer {create_token(member.user, by=None)}",
        "Content-Type": "application/json",
    }
    doors: dict[str, tuple[str, dict[str, str], Callable[[str, str], str]]] = {
        "console": (
            "/centers/bench/console/{}/screen/",
            browser,
            lambda key, value: urlencode({"do": "answer", "key": key, "value": value}),
        ),
        "API": (
            "/api/v1/centers/bench/triage/calls/{}/answers/",
            program,
            lambda key, value: json.dumps({"question": key, "answer": value}),
        ),
    }
    connection = HTTPConnection("127.0.0.1", port, timeout=60)

    def take_call(door: str, answers: dict[str, str]) -> list[float]:
        path, headers, body = doors[door]
        url, taken = path.format(start_call(center, is_practice=False, by=member).uuid), []
        for question, answer in answers.items():
            start = time.perf_counter()
            connection.request("POST", url, body(question, answer), headers)
            response = connection.getresponse()
            text = response.read()
            taken.append(time.perf_counter() - start)
            if response.status != 200:
                raise RuntimeError(f"{response.status}: {text[:200]!r}")
        return taken

    return take_call


def over_http(port: int, calls: list[dict[str, str]]) -> dict[str, list[float]]:
    take_call = open_console(port)
    return {
        door: [seconds for answers in calls for seconds in take_call(door, answers)]
        for door in ("console", "API")
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--protocols", type=int, help="only so many of them")
    options = parser.parse_args()
    pack, rng = load_pack(read_folder(SHIPPED / "belgium")), Random(1)
    engine: list[float] = []
    protocols = list(pack.protocols)[: options.protocols]
    calls = [invent_call(pack, protocol, rng, engine) for protocol in protocols]
    os.environ["SEXTANT_API_REQUESTS_A_MINUTE"] = "100000"  # it answers with no pause
    with serving() as port:
        results = {"engine": engine, **over_http(port, calls)}
    print(f"{'':8}{'answers':>8}{'median':>8}{'95th':>8}{'most':>8}  (ms)")
    for name, times in results.items():
        figures = statistics.median(times), statistics.quantiles(times, n=20)[-1], max(times)
        print(f"{name:8}{len(times):8}" + "".join(f"{each * 1000:8.1f}" for each in figures))


if __name__ == "__main__":
    main()
