"""A tracker's alerts and its situation. docs/alerts.md and docs/situation.md explain them."""
from dataclasses import dataclass
from datetime import datetime
from enum import auto

from ._enums import Scale, Word
from ._intensity import IntensityRange, LongPeriodRange
from .earthquakes import AdvisoryKeyword, AdvisoryZone, EewRegion
from .tsunamis import HighestWave, TsunamiForecast, TsunamiHeight, TsunamiLevel
from .values import Area, Status
from .volcanoes import AshLevel, Fall, VolcanoAlert, VolcanoKind


class Hazard(Word):
    SHAKING = auto()
    TSUNAMI = auto()
    VOLCANO = auto()
    ASH = auto()
    MEGAQUAKE = auto()
    UNKNOWN = auto()


class AlertKind(Word):
    """Later releases may add kinds."""

    REGIONS_WARNED = auto()
    FORECAST_INTENSITY_RAISED = auto()
    OBSERVED_INTENSITY_RAISED = auto()
    TSUNAMI_RAISED = auto()
    TSUNAMI_LOWERED = auto()
    TSUNAMI_LIFTED = auto()
    VOLCANO_RAISED = auto()
    VOLCANO_LOWERED = auto()
    ERUPTION = auto()
    ASH_RAISED = auto()
    REGION_INTENSITY_RAISED = auto()
    LONG_PERIOD_RAISED = auto()
    TSUNAMI_HEIGHT_RAISED = auto()
    OFFSHORE_WAVES = auto()
    MEGAQUAKE_STARTED = auto()
    MEGAQUAKE_ENDED = auto()
    MUNICIPALITIES_WARNED = auto()
    VOLCANO_STANDING = auto()
    ERUPTION_OBSERVED = auto()
    CANCELLED = auto()
    CORRECTED = auto()
    ENDED = auto()
    ANOTHER_EARTHQUAKE = auto()
    TSUNAMI_FORECAST = auto()
    TSUNAMI_ASSESSED = auto()
    MUNICIPALITIES_EASED = auto()
    ASH_FORECAST = auto()
    ASH_LOWERED = auto()
    NOT_UNDERSTOOD = auto()
    TSUNAMI_ARRIVAL_CHANGED = auto()
    MUNICIPALITY_INTENSITY = auto()
    EARTHQUAKE_UPDATED = auto()


class AlertTrend(Word):
    NEWS = auto()  # No level changed
    RAISED = auto()  # More severe than before
    EASED = auto()  # Lower, but something of this hazard may still stand
    CLEARED = auto()  # Nothing of this hazard is left; for a tsunami, no advisory or warning. The only all-clear


class Response(Scale):
    """What a volcano's warning asks of a municipality."""

    NONE = auto()
    RESTRICTED = auto()
    EVACUATE = auto()


@dataclass(frozen=True, kw_only=True)
class Alert:
    """Something to act on. Only the fields of its hazard are set."""

    kind: AlertKind
    hazard: Hazard
    trend: AlertTrend
    text: str = ""  # A message that can be sent as it is.
    place: Area | None = None
    areas: tuple[Area, ...] = ()
    intensity: IntensityRange | None = None
    long_period: LongPeriodRange | None = None
    tsunami: TsunamiLevel | None = None
    height: TsunamiHeight | None = None
    volcano: VolcanoAlert | None = None
    response: Response | None = None
    ash: AshLevel | None = None
    falls: tuple[Fall, ...] = ()
    zone: AdvisoryZone | None = None
    keyword: AdvisoryKeyword | None = None
    source: Area | None = None  # The volcano, where `areas` are municipalities or sea areas.
    municipalities: tuple[Area, ...] = ()
    stations: tuple[Area, ...] = ()
    headline: str = ""
    is_observed: bool = False
    is_late: bool = False  # It came too late to act on.


@dataclass(frozen=True, kw_only=True)
class TownResponse(Area):
    response: Response


@dataclass(frozen=True, kw_only=True)
class InForce:
    """One hazard in one area. Only the fields of that hazard are set."""

    hazard: Hazard
    status: Status
    area: Area
    level: str  # One word for any hazard, such as major_warning.
    since: datetime
    until: datetime | None = None  # None if it stands until it is lifted.
    event_ids: tuple[str, ...] = ()
    shaking: EewRegion | None = None
    tsunami: TsunamiForecast | None = None
    observed_wave: HighestWave | None = None
    estimated_wave: HighestWave | None = None
    volcano: VolcanoKind | None = None
    municipalities: tuple[Area, ...] = ()
    responses: tuple[TownResponse, ...] = ()
    ash: AshLevel | None = None
    falls: tuple[Fall, ...] = ()
    zone: AdvisoryZone | None = None
    keyword: AdvisoryKeyword | None = None
    source: Area | None = None
    headline: str = ""
