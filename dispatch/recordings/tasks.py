from core.jobs.models import Job
from core.jobs.services import handles
from dispatch.recordings.models import Recording
from dispatch.recordings.services.adding import CONVERSION_JOB, make_playable


@handles(CONVERSION_JOB)
def convert_recording(job: Job) -> None:
    # A withdrawn one too, so that it plays if it is restored.
    recording = Recording.with_withdrawn.filter(uuid=job.arguments["recording"]).first()
    if recording is None:  # purged
        return
    total = int(recording.length.total_seconds()) if recording.length else 0
    make_playable(recording, progress=lambda seconds: job.report_progress(seconds, total))
