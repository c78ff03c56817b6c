"""How the apps above this one learn of changes. Receivers run in the sender's transaction."""

from django.dispatch import Signal

# A member's roles, shift, certificates or activity changed. Argument: member.
member_changed = Signal()

# A CAD id gained or lost its member or its system mark. Arguments: cad_id, and
# mistaken_owner, the member whose calls it never was, or None.
cad_id_changed = Signal()

# People were added or renamed, so names that meant nobody may now mean them. Argument: center.
people_named = Signal()

# Argument: user.
password_set = Signal()
