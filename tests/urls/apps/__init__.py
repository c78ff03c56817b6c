"""A module for each app, with `ROWS`: URL name, methods, what its arguments stand for, and who
is let in. It may also have `more_things(world, rows)`, which returns further rows by name.
"""

import pkgutil
from importlib import import_module

MODULES = {
    each.name: import_module(f"{__name__}.{each.name}") for each in pkgutil.iter_modules(__path__)
}
