"""The header, and the values that all families share. What is unknown is None, and never a stand-in number."""
from dataclasses import dataclass
from datetime import datetime
from enum import auto

from ._enums import Word


class TelegramType(Word):
    UNKNOWN = auto()  # A title that denbun does not know, weather among them
    EEW_DELIVERY_TEST = auto()  # VXSE42
    EEW_WARNING = auto()  # VXSE43, and the retired VXSE40
    EEW_FORECAST = auto()  # VXSE44, and the retired VXSE41
    EEW_GROUND_MOTION = auto()  # VXSE45
    REALTIME_INTENSITY = auto()  # VXSE47
    INTENSITY_BULLETIN = auto()  # VXSE51
    HYPOCENTER_BULLETIN = auto()  # VXSE52
    HYPOCENTER_AND_INTENSITY = auto()  # VXSE53
    EARTHQUAKE_ACTIVITY = auto()  # VXSE56
    EARTHQUAKE_COUNTS = auto()  # VXSE60
    HYPOCENTER_UPDATE = auto()  # VXSE61
    LONG_PERIOD_OBSERVATION = auto()  # VXSE62
    EARTHQUAKE_NOTICE = auto()  # VZSE40
    TSUNAMI_WARNING = auto()  # VTSE41, and the retired VTSE40
    TSUNAMI_INFORMATION = auto()  # VTSE51, and the retired VTSE50
    TSUNAMI_OFFSHORE = auto()  # VTSE52
    NANKAI_EXTRA = auto()  # VYSE50
    NANKAI_COMMENTARY = auto()  # VYSE51 and VYSE52, which share a title
    SUBSEQUENT_EARTHQUAKE = auto()  # VYSE60
    TOKAI_PREDICTION = auto()  # VYSE40, retired
    TOKAI_CAUTION = auto()  # VYSE41, retired
    TOKAI_INVESTIGATION = auto()  # VYSE42, retired
    VOLCANO_WARNING = auto()  # VFVO50
    VOLCANO_COMMENTARY = auto()  # VFVO51
    ERUPTION_OBSERVATION = auto()  # VFVO52
    ASH_FORECAST_SCHEDULED = auto()  # VFVO53
    ASH_FORECAST_PRELIMINARY = auto()  # VFVO54
    ASH_FORECAST_DETAILED = auto()  # VFVO55
    ERUPTION_BULLETIN = auto()  # VFVO56
    PLUME_FORECAST = auto()  # VFVO60
    ASH_WARNING = auto()  # VFVO70
    VOLCANO_MARINE_WARNING = auto()  # VFSVii
    VOLCANO_NOTICE = auto()  # VZVO40


class Status(Word):
    NORMAL = auto()  # 通常, and the WMO indicators `CCx`, `RRx` and `AAx`
    DRILL = auto()  # 訓練
    TEST = auto()  # 試験


class InfoType(Word):
    ISSUE = auto()  # 発表
    CORRECTION = auto()  # 訂正: replaces the newest report
    CANCELLATION = auto()  # 取消: voids every report of its information unit
    DELAYED = auto()  # 遅延: a report sent late


class Datum(Word):
    """What a position refers to. The two differ by some 400 m, and denbun does not convert."""

    WORLD = auto()
    TOKYO = auto()
    UNSTATED = auto()


class Revision(Word):
    """How an entry differs from the report before."""

    ADDED = auto()
    UPDATED = auto()
    RAISED = auto()
    LOWERED = auto()


@dataclass(frozen=True, kw_only=True)
class Area:
    """An entry of one of JMA's code tables. The name is Japanese."""

    code: str
    name: str


@dataclass(frozen=True, kw_only=True)
class Point:
    """In degrees."""

    latitude: float
    longitude: float


@dataclass(frozen=True, kw_only=True)
class Position(Point):
    datum: Datum


@dataclass(frozen=True, kw_only=True)
class Quantity:
    """A measurement in the unit that the telegram chose, such as m, FT or ノット."""

    value: float
    unit: str = ""


@dataclass(frozen=True, kw_only=True)
class Header:
    """What every telegram has. Times are in Japan time; one that damage has lost is None."""

    type: TelegramType
    is_real: bool = False  # False for a drill and for a test. Ask before you act.
    status: Status | None = None
    info_type: InfoType | None = None
    control_title: str = ""
    title: str = ""
    sent_time: datetime | None = None  # It decides which telegram is the newest.
    report_time: datetime | None = None  # The official time of issue.
    target_time: datetime | None = None  # What the content refers to.
    valid_until: datetime | None = None
    event_ids: tuple[str, ...] = ()
    serial: str = ""
    headline: str = ""
    editorial_office: str = ""
    publishing_offices: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Notice:
    """An announcement, such as of maintenance. Its prose is `Result.text`."""
