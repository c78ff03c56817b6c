"""Count the real exports that are read right with no help.

    python -m benchmarks.guessing FOLDER

Each export has a NAME.truth.json beside it. For each field, that lists the headers that are right,
with null if the field may stay unread.
"""

import argparse
import json
import os
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

import django

RIGHT, INCOMPLETE, ASKED, MISREAD = "right", "left a field unread", "asked", "misread silently"


def judge(path: Path, truth: dict[str, Any]) -> tuple[str, list[str]]:
    """What the command would do with the file, and the details."""
    from core.errors import Refused
    from core.people.models import Center
    from core.tabular.headers import header_key
    from dispatch.intake.fields import FIELDS
    from dispatch.intake.layout import open_export, settle_layout
    from dispatch.intake.options import Options
    from dispatch.intake.reading import RowReader
    from dispatch.intake.records import CallRow

    right = {name: {h and header_key(h) for h in each} for name, each in truth["columns"].items()}
    center = Center.objects.create(
        slug=path.stem, timezone=truth["zone"], first_qa_month="2026-01-01"
    )
    # A dozen rows from one day cannot show what a month's dates do, so the usual order is given.
    usual = "mdy" if truth["zone"].startswith("America") else "dmy"
    options = Options(usual_date_order=usual)  # type: ignore[arg-type]
    try:
        table = open_export(path, options)
        try:
            layout = settle_layout(table, options, center=center)
        except Refused as refusal:
            if refusal.field != "call_number" or getattr(refusal, "candidates", None):
                raise
            options = Options(usual_date_order=options.usual_date_order, derives_numbers=True)
            layout = settle_layout(table, options, center=center)
    except Refused as refusal:
        return ASKED, [str(refusal)[:200]]

    wrong: list[str] = []
    unread: list[str] = []
    for name in FIELDS:
        header = layout.columns.get(name)
        if (header and header_key(header.removeprefix("properties."))) not in right.get(
            name, {None}
        ):
            due = truth["columns"].get(name)
            (wrong if header else unread).append(f"{name}={header}, not {due}")
    rows = list(RowReader(layout, center, lambda *warning: None).rows())
    if rejected := [row for row in rows if not isinstance(row, CallRow)]:
        unread.append(f"{len(rejected)} rows rejected: {rejected[0].problem.reason}")
    if isinstance(first := rows[0], CallRow):
        received = first.times.get("received")
        read = (
            f"{received.astimezone(center.zone):%Y-%m-%d %H:%M:%S}" if received else str(first.date)
        )
        is_first_choice = (
            layout.columns.get("received") == truth["columns"].get("received", [None])[0]
        )
        if is_first_choice and not read.startswith(truth["first_received"][:19]):
            wrong.append(f"first call at {read}, not {truth['first_received']}")
    return MISREAD if wrong else INCOMPLETE if unread else RIGHT, wrong + unread


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    if not (truths := sorted(folder.glob("*.truth.json"))):
        parser.error(f"{folder} holds no NAME.truth.json")
    with tempfile.TemporaryDirectory() as data:
        os.environ |= {"DJANGO_SETTINGS_MODULE": "sextant.settings", "SEXTANT_DATA_DIR": data}
        django.setup()
        from django.db import connection

        name = connection.settings_dict["NAME"]
        connection.creation.create_test_db(verbosity=0, autoclobber=True, serialize=False)
        verdicts: Counter[str] = Counter()
        for file in truths:
            truth = json.loads(file.read_text(encoding="utf-8"))
            verdict, details = judge(folder / truth["file"], truth)
            verdicts[verdict] += 1
            print(f"{truth['file']:36} {verdict}", *details, sep="\n    ")
        connection.creation.destroy_test_db(name, verbosity=0)
    print(", ".join(f"{verdict}: {count}" for verdict, count in verdicts.most_common()))


if __name__ == "__main__":
    main()
