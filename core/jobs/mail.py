"""Sending mail from inside a job."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from django.conf import settings
from django.core.mail import EmailMessage
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from core.jobs.services import TryLater


class Attachment(NamedTuple):
    name: str
    content: bytes
    content_type: str


def send(
    template: str,
    context: Mapping[str, object],
    *,
    to: Sequence[str],
    attachments: Sequence[Attachment] = (),
) -> None:
    """Return only once a mail server has taken the message.

    The template's first paragraph is the subject, and the rest is the body.
    """
    if not settings.MAIL_CONFIGURED:
        raise TryLater(_("No mail server is set up."))
    text = render_to_string(template, {"base_url": settings.BASE_URL, **context})
    subject, body = text.strip().split("\n\n", 1)
    message = EmailMessage(" ".join(subject.split()), body + "\n", to=list(to))
    for attachment in attachments:
        message.attach(*attachment)
    try:
        message.send()
    except OSError as error:  # which SMTPException is, too
        raise TryLater(_("The mail server did not take the message: %s") % error) from error
