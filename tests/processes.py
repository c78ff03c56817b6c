"""Sextant as its users run it: in processes of its own, on loopback."""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

MANAGE = Path(__file__).resolve().parents[1] / "manage.py"
# CI names the command of a wheel that it has installed outside the checkout.
SEXTANT = (
    [os.environ["SEXTANT_COMMAND"]] if "SEXTANT_COMMAND" in os.environ else [sys.executable, MANAGE]
)
OWN_VARIABLES = ("DJANGO_SETTINGS_MODULE", "DATABASE_URL", "REDIS_URL", "EMAIL_URL", "SEXTANT_")


def environment(data_dir, **variables):
    inherited = {k: v for k, v in os.environ.items() if not k.startswith(OWN_VARIABLES)}
    return inherited | {"SEXTANT_DATA_DIR": str(data_dir), "PYTHONUTF8": "1"} | variables


def sextant(env, *arguments):
    command = [*SEXTANT, *map(str, arguments)]
    return subprocess.run(command, env=env, capture_output=True, text=True, timeout=300)


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.1)
    return result


@contextmanager
def running(env, log, *arguments):
    with log.open("w") as output:
        process = subprocess.Popen(
            [*SEXTANT, *map(str, arguments)], env=env, cwd=log.parent, stdout=output, stderr=output
        )
    try:
        yield process
    finally:
        process.terminate()
        try:
            process.wait(20)
        finally:
            process.kill()


@contextmanager
def serving(env, log, command, *arguments):
    """Run `serve` or `demo` on a free port, and yield the addresses it printed."""
    with running(env, log, command, "--port", "0", *arguments) as process:
        wait_until(lambda: "Ctrl+C" in log.read_text() or process.poll() is not None)
        assert process.poll() is None, log.read_text()
        yield re.findall(r"https?://\S+", log.read_text())
    assert "Traceback" not in log.read_text(), log.read_text()
