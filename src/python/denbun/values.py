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


class TimePrecision(Word):
    """The last field of a time that means anything."""

    YEAR = auto()
    MONTH = auto()
    DAY = auto()
    HOUR = auto()
    MINUTE = auto()
    SECOND = auto()
    MILLISECOND = auto()


class Format(Word):
    XML = auto()  # JMA's XML
    CODE = auto()  # コード電文: the compact form of an early warning
    DECODED_TEXT = auto()


class TsunamiOutlook(Word):
    NONE = auto()  # There is no danger of one
    SLIGHT_CHANGES = auto()  # The sea's level may change a little
    POSSIBLE = auto()  # One may have been set off, and nothing is said of Japan yet
    BEING_ASSESSED = auto()  # JMA is finding out whether one will reach Japan
    WARNINGS_IN_FORCE = auto()  # A tsunami warning or advisory has been issued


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
    height: float | None = None  # In metres; negative below the sea's level.
    text: str = ""  # As written, in ISO 6709.
    description: str = ""


@dataclass(frozen=True, kw_only=True)
class Quantity:
    """A measurement in the unit that the telegram chose, such as m, FT or ノット."""

    value: float
    unit: str = ""
    label: str = ""  # What is measured.
    condition: str | None = None
    description: str = ""


@dataclass(frozen=True, kw_only=True)
class HeadlineKind:
    code: str = ""
    name: str = ""
    condition: str = ""


@dataclass(frozen=True, kw_only=True)
class HeadlineItem:
    """What a headline says of some areas. The bodies give the same with meaning."""

    list: str = ""
    kinds: tuple[HeadlineKind, ...] = ()
    previous_kinds: tuple[HeadlineKind, ...] = ()
    areas: tuple[Area, ...] = ()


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
    format: Format = Format.XML
    serial_number: int | None = None
    target_time_precision: TimePrecision | None = None
    target_time_doubt: str | None = None  # Such as 頃 (about).
    target_duration: str | None = None  # ISO 8601.
    info_kind: str = ""
    info_kind_version: str = ""
    headline_items: tuple[HeadlineItem, ...] = ()
    digest: int = 0  # A hash of the telegram's values.


@dataclass(frozen=True, kw_only=True)
class FixedComment:
    """Standard sentences, and their codes."""

    text: str = ""
    codes: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Comments:
    warning: FixedComment | None = None
    forecast: FixedComment | None = None
    observation: FixedComment | None = None
    other: FixedComment | None = None
    free: str | None = None
    uri: str | None = None
    tsunami_outlook: TsunamiOutlook | None = None  # None if nothing is said, which is no all-clear.


@dataclass(frozen=True, kw_only=True)
class Damage:
    """Where an error is, and its id."""

    path: str = ""
    id: str = ""


@dataclass(frozen=True, kw_only=True)
class Notice:
    """An announcement, such as of maintenance. Its prose is `Result.text`."""
