import time
from contextlib import ExitStack
from datetime import datetime
from uuid import uuid4

import pytest
import time_machine

from tests.faults.installation import Installation, orm_on
from tests.faults.servers import Redis, started
from tests.processes import environment

THE_FIFTH = datetime.fromisoformat("2026-06-05T06:00-04:00")


@pytest.fixture(params=["embedded", "server"])
def installation(request, tmp_path, mailbox, settings, django_db_blocker):
    """Not yet started, on the morning of 5 June."""
    folder, offset = tmp_path / "data", THE_FIFTH.timestamp() - time.time()
    env = environment(
        folder,
        SEXTANT_SWEEP_SECONDS="1",
        SEXTANT_SECRET_KEY=settings.SECRET_KEY,
        EMAIL_URL=f"smtp://127.0.0.1:{mailbox.port}",
    )
    settings.MEDIA_ROOT = folder / "files"
    with ExitStack() as stack:
        if request.param == "server":
            folder.mkdir()
            postgres, redis = (
                request.getfixturevalue("postgres"),
                stack.enter_context(started(Redis())),
            )
            url = postgres.create(f"test_{uuid4().hex}", "migrated")
            running = Installation(
                env | {"DATABASE_URL": url, "REDIS_URL": redis.url}, offset, postgres, redis
            )
        else:
            url = f"sqlite:///{request.getfixturevalue('migrated')(folder)}"
            running = Installation(env, offset)
        stack.enter_context(django_db_blocker.unblock())
        stack.enter_context(orm_on(url))
        stack.enter_context(time_machine.travel(time.time() + offset))
        stack.callback(lambda: print(running.logs()))
        stack.callback(running.kill)
        running.enter = stack.enter_context  # for what has to end before the rest
        yield running
