from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext as _

from core.errors import Refused
from core.jobs.models import Job
from core.jobs.services import handles
from core.web.uploads import on_disk
from dispatch.intake import inbox, services, taking
from dispatch.intake.same_calls import Question

handles(inbox.TAKE_FILES)(taking.take_files)
handles(inbox.TELL_MANAGERS)(taking.tell_managers)


@handles(services.IMPORT_JOB)
def import_uploaded_file(job: Job) -> None:
    call_import = job.center.call_imports.get(pk=job.arguments["call_import"])
    if call_import.finished_at is None:
        try:
            with call_import.file.open("rb") as file, on_disk(file) as path:
                services.run_import(call_import, path, progress=job.report_progress)
        except Question as question:
            services.ask(call_import, question)
            return
        except PermissionDenied:
            raise Refused(_("Whoever started this import is no longer a QA manager.")) from None
    services.delete_upload(call_import)
