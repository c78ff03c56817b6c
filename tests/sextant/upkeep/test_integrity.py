"""Alterations behind Sextant's back are found and named."""

from datetime import timedelta
from io import StringIO
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.db.models import Value
from django.db.models.functions import Replace

from core.audit import chain
from core.audit.models import AuditEntry, Link
from core.notices.models import Notice
from core.people.models import User
from dispatch.recordings.models import Recording
from qa.reports.models import Report
from qa.reviews.models import Attachment
from qa.reviews.services.attachments import attach
from qa.sampling.models import Sample
from qa.sampling.services.draws import draw
from sextant.upkeep import integrity
from sextant.upkeep.tasks import weekly_check
from tests.audio import add_tone
from tests.reviewing import signed_may
from tests.world import JUNE, make_calls


@pytest.fixture(autouse=True)
def records(world, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    signed_may(world)
    make_calls(world.center, JUNE, 9, world.dispatcher, days=range(1, 10))
    draw(world.center, JUNE, by=None)
    add_tone(world.center, "C000001.wav")
    case = world.center.cases.open().first()
    attach(case, SimpleUploadedFile("notes.txt", b"CAD notes"), by=world.reviewer)
    assert integrity.check_integrity().problems == []


def recording_file():
    return Path(Recording.objects.get().original.path)


def entry(action):
    return AuditEntry.objects.filter(pk=AuditEntry.objects.filter(action=action).first().pk)


def cut_short():
    link = Link.objects.last()
    AuditEntry.objects.filter(pk=link.entry_id).delete()
    link.delete()


def rewrite_and_relink():
    entry("review.submitted").update(actor=None)
    Link.objects.all().delete()
    chain.seal()


@pytest.mark.parametrize(
    "alter, named",
    [
        (lambda: recording_file().write_bytes(b"RIFF"), "of call C000001 was altered"),
        (lambda: recording_file().unlink(), "of call C000001 is missing"),
        (lambda: Recording.objects.all().delete(), "was deleted"),
        (lambda: Path(Attachment.objects.get().file.path).write_text("No"), "a document of call"),
        (lambda: Attachment.objects.all().delete(), "document number"),
        (
            lambda: Sample.objects.filter(month=JUNE).update(seed="00" * 32),
            "draw of 2026-06 was altered",
        ),
        (
            lambda: Sample.objects.earliest("month").draws.update(picked=[]),
            "draw of 2026-05 was altered",
        ),
        (
            lambda: Report.objects.update(
                content=Replace("content", Value("Morgan"), Value("Max"))
            ),
            "report of 2026-05 (amendment 0) was altered",
        ),
        (
            lambda: Report.objects.update(
                headline_content=Replace("headline_content", Value("true"), Value("false"))
            ),
            "report of 2026-05 (amendment 0) was altered",
        ),
        (lambda: Report.objects.all().delete(), "signed report number"),
        (lambda: entry("review.submitted").update(details={}), "(review.submitted) was altered"),
        (lambda: entry("review.submitted").delete(), "was removed"),
        (cut_short, "cut short"),
        (rewrite_and_relink, "rewritten"),
    ],
)
def test_the_command_names_it_and_fails(alter, named):
    alter()
    output = StringIO()
    with pytest.raises(CommandError, match="Alterations found: 1"):
        call_command("check_integrity", stdout=output)
    assert named in output.getvalue()


def test_it_is_due_each_week_and_the_administrator_hears_of_a_finding(world, clock, client_of):
    User.objects.filter(username="morgan").update(is_administrator=True)
    claims = []
    for days in (6, 1.1, 0.3, 0):
        clock.shift(timedelta(days=days))
        claims.append(integrity.claim_weekly_check())
    assert claims == [False, False, True, False]
    recording_file().unlink()
    weekly_check()
    assert Notice.objects.get(url="/status/").member == world.manager
    assert "is missing or unreadable" in client_of(world.manager).get("/status/").text
