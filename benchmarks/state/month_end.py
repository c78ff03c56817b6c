"""Draws and reports."""

import time

from django.conf import settings
from django.db import connection, transaction

from benchmarks.state.building import LARGEST, PREFIX, add_calls, found, scaled
from benchmarks.state.serving import wait_until, whole_service, workers
from core.months import add_months
from core.people.models import Center
from qa.reports import formats
from qa.reports.computation import compute
from qa.reports.models import Report
from qa.sampling.services.draws import draw

LARGE_MONTH = 100_000


def time_month_ends() -> None:
    """From starting the workers until every center has its closing draw and drafted report."""
    centers = Center.objects.filter(slug__startswith=PREFIX)
    drafts = Report.objects.filter(center__in=centers, signed_at=None)
    if drafts.exists():
        print("These months have already ended.")
        return
    start = time.perf_counter()
    with workers() if settings.REDIS_URL else whole_service():
        wait_until(lambda: drafts.count() == centers.count())
        print(f"{centers.count()} month-ends in {time.perf_counter() - start:.1f} s")


def time_large_draw(scale: float) -> None:
    calls = scaled(LARGE_MONTH, scale)
    month = add_months(Center.objects.get(slug=LARGEST).this_month(), -1)
    with transaction.atomic():
        center, takers = found("large", month, 60)
        add_calls(center, takers, month, calls)
        if connection.vendor == "postgresql":
            connection.cursor().execute("ANALYZE calls_call")
        center.get_absolute_url()  # a running worker has long since loaded the URLs
        start = time.perf_counter()
        picks = draw(center, month, close=True, by=None).cases.count()
        print(f"{picks} picks from {calls:,} calls in {time.perf_counter() - start:.2f} s")
        transaction.set_rollback(True)


def time_report() -> None:
    """In a process that has drawn no chart and set no PDF yet, if this step runs alone."""
    center = Center.objects.get(slug=LARGEST)
    start = time.perf_counter()
    figures = compute(center, add_months(center.this_month(), -2))
    for extension in formats.RENDERERS:
        formats.render(figures, extension)
    print(f"{', '.join(formats.RENDERERS)} in {time.perf_counter() - start:.2f} s")
