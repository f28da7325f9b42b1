"""Turns the arguments that several functions share into those of the C API."""
import ctypes
import os
from collections.abc import Iterable
from datetime import datetime, timezone
from typing import Literal, TypeAlias

from . import _c
from .places import Place

Places: TypeAlias = str | Place | Iterable[str | Place] | None
Language: TypeAlias = Literal["ja", "en"]
Folder: TypeAlias = str | os.PathLike[str] | None


def language_flag(lang: Language) -> int:
    if lang not in ("ja", "en"):
        raise ValueError(f'lang must be "ja" or "en", not {lang!r}')
    return _c.ENGLISH if lang == "en" else 0


def time_text(now: datetime | None) -> bytes | None:
    if now is None:
        return None
    if not isinstance(now, datetime) or now.utcoffset() is None:
        raise ValueError("now must be a datetime with a time zone, such as datetime.now(timezone.utc)")
    return now.astimezone(timezone.utc).isoformat(timespec="milliseconds").encode()


def names_of(place: Places) -> list[str]:
    if place is None:
        return []
    places = [place] if isinstance(place, (str, Place)) else place
    return [one.query if isinstance(one, Place) else one for one in places]


def place_array(place: Places) -> "ctypes.Array[ctypes.c_char_p]":
    names = names_of(place)
    return (ctypes.c_char_p * (len(names) + 1))(*(name.encode() for name in names))


def folder_name(folder: Folder) -> bytes | None:
    return None if folder is None else os.fsencode(folder)


class Svg(str):
    """The text of a map. A notebook shows it as a picture."""

    def _repr_svg_(self) -> str:
        return str(self)
