"""Whose report a file is. One under the wrong center would be counted twice statewide."""

from django.utils.translation import gettext as _

from core.names import name_key, tidy_name
from core.people.models import Center
from qa.reports.figures import Figures
from qa.reports.models import Report
from qa.state.models import Remote

_LONGEST_NAME = 150


def sender_name(figures: Figures) -> str:
    return tidy_name(figures.center_name)[:_LONGEST_NAME]


def goes_by(center: Center, name: str) -> bool:
    own_name = Remote.objects.get(center=center).own_name
    return name_key(name) in {name_key(each) for each in (center.name, own_name) if each}


def why_not_of(center: Center, figures: Figures) -> str | None:
    """Why the report cannot be this center's, whatever the coordinator says."""
    return why_counted_twice(center, figures) or _why_named_otherwise(center, figures)


def why_counted_twice(center: Center, figures: Figures) -> str | None:
    """Every version of a center's month rests on the same draw, and no other center's does."""
    if figures.draw is None:
        return None
    commitment = figures.draw.commitment
    others = Report.objects.sent().filter(month=figures.first_day, center__withdrawal=None)
    for other in others.exclude(center=center).filter(content__contains=commitment):
        if other.figures.draw and other.figures.draw.commitment == commitment:
            problem = _("This report is already in under “%s”, and would be counted twice.")
            if other.center.is_remote:
                problem += " " + _("If that was a mistake, first withdraw the file there.")
            return problem % other.center
    return None


def relearn_name(center: Center) -> None:
    """Its own name is that in its latest file with another name than the listed one."""
    names = (sender_name(each.figures) for each in center.reports.order_by("-pk").iterator(10))
    own_name = next((name for name in names if name_key(name) != name_key(center.name)), "")
    Remote.objects.filter(center=center).update(own_name=own_name)


def _why_named_otherwise(center: Center, figures: Figures) -> str | None:
    name = sender_name(figures)
    key = name_key(name)
    if key == name_key(center.name):
        return None
    others = Center.objects.exclude(pk=center.pk)
    for other in others:
        if name_key(other.name) != key:
            continue
        if other.is_remote:
            return _(
                "This file is from “%(other)s”, which is another listed center. Choose it."
            ) % {"other": other}
        return (
            _("This file is from “%s”, which runs on this installation and needs no file.") % other
        )
    for remote in Remote.objects.filter(center__in=others).exclude(own_name=""):
        if name_key(remote.own_name) == key:
            problem = _(
                "This file is from “%(name)s”, the name in the files of “%(other)s”. Choose that "
                "center. If those files are not its own, withdraw them first."
            )
            return problem % {"name": name, "other": remote.center}
    return None
