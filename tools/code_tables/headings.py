"""Finds the code tables in JMA's sheets by their headings, wherever they stand.

A table is a column headed Code and the next one headed Name. The cell above Code names the table. One sheet may hold
several, side by side, such as regions, their municipalities and their stations.
"""
import datetime
import re
import unicodedata
from dataclasses import dataclass, field

from .workbook import Sheet, Unreadable


@dataclass(frozen=True)
class Kind:
    table: str
    digits: int  # A spreadsheet drops the leading zeros of a number.
    headings: tuple[str, ...]  # JMA uses either the English or the Japanese.


KINDS = [
    Kind("eew_warning_kind", 2, ("EarthquakeWarning", "警報等情報要素/緊急地震速報")),
    Kind("eew_forecast_kind", 2, ("EarthquakeForecast", "緊急地震速報")),
    Kind("tsunami_warning_kind", 2, ("TsunamiWarning", "警報等情報要素/津波警報・注意報・予報")),
    Kind("eew_district", 4, ("AreaForecastEEW", "緊急地震速報/地方予報区")),
    Kind("eew_prefecture", 4, ("AreaForecastLocalEEW", "緊急地震速報/府県予報区")),
    Kind("prefecture", 2, ("AreaInformationPrefectureEarthquake", "地震情報/都道府県等")),
    Kind("region", 3, ("AreaForecastLocalE", "地震情報/細分区域")),
    Kind("city", 7, ("AreaInformationCity", "気象・地震・火山情報/市町村等")),
    Kind("intensity_station", 7, ("PointSeismicIntensity", "震度観測点")),
    Kind("realtime_station", 7, ("PointRealtimeIntensity", "リアルタイム震度観測点")),
    Kind("long_period_station", 7, ("PointSeismicLgIntensity", "長周期地震動観測点")),
    Kind("tsunami_area", 3, ("AreaTsunami", "津波予報区")),
    Kind("tsunami_coast", 3, ("CoastTsunami", "沿岸地域")),
    Kind("tide_station", 5, ("PointTsunami", "潮位観測点")),
    Kind("epicenter", 3, ("AreaEpicenter", "震央地名")),
    Kind("epicenter_short", 4, ("AreaEpicenterAbbreviation", "短縮用震央地名")),
    Kind("epicenter_detail", 4, ("AreaEpicenterDetail", "詳細震央地名")),
    Kind("epicenter_mark", 3, ("AreaEpicenterSuppliment", "震央補助")),
    Kind("nankai_serial", 3, ("EarthquakeInformation", "地震関連情報番号")),
    Kind("fixed_comment", 4, ("AdditionalCommentEarthquake", "固定付加文")),
    Kind("volcano_warning_kind", 2, ("VolcanicWarning", "警報等情報要素/噴火警報・予報等")),
    Kind("volcano", 3, ("PointVolcano", "火山名")),
]


@dataclass
class Found:
    names: dict[str, dict[str, str]] = field(default_factory=dict)  # By table, then by code.
    regions_of_cities: dict[str, str] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Columns:
    kind: Kind
    code: int
    name: int


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip().casefold()


def _cell(row: list[str], column: int) -> str:
    return row[column] if column < len(row) else ""


def _kind_above(rows: Sheet, column: int) -> Kind | None:
    """The nearest cell above that begins with a table's name, as `PointVolcano コード表` does."""
    for row in reversed(rows):
        heading = re.split(r"\s|コード表", _plain(_cell(row, column)))[0]
        for kind in KINDS:
            if heading in map(_plain, kind.headings):
                return kind
    return None


def _columns_of(sheet: Sheet, heading_row: int) -> list[Columns]:
    headings = [_plain(cell) for cell in sheet[heading_row]]
    codes = [column for column, heading in enumerate(headings) if heading == "code"]
    found = []
    for code, end in zip(codes, [*codes[1:], len(headings)]):
        # A table's own columns begin at its heading, which may stand before Code.
        start = 0 if code == codes[0] else code
        kinds = [_kind_above(sheet[:heading_row], column) for column in range(code, start - 1, -1)]
        kind = next(filter(None, kinds), None)
        names = [column for column in (*range(code + 1, end), *range(start, code)) if headings[column] in ("name", "text")]
        if kind is not None and names:
            found.append(Columns(kind, code, names[0]))
    return found


def _read_row(row: list[str], tables: list[Columns], place: str, found: Found) -> None:
    codes = {}
    for columns in tables:
        code = _plain(_cell(row, columns.code))
        name = re.sub(r"[\t\r\n]+", " ", _cell(row, columns.name))
        if not name and not code.isdigit():
            continue  # Empty, or a note under the table.
        if not name or not re.fullmatch(rf"[0-9]{{1,{columns.kind.digits}}}", code):
            raise Unreadable(f"{place}: {columns.kind.table} needs a code of up to {columns.kind.digits} digits and a name, "
                             f"but has '{code}' and '{name}'")
        codes[columns.kind.table] = code.zfill(columns.kind.digits)
        # Where the sheets repeat a code, the first is kept.
        found.names.setdefault(columns.kind.table, {}).setdefault(codes[columns.kind.table], name)
    if "city" in codes and "region" in codes:
        found.regions_of_cities.setdefault(codes["city"], codes["region"])


def find_tables(sheets: dict[str, Sheet]) -> Found:
    found = Found()
    for sheet_name, sheet in sheets.items():
        heading_row = next((index for index, row in enumerate(sheet) if "code" in map(_plain, row)), None)
        if heading_row is None:
            continue  # The list of sheets, or the history.
        tables = _columns_of(sheet, heading_row)
        if not tables:
            found.remarks.append(f"sheet {sheet_name} is left out: denbun has no table for its heading")
        for index in range(heading_row + 1, len(sheet)):
            _read_row(sheet[index], tables, f"sheet {sheet_name}, row {index + 1}", found)
    if not found.names:
        raise Unreadable("no sheet has a code table that denbun knows, under the headings Code and Name")
    found.remarks += [f"the workbook has no table for {kind.table}" for kind in KINDS if kind.table not in found.names]
    return found


def edition_of(sheets: dict[str, Sheet]) -> datetime.date | None:
    """The last date in the history, where R6.7.17 is 17 July in the sixth year of the Reiwa era."""
    year_before_reiwa = 2018
    dates = (re.fullmatch(r"r(\d+)\.(0?[1-9]|1[0-2])\.(0?[1-9]|[12]\d|3[01])", _plain(cell))
             for sheet in sheets.values() for row in sheet for cell in row[:3])
    days = [datetime.date(year_before_reiwa + int(date[1]), int(date[2]), int(date[3])) for date in dates if date]
    return max(days, default=None)
