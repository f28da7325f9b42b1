"""Finds a place as people type it."""
import json
from dataclasses import dataclass
from enum import auto

from . import _c
from ._enums import Word
from .values import Area


class PlaceType(Word):
    PREFECTURE = auto()
    REGION = auto()
    MUNICIPALITY = auto()
    COAST = auto()
    VOLCANO = auto()


@dataclass(frozen=True, kw_only=True)
class Place:
    """What a name means. Give it, or the name itself, as `place` to a tracker or a map."""

    query: str
    type: PlaceType
    code: str
    name: str
    english: str | None
    is_narrowed: bool  # A coast or a volcano for its own hazard alone.
    municipalities: tuple[Area, ...]
    regions: tuple[Area, ...]
    coasts: tuple[Area, ...]  # An inland town has none, and gets no tsunami alerts.
    is_only_near_coast: bool
    volcanoes: tuple[Area, ...]
    warnings: tuple[str, ...]  # Other towns have the name too, or the point is near a border.


def find_place(query: str | tuple[float, float]) -> Place:
    """By a name in kanji, kana or English, a code, or latitude and longitude.

    A query that names no place, or several, is a ValueError that lists what it may have meant.
    """
    text = query if isinstance(query, str) else "{:f},{:f}".format(*query)
    answer = _c.answer(_c.find_place(text.encode()))
    line = json.loads(_c.result_json(answer))
    areas = {key: tuple(Area(**area) for area in line[key]) for key in ("municipalities", "regions", "coasts", "volcanoes")}
    warnings = tuple(found["message"] for found in json.loads(_c.result_diagnostics(answer)))
    return Place(query=text, type=PlaceType(line["type"]), code=line["code"], name=line["name"], english=line["english"],
                 is_narrowed=line["narrowed"], is_only_near_coast=line["nearCoast"], warnings=warnings, **areas)
