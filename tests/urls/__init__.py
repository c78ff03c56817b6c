"""Every URL, what it needs, and who is let in."""

from tests.urls.apps import MODULES
from tests.urls.things import API_BODY, make_things
from tests.urls.who import ANYONE

__all__ = ["ANYONE", "API_BODY", "ROWS_BY_APP", "TABLE", "make_things"]

ROWS_BY_APP = {app: module.ROWS for app, module in MODULES.items()}
TABLE = [row for rows in ROWS_BY_APP.values() for row in rows]
