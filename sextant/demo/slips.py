"""Mistakes that were made and taken back, so that the demo shows what is left of one."""

from qa.followup.services import coaching
from qa.followup.services.withdrawing import ObservationWayBack
from sextant.demo.program import Program


def make_slips(program: Program) -> None:
    by = program.supervisor
    observation = coaching.observe(
        program.who["dispatcher"],
        observed_on=program.center.today(),
        seen={"post_dispatch": "needs_work"},
        by=by,
    )
    ObservationWayBack(observation, by=by).withdraw("I chose the wrong name from the list.")
