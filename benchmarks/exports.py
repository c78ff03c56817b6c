"""Write a seeded, fictional CAD export.

python -m benchmarks.exports export.csv --rows 100000
"""

import argparse
import csv
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from random import Random

CAD_IDS = [f"D{number:02}" for number in range(40)]
CALL_COLUMNS = [
    "call_number",
    "received",
    "closed",
    "dispatcher",
    "complaint",
    "determinant",
    "priority",
    "address",
]
UNIT_COLUMNS = ["unit", "dispatched", "en_route", "on_scene", "available"]
TIME_FORMAT = "%m/%d/%Y %I:%M:%S %p"
START = datetime.fromisoformat("2024-01-01T00:00")
PERIOD = timedelta(days=730)


def write_export(
    path: Path, rows: int, *, units: int = 0, split: bool = False, shifts: int = 0
) -> None:
    """A row for each call, or with `units` that many rows for each.

    `split` puts the day in a column of its own, and leaves every time without one.
    """
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(
            CALL_COLUMNS + UNIT_COLUMNS * bool(units) + ["date"] * split + ["shift"] * bool(shifts)
        )
        for number, row in enumerate(_rows(rows // (units or 1), units)):
            if split:
                day = row[1].partition(" ")[0]
                row = [cell.partition(" ")[2] if "/" in cell else cell for cell in row] + [day]
            writer.writerow([*row, f"Shift {number % shifts}"] if shifts else row)


def _rows(calls: int, units: int) -> Iterator[list[str]]:
    rng = Random(1)
    for number in range(calls):
        received = START + PERIOD * number / calls
        protocol = rng.randint(1, 32)
        call = [
            f"{received:%y}-{number:07}",
            f"{received:{TIME_FORMAT}}",
            f"{received + timedelta(seconds=rng.randint(3000, 5000)):{TIME_FORMAT}}",
            rng.choice(CAD_IDS),
            f"Complaint {protocol}",
            f"{protocol:02}{rng.choice('ABCD')}{rng.randint(1, 6):02}",
            str(rng.randint(1, 3)),
            f"{rng.randint(1, 9999)} Example Road",
        ]
        if not units:
            yield call
        for unit in range(units):
            times = (received + timedelta(seconds=s) for s in sorted(rng.sample(range(2900), 4)))
            yield [*call, f"M{unit}", *(f"{at:{TIME_FORMAT}}" for at in times)]


def add_shape_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rows", type=int, default=100_000)
    parser.add_argument("--units", type=int, default=0, help="rows for each call")
    parser.add_argument("--split", action="store_true", help="dates apart from times")
    parser.add_argument("--shifts", type=int, default=0, help="how many different ones")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", type=Path)
    add_shape_options(parser)
    write_export(**vars(parser.parse_args()))


if __name__ == "__main__":
    main()
