"""The bodies of volcano and ash telegrams."""
from dataclasses import dataclass
from datetime import datetime
from enum import auto

from ._enums import Scale, Word
from .values import Area, Point, Position, Quantity
from .values import TimePrecision as TimePrecision


class VolcanoAlert(Scale):
    """How far a volcano's danger reaches."""

    NORMAL = auto()  # Level 1; 活火山であることに留意
    NEAR_CRATER = auto()  # Level 2; 火口周辺危険
    SURROUNDING_SEA = auto()  # 周辺海域警戒, for submarine volcanoes
    WHOLE_MOUNTAIN = auto()  # Level 3; 入山危険
    PREPARE_TO_EVACUATE = auto()  # Level 4
    SETTLEMENTS_IN_DANGER = auto()  # Level 5; 居住地域厳重警戒 and 山麓厳重警戒


class AshLevel(Scale):
    NONE = auto()
    ADVISORY = auto()
    WARNING = auto()
    ABOVE_WARNING = auto()


class KindChange(Word):
    ISSUED = auto()
    RAISED = auto()
    CONTINUED = auto()
    SWITCHED = auto()
    LOWERED = auto()
    LIFTED = auto()


class Phenomenon(Word):
    EXPLOSION = auto()
    ERUPTION = auto()
    CONTINUING_ERUPTION = auto()
    ERUPTION_STOPPED = auto()
    FREQUENT_ERUPTIONS = auto()
    OTHER = auto()


class Fall(Word):
    ASH = auto()
    LIGHT_ASH = auto()
    MODERATE_ASH = auto()
    HEAVY_ASH = auto()
    SMALL_STONES = auto()


class PlumeState(Word):
    RISING = auto()
    IN_CLOUD = auto()
    AT_LEAST = auto()
    NO_PLUME = auto()
    UNKNOWN = auto()


class Heading(Word):
    NORTH = auto()
    NORTH_EAST = auto()
    EAST = auto()
    SOUTH_EAST = auto()
    SOUTH = auto()
    SOUTH_WEST = auto()
    WEST = auto()
    NORTH_WEST = auto()
    STRAIGHT_UP = auto()
    NEAR_CRATER = auto()
    VARIABLE = auto()
    UNDETERMINED = auto()
    NO_PLUME = auto()


@dataclass(frozen=True, kw_only=True)
class VolcanoKind:
    """An entry of JMA's table of warnings, levels and phenomena, with whichever meaning it has."""

    code: str
    name: str
    is_warning: bool | None = None
    alert: VolcanoAlert | None = None
    level: int | None = None  # From 1 to 5, at volcanoes that have levels.
    phenomenon: Phenomenon | None = None
    is_presumed: bool = False
    fall: Fall | None = None
    formal_name: str | None = None


@dataclass(frozen=True, kw_only=True)
class VolcanoSite(Area):
    position: Position | None = None
    crater_name: str | None = None
    crater_position: Position | None = None
    location_note: str | None = None
    widespread: str | None = None  # In an ash warning: what is said of widespread ash fall.


@dataclass(frozen=True, kw_only=True)
class Volcano:
    site: VolcanoSite
    kind: VolcanoKind
    previous_kind: VolcanoKind | None = None
    change: KindChange | None = None


@dataclass(frozen=True, kw_only=True)
class VolcanoArea(Area):
    """A municipality or a sea area."""

    kind: VolcanoKind
    previous_kind: VolcanoKind | None = None
    change: KindChange | None = None


@dataclass(frozen=True, kw_only=True)
class Drift:
    """Where a plume or its ash goes."""

    heading: Heading | None = None
    label: str = ""
    condition: str | None = None
    description: str = ""


@dataclass(frozen=True, kw_only=True)
class Plume:
    above_crater: Quantity | None = None
    above_sea_level: Quantity | None = None
    state: PlumeState | None = None  # How to read the height.
    heading: Heading | None = None
    above_sea_level_state: PlumeState | None = None
    drift: Drift | None = None
    comment: str | None = None


@dataclass(frozen=True, kw_only=True)
class WindLayer:
    height: Quantity | None = None
    direction: Quantity | None = None
    speed: Quantity | None = None
    role: str | None = None
    description: str = ""


@dataclass(frozen=True, kw_only=True)
class RoughTime:
    time: datetime
    precision: TimePrecision | None = None
    doubt: str | None = None  # Such as 頃 (about).


@dataclass(frozen=True, kw_only=True)
class Eruption:
    time: datetime | None = None
    time_precision: TimePrecision | None = None
    colored_plume: Plume | None = None  # With ash.
    white_plume: Plume | None = None
    winds: tuple[WindLayer, ...] = ()
    other: str | None = None
    time_doubt: str | None = None
    time_comment: str | None = None
    wind_time: RoughTime | None = None
    appendix: str | None = None


@dataclass(frozen=True, kw_only=True)
class AshZone:
    """The ground that one kind of fall will reach."""

    kind: VolcanoKind
    polygons: tuple[tuple[Point, ...], ...] = ()
    size: Quantity | None = None
    distance: Quantity | None = None
    heading: Heading | None = None
    municipalities: tuple[Area, ...] = ()
    drift: Drift | None = None
    remark: str | None = None
    malformed_polygons: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class AshPeriod:
    start: datetime
    end: datetime
    zones: tuple[AshZone, ...] = ()
    label: str = ""
    offset_hours: int | None = None


@dataclass(frozen=True, kw_only=True)
class VolcanoProse:
    headline: str | None = None
    activity: str | None = None
    prevention: str | None = None  # What people should do.
    other: str | None = None
    appendix: str | None = None
    text: str | None = None


@dataclass(frozen=True, kw_only=True)
class VolcanoReport:
    """VFVO50 to 56, VFVO60 and VFSVii."""

    volcanoes: tuple[Volcano, ...] = ()
    municipalities: tuple[VolcanoArea, ...] = ()  # Under a warning, or expecting ash.
    responses: tuple[VolcanoArea, ...] = ()  # Municipalities again, with what they must do.
    sea_areas: tuple[VolcanoArea, ...] = ()
    eruption: Eruption | None = None
    ash_fall: tuple[AshPeriod, ...] = ()
    prose: VolcanoProse
    notice: str | None = None


@dataclass(frozen=True, kw_only=True)
class AshWarningArea(Area):
    level: AshLevel | None = None  # None is a kind that denbun does not know. Take it as a warning.
    previous_level: AshLevel | None = None
    change: KindChange | None = None
    kind: Area | None = None  # Its code and name, as written.
    previous_kind: Area | None = None
    depth: str | None = None


@dataclass(frozen=True, kw_only=True)
class AshWarning:
    """VFVO70."""

    prefectures: tuple[AshWarningArea, ...] = ()
    municipalities: tuple[AshWarningArea, ...] = ()
    sources: tuple[VolcanoSite, ...] = ()
    prose: VolcanoProse
    notice: str | None = None
