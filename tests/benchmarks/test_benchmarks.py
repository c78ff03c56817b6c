"""Each benchmark still runs, at a tiny size, and gives its figures. No test judges a time."""

import csv
import json
import os
import re
import signal
import subprocess
import sys
from contextlib import suppress

import pytest

from tests.faults.servers import Redis, started
from tests.processes import MANAGE, environment

pytestmark = pytest.mark.embedded

ROOT = MANAGE.parent
FIGURE = r" +\d[\d,.]*"


@pytest.fixture
def benchmark(tmp_path):
    """Run one as its docs say, with any variables given, and return what it printed."""

    def run(name, *arguments, status=0, **variables):
        log = tmp_path / "log"
        with log.open("w") as output:
            process = subprocess.Popen(
                [sys.executable, "-m", f"benchmarks.{name}", *map(str, arguments)],
                env=environment(tmp_path / "data", **variables),
                cwd=ROOT,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )
        try:
            process.wait(900)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)  # with any server that it has left behind
            process.wait()
            print(printed := log.read_text())
        assert (process.returncode, "Traceback" in printed) == (status, False)
        return printed

    return run


def lines(pattern, printed):
    return re.findall(f"^{pattern}$", printed, re.MULTILINE)


def test_every_benchmark_is_run_here():
    programs = {
        file.relative_to(ROOT / "benchmarks").parts[0].removesuffix(".py")
        for file in ROOT.glob("benchmarks/**/*.py")
        if '__name__ == "__main__"' in file.read_text()
    }
    tests = "".join(file.read_text() for file in ROOT.glob("tests/benchmarks/*.py"))
    assert programs == set(re.findall(r'benchmark\(\s*"(\w+)"', tests))


def test_an_export_has_the_shape_asked_for_and_is_the_same_each_time(benchmark, tmp_path):
    first, second = tmp_path / "first.csv", tmp_path / "second.csv"
    for path in (first, second):
        benchmark("exports", path, "--rows", 12, "--units", 2, "--split", "--shifts", 3)
    rows = list(csv.DictReader(first.read_text().splitlines()))
    different = [len({row[name] for row in rows}) for name in ("call_number", "unit", "shift")]
    assert (len(rows), different) == (12, [6, 2, 3])
    assert (rows[0]["date"], rows[0]["received"]) == ("01/01/2024", "12:00:00 AM")
    assert first.read_bytes() == second.read_bytes()


def rates(printed):
    return lines(rf"(\w+){FIGURE} rows/s \(.+ to .+\){FIGURE} MB", printed)


def test_imports_of_every_shape_are_timed_on_sqlite(benchmark):
    shape = ("--rows", 60, "--units", 2, "--split", "--shifts", 3)
    printed = benchmark("import_speed", "sextant_again", *shape, "--runs", 1)
    assert rates(printed) == ["sextant_again"]


def test_an_import_is_timed_against_the_other_loaders_on_postgresql(benchmark, postgres):
    loaders = ["sextant", "import_export", "import_export_plain", "copy", "copy_plain"]
    url = postgres.create("loaders")
    printed = benchmark("import_speed", *loaders, "--rows", 60, "--runs", 1, DATABASE_URL=url)
    assert rates(printed) == loaders


def test_the_console_is_timed_during_imports_and_undos(benchmark):
    printed = benchmark("import_stall", "--rows", 60)
    steps = lines(rf"([a-z ]+?){FIGURE} +[1-9]\d*{FIGURE}{FIGURE}", printed)
    assert steps == ["import", "import again", "undo that", "undo"]


def test_the_engine_the_console_and_the_api_are_timed_on_the_same_answers(benchmark):
    printed = benchmark("console_speed", "--protocols", 2)
    answers = dict(lines(rf"(\w+) +(\d+){FIGURE * 3}", printed))
    assert list(answers) == ["engine", "console", "API"]
    # The engine also runs once before each call's first answer.
    assert int(answers["engine"]) - 2 == int(answers["console"]) == int(answers["API"]) > 0


def test_guessing_tells_a_right_reading_from_a_wrong_one(benchmark, tmp_path):
    assert "holds no NAME.truth.json" in benchmark("guessing", tmp_path, status=2)
    export = "Incident No,Call Received\nF2601,05/14/2026 17:40:00\nF2602,05/15/2026 09:05:00\n"
    for name, first in {"right": "2026-05-14 17:40:00", "wrong": "2026-05-14 05:40:00"}.items():
        truth = {
            "file": f"{name}.csv",
            "zone": "America/New_York",
            "columns": {"call_number": ["Incident No"], "received": ["Call Received"]},
            "first_received": first,
        }
        (tmp_path / f"{name}.csv").write_text(export)
        (tmp_path / f"{name}.truth.json").write_text(json.dumps(truth))

    printed = benchmark("guessing", tmp_path)
    assert lines(r"(\w+)\.csv +(.+)", printed) == [
        ("right", "right"),
        ("wrong", "misread silently"),
    ]
    assert lines("right: 1, misread silently: 1", printed)


TINY_STATE = ("--months", 3, "--scale", 0.001, "--repeats", 2, "--users", 5, "--requests", 7)


def assert_figures_of_a_state(printed, centers):
    """Each center has three months of 62 calls, two of them reviewed whole, and one call more."""
    assert lines(
        rf"{centers} centers, {187 * centers} calls, {124 * centers} reviews in{FIGURE} s", printed
    )
    assert lines(rf"{centers} month-ends in{FIGURE} s", printed)
    # Two of the five users are reviewers, and a review takes seven requests.
    assert lines("35 requests, 0 errors, 2 reviews", printed)
    assert lines(rf"Median{FIGURE} ms, 95th{FIGURE} ms, worst{FIGURE} ms", printed)
    assert lines(rf"100 picks from 100 calls in{FIGURE} s", printed)
    assert lines(rf"(?:\w+, ){{3}}\w+ in{FIGURE} s", printed)


def test_a_state_is_built_and_timed_as_it_is_deployed(benchmark, postgres):
    with started(Redis()) as redis:
        servers = {"DATABASE_URL": postgres.create("state"), "REDIS_URL": redis.url}
        printed = benchmark(
            "state", "--centers", 2, *TINY_STATE, "--only", "overview|api|triage", **servers
        )
    assert_figures_of_a_state(printed, centers=2)
    pages = lines(rf"{FIGURE * 4}  (\S+) \((\S+)\)", printed)
    assert ("overview", "manager") in pages
    assert {"manager", "operator"} <= {who for _name, who in pages}
    assert lines(rf"{len(pages)} pages of \d+ kinds", printed)
    assert lines(rf"95th percentile: median{FIGURE} ms, worst{FIGURE} ms, \d+ over goal", printed)


def test_a_center_is_built_and_timed_on_sqlite(benchmark):
    steps = ("build", "month_ends", "load", "draw", "report")  # the pages need the whole demo
    assert_figures_of_a_state(benchmark("state", *steps, "--centers", 1, *TINY_STATE), centers=1)
