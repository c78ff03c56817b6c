"""Running the roster and review commands on a table that a test writes."""

import json
from io import StringIO

from django.core.management import CommandError, call_command


def run_import(command, path, content, *flags):
    """The command's JSON, even if it rejected rows. A refusal of the whole file raises."""
    if content is not None:
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    output = StringIO()
    try:
        call_command(command, path, "--center", "harbor", "--json", *flags, stdout=output)
    except CommandError:
        if not output.getvalue():
            raise
    return json.loads(output.getvalue())


def counts(result):
    return result["created"], result["updated"], result["unchanged"], len(result["rejected"])


def places(problems):
    return [(each["line"], each["column"]) for each in problems]
