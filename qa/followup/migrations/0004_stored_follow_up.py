"""Apart from the new columns, as PostgreSQL cannot index a table that it has just updated."""

from collections import defaultdict
from typing import Any
from zoneinfo import ZoneInfo

from django.db import migrations


def lead_notices_to_commendations(apps: Any, schema_editor: Any) -> None:
    """They led to the list. Each was written just after its commendation."""
    given = defaultdict(list)
    for each in apps.get_model("followup.Commendation").objects.order_by("pk"):
        given[each.dispatcher_id].append(each)
    notices = apps.get_model("notices.Notice").objects.filter(url__endswith="/commendations/")
    for notice in notices.order_by("pk"):
        earlier = [each for each in given[notice.member_id] if each.given_at <= notice.created_at]
        if earlier:
            commendation = max(earlier, key=lambda each: each.given_at)
            given[notice.member_id].remove(commendation)
            notice.url += f"{commendation.uuid}/"
            notice.save(update_fields=["url"])


def link_credits(apps: Any, schema_editor: Any) -> None:
    """Closing a retraining always added a credit, so where there is none it was removed."""
    mitigations = apps.get_model("followup.Mitigation").objects
    credits = apps.get_model("training.Credit").objects.filter(title="Retraining", enrollment=None)
    linked = set(mitigations.values_list("credit", flat=True))
    for each in mitigations.filter(credit=None).exclude(hours=None).order_by("pk"):
        same = credits.filter(
            member=each.review.dispatcher_id,
            day=each.closed_on,
            hours=each.hours,
            recorded_by=each.closed_by_id,
        )
        free = (pk for pk in same.order_by("pk").values_list("pk", flat=True) if pk not in linked)
        each.credit_id = next(free, None)
        linked.add(each.credit_id)
        if each.credit_id is None:
            each.hours = None
        each.save(update_fields=["credit", "hours"])


def move_due_days_to_the_opening(apps: Any, schema_editor: Any) -> None:
    mitigations = apps.get_model("followup.Mitigation").objects
    rows = mitigations.values_list("pk", "due", "opened_at", "center__timezone")
    for pk, due, opened_at, zone in list(rows):
        opened_on = opened_at.astimezone(ZoneInfo(zone)).date()
        if due < opened_on:
            mitigations.filter(pk=pk).update(due=opened_on)


class Migration(migrations.Migration):
    dependencies = [("followup", "0003_ways_back"), ("notices", "0002_withdrawal")]

    operations = [
        migrations.RunPython(step, migrations.RunPython.noop)
        for step in (lead_notices_to_commendations, link_credits, move_due_days_to_the_opening)
    ]
