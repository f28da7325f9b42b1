import enum
import functools
from dataclasses import dataclass, field


@functools.total_ordering
class Intensity(enum.Enum):
    """震度. It compares by strength, and never with a number: 5 could mean 5- or 5+."""

    ZERO = "0"
    ONE = "1"
    TWO = "2"
    THREE = "3"
    FOUR = "4"
    FIVE_LOWER = "5-"
    FIVE_UPPER = "5+"
    SIX_LOWER = "6-"
    SIX_UPPER = "6+"
    SEVEN = "7"

    def __lt__(self, other: "Intensity") -> bool:
        if not isinstance(other, Intensity):
            return NotImplemented
        scale = list(Intensity)
        return scale.index(self) < scale.index(other)

    def __str__(self) -> str:
        return str(self.value)


@dataclass(frozen=True)
class IntensityRange:
    """A bound is None when it is unknown or open. So filter by `may_reach`, not by a bound."""

    lower: Intensity | None
    upper: Intensity | None
    _reachable: Intensity = field(repr=False)

    def may_reach(self, threshold: Intensity | str) -> bool:
        """Whether `threshold` cannot be ruled out."""
        return Intensity(threshold) <= self._reachable

    def will_reach(self, threshold: Intensity | str) -> bool:
        """Whether even the lower bound is `threshold` or more."""
        threshold = Intensity(threshold)
        return self.lower is not None and threshold <= self.lower

    def __str__(self) -> str:
        if self.upper is None:
            return f"{self.lower} or more" if self.lower else "unknown"
        return str(self.upper) if self.lower == self.upper else f"{self.lower or 'unknown'} to {self.upper}"


def range_of(written: dict[str, str] | None) -> IntensityRange | None:
    if written is None:
        return None
    lower, upper = (Intensity(written[bound]) if written[bound] else None for bound in ("from", "to"))
    return IntensityRange(lower, upper, Intensity(written["mayReach"]))
