"""Markup, a formula and a mail header go into every text that users can set. All stay text."""

import csv
import io
import json
import re

import openpyxl
import pypdf
import pytest
from django.apps import apps
from django.db import models
from django.db.models.functions import Concat, Left
from django.urls import reverse

from tests.reviewing import sign
from tests.urls import TABLE, make_things

pytestmark = pytest.mark.no_cover  # it reaches nearly every page, and would hide what is untested

HOSTILE = '=1+1<x y=">#panic()\r\nBcc:a@b.cd'
# Sextant's own codes, and text that other rows refer to, which `poison_the_rest` sets with care.
CODES = re.compile(
    r"^(slug|timezone|username|password|seed|sha256|digest|token_key|key|kind|content|did|language|"
    r"backup|basis|flags|request_id|editor|source|demand|priority|initial_priority|url|"
    r"call_number|cad_id|value|tagged_at|certificate|name_id)$"
)
UNTOUCHED = ("auth", "audit", "contenttypes", "jobs", "sessions")
EXPORTS = ("export=csv", "export=xlsx", "format=csv", "format=xlsx", "format=pdf")


def poison():
    poisoned = 0
    for model in apps.get_models():
        for field in model._meta.concrete_fields:
            is_text = type(field) in (models.CharField, models.TextField) and not field.choices
            if is_text and not CODES.match(field.name) and model._meta.app_label not in UNTOUCHED:
                text = Concat(models.Value(HOSTILE), field.name, output_field=models.TextField())
                poisoned += bool(
                    model._base_manager.update(**{field.name: Left(text, field.max_length or 9999)})
                )
    return poisoned


def poison_the_rest():
    def rows(label):
        return apps.get_model(label).objects

    def marked(name):
        return Concat(models.Value(HOSTILE[:12]), name)

    rows("calls.Call").update(call_number=marked("call_number"), cad_id=HOSTILE, priority=HOSTILE)
    rows("people.CadId").update(value=marked("value"))
    rows("intake.SkippedRow").update(call_number=HOSTILE, cells=[HOSTILE, HOSTILE])
    rows("intake.ImportProfile").update(headers=[HOSTILE])
    rows("intake.CallImport").update(unread_columns=[HOSTILE], unknown_cad_ids=[HOSTILE])
    rows("reviews.Review").update(notes={"callback": HOSTILE})
    rows("appeals.Appeal").update(arguments={"callback": HOSTILE})
    rows("followup.Plan").update(items={"age": HOSTILE})
    rows("training.Course").update(protocols=[HOSTILE, "Burns"])
    rows("training.Scenario").update(protocols=[HOSTILE])
    rows("sampling.FocusRule").update(complaints=[HOSTILE], priorities=[HOSTILE])
    for label in ("reviews.Standard", "priorities.Scheme"):
        for each in rows(label).all():
            start = '"text": ' + json.dumps(HOSTILE)[:-1]
            definition = json.loads(json.dumps(each.definition).replace('"text": "', start))
            rows(label).filter(pk=each.pk).update(definition=definition)


def check(response):
    """It returns whether the hostile text was there to be checked."""
    content, kind = response.getvalue(), response["Content-Type"]
    assert response.status_code < 500
    if "html" in kind:
        assert b"<x y" not in content
        return b"&lt;x y" in content
    if "csv" in kind:
        cells = [
            cell for row in csv.reader(io.StringIO(content.decode("utf-8-sig"))) for cell in row
        ]
        assert not any(cell.startswith("=") for cell in cells)
        return any("1+1" in cell for cell in cells)
    if "spreadsheet" in kind:
        cells = [
            c for sheet in openpyxl.load_workbook(io.BytesIO(content)) for row in sheet for c in row
        ]
        assert not any(cell.data_type == "f" for cell in cells)
        return any("1+1" in str(cell.value) for cell in cells)
    return (
        "pdf" in kind and "#panic()" in pypdf.PdfReader(io.BytesIO(content)).pages[0].extract_text()
    )


def test_in_every_page_chart_export_pdf_and_mail(world, run_jobs, client_of, mailbox):
    things = make_things(world, run_jobs)
    poison_the_rest()
    assert poison() > 50
    world.center.refresh_from_db()
    world.center.coordinator_email = "state@example.org"
    world.center.save()
    sign(world, explanation=HOSTILE, amendment_reason=HOSTILE)
    world.manager.user.is_administrator = True
    world.manager.user.save(update_fields=["is_administrator"])
    things["amendment"] = 1
    clients = {who: client_of(person) for who, person in vars(world).items() if who != "center"}
    clients["administrator"] = clients["manager"]

    shown = set()
    for name, methods, arguments, allowed in TABLE:
        who = next((each for each in clients if each in allowed), None)
        if "GET" in methods and who and not name.startswith(("api:", "upkeep:health")):
            url = reverse(name, args=[things[each] for each in arguments])
            page = clients[who].get(url)
            queries = [each for each in EXPORTS if each.encode() in getattr(page, "content", b"")]
            for query, response in [
                ("", page),
                *((q, clients[who].get(f"{url}?{q}")) for q in queries),
            ]:
                if check(response):
                    shown.add((name, query))
    assert {query for _name, query in shown} == {"", *EXPORTS}
    assert len(shown) > 150

    run_jobs()
    assert mailbox.recipients == {"state@example.org"}
    assert all("Bcc" not in each and "1+1" in each["Subject"] for each in mailbox.messages)
