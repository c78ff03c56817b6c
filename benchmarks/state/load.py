"""Many people at once, each pausing between two and eight seconds after every request."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice, repeat
from random import Random
from statistics import median

from benchmarks.state.building import PREFIX
from benchmarks.state.serving import Browser, p95, whole_service
from core.months import add_months, month_key
from core.people.models import Center, Member
from qa.reviews.models import Review
from qa.reviews.services.standards import default_rubric

SECONDS, PAUSE = 120, (2, 8)
ROLES = ("reviewer", "dispatcher0", "second-reviewer", "manager", "supervisor")

Request = tuple[str, dict[str, object] | None]


def time_users(users: int, requests: int | None) -> None:
    centers = Center.objects.filter(slug__startswith=PREFIX).order_by("pk")
    names = (f"{center.slug}-{role}" for center in cycle(centers) for role in ROLES)
    members = [Member.objects.get(user__username=name) for name in islice(names, users)]
    before, taken = Review.objects.count(), set[int]()
    plans = [list(_plan(member, taken)) for member in members]
    with whole_service() as port:
        browsers = [Browser(port, member.user.username) for member in members]
        with ThreadPoolExecutor(users) as people:
            if requests:
                work = people.map(_hurry, browsers, plans, repeat(requests))
            else:
                work = people.map(_work, browsers, plans, range(users))
            results = [each for own in work for each in own]
    times = [milliseconds for _status, milliseconds in results]
    errors = sum(status >= 400 for status, _milliseconds in results)
    print(f"{len(results)} requests, {errors} errors, {Review.objects.count() - before} reviews")
    print(f"Median {median(times):.0f} ms, 95th {p95(times):.0f} ms, worst {max(times):.0f} ms")


def _hurry(browser: Browser, plan: list[Request], requests: int) -> list[tuple[int, float]]:
    return [browser.fetch(url, form)[:2] for url, form in islice(cycle(plan), requests)]


def _work(browser: Browser, plan: list[Request], seed: int) -> list[tuple[int, float]]:
    rng, deadline, results = Random(seed), time.monotonic() + SECONDS, []
    time.sleep(rng.uniform(0, PAUSE[1]))
    for url, form in cycle(plan):
        if time.monotonic() > deadline:
            break
        results.append(browser.fetch(url, form)[:2])
        time.sleep(rng.uniform(*PAUSE))
    return results


def _plan(member: Member, taken: set[int]) -> Iterator[Request]:
    center, rng = member.center, Random(member.pk)
    home = center.get_absolute_url()
    if "reviewer" in member.user.username:
        for case in member.cases.open().exclude(pk__in=taken)[:5]:
            taken.add(case.pk)
            url, form = case.get_absolute_url(), dict[str, object](editor="benchmark")
            form |= {f"answer_{item.key}": "met" for item in default_rubric().items()}
            form |= {"answer_age": rng.choice(("met", "deviation")), "heard_on_logger": "on"}
            yield from [
                (f"{home}queue/", None),
                (url, None),
                *[(f"{url}draft/", form)] * 4,
                (url, form | {"action": "submit"}),
            ]
        yield f"{home}queue/", None
        return
    month = month_key(add_months(center.this_month(), -1))
    pages = ["reviews/", "calls/", "mitigations/", "notices/"]
    if member.is_manager:
        pages += ["overview/", "trends/", "cases/", f"reports/{month}/draft/", "calls/?q=falls"]
    else:
        pages += ["my-shift/", "trends/"] if member.is_coach else ["my-results/", "my-trend/"]
    urls = [home + page for page in pages]
    urls += [
        each.get_absolute_url() for each in Review.objects.visible_to(member).order_by("-pk")[:5]
    ]
    rng.shuffle(urls)
    yield from ((url, None) for url in urls)
