"""The bases of denbun's enumerations. Each has the members of the C++ one of its name, in the same order."""
import enum
from typing import Self


class Word(enum.Enum):
    """With `auto()`, a member's value is its name in lower case, as in denbun's JSON."""

    @staticmethod
    def _generate_next_value_(name: str, start: int, count: int, last_values: list[object]) -> str:
        return name.lower()

    def __str__(self) -> str:
        return str(self.value)


class Scale(Word):
    """Its members compare by severity, and never with a number or with another scale."""

    def _steps_above(self, other: Self) -> int:
        if type(other) is not type(self):
            raise TypeError(f"{type(self).__name__} does not compare with {type(other).__name__}")
        names = list(self.__class__.__members__)
        return names.index(self.name) - names.index(other.name)

    def __lt__(self, other: Self) -> bool:
        return self._steps_above(other) < 0

    def __le__(self, other: Self) -> bool:
        return self._steps_above(other) <= 0

    def __gt__(self, other: Self) -> bool:
        return self._steps_above(other) > 0

    def __ge__(self, other: Self) -> bool:
        return self._steps_above(other) >= 0
