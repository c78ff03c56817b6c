import json
from importlib import import_module

import pytest
from django.apps import apps
from django.urls import reverse

from core.errors import Refused, StaleEdit
from dispatch.calls.services import name_dispatcher
from qa.reports import formats
from qa.reports.computation import compute
from qa.reports.models import Report
from qa.reports.services.signing import draft_report, sign_report
from tests.reviewing import closed_may, review, sign, signed_may
from tests.world import JUNE, MAY, make_calls


def test_signing_in_the_browser_turns_the_draft_into_the_report(world, client_of):
    review(closed_may(world, 1)[0])
    draft_report(world.center, MAY)
    client, url = client_of(world.manager), reverse("reports:draft", args=["harbor", MAY])

    page = client.post(url, {"digest": client.get(url).context["digest"]}, follow=True)

    report = Report.objects.get()
    assert (report.status, report.signed_by, report.figures.met) == ("signed", world.manager, True)
    assert "Signed by Morgan on Jun 10, 2026, 12:00 (America/New_York)" in page.text


def test_an_open_month_cannot_be_signed(world):
    with pytest.raises(Refused, match="Close the month"):
        sign(world, JUNE)


def test_a_short_month_needs_an_explanation(world):
    closed_may(world)
    with pytest.raises(Refused, match="Explain"):
        sign(world)
    assert sign(world, explanation="Short-staffed").figures.signature.explanation == "Short-staffed"


def test_figures_that_changed_under_the_signer_are_not_signed(world):
    [case] = closed_may(world, 1)
    review(case)
    seen = compute(world.center, MAY).digest()
    review(case, ["age"], amendment_reason="Missed one")
    with pytest.raises(StaleEdit):
        sign_report(world.center, MAY, digest=seen, by=world.manager)


def test_late_calls_are_drawn_before_the_seed_is_revealed(world):
    review(closed_may(world, 1)[0])
    make_calls(world.center, MAY, 1, world.dispatcher)
    assert not compute(world.center, MAY).met
    with pytest.raises(StaleEdit):
        sign(world)
    assert world.center.cases.count() == 2
    assert not world.center.samples.get().is_reported


def test_a_signed_report_does_not_follow_later_changes(world, command, client_of):
    report = signed_may(world)
    pdf = formats.render(report.figures, "pdf")
    review(world.center.cases.first(), ["breathing"], amendment_reason="Missed one")

    output = command("report", "--center", "harbor", "--month", "2026-05", "--format", "json")
    assert json.loads(output)["levels"]["high"] == 3
    client = client_of(world.manager)
    assert client.get(report.get_absolute_url(), {"format": "pdf"}).content == pdf
    assert "have changed since it was signed" in client.get(report.get_absolute_url()).text


@pytest.mark.parametrize("changed", [0, 2], ids=["a correction", "a review of an open case"])
def test_the_overview_asks_for_an_amendment_until_it_is_signed(world, client_of, changed):
    def asks():
        page = client_of(world.manager).get(reverse("overview", args=["harbor"]))
        return "Reviews of May 2026 have changed" in page.text

    cases = closed_may(world, 3)
    review(cases[0])
    review(cases[1])
    sign(world, explanation="One was left")
    assert not asks()
    review(cases[changed], ["breathing"], amendment_reason="Missed one")
    assert asks()
    sign(world, explanation="As before", amendment_reason="A review changed")
    assert not asks()


def test_a_late_review_and_a_reopened_one_do_not_cancel_out(world, client_of):
    early, late = closed_may(world, 2)
    review(early)
    sign(world, explanation="One was left")
    review(late)
    name_dispatcher(early.call, world.night_dispatcher, by=world.manager)
    page = client_of(world.manager).get(reverse("overview", args=["harbor"]))
    assert "Reviews of May 2026 have changed" in page.text


def test_the_migration_fills_headlines_and_passes_over_a_damaged_report(world):
    first = signed_may(world)
    second = sign(world, amendment_reason="Again")
    Report.objects.update(headline_content="")
    Report.objects.filter(pk=second.pk).update(content=second.content[:100])
    import_module("qa.reports.migrations.0003_headlines").fill_headlines(apps, None)
    assert [each.has_true_headline for each in Report.objects.all()] == [True, False]
    assert Report.objects.get(pk=first.pk).headline.reviewed == 3


def test_a_correction_is_a_numbered_amendment(world):
    first = signed_may(world)
    review(world.center.cases.first(), ["breathing"], amendment_reason="Missed one")
    with pytest.raises(Refused, match="why it is being amended"):
        sign(world)
    second = sign(world, amendment_reason="A review was corrected")

    first = Report.objects.get(pk=first.pk)
    assert (first.amendment, first.figures.levels["high"]) == (0, 3)
    assert (second.amendment, second.figures.levels["high"]) == (1, 2)
    assert formats.file_stem(second.figures) == "emd-qa-harbor-2026-05-amendment-1"
    with pytest.raises(Refused, match="already been signed"):
        sign(world, amendment_reason="A review was corrected")


def test_the_medical_director_reads_but_does_not_sign(world, client_of):
    review(closed_may(world, 1)[0])
    client, url = client_of(world.director), reverse("reports:draft", args=["harbor", MAY])
    assert client.post(url, {"digest": client.get(url).context["digest"]}).status_code == 403
