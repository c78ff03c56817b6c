import json
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from tests.qa.history.files import HEADER


@pytest.fixture
def take(world, tmp_path):
    """The command's JSON, and whether it exited with 0."""

    def run(*rows, name="reviews.csv"):
        path, output = tmp_path / name, StringIO()
        path.write_text(HEADER + "".join(rows))
        try:
            call_command("import_reviews", path, "--center", "harbor", "--json", stdout=output)
        except CommandError:
            return json.loads(output.getvalue()) | {"is_clean": False}
        return json.loads(output.getvalue()) | {"is_clean": True}

    return run
