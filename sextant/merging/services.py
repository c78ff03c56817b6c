"""Merging withdraws the duplicate entry, and restoring that entry takes the merge back."""

from collections import Counter
from collections.abc import Collection
from datetime import date

from django.db import IntegrityError, transaction
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.audit.services import record
from core.errors import Refused
from core.jobs.models import Job
from core.notices.services import MAIL_DIGEST
from core.people.access import may
from core.people.models import Center, Member, Merge, Role
from core.people.services.accounts import end_links_made_by, end_password_links
from core.people.signals import member_changed, people_named
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from dispatch.calls.signals import dispatchers_changed
from sextant.merging import details
from sextant.merging.obstacles import why_not_merge
from sextant.merging.relations import movable_relations

_CALLS = "calls.call.dispatcher"
_LABELS = {
    _CALLS: gettext_lazy("Calls taken"),
    "reviews.review.dispatcher": gettext_lazy("Reviews of their calls, with earlier versions"),
    "history.pastreview.dispatcher": gettext_lazy("Imported reviews"),
    "reviews.review.reviewer": gettext_lazy("Reviews that they wrote"),
    "sampling.case.reviewer": gettext_lazy("Cases given to them"),
    "reviews.blindreview.author": gettext_lazy("Self-reviews and calibration scores"),
    "triage.consolecall.taker": gettext_lazy("Console calls"),
    "training.credit.member": gettext_lazy("Entries of training hours"),
    "training.enrollment.member": gettext_lazy("Courses"),
    "followup.plan.dispatcher": gettext_lazy("Improvement plans"),
    "followup.commendation.dispatcher": gettext_lazy("Commendations"),
    "followup.observation.dispatcher": gettext_lazy("Field observations"),
    "followup.mitigation.owner": gettext_lazy("Mitigations that they own"),
    "notices.notice.member": gettext_lazy("Notices"),
}
_SAID_ELSEWHERE = ("people.cadid.member", "people.center.designated_manager")


class MergeWayBack(WayBack[Member, Member | None]):
    """Its record is the duplicate. `withdraw` merges it `into` another, and `restore` undoes it."""

    audit_name = "member"

    def __init__(self, record: Member, *, into: Member | None = None, by: Member | None) -> None:
        super().__init__(record, by=by)
        self._into = into

    @property
    def merge(self) -> Merge | None:
        return self.record.center.merges.filter(withdrawal=self.record.withdrawal_id).first()

    @property
    def kept(self) -> Member:
        """As stored now, without cached roles."""
        merge = self.merge
        chosen = merge.kept_id if merge else self._into and self._into.pk
        if not chosen:
            raise Refused(_("Choose the entry to keep."))
        return Member.with_withdrawn.get(pk=chosen)

    def is_allowed(self) -> bool:
        return may(self.by, self.record.center, Role.QA_MANAGER)

    def url(self) -> str:
        return reverse("upkeep:merge", args=[self.record.center.slug, self.record.uuid])

    def title(self) -> str:
        facts = {"duplicate": self.record.user.label, "kept": self.kept.user.label}
        return _("%(duplicate)s, merged into %(kept)s") % facts

    def pages(self) -> Collection[str]:
        return []  # their page leads to the merge

    def months(self) -> Collection[date]:
        merge = self.merge
        people = [self.record, merge.kept] if merge else [self.record]
        center = self.record.center
        calls = center.calls.filter(dispatcher__in=people).values_list("month", flat=True)
        given = center.reviews.filter(reviewer__in=people)
        reviewed = given.values_list("case__call__month", flat=True)
        return {*calls.order_by().distinct(), *reviewed.order_by().distinct()}

    def moves(self) -> list[str]:
        """What the kept person will gain, a line for each kind."""
        duplicate, kept = self.record, self.kept
        counts: Counter[str] = Counter()
        for relation in movable_relations():
            if relation.key not in _SAID_ELSEWHERE:
                key = relation.key if relation.key in _LABELS else ""
                counts[key] += relation.moving(duplicate, kept).count()
        labels = _LABELS | {"": _("Other records that name them")}
        lines = [f"{label}: {counts[key]}" for key, label in labels.items() if counts[key]]
        return [*lines, *details.describe_gains(duplicate, kept)]

    def effects(self) -> list[str]:
        duplicate, kept = self.record, self.kept
        names = {"duplicate": duplicate.user.username, "kept": kept.user.username}
        effects = [
            _("“%(duplicate)s” leaves the list and loses access to this center. “%(kept)s” stays.")
            % names
        ]
        if duplicate.user.has_usable_password() and not kept.user.has_usable_password():
            text = _(
                "“%(duplicate)s” has a password and “%(kept)s” has none, so invite them again."
            )
            effects.append(text % names)
        if duplicate.center.designated_manager_id == duplicate.pk:
            effects.append(_("“%(kept)s” becomes the designated QA manager.") % names)
        if kept.shift and duplicate.shift not in (None, kept.shift):
            text = _("The calls that move count under the shift %s, unless the CAD named one.")
            effects.append(text % kept.shift)
        if offices := ", ".join(duplicate.user.offices):
            text = _("“%(duplicate)s” stays %(offices)s. Only an administrator can change that.")
            effects.append(text % (names | {"offices": offices}))
        if duplicate.user.memberships.active().exclude(pk=duplicate.pk).exists():
            effects.append(_("“%(duplicate)s” keeps its access to other centers.") % names)
        return [*effects, _("Past draws, signed reports and the audit log stay as they are.")]

    def obstacle(self) -> str | None:
        kept = self.kept
        if not self.record.is_withdrawn:
            return why_not_merge(self.record, kept, by=self.by)
        if kept.is_withdrawn:
            text = _("%s has since been merged into someone else. Take that merge back first.")
            return text % kept.user.label
        return None

    def follow(self, withdrawal: Withdrawal) -> None:
        duplicate = Member.with_withdrawn.get(pk=self.record.pk)
        try:
            with transaction.atomic():
                merge = (
                    _separate(duplicate, Merge.objects.get(withdrawal=withdrawal))
                    if withdrawal.restored_at
                    else _join(duplicate, self._into, withdrawal)
                )
        except IntegrityError as error:
            raise Refused(
                _("Their records contradict each other, so nothing was changed.")
            ) from error
        action = "member.separated" if withdrawal.restored_at else "member.merged"
        record(action, merge.kept, by=self.by, duplicate=duplicate.user.label)
        end_password_links(duplicate.user)
        if not withdrawal.restored_at:
            end_links_made_by(duplicate.user, center=duplicate.center)
        self.record.refresh_from_db(from_queryset=Member.with_withdrawn.all())
        _announce(merge)


def follow_rewritten_calls(center: Center, **kwargs: object) -> None:
    """Undoing an import puts back a call's earlier dispatcher, who may have been merged since."""
    [calls] = [each for each in movable_relations() if each.key == _CALLS]
    strays = center.merges.in_force().select_related("duplicate", "kept").defer("moved", "notes")
    for merge in strays.order_by("pk"):
        if ids := list(calls.rows_of(merge.duplicate).values_list("pk", flat=True)):
            calls.move(ids, source=merge.duplicate, target=merge.kept)
            merge.moved[_CALLS] = [*merge.moved.get(_CALLS, []), *ids]
            merge.save(update_fields=["moved"])
            dispatchers_changed(center=center)


def _join(duplicate: Member, into: Member | None, withdrawal: Withdrawal) -> Merge:
    assert into
    kept = Member.objects.get(pk=into.pk)
    merge = Merge(center=kept.center, duplicate=duplicate, kept=kept, withdrawal=withdrawal)
    merge.notes = details.hand_over(duplicate, kept)
    for relation in movable_relations():
        if ids := list(relation.moving(duplicate, kept).values_list("pk", flat=True)):
            relation.move(ids, source=duplicate, target=kept)
            merge.moved[relation.key] = ids
    merge.save()
    digests = Job.objects.filter(kind=MAIL_DIGEST, state=Job.State.QUEUED, center=kept.center)
    digests.filter(arguments__member=duplicate.pk).update(state=Job.State.DONE)
    return merge


def _separate(duplicate: Member, merge: Merge) -> Merge:
    for relation in movable_relations():
        relation.move(merge.moved.get(relation.key, []), source=merge.kept, target=duplicate)
    details.hand_back(duplicate, merge.kept, merge.notes)
    return merge


def _announce(merge: Merge) -> None:
    center = Center.objects.get(pk=merge.center_id)
    for member in center.members.filter(pk__in=[merge.duplicate_id, merge.kept_id]):
        member_changed(member=member)
    dispatchers_changed(center=center)
    people_named(center=center)
