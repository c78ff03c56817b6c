from qa.followup.models.coaching import Commendation, Dismissal, Observation, Plan
from qa.followup.models.mitigations import HeldNotice, Mitigation, MitigationQuerySet
from qa.followup.models.second_looks import SecondLook

__all__ = [
    "Commendation",
    "Dismissal",
    "HeldNotice",
    "Mitigation",
    "MitigationQuerySet",
    "Observation",
    "Plan",
    "SecondLook",
]
