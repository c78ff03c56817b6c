"""What has to hold after every step. The rules are written out here anew, in plain Python."""

import re
from collections import Counter

from django.apps import apps
from django.db.models import CharField, TextField
from django.urls import reverse

from core.people.models import Member, Role
from core.withdrawals.models import Withdrawable
from qa.reports.computation import compute
from qa.reports.models import Report
from qa.reviews.models import BlindReview, Review
from qa.sampling.models import Case
from sextant.navigation import CENTER_MENU, TABS
from tests.world import MAY

PAGES = {name: roles for group in (CENTER_MENU, *TABS) for _label, name, roles in group}
API_LISTS = ["api:reviews", "api:mitigations", "api:observations", "api:commendations", "api:plans"]
QA_TEAM = (Role.QA_MANAGER, Role.MEDICAL_DIRECTOR, Role.REVIEWER)
TYPED = re.compile(r"typed\d{4}(?!\.csv)")


def may_read(viewer, review):
    call = review.case.call
    if BlindReview._base_manager.filter(author=viewer, call=call, status="open"):
        return False
    if viewer.has_role(*QA_TEAM):
        return True
    supervises = viewer.has_role(Role.SUPERVISOR) and viewer.shift_id == call.shift_id
    return call.dispatcher_id == review.dispatcher_id and (supervises or viewer == call.dispatcher)


def withdrawn_words():
    """Everything that was typed into a record that is now withdrawn."""
    words = set()
    for model in apps.get_models():
        if issubclass(model, Withdrawable):
            texts = [f.name for f in model._meta.fields if isinstance(f, CharField | TextField)]
            rows = model._base_manager.filter(withdrawal__isnull=False).values_list(*texts)
            words.update(TYPED.findall(str(list(rows))))
    return words


def check_pages(person, client, *, every_page):
    """Their pages open, and show no withdrawn record and no result that is not theirs to see."""
    viewer = Member._base_manager.get(pk=person.pk)
    home = viewer.center.get_absolute_url()
    if not viewer.is_active:
        assert client.get(home).status_code in (302, 404)
        return
    if "_auth_user_id" not in client.session:  # they were shut out for a while
        client.force_login(viewer.user)
    urls = [home]
    reviews = list(Review._base_manager.select_related("case__call__dispatcher"))
    closed = [review for review in reviews if not may_read(viewer, review)]
    if every_page:
        names = [name for name, roles in PAGES.items() if viewer.has_role(*roles)]
        names += API_LISTS if viewer.roles != {Role.EMS_LIAISON} else []
        urls += map(viewer.center.url_of, names)
        urls += viewer.notices.unread().values_list("url", flat=True)
        if viewer.has_role(Role.REVIEWER):
            urls += [case.get_absolute_url() for case in viewer.cases.open()[:2]]
    secrets = withdrawn_words() | _only_in(closed, reviews)
    links = {str(review.uuid) for review in closed}
    for url in urls:
        page = client.get(url, follow=True)
        assert page.status_code in (200, 409), (viewer, url)
        assert page.wsgi_request.user == viewer.user
        is_notices = page.request["PATH_INFO"].endswith("/notices/")  # a link, and no result
        shown = {each for each in secrets | (set() if is_notices else links) if each in page.text}
        assert shown == set(), (viewer, url)
    for review in closed if every_page else []:
        page = client.get(review.get_absolute_url())
        assert page.status_code != 200, (viewer, review)


def _only_in(closed, reviews):
    """An appeal copies a review's words into its next version."""
    open_words = {review.strengths for review in reviews if review not in closed}
    return {review.strengths for review in closed} - open_words - {""}


def check_state_pages(client):
    for url in (reverse("state:reports"), reverse("state:month", args=[MAY])):
        assert client.get(url).status_code == 200, url


def counts(review):
    """Whether a review is one of the state's hundred, from the rulebook."""
    certified = review.reviewer.certificates.filter(kind="edq", expires__gte=review.reviewed_on)
    return (
        review.is_current
        and not getattr(review, "withdrawal_id", None)
        and review.case.status in (Case.Status.OPEN, Case.Status.REVIEWED)
        and review.dispatcher_id == review.case.call.dispatcher_id
        and certified.exists()
    )


def check_figures(center):
    """Nothing is counted twice, and nothing that counts is left out."""
    numbers = Counter(center.calls.values_list("call_number", flat=True))
    assert max(numbers.values(), default=1) == 1
    counting = [each for each in Review._base_manager.filter(center=center) if counts(each)]
    assert len({review.case.call.call_number for review in counting}) == len(counting)
    assert {review.case_id for review in counting} == set(
        center.cases.filter(status=Case.Status.REVIEWED).values_list("pk", flat=True)
    )
    drawn = [each for each in counting if each.case.sample and each.case.sample.month == MAY]
    figures = compute(center, MAY)
    assert figures.reviewed == len(drawn) <= figures.drawn
    assert sum(each.reviewed for each in figures.dispatchers) == len(drawn)
    assert sum(each.reviewed for each in figures.shifts) == len(drawn)
    assert sum(figures.levels.values()) == sum(1 for each in drawn if each.level)
    assert figures.call_volume == center.calls.filter(month=MAY, exclusion="").count()

    for mitigation in center.mitigations.open():
        assert mitigation.review in counting
        assert mitigation.due >= mitigation.opened_at.astimezone(center.zone).date()
    for appeal in center.appeals.open():
        assert appeal.review in counting
    retrained = sum(each.hours or 0 for each in center.mitigations.all())
    assert sum(credit.hours for credit in center.credits.all()) == retrained

    in_force = [each.series for each in center.log_entries.all() if each.status == "In force"]
    assert len(in_force) == len(set(in_force))
    taken_in = Report.objects.filter(center__is_remote=True, center__withdrawal=None)
    assert taken_in.count() <= 1  # the walk has one file
