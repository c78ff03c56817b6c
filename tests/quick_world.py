"""The services take a third of a typical test's time to make its world, so they make it once."""

from copy import deepcopy

import time_machine
from django.apps import apps
from django.db import connection, transaction

from core.people.models import Center, User
from tests.world import NOW, make_world

_made = {}  # by database: the world, and the rows of each table


def quick_world():
    if Center.with_withdrawn.exists() or User.objects.exists():  # their ids could clash
        return make_world()
    database = connection.settings_dict["NAME"]
    if database not in _made:
        _made[database] = _make_and_copy()
    else:
        with transaction.atomic():
            for model, rows in _made[database][1].items():
                model._base_manager.bulk_create(deepcopy(rows))
    return deepcopy(_made[database][0])


def _make_and_copy():
    empty = [model for model in apps.get_models() if not model._base_manager.exists()]
    with time_machine.travel(NOW, tick=False):  # so that it is never later than a test's clock
        world = make_world()
    tables = {model: list(model._base_manager.order_by("pk")) for model in empty}
    return world, {model: rows for model, rows in tables.items() if rows}
