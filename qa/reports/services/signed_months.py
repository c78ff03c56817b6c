"""What a late change means for the months that are signed."""

from collections.abc import Collection
from datetime import date

from django.utils.translation import gettext as _

from core.web.tags import month_name
from qa.reports.models import Report


def describe_change(center_id: int, months: Collection[date], **kwargs: object) -> list[str]:
    signed = Report.objects.signed().filter(center=center_id, month__in=months)
    text = _(
        "The report for %s is signed, and stays as it is. If this changes its figures, the "
        "overview will ask the QA manager to amend it."
    )
    return [text % month_name(month) for month in sorted({*signed.values_list("month", flat=True)})]
