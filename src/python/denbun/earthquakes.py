"""The bodies of early warnings, earthquake information and megaquake advisories."""
from dataclasses import dataclass
from datetime import datetime
from enum import auto

from ._enums import Word
from ._intensity import IntensityRange, LongPeriodClass, LongPeriodRange
from .values import Area, Position, Revision


class DepthState(Word):
    UNKNOWN = auto()  # 不明
    VERY_SHALLOW = auto()  # ごく浅い: less than 5 km
    MEASURED = auto()  # The only state with a number
    VERY_DEEP = auto()  # 700 km or more


class MagnitudeState(Word):
    UNKNOWN = auto()  # Ｍ不明
    MEASURED = auto()  # The only state with a number
    ABOVE_EIGHT = auto()  # Ｍ８を超える巨大地震: too large to measure yet


class SourceMethod(Word):
    """How an early warning came by its source."""

    LOCATED = auto()  # Estimated from the waves
    ASSUMED = auto()  # 仮定震源要素: PLUM only; a placeholder under the first station, not a located source
    LEVEL = auto()  # レベル法: one station saw strong motion; the position is that station's
    UNRECOGNISED = auto()  # Marked in a way that denbun does not know, so not offered as measured


class LandOrSea(Word):
    LAND = auto()
    SEA = auto()


class Arrival(Word):
    """The state of the main shaking in a region."""

    NOT_ARRIVED = auto()  # Expected at the arrival time
    ARRIVED = auto()  # Presumed to have arrived
    PLUM = auto()  # Predicted from shaking nearby; no arrival time exists


class CountSpan(Word):
    HOUR = auto()
    TOTAL = auto()
    PERIOD = auto()


class AdvisoryZone(Word):
    NANKAI_TROUGH = auto()
    HOKKAIDO_SANRIKU = auto()
    TOKAI = auto()


class AdvisoryKeyword(Word):
    UNDER_INVESTIGATION = auto()
    MEGAQUAKE_WARNING = auto()
    MEGAQUAKE_CAUTION = auto()
    INVESTIGATION_ENDED = auto()
    REGULAR_COMMENTARY = auto()
    EXTRA_COMMENTARY = auto()


class LocationMethod(Word):
    UNKNOWN = auto()  # 0
    ONE_STATION = auto()  # 1: also the level method and an assumed source
    TWO_STATIONS = auto()  # 2
    THREE_OR_FOUR_STATIONS = auto()  # 3
    FIVE_OR_MORE_STATIONS = auto()  # 4
    HINET_UP_TO_FOUR = auto()  # 5: NIED's Hi-net, four stations or fewer
    HINET_FIVE_OR_MORE = auto()  # 6
    EPOS_OFFSHORE = auto()  # 7: outside the network
    EPOS_INLAND = auto()  # 8: inside the network
    SETTLED = auto()  # 9, in `Accuracy::hypocenter` only: the source will not change again


class MagnitudeMethod(Word):
    UNKNOWN = auto()  # 0
    HINET = auto()  # 2
    P_PHASE = auto()  # 3: P waves at every station
    MIXED_PHASE = auto()  # 4
    FULL_PHASE = auto()  # 5: the whole wave train at every station
    EPOS = auto()  # 6
    LEVEL_OR_ASSUMED = auto()  # 8


class EewLevel(Word):
    FORECAST = auto()  # 予報
    WARNING = auto()  # 警報


class Trend(Word):
    STEADY = auto()  # 0
    RAISED = auto()  # 1: by a whole step or more
    LOWERED = auto()  # 2: by a whole step or more


class ChangeReason(Word):
    NONE = auto()  # 0
    MAGNITUDE = auto()  # 1: by 1.0 or more
    EPICENTER = auto()  # 2: by 10 km or more
    MAGNITUDE_AND_EPICENTER = auto()  # 3
    DEPTH = auto()  # 4: by 30 km or more
    PLUM = auto()  # 9


class LongPeriodCategory(Word):
    MODERATE = auto()  # 1: class 2 at most; every region with a class had intensity 5- or more
    MODERATE_WEAKLY_FELT = auto()  # 2: class 2 at most; some such region had intensity 4 or less
    STRONG = auto()  # 3: class 3 or more; every region with such a class had intensity 5- or more
    STRONG_WEAKLY_FELT = auto()  # 4: class 3 or more; some such region had intensity 4 or less


@dataclass(frozen=True, kw_only=True)
class Depth:
    state: DepthState
    kilometres: float | None = None


@dataclass(frozen=True, kw_only=True)
class Magnitude:
    """A great earthquake may have no value at first: look at the state."""

    state: MagnitudeState
    value: float | None = None
    scale: str = ""  # Mj is JMA's own, and M another agency's.
    description: str = ""


@dataclass(frozen=True, kw_only=True)
class Landmark:
    """An epicentre told from a well-known place."""

    place: Area
    direction: str = ""  # One of 16 points, in Japanese.
    kilometres: int | None = None
    text: str = ""


@dataclass(frozen=True, kw_only=True)
class Earthquake:
    """A located earthquake."""

    magnitude: Magnitude
    origin_time: datetime | None = None
    detection_time: datetime | None = None
    epicenter: Area | None = None
    detailed_epicenter: Area | None = None  # A finer name abroad.
    position: Position | None = None
    depth: Depth | None = None
    landmark: Landmark | None = None
    agency: str | None = None  # Who located it, if not JMA.
    rough_position: Position | None = None  # Where `position` is precise: the same to a tenth of a degree.
    rough_depth: Depth | None = None


@dataclass(frozen=True, kw_only=True)
class Accuracy:
    epicenter: LocationMethod | None = None
    hypocenter: LocationMethod | None = None
    depth: LocationMethod | None = None
    magnitude: MagnitudeMethod | None = None
    magnitude_stations: int | None = None


@dataclass(frozen=True, kw_only=True)
class Placeholder:
    """The numbers that JMA writes when it has not located the source. They are not measurements."""

    depth: Depth
    magnitude: Magnitude
    origin_time: datetime | None = None
    position: Position | None = None


@dataclass(frozen=True, kw_only=True)
class EewSource:
    """Unless it is located, JMA sends placeholders, and the last four fields are None."""

    method: SourceMethod
    epicenter: Area  # Unless located, the area of the first station.
    detection_time: datetime | None = None
    land_or_sea: LandOrSea | None = None
    is_settled: bool = False
    origin_time: datetime | None = None
    position: Position | None = None
    depth: Depth | None = None
    magnitude: Magnitude | None = None
    short_epicenter: Area | None = None
    accuracy: Accuracy | None = None
    condition: str | None = None
    placeholder: Placeholder | None = None


@dataclass(frozen=True, kw_only=True)
class EewRegion(Area):
    """The forecast for one region."""

    intensity: IntensityRange
    long_period: LongPeriodRange | None = None
    is_warning: bool = False
    arrival: Arrival | None = None
    arrival_time: datetime | None = None
    prefecture: Area | None = None
    kind: Area | None = None  # Its code and name, as written.
    level: EewLevel | None = None
    plum_prediction_time: datetime | None = None  # When PLUM made the forecast. It is no arrival.
    unexplained_time: datetime | None = None
    condition: str | None = None


@dataclass(frozen=True, kw_only=True)
class EewArea(Area):
    """An area under the public warning."""

    is_new: bool = False


@dataclass(frozen=True, kw_only=True)
class RealtimeStation(Area):
    intensity: IntensityRange | None = None
    instrumental: float | None = None  # The intensity as a number.
    prefecture: Area | None = None
    region: Area | None = None
    municipality: Area | None = None


@dataclass(frozen=True, kw_only=True)
class ForecastChange:
    intensity: Trend | None = None
    long_period: Trend | None = None
    reason: ChangeReason | None = None


@dataclass(frozen=True, kw_only=True)
class Eew:
    """An earthquake early warning or forecast."""

    is_final: bool = False
    is_warning: bool = False
    source: EewSource | None = None
    max_intensity: IntensityRange | None = None
    max_long_period: LongPeriodRange | None = None
    regions: tuple[EewRegion, ...] = ()  # The warned ones first, those that only the headline names among them.
    warned_districts: tuple[EewArea, ...] = ()
    warned_prefectures: tuple[EewArea, ...] = ()
    warned_regions: tuple[EewArea, ...] = ()
    stations: tuple[RealtimeStation, ...] = ()  # VXSE47 only.
    change: ForecastChange | None = None
    widened_because: ChangeReason | None = None
    municipality_forecasts: tuple[EewRegion, ...] = ()
    station_forecasts: tuple[EewRegion, ...] = ()


@dataclass(frozen=True, kw_only=True)
class ObservedArea(Area):
    """The strongest shaking in an area."""

    intensity: IntensityRange | None = None  # It is open if anything in the area is presumed 5- or more and has not reported.
    is_unreported: bool = False
    long_period: LongPeriodRange | None = None
    revision: Revision | None = None


@dataclass(frozen=True, kw_only=True)
class PeriodBand:
    """Long-period motion from that many seconds to the next."""

    seconds: int | None = None
    long_period: LongPeriodClass | None = None
    sva_cm_per_second: float | None = None  # The peak absolute velocity response.


@dataclass(frozen=True, kw_only=True)
class ObservedStation(ObservedArea):
    sva_cm_per_second: float | None = None
    bands: tuple[PeriodBand, ...] = ()

    @property
    def is_jma_station(self) -> bool:
        """False for a station of a local government or of another institute."""
        return not self.name.endswith("＊")


@dataclass(frozen=True, kw_only=True)
class ObservedCity(ObservedArea):
    stations: tuple[ObservedStation, ...] = ()


@dataclass(frozen=True, kw_only=True)
class ObservedRegion(ObservedArea):
    cities: tuple[ObservedCity, ...] = ()
    stations: tuple[ObservedStation, ...] = ()  # VXSE62, which has no cities.


@dataclass(frozen=True, kw_only=True)
class ObservedPrefecture(ObservedArea):
    regions: tuple[ObservedRegion, ...] = ()


@dataclass(frozen=True, kw_only=True)
class EarthquakeReport:
    """VXSE51, 52, 53 and 61."""

    earthquake: Earthquake | None = None
    max_intensity: IntensityRange | None = None
    prefectures: tuple[ObservedPrefecture, ...] = ()
    is_distant: bool = False
    may_be_eruption: bool = False


@dataclass(frozen=True, kw_only=True)
class LongPeriodReport:
    """VXSE62."""

    earthquake: Earthquake | None = None
    max_intensity: IntensityRange | None = None
    max_long_period: LongPeriodRange | None = None
    prefectures: tuple[ObservedPrefecture, ...] = ()
    category: LongPeriodCategory | None = None


@dataclass(frozen=True, kw_only=True)
class EarthquakeActivity:
    """VXSE56. Its prose is `Result.text`."""

    name: str | None = None
    english_name: str | None = None


@dataclass(frozen=True, kw_only=True)
class EarthquakeCount:
    span: CountSpan | None = None
    start: datetime
    end: datetime
    all: int | None = None
    felt: int | None = None
    condition: str | None = None


@dataclass(frozen=True, kw_only=True)
class EarthquakeCounts:
    """VXSE60."""

    counts: tuple[EarthquakeCount, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Advisory:
    """An advisory on a possible great earthquake."""

    zone: AdvisoryZone
    title: str = ""
    keyword: AdvisoryKeyword | None = None
    text: str | None = None
    appendix: str | None = None
    kind: Area | None = None  # The keyword's code and name, as written.
