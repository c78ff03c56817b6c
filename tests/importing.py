"""Fixtures that bring calls in as a file would."""

import csv
import io
from itertools import count
from textwrap import dedent

import pytest

from dispatch.intake.options import Options
from dispatch.intake.services import import_calls


@pytest.fixture
def write(tmp_path):
    numbers = count(1)

    def write_file(text, encoding="utf-8"):
        path = tmp_path / f"calls-{next(numbers)}.csv"
        path.write_text(dedent(text).lstrip("\n"), encoding=encoding)
        return path

    return write_file


@pytest.fixture
def bring(world, write):
    """Import a file with this text into the world's center."""

    def bring_in(text, **options):
        return import_calls(world.center, write(text), Options(**options), by=None)

    return bring_in


@pytest.fixture
def exported(world, command):
    return lambda: list(csv.DictReader(io.StringIO(command("export_calls", "--center", "harbor"))))
