"""The bases of denbun's enumerations. Each has the members of the C++ one of its name, in the same order."""
import enum
import functools
from typing import Self


class Word(enum.Enum):
    """With `auto()`, a member's value is its name in lower case, as in denbun's JSON."""

    @staticmethod
    def _generate_next_value_(name: str, start: int, count: int, last_values: list[object]) -> str:
        return name.lower()

    def __str__(self) -> str:
        return str(self.value)


@functools.total_ordering
class Scale(Word):
    """Its members compare by severity, and never with a number or with another scale."""

    def __lt__(self, other: Self) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        steps = list(type(self))
        return steps.index(self) < steps.index(other)
