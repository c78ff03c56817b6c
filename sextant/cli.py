"""The `sextant` command: Django's management commands under our name."""

import io
import os
import sys

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line


def main() -> None:
    # Exports and reports are UTF-8, whatever code page Windows or cron gives a pipe.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    # Settings load before any command runs, and the demo needs a data folder of its own.
    if sys.argv[1:2] == ["demo"]:
        os.environ["SEXTANT_DEMO"] = "true"
    try:
        execute_from_command_line(sys.argv)
    except ImproperlyConfigured as error:
        sys.exit(f"Sextant is not configured correctly: {error}")
