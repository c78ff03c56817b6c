"""How the apps above this one learn of changes. `sextant/wiring.py` says who listens."""

from core.events import event
from core.people.models import Member
from dispatch.calls.models import Call
from dispatch.triage.models import ConsoleCall
from dispatch.triage.packs.pack import Level


@event(ConsoleCall)
def level_sent(*, console_call: ConsoleCall, level: Level, by: Member) -> None:
    """A level was sent, or sent anew, on a real call."""


@event(ConsoleCall)
def call_refiled(*, console_call: ConsoleCall, old: Call, by: Member) -> None:
    """A console call turned out to be another `Call`."""
