"""What a report says in sentences."""

from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from dispatch.calls.models import Departure
from qa.reports.figures import Figures, Headline, Voided


def version(figures: Figures) -> str:
    if figures.signature is None:
        return _("Draft, not signed")
    number = figures.signature.amendment
    return _("Amendment %s") % number if number else _("Signed report")


def signed_line(figures: Figures) -> str:
    if figures.signature is None:
        return _("This draft is not signed, and its figures may still change.")
    return _("Signed by %(name)s on %(when)s (%(zone)s).") % {
        "name": figures.signature.signed_by,
        "when": date_format(figures.signature.signed_at, "DATETIME_FORMAT"),
        "zone": figures.timezone,
    }


def outcome(figures: Figures | Headline) -> str:
    if figures.met:
        return _("Met")
    return _("Not met") if figures.closed else _("Month open")


def verdict(figures: Figures) -> str:
    """Whether the month is met, and by how many."""
    counts = {
        "reviewed": figures.reviewed,
        "required": figures.required,
        "margin": abs(figures.margin),
    }
    if figures.closed and not (figures.call_volume or figures.met) and figures.voided:
        return _("The month's calls were removed, and none has been imported since.")
    if figures.closed and not figures.call_volume:
        return _("The center had no EMD calls, so no review was required.")
    if not figures.closed:
        text = _("%(reviewed)s of the %(required)s reviews required so far are done.")
    elif figures.margin > 0:
        text = _("Reviews done: %(reviewed)s, which is %(margin)s over the %(required)s required.")
    elif figures.margin < 0:
        text = _(
            "Reviews done: %(reviewed)s, which is %(margin)s short of the %(required)s required."
        )
    else:
        text = _("Reviews done: %(reviewed)s, exactly the number required.")
    sentences = [text % counts]
    if figures.closed and figures.no_reviewable_call_left:
        sentences.append(_("No reviewable call is left: every call was reviewed or replaced."))
    if count := figures.open_cases:
        sentences.append(
            ngettext("%s drawn call is not reviewed.", "%s drawn calls are not reviewed.", count)
            % count
        )
    return " ".join(sentences)


def findings(figures: Figures) -> list[str]:
    """What a reader should know before trusting the figures."""
    notes = list(map(_voiding, figures.voided))
    if missed := figures.not_reviewed:
        names = "; ".join(f"{each.label} ({each.calls})" for each in missed)
        notes.append(_("Dispatchers with calls but no review (and their calls): %s.") % names)
    if figures.draw and (count := figures.draw.calls_without_dispatcher):
        notes.append(
            ngettext(
                "%s call named no dispatcher when it was drawn from, so equitable shares could "
                "not be ensured.",
                "%s calls named no dispatcher when they were drawn from, so equitable shares "
                "could not be ensured.",
                count,
            )
            % count
        )
    if unknown := [each.label for each in figures.dispatchers if each.label and not each.name]:
        text = _(
            "CAD ids that belong to nobody on the roster: %s. If several people share one, "
            "equitable shares among them could not be ensured."
        )
        notes.append(text % "; ".join(unknown))
    if figures.draw and figures.draw.calls_after_closing:
        text = _(
            "Calls that became part of the month after it closed: %(calls_after_closing)s. "
            "The first %(picks_at_closing)s picks were drawn without them, so the other calls "
            "had a higher chance of review."
        )
        notes.append(text % figures.draw.model_dump())
    if figures.roster_not_reviewed:
        names = "; ".join(figures.roster_not_reviewed)
        notes.append(_("On the roster, and not reviewed this month: %s.") % names)
    if figures.draw and (count := figures.draw.calls_not_yet_in_a_draw):
        notes.append(_("Calls that no draw has seen yet: %s.") % count)
    if count := figures.reviews_not_counted:
        text = _("Reviews not counted, for want of a valid ED-Q or the right dispatcher: %s.")
        notes.append(text % count)
    return notes


def _voiding(voided: Voided) -> str:
    sentences = [
        _("Picks made void on %(day)s: %(picks)s, of which %(reviewed)s had been reviewed.")
        % (voided.model_dump() | {"day": date_format(voided.day)}),
        f"{cause_label(voided)}.",
        _("The center's reason: “%s”.") % voided.reason if voided.reason else "",
        _("Of those picks, %s have been drawn again.") % voided.drawn_again
        if voided.drawn_again
        else "",
    ]
    return " ".join(filter(None, sentences))


def cause_label(voided: Voided) -> str:
    """A report from a later Sextant may have a cause that this one does not know."""
    return str(dict(Departure.choices).get(voided.cause, voided.cause))


def method(figures: Figures) -> list[str]:
    notes = [
        _(
            "“Met” speaks of the number of reviews alone (EMDPRS III.4.F): 100, or every EMD "
            "call of a month that has fewer. Only reviews of randomly drawn calls by a certified "
            "reviewer count."
        ),
        _(
            "Compliance is the share of cases with no deviation on a variable, among the cases "
            "where it applied. Its range is a Wilson 95% interval. A dash means that nothing "
            "applied. One month has too few cases to rank dispatchers."
        ),
    ]
    notes += [
        _("Reviews scored with %(name)s: %(reviewed)s.") % each.model_dump()
        for each in figures.instruments
    ]
    if any(each.is_sextant_default for each in figures.instruments):
        notes.append(
            _(
                "Sextant's default standard is its own. It is not the IAED's instrument, and "
                "neither the IAED nor Maine EMS has approved it."
            )
        )
    if not all(each.is_sextant_default for each in figures.instruments):
        notes.append(
            _("Sextant cannot tell whether a standard that the center entered is approved.")
        )
    return notes
