"""The follow-up that waits for one person, whatever their roles."""

from collections.abc import Iterator

from django.db.models import Q
from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from core.people.models import Member
from qa.appeals.services import deciders
from qa.followup.services.second_looks import cases_waiting, second_look_url
from qa.reviews.models import BlindReview
from qa.training.services.credentials import expiry_text
from qa.training.standing import expiring
from sextant.home.todo import Task, center_url


def waiting_for(viewer: Member) -> list[Task]:
    tasks = [*_blind_reviews(viewer), *_own(viewer)]
    if viewer.is_on_qa_team:
        tasks += _second_looks(viewer)
    if viewer.is_coach:
        tasks += [*_appeals(viewer), *_mitigations(viewer)]
    if viewer.sees_whole_center:
        tasks += _oversight(viewer)
    return tasks


def _blind_reviews(viewer: Member) -> Iterator[Task]:
    waiting = list(
        viewer.blind_reviews.visible_to(viewer).open().select_related("center").order_by("pk")
    )
    if own := [each for each in waiting if each.kind == BlindReview.Kind.SELF]:
        text = ngettext("%s call of your own to score.", "%s calls of your own to score.", len(own))
        yield Task(text % len(own), _("Score it"), own[0].get_absolute_url())
    if shared := [each for each in waiting if each not in own]:
        count = len(shared)
        text = ngettext("%s calibration call to score.", "%s calibration calls to score.", count)
        yield Task(text % count, _("Score a call"), shared[0].get_absolute_url())


def _second_looks(viewer: Member) -> Iterator[Task]:
    for case, takers in cases_waiting(viewer):
        url = second_look_url(case)
        if viewer in takers:
            yield Task(_("Call %s needs another look.") % case, _("See what was asked"), url)
        elif viewer.is_manager and not takers:
            yield Task(_("Nobody can have another look at call %s.") % case, _("See why"), url)


def _own(viewer: Member) -> Iterator[Task]:
    center = viewer.center
    theirs = (
        center.mitigations.visible_to(viewer).open().serious().filter(review__dispatcher=viewer)
    )
    for each in theirs.select_related("owner__user").order_by("due"):
        facts = {
            "action": each.get_action_display(),
            "name": each.owner,
            "day": date_format(each.due),
        }
        yield Task(
            _("%(action)s with %(name)s, by %(day)s.") % facts, _("Open"), each.get_absolute_url()
        )
    for plan in center.plans.filter(dispatcher=viewer, closed_on=None):
        text = _("Your improvement plan runs until %s.") % date_format(plan.ends)
        yield Task(text, _("See how it is going"), plan.get_absolute_url())
    if not viewer.is_manager:  # who is told about everyone's
        for certificate, _stage in expiring(viewer, center.today()):
            url = center_url(center, "training:person", viewer.uuid)
            yield Task(expiry_text(certificate, center.today()), _("See your credentials"), url)


def _appeals(viewer: Member) -> Iterator[Task]:
    for appeal in viewer.center.appeals.visible_to(viewer).open().order_by("pk"):
        able, url = deciders(appeal), appeal.get_absolute_url()
        if viewer in able:
            yield Task(_("%s has appealed a review.") % appeal.review.dispatcher, _("Decide"), url)
        elif viewer.is_manager and not able:
            yield Task(_("An appeal has nobody to decide it."), _("See why"), url)


def _mitigations(viewer: Member) -> Iterator[Task]:
    center = viewer.center
    waiting, url = (
        center.mitigations.visible_to(viewer).open(),
        center_url(center, "followup:mitigations"),
    )
    if count := waiting.filter(owner=viewer).count():
        text = ngettext("%s mitigation is yours to do.", "%s mitigations are yours to do.", count)
        yield Task(text % count, _("Open"), f"{url}?status=open&owner={viewer.uuid}")
    if viewer.is_manager and (count := waiting.filter(due__lt=center.today()).count()):
        text = ngettext("%s mitigation is overdue.", "%s mitigations are overdue.", count)
        yield Task(text % count, _("See which"), f"{url}?status=overdue")


def _oversight(viewer: Member) -> Iterator[Task]:
    center = viewer.center
    if count := center.ems_feedback.awaiting_the_center().count():
        text = ngettext("%s EMS report awaits an answer.", "%s EMS reports await an answer.", count)
        yield Task(text % count, _("Read"), center_url(center, "ems:list"))
    for plan in center.plans.filter(~Q(dispatcher=viewer), closed_on=None, ends__lt=center.today()):
        yield Task(
            _("The plan of %s has run its course.") % plan, _("Close it"), plan.get_absolute_url()
        )
