"""The two scales of shaking, and ranges on them."""
from dataclasses import dataclass, field

from ._enums import Scale


class Intensity(Scale):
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


class LongPeriodClass(Scale):
    """長周期地震動階級: how strongly tall buildings sway."""

    ZERO = "0"
    ONE = "1"
    TWO = "2"
    THREE = "3"
    FOUR = "4"


@dataclass(frozen=True)
class IntensityRange:
    """A bound is None when it is unknown or open. So filter by `may_reach`, not by a bound."""

    lower: Intensity | None
    upper: Intensity | None
    _reachable: Intensity = field(repr=False)

    @staticmethod
    def _from_text(text: str) -> "IntensityRange":
        lower, upper, reachable = text.split(",")
        return IntensityRange(Intensity(lower) if lower else None, Intensity(upper) if upper else None, Intensity(reachable))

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


@dataclass(frozen=True)
class LongPeriodRange:
    """As `IntensityRange`."""

    lower: LongPeriodClass | None
    upper: LongPeriodClass | None
    _reachable: LongPeriodClass = field(repr=False)

    @staticmethod
    def _from_text(text: str) -> "LongPeriodRange":
        *bounds, reachable = text.split(",")
        lower, upper = (LongPeriodClass(bound) if bound else None for bound in bounds)
        return LongPeriodRange(lower, upper, LongPeriodClass(reachable))

    def may_reach(self, threshold: LongPeriodClass | str) -> bool:
        """Whether `threshold` cannot be ruled out."""
        return LongPeriodClass(threshold) <= self._reachable


def range_of(written: dict[str, str] | None) -> IntensityRange | None:
    if written is None:
        return None
    lower, upper = (Intensity(written[bound]) if written[bound] else None for bound in ("from", "to"))
    return IntensityRange(lower, upper, Intensity(written["mayReach"]))
