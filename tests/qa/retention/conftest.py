from datetime import datetime

import pytest

from qa.retention.services import queue_purge


@pytest.fixture
def purge_on(world, clock, run_jobs, django_capture_on_commit_callbacks):
    def run(day):
        clock.move_to(datetime.fromisoformat(f"{day}T12:00-04:00").timestamp())
        queue_purge(world.center)
        with django_capture_on_commit_callbacks(execute=True):
            run_jobs()

    return run
