"""Every page that a link leads to, and every API list, for one user at a time."""

import re
from collections.abc import Iterator
from statistics import median
from urllib.parse import urlsplit

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import resolve

from benchmarks.links import linked_pages, loaded_fragments
from benchmarks.state.building import LARGEST, PREFIX
from benchmarks.state.serving import Browser, p95, whole_service
from core.people.models import Center
from sextant.demo import cast
from sextant.demo.fill import fill

GOAL_MS = 150
USERS = [f"{LARGEST}-{name}" for name in ("manager", "reviewer", "supervisor", "dispatcher0")]
# The demo's centers have what the others lack, such as courses, appeals, the console and the board.
DEMO_USERS = [
    *("manager", "reviewer", "liaison", "operator"),
    *("console-director", "state-director", "administrator"),
]
API_LISTS = (
    *("calls", "recordings", "draws", "cases", "reviews", "mitigations", "plans"),
    *("commendations", "observations", "reports", "statistics", "people"),
)


def time_pages(repeats: int, only: str) -> None:
    if not Center.objects.filter(slug=cast.BUSY.slug).exists():
        fill()
    found, rows = set[str](), []
    print(f"{'first':>6}{'median':>7}{'95th':>6}{'queries':>8}  page")
    with whole_service() as port:
        for username in [*USERS, f"{PREFIX}coordinator", *DEMO_USERS]:
            browser, skipped = (
                Browser(port, username),
                found.copy() if username in DEMO_USERS else (),
            )
            for name, url, queries in _crawl(browser, _api_lists() if username in USERS else []):
                if name in skipped or not re.search(only, name):
                    continue
                found.add(name)
                first, *times = (_time(browser, url) for _repeat in range(repeats + 1))
                rows.append((first, p95(times)))
                who = username.removeprefix(f"{LARGEST}-")
                print(
                    f"{first:6.0f}{median(times):7.0f}{p95(times):6.0f}{queries:8}  {name} ({who})",
                    flush=True,
                )
    print(f"{len(rows)} pages of {len(found)} kinds")
    first_times, later_times = zip(*rows, strict=True)
    for label, each in (("First opened", first_times), ("95th percentile", later_times)):
        over = sum(milliseconds >= GOAL_MS for milliseconds in each)
        print(f"{label}: median {median(each):.0f} ms, worst {max(each):.0f} ms, {over} over goal")


def _time(browser: Browser, url: str) -> float:
    status, milliseconds, _body = browser.fetch(url)
    if status != 200:  # an error page is quick, and would flatter the figures
        raise RuntimeError(f"{url} answered {status}")
    return milliseconds


def _api_lists() -> list[str]:
    return [f"/api/v1/centers/{LARGEST}/{name}/" for name in API_LISTS]


def _crawl(browser: Browser, more: list[str]) -> Iterator[tuple[str, str, int]]:
    """Each kind of page once, with its number of queries."""
    waiting, seen = ["/", *more], set()
    while waiting:
        url = waiting.pop(0)
        if (name := resolve(urlsplit(url).path).view_name) in seen:
            continue
        seen.add(name)
        connection.queries_log.clear()
        with CaptureQueriesContext(connection) as queries:
            reply = browser.client.get(url)
        if reply.status_code == 302:
            waiting.insert(0, reply["Location"])
        elif reply.status_code == 200:
            yield name, url, len(queries)
            waiting += linked_pages(url, reply.text) + loaded_fragments(url, reply.text)
