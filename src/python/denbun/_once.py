"""A property that is computed when it is first read."""
from collections.abc import Callable
from typing import Any, Generic, TypeVar

Value = TypeVar("Value")


class once(Generic[Value]):
    """As `functools.cached_property`, but with no lock: Python 3.11's can be left held in a forked child."""

    def __init__(self, compute: Callable[[Any], Value]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, instance: Any, owner: Any = None) -> Value:
        value: Any = self
        if instance is not None:
            computed = self._compute(instance)
            # If two threads have computed it, both get the first.
            value = vars(instance).setdefault(self._compute.__name__, computed)
        return value  # type: ignore[no-any-return]
