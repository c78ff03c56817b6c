"""Report files, as if from other installations."""

import hashlib
import json

from django.db import transaction

from core.people.models import Center, Role
from qa.reports.computation import compute
from qa.reports.services.signing import sign_report
from qa.sampling.services.draws import draw
from qa.state.services.filing import take_in, write_report_file
from tests.reviewing import review
from tests.world import MAY, make_calls, make_center, make_member


def files_from(name, calls=2, versions=1):
    """A center works through May and signs it, and then nothing is left of it but its files."""
    with transaction.atomic():
        center = make_center("elsewhere")
        center.name = name
        Center.objects.filter(pk=center.pk).update(name=name)
        manager = make_member(center, "elsewhere-qa", Role.QA_MANAGER, Role.REVIEWER)
        make_calls(center, MAY, calls, make_member(center, "elsewhere-emd", Role.DISPATCHER))
        for case in draw(center, MAY, close=True, by=None).cases.all():
            review(case)
        signing = {"digest": compute(center, MAY).digest(), "by": manager}
        reports = [
            sign_report(center, MAY, amendment_reason=f"Take {n}", **signing)
            for n in range(versions)
        ]
        files = [write_report_file(each, by=manager) for each in reports]
        transaction.set_rollback(True)
    return files


def file_from(name, calls=2):
    return files_from(name, calls)[0]


def take(world, center, content, is_same_center=True):
    day = center.today()
    return take_in(
        center, content, arrived_on=day, is_same_center=is_same_center, by=world.coordinator
    )


def forged(content, part, change):
    file = json.loads(content)
    inner = json.loads(file[part])
    change(inner)
    file[part] = json.dumps(inner)
    file["sha256"] = hashlib.sha256(f"{file['report']}\n{file['certificate']}".encode()).hexdigest()
    return json.dumps(file).encode()
