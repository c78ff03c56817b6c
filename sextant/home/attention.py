"""What needs the QA manager: first the steps to a first draw, later whatever is stuck."""

from collections.abc import Iterator
from datetime import timedelta

from django.conf import settings
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.text import Truncator
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from core.people.models import Center, Member, Role
from core.web.tags import month_name
from qa.reports.sealing import sealing_review
from qa.reports.services.delivery import can_mail
from qa.sampling.services.assignment import certified_reviewers
from qa.sampling.waiting import overdue_waits
from qa.state.models import Handling
from qa.training.services.credentials import due_warnings, expiry_text
from sextant.home.amendments import amendments_due
from sextant.home.follow_up import waiting_for
from sextant.home.pace import Pace
from sextant.home.todo import Task, center_url

CALLS_OVERDUE = timedelta(days=8)
COMMENTS_FROM = timedelta(days=14)


def first_steps(center: Center) -> list[Task]:
    reviewers = list(certified_reviewers(center))
    return [
        Task(
            _("Add your dispatchers"),
            _("Import a roster"),
            center_url(center, "people:import"),
            center.members.with_role(Role.DISPATCHER)
            .exclude(grants__role=Role.QA_MANAGER)
            .exists(),
        ),
        Task(
            _("Add a reviewer with a current ED-Q certificate"),
            _("Add a person"),
            center_url(center, "people:add"),
            bool(reviewers) and not _lone_reviewer_takes_calls(reviewers),
            _outside_reviewer_hint(reviewers[0]) if _lone_reviewer_takes_calls(reviewers) else "",
        ),
        *_address_step(center),
        Task(
            _("Import calls from your CAD"),
            _("Import calls"),
            center_url(center, "intake:upload"),
            center.calls.exists(),
        ),
        Task(_("Make the first draw"), _("Go to the samples"), center_url(center, "sampling:list")),
    ]


def _address_step(center: Center) -> Iterator[Task]:
    if center.is_in_maine:
        yield Task(
            _("Say where the report goes"),
            _("Open the settings"),
            center_url(center, "people:settings"),
            bool(center.coordinator_email),
            ""
            if settings.MAIL_CONFIGURED
            else _("This can wait: no mail leaves until a mail server is set up."),
        )


def needs_attention(manager: Member, months: list[Pace]) -> list[Task]:
    center = manager.center
    return [
        *_returned(manager),
        *_reports(center, months),
        *waiting_draws(center),
        *amendments_due(manager),
        *_reviewers(center),
        *waiting_for(manager),
        *watched_folder(center),
        *_calls(center),
        *_recordings(center),
        *_comments(manager),
        *_certificates(center),
    ]


def watched_folder(center: Center) -> Iterator[Task]:
    if count := center.inbox_files.needing_attention().count():
        text = ngettext(
            "%s file in the watched folder needs a look.",
            "%s files in the watched folder need a look.",
            count,
        )
        yield Task(
            text % count, _("See why"), center_url(center, "intake:inbox") + "?show=problems"
        )


def waiting_draws(center: Center) -> Iterator[Task]:
    for month, wait in overdue_waits(center):
        text = _("The draw for %(month)s has been waiting since %(day)s.")
        yield Task(
            text
            % {
                "month": month_name(month),
                "day": date_format(timezone.localtime(wait.since).date()),
            },
            _("Answer, or draw now"),
            center_url(center, "sampling:month", month),
            hint=wait.cause,
        )


def _returned(manager: Member) -> Iterator[Task]:
    center = manager.center
    if not center.is_in_maine:
        return
    once_returned = center.reports.latest_versions().filter(handlings__kind=Handling.Kind.RETURNED)
    for report in once_returned.distinct().with_answers().defer("content"):
        if (answer := report.answer) and report.is_returned:
            is_sealed = sealing_review(manager.user, center, report.month)
            yield Task(
                _("The state returned the report for %s.") % month_name(report.month),
                _("Read and amend"),
                report.get_absolute_url(),
                hint="" if is_sealed else Truncator(answer.comment).chars(200),
            )


def _reports(center: Center, months: list[Pace]) -> Iterator[Task]:
    # Outside Maine nobody is waiting for a report, unless the center has asked for it to be mailed.
    unsent = (
        center.reports.unsent() if center.is_in_maine or can_mail(center) else center.reports.none()
    )
    for report in unsent.select_related("mail_job").defer("content"):
        yield Task(
            _("The report for %s is signed but not sent.") % month_name(report.month),
            _("Open it"),
            report.get_absolute_url(),
            hint=report.mail_job.error if report.mail_job else "",
        )
    for pace in months:
        progress, month = pace.progress, pace.progress.month
        if progress.has_lost_its_calls:
            text = _("The calls of %s were removed. Import the right file.") % month_name(month)
            yield Task(text, _("Import calls"), center_url(center, "intake:upload"))
        elif pace.is_over and not progress.is_closed:
            text = _("%s is over. Confirm that its calls are in.") % month_name(month)
            yield Task(text, _("Close the month"), center_url(center, "sampling:close", month))
        elif progress.is_met:
            text = _("The report for %s is ready to sign.") % month_name(month)
            yield Task(text, _("Read and sign"), center_url(center, "reports:month", month))


def _reviewers(center: Center) -> Iterator[Task]:
    if count := center.cases.open().filter(reviewer=None).count():
        reviewers = list(certified_reviewers(center))
        yield Task(
            ngettext(
                "%s case has nobody to review it.", "%s cases have nobody to review them.", count
            )
            % count,
            _("Add a reviewer"),
            center_url(center, "people:add"),
            hint=_outside_reviewer_hint(reviewers[0])
            if reviewers
            else _("No reviewer has an ED-Q certificate that is valid today."),
        )


def _calls(center: Center) -> Iterator[Task]:
    days = center.calls.order_by("-date").values_list("date", flat=True)
    latest = days.filter(date__lte=center.today()).first()
    if future := days.filter(date__gt=center.today() + timedelta(days=1)).first():
        text = _("A call is dated %s, which is in the future.") % date_format(future)
        url = center_url(center, "calls:list") + "?sort=-date"
        hint = _("Import it again with its right date, or undo its import.")
        yield Task(text, _("See it"), url, hint=hint)
    if latest and center.today() - latest > CALLS_OVERDUE:
        text = _("The latest call in Sextant is from %s.") % date_format(latest)
        yield Task(text, _("Import calls"), center_url(center, "intake:upload"))
    if count := center.cad_ids.filter(member=None, is_system_account=False).count():
        text = ngettext("%s CAD id belongs to nobody.", "%s CAD ids belong to nobody.", count)
        yield Task(
            text % count, _("Identify"), center_url(center, "people:cad_ids") + "?show=unknown"
        )


def _recordings(center: Center) -> Iterator[Task]:
    if not center.recordings.exists():
        return  # its reviewers listen on the logger
    if count := center.cases.needing_a_recording().count():
        text = ngettext(
            "%s drawn call needs a recording.", "%s drawn calls need a recording.", count
        )
        yield Task(
            text % count, _("Get the list"), center_url(center, "sampling:needed_recordings")
        )
    if count := center.recordings.to_match().usable().count():
        text = ngettext("%s recording fits no call.", "%s recordings fit no call.", count)
        yield Task(
            text % count, _("Match"), center_url(center, "recordings:list") + "?show=unmatched"
        )
    if count := center.recordings.unplayable().filter(is_set_aside=False).count():
        text = ngettext("%s recording cannot be played.", "%s recordings cannot be played.", count)
        yield Task(
            text % count, _("See why"), center_url(center, "recordings:list") + "?show=unplayable"
        )


def _comments(manager: Member) -> Iterator[Task]:
    center = manager.center
    reviews = center.reviews.visible_to(manager).valid()
    recent = reviews.filter(acknowledged_at__gte=timezone.now() - COMMENTS_FROM)
    if count := recent.exclude(dispatcher_comment="").count():
        text = ngettext(
            "%s review got a dispatcher's comment in the last two weeks.",
            "%s reviews got a dispatcher's comment in the last two weeks.",
            count,
        )
        url = center_url(center, "reviews:list") + "?acknowledged=comment&sort=-acknowledged_at"
        yield Task(text % count, _("Read"), url)


def _certificates(center: Center) -> Iterator[Task]:
    for certificate, _stage in due_warnings(center):
        text = expiry_text(certificate, center.today())
        yield Task(text, _("Update"), certificate.member.get_absolute_url())


def _lone_reviewer_takes_calls(reviewers: list[Member]) -> bool:
    return len(reviewers) == 1 and reviewers[0].has_role(Role.DISPATCHER)


def _outside_reviewer_hint(reviewer: Member) -> str:
    return (
        _(
            "%s is your only ED-Q and also takes calls, and nobody may review their own. "
            "Add an outside reviewer, such as an ED-Q from a neighboring center."
        )
        % reviewer
    )
