"""How the apps above this one learn of changes. Receivers run in the sender's transaction."""

from django.dispatch import Signal

# A member is about to say who took a call. Arguments: call, dispatcher, by.
# A receiver may raise Refused.
naming_dispatcher = Signal()

# Some of a center's calls were given another dispatcher. Argument: center.
dispatchers_changed = Signal()

# May these calls go? Argument: calls, a queryset. A receiver may raise Refused, and writes nothing.
removing_calls = Signal()

# These calls are going now, so let go of what need not be kept. Argument: calls, a queryset.
releasing_calls = Signal()

# Calls that may have been picked were removed, excluded or moved to another month.
# Arguments: center, cause (a Departure), reason, by.
calls_left = Signal()

# Calls that had left may be back. Arguments: center, ids (for each removed call that is back as
# another row, that row's id).
calls_returned = Signal()

# Which of these calls has someone reviewed? Argument: ids. A receiver returns some of them.
asking_which_are_reviewed = Signal()

# What would follow if these calls went? Arguments: center, ids, months.
# A receiver returns sentences.
asking_what_removal_means = Signal()

# An import, or its undoing, changed calls that were there. Arguments: center, ids.
calls_rewritten = Signal()
