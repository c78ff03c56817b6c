from django.dispatch import Signal

# Some of a center's calls were given another dispatcher. Argument: center.
# Receivers run in the sender's transaction.
dispatchers_changed = Signal()
