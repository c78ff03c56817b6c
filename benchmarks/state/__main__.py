"""Build a state's three years, and time Sextant on it.

    DATABASE_URL=postgres://… REDIS_URL=redis://… python -m benchmarks.state

The database has to be empty. Name steps to run only those, on one that an earlier run has built.
With neither variable it runs on SQLite, in embedded mode.
"""

import argparse
import os
import sys
import timeit

import django

STEPS = ("build", "month_ends", "pages", "load", "draw", "report")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("steps", nargs="*", metavar="STEP", help=", ".join(STEPS))
    parser.add_argument("--centers", type=int, default=29, help="the largest ones of the 29")
    parser.add_argument("--months", type=int, default=36)
    parser.add_argument("--scale", type=float, default=1, help="the share of each month's calls")
    parser.add_argument("--users", type=int, default=50, help="at once, in the load")
    parser.add_argument(
        "--requests", type=int, help="from each user with no pause, in place of two minutes"
    )
    parser.add_argument("--repeats", type=int, default=20, help="of each page")
    parser.add_argument("--only", default="", help="time only the pages whose name matches this")
    options = parser.parse_args()
    if unknown := set(options.steps) - set(STEPS):
        parser.error(f"there is no step {min(unknown)}")
    if not os.environ.get("SEXTANT_DATA_DIR"):
        sys.exit("Set SEXTANT_DATA_DIR to a folder for the benchmark alone.")
    os.environ.pop("EMAIL_URL", None)
    os.environ.update(DJANGO_SETTINGS_MODULE="sextant.settings", SEXTANT_QUEUE="sextant-benchmark")
    django.setup()

    from benchmarks.state import building, load, month_end, pages

    actions = {
        "build": lambda: building.build(options.centers, options.months, options.scale),
        "month_ends": month_end.time_month_ends,
        "pages": lambda: pages.time_pages(options.repeats, options.only),
        "load": lambda: load.time_users(options.users, options.requests),
        "draw": lambda: month_end.time_large_draw(options.scale),
        "report": month_end.time_report,
    }
    for step in options.steps or STEPS:
        # A shared machine's speed drifts, and every figure with it.
        gauge = min(timeit.repeat("sum(range(1_000_000))", number=1, repeat=20)) * 1000
        print(f"\n== {step} (the gauge reads {gauge:.0f} ms)", flush=True)
        actions[step]()


if __name__ == "__main__":
    main()
