"""Time the console's answers while a large import, and then its undo, run in another process.

python -m benchmarks.import_stall --rows 100000
"""

import argparse
import os
import statistics
import subprocess
import sys
import time
from itertools import cycle
from pathlib import Path
from random import Random

from benchmarks.console_speed import invent_call, open_console
from benchmarks.exports import write_export
from benchmarks.server import MANAGE, serving
from dispatch.triage.packs.files import SHIPPED, read_folder
from dispatch.triage.packs.loader import load_pack


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=100_000)
    parser.add_argument("--units", type=int, default=0, help="rows for each call")
    options = parser.parse_args()
    pack, rng = load_pack(read_folder(SHIPPED / "belgium")), Random(1)
    calls = cycle([invent_call(pack, protocol, rng, []) for protocol in pack.protocols])

    print(f"{'':14}{'seconds':>8}{'answers':>8}{'median':>8}{'most':>8}  (ms)")
    with serving() as port:
        take_call = open_console(port)
        path = Path(os.environ["SEXTANT_DATA_DIR"]) / "export.csv"
        write_export(path, options.rows, units=options.units)
        for name, arguments in {
            "import": ["import_calls", str(path)],
            "import again": ["import_calls", str(path)],
            "undo that": ["undo_import", "--reason", "Benchmark"],
            "undo": ["undo_import", "--reason", "Benchmark"],
        }.items():
            command = [sys.executable, str(MANAGE), *arguments, "--center", "bench"]
            start, times = time.perf_counter(), list[float]()
            with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
                while not times or process.poll() is None:
                    times += take_call("console", dict(list(next(calls).items())[:8]))
            if process.returncode:
                raise RuntimeError(f"{name} failed")
            figures = (f"{each * 1000:8.0f}" for each in (statistics.median(times), max(times)))
            print(f"{name:14}{time.perf_counter() - start:8.1f}{len(times):8}", *figures, sep="")


if __name__ == "__main__":
    main()
