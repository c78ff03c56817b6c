"""One center's people, doing things in an order that a seed chooses."""

from functools import cached_property
from itertools import count
from random import Random

from core.people.models import Member, Role
from tests.qa.state.files import file_from
from tests.world import make_member


class NothingToDo(Exception):
    """The action has nothing to act on yet."""


class Walk:
    def __init__(self, seed, world, *, clock, folder, run_jobs):
        self.random, self.world, self.center = Random(seed), world, world.center
        self.clock, self.folder, self.run_jobs = clock, folder, run_jobs
        # Someone who both takes calls and reviews them is where most rules meet.
        both = make_member(
            world.center, "bo", Role.REVIEWER, Role.DISPATCHER, shift="Night", cad_id="D3"
        )
        self.takers = [world.dispatcher, world.night_dispatcher, both]
        self.reviewers = [world.reviewer, both]
        self.coaches = [world.manager, world.director, world.supervisor]
        self.people = [*self.takers, *self.coaches, world.reviewer, world.liaison]
        self._numbers = count(1)

    def one_of(self, rows):
        """Any of them, whatever its state: acting on the wrong one is part of the test."""
        rows = list(rows.order_by("pk") if hasattr(rows, "order_by") else rows)
        if not rows:
            raise NothingToDo
        return self.random.choice(rows)

    def some_of(self, rows, most):
        return self.random.sample(list(rows), self.random.randint(0, min(most, len(rows))))

    def sometimes(self, chance=0.25):
        return self.random.random() < chance

    def usually(self, *right_people):
        """One of them as the database has them now, or now and then somebody else."""
        right = [each for each in right_people if each]
        person = self.one_of(self.people if self.sometimes(0.1) or not right else right)
        return Member._base_manager.get(pk=person.pk)

    @property
    def manager(self):
        return self.usually(self.world.manager)

    @cached_property
    def report_file(self):
        return file_from("Far Isle")

    def words(self):
        """Text that is typed only once, so that a page which shows it gives away its source."""
        return f"typed{next(self._numbers):04}"

    def file(self, header, rows):
        path = self.folder / f"{self.words()}.csv"
        path.write_text("\n".join([header, *rows, ""]))
        return path
