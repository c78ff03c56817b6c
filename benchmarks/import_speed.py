"""Time the loading of one CSV, each run in a new process and a new database.

    python -m benchmarks.import_speed --rows 100000 sextant import_export copy

Set DATABASE_URL for PostgreSQL. The runs use a database of that name with `test_` in front.
Only Sextant's loaders read a file made with --units, --split or --shifts.
"""

import argparse
import os
import resource
import statistics
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import django

from benchmarks.exports import CAD_IDS, add_shape_options, write_export

LOADERS = ["sextant", "sextant_again", "import_export", "import_export_plain", "copy", "copy_plain"]


def measure(loader: str, path: Path, calls: int) -> tuple[float, float]:
    """Seconds, and the process's peak memory in MB."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "sextant.settings"
    os.environ["SEXTANT_DATA_DIR"] = str(path.parent)
    django.setup()
    from django.db import connection
    from django.utils import timezone

    from benchmarks import loaders
    from core.people.models import Role
    from core.people.services.centers import create_center, shift_named
    from core.people.services.members import MemberDetails, add_member
    from dispatch.calls.models import Call

    if connection.vendor == "sqlite":
        connection.settings_dict["TEST"]["NAME"] = str(path.with_suffix(".sqlite3"))
    original_name = connection.settings_dict["NAME"]
    connection.creation.create_test_db(verbosity=0, autoclobber=True, serialize=False)
    try:
        center = create_center("bench", name="Bench", timezone="America/New_York", by=None)
        shift = shift_named(center, "Day", by=None)
        for cad_id in CAD_IDS:
            details = MemberDetails(
                name=cad_id, roles=[Role.DISPATCHER], shift=shift, cad_ids=[cad_id]
            )
            add_member(center, cad_id, details, by=None)
        timezone.activate(center.zone)
        work = getattr(loaders, loader)(center, path)

        start = time.perf_counter()
        work()
        seconds = time.perf_counter() - start

        loaded = (loaders.PlainCall if loader.endswith("plain") else Call).objects.count()
        if loaded != calls:
            raise RuntimeError(f"{loader} loaded {loaded} of {calls} calls")
        return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    finally:
        connection.creation.destroy_test_db(original_name, verbosity=0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("loaders", nargs="+", choices=LOADERS)
    add_shape_options(parser)
    parser.add_argument("--runs", type=int, default=3, help="the median is shown")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "export.csv"
        write_export(
            path, options.rows, units=options.units, split=options.split, shifts=options.shifts
        )
        calls = options.rows // (options.units or 1)
        results: dict[str, list[tuple[float, float]]] = {name: [] for name in options.loaders}
        # In turns, so that a machine whose speed drifts favors none of them.
        for loader in options.loaders * options.runs:
            with ProcessPoolExecutor(1, get_context("spawn")) as process:
                results[loader].append(process.submit(measure, loader, path, calls).result())

    for loader, runs in results.items():
        rates = sorted(options.rows / seconds for seconds, _ in runs)
        spread = f"({rates[0]:,.0f} to {rates[-1]:,.0f})"
        memory = max(memory for _, memory in runs)
        print(f"{loader:20} {statistics.median(rates):8,.0f} rows/s {spread:22} {memory:4.0f} MB")


if __name__ == "__main__":
    main()
