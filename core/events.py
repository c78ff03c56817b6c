"""How a lower app tells the apps above it of a change. `sextant/wiring.py` says who listens."""

from collections.abc import Callable, Iterable
from typing import Any, Generic, ParamSpec, TypeVar

from django.db.models import Model
from django.dispatch import Signal

P = ParamSpec("P")
R = TypeVar("R")


class _TypedSignal(Signal, Generic[P, R]):
    """A signal whose arguments mypy checks, both where it is sent and where it is received."""

    def __init__(self, sender: type[Model], shape: Callable[P, None]) -> None:
        super().__init__()
        self.sender, self.__doc__ = sender, shape.__doc__

    def runs(self, *receivers: Callable[P, R]) -> None:
        """In this order, inside the sender's transaction. Each also has to take `**kwargs`."""
        for receiver in receivers:
            self.connect(receiver)

    def _answers(self, *args: P.args, **kwargs: P.kwargs) -> list[Any]:
        return [answer for _receiver, answer in self.send(self.sender, **kwargs)]


class Event(_TypedSignal[P, object]):
    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> None:
        self._answers(*args, **kwargs)


class Question(_TypedSignal[P, Iterable[R]]):
    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> list[R]:
        return [each for answer in self._answers(*args, **kwargs) for each in answer]


def event(sender: type[Model]) -> Callable[[Callable[P, None]], Event[P]]:
    """Declare an event as a function with keyword-only arguments and no body but its docstring."""
    return lambda shape: Event(sender, shape)


def question(
    sender: type[Model], *, answers: type[R]
) -> Callable[[Callable[P, None]], Question[P, R]]:
    """Like `event`, but each receiver returns some `answers`, and the sender gets them all."""
    return lambda shape: Question(sender, shape)
