"""How the apps above this one learn of changes. Receivers run in the sender's transaction."""

from django.dispatch import Signal

# A draw has opened cases. Argument: center.
cases_drawn = Signal()

# Some cases became void, or stopped being so. Argument: center.
cases_voided_or_revived = Signal()

# A void case's call is back, and has a case of its own already. Arguments: void, case.
merging_cases = Signal()
