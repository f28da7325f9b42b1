"""The body of tsunami warnings and information."""
from dataclasses import dataclass
from datetime import datetime
from enum import auto

from ._enums import Scale, Word
from .earthquakes import Earthquake
from .values import Area, Revision


class TsunamiLevel(Scale):
    NONE = auto()
    FORECAST = auto()
    ADVISORY = auto()
    WARNING = auto()
    MAJOR_WARNING = auto()


class TsunamiChange(Word):
    UNCHANGED = auto()
    RAISED = auto()
    LOWERED = auto()
    LIFTED = auto()


class HeightQualifier(Word):
    EXACT = auto()  # The number as it is
    MORE_THAN = auto()  # 超 or 以上
    LESS_THAN = auto()  # 未満
    HUGE = auto()  # 巨大: no number; a major warning
    HIGH = auto()  # 高い: no number; a warning
    UNSTATED = auto()  # No number, and no word that denbun knows


class WaveCondition(Word):
    IMMINENT = auto()  # ただちに津波来襲と予測
    ARRIVING = auto()  # 津波到達中と推測
    ARRIVED = auto()  # 第１波の到達を確認
    MAY_HAVE_ARRIVED = auto()  # 早いところでは既に津波到達と推定
    UNIDENTIFIABLE = auto()  # 第１波識別不能
    OBSERVING = auto()  # 観測中: the height is withheld, since worse is expected
    ESTIMATING = auto()  # 推定中: likewise
    WEAK = auto()  # 微弱
    IMPORTANT = auto()  # 重要
    MISSING = auto()  # 欠測: no data; not "no wave"
    HIGHER_ON_COAST = auto()  # Retired: the wave will be higher on the coast
    HIGHEST_TO_COME = auto()  # Retired: 今後最大波到達


class InitialMotion(Word):
    RISE = auto()
    FALL = auto()


class TsunamiSensor(Word):
    SATELLITE_BUOY = auto()  # ＧＰＳ波浪計, later ＧＮＳＳ波浪計
    PRESSURE_GAUGE = auto()  # 水圧計: on the sea floor


@dataclass(frozen=True, kw_only=True)
class TsunamiHeight:
    """After the greatest earthquakes there is no number, and the qualifier is HUGE or HIGH."""

    qualifier: HeightQualifier
    metres: float | None = None
    is_rising: bool = False
    label: str = ""
    description: str = ""


@dataclass(frozen=True, kw_only=True)
class FirstWave:
    arrival_time: datetime | None = None
    conditions: tuple[WaveCondition, ...] = ()
    initial: InitialMotion | None = None
    revision: Revision | None = None
    earliest_arrival: datetime | None = None  # These three are in retired telegrams only.
    latest_arrival: datetime | None = None
    height: TsunamiHeight | None = None


@dataclass(frozen=True, kw_only=True)
class HighestWave:
    time: datetime | None = None
    height: TsunamiHeight | None = None
    conditions: tuple[WaveCondition, ...] = ()
    revision: Revision | None = None


@dataclass(frozen=True, kw_only=True)
class TsunamiStation(Area):
    """A tide gauge or an offshore sensor."""

    first_wave: FirstWave
    highest_wave: HighestWave | None = None
    high_tide: datetime | None = None
    sensor: str | None = None
    signals_warning_level: bool = False
    sensor_type: TsunamiSensor | None = None


@dataclass(frozen=True, kw_only=True)
class TsunamiForecast(Area):
    """The warning and forecast for one coast."""

    level: TsunamiLevel | None = None  # None is a kind that denbun does not know. Take it as a warning.
    previous_level: TsunamiLevel | None = None
    change: TsunamiChange | None = None
    first_wave: FirstWave | None = None
    highest_wave: HighestWave | None = None
    stations: tuple[TsunamiStation, ...] = ()
    kind: Area | None = None  # Its code and name, as written.
    previous_kind: Area | None = None


@dataclass(frozen=True, kw_only=True)
class TsunamiObservation:
    coast: Area | None = None  # None offshore.
    stations: tuple[TsunamiStation, ...] = ()


@dataclass(frozen=True, kw_only=True)
class TsunamiEstimate(Area):
    """What the sensors offshore imply for a coast."""

    first_wave: FirstWave | None = None
    highest_wave: HighestWave | None = None


@dataclass(frozen=True, kw_only=True)
class Tsunami:
    """VTSE41, 51 and 52."""

    forecasts: tuple[TsunamiForecast, ...] = ()
    observations: tuple[TsunamiObservation, ...] = ()
    estimates: tuple[TsunamiEstimate, ...] = ()
    earthquakes: tuple[Earthquake, ...] = ()
    highest_level: TsunamiLevel | None = None  # Among the levels that are known.
