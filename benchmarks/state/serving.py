"""The real servers on loopback, and a browser's worth of client."""

import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from http.client import HTTPConnection
from statistics import quantiles
from urllib.parse import urlencode

from django.conf import settings
from django.test import Client
from django.utils import timezone

from core.people.models import User
from sextant.upkeep.models import Milestone

CSRF = "x" * 32
CELERY = ("celery", "-A", "sextant")


@contextmanager
def running(*arguments: str) -> Iterator[None]:
    with subprocess.Popen([sys.executable, "-m", *arguments], stdout=subprocess.DEVNULL) as process:
        try:
            yield
        finally:
            process.terminate()


@contextmanager
def workers() -> Iterator[None]:
    with (
        running(*CELERY, "worker", "--concurrency=2", "--without-mingle", "--without-gossip"),
        running(*CELERY, "beat"),
    ):
        yield


@contextmanager
def whole_service() -> Iterator[int]:
    """As the deployment page has it, or `sextant serve`. It yields the port after one sweep."""
    start = timezone.now()
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with ExitStack() as stack:
        if settings.REDIS_URL:
            stack.enter_context(workers())
            web = ("gunicorn", "-c", "python:sextant.gunicorn", "--log-level=warning")
            stack.enter_context(running(*web, "-b", f"127.0.0.1:{port}"))
        else:
            stack.enter_context(running("manage", "serve", "--port", str(port)))
        wait_until(lambda: _answers(port))
        wait_until(Milestone.objects.filter(kind=Milestone.Kind.SWEEP, at__gt=start).exists)
        yield port


def wait_until(condition: Callable[[], object], seconds: int = 600) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            sys.exit("Waited in vain.")
        time.sleep(0.25)


def p95(times: list[float]) -> float:
    return quantiles(times, n=20, method="inclusive")[-1]


class Browser:
    def __init__(self, port: int, username: str) -> None:
        self.port, self.client = port, Client(headers={"Host": "127.0.0.1"})
        self.client.force_login(User.objects.get(username=username))
        session = f"{settings.SESSION_COOKIE_NAME}={self.client.session.session_key}"
        self.headers = {
            "Cookie": f"{session}; csrftoken={CSRF}",
            "X-CSRFToken": CSRF,
            "Content-Type": "application/x-www-form-urlencoded",
        }

    def fetch(self, url: str, form: dict[str, object] | None = None) -> tuple[int, float, bytes]:
        """The status, the milliseconds, and the body."""
        start, connection = time.perf_counter(), HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            connection.request(
                "POST" if form else "GET", url, (form and urlencode(form)) or None, self.headers
            )
            reply = connection.getresponse()
            body = reply.read()
        finally:
            connection.close()
        return reply.status, (time.perf_counter() - start) * 1000, body


def _answers(port: int) -> bool:
    connection = HTTPConnection("127.0.0.1", port, timeout=120)
    try:
        connection.request("GET", "/health/")
        return connection.getresponse().status == 200
    except OSError:
        return False
    finally:
        connection.close()
