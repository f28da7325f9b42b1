import ctypes
import json
import math
import threading
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta, timezone
from typing import Any, Literal, TypeAlias

from . import _c
from ._results import Diagnostic, Result, diagnostics_of

Places: TypeAlias = str | Iterable[str] | None
Language: TypeAlias = Literal["ja", "en"]


@dataclass(frozen=True)
class Update:
    """What came of adding a telegram. `json` is the line of `denbun track --changes`."""

    alerts: list[dict[str, Any]]  # What is new in the real world.
    drill_alerts: list[dict[str, Any]]
    diagnostics: list[Diagnostic]  # The telegram's, and the tracker's.
    json: dict[str, Any]
    _handle: _c.Handle | None = field(default=None, repr=False, compare=False)

    def for_place(self, place: Places, *, lang: Language = "ja") -> "Update":
        """The same update with the alerts of other places, or in another language. Add once, and ask for each place."""
        answer = _c.answer(_c.update_for_places(self._handle, _places(place), _language_flag(lang)))
        of_the_names = [found for found in diagnostics_of(answer) if found not in self.diagnostics]
        return _update_of(answer, self.diagnostics + of_the_names, self._handle)


def _update_of(answer: _c.Handle, diagnostics: list[Diagnostic], added: _c.Handle | None) -> Update:
    line = json.loads(_c.result_json(answer))
    return Update(line["alerts"], line["drillAlerts"], diagnostics, line, added)


def _language_flag(lang: Language) -> int:
    if lang not in ("ja", "en"):
        raise ValueError(f'lang must be "ja" or "en", not {lang!r}')
    return _c.ENGLISH if lang == "en" else 0


def _time(now: datetime | None) -> bytes | None:
    if now is None:
        return None
    if not isinstance(now, datetime) or now.utcoffset() is None:
        raise ValueError("now must be a datetime with a time zone, such as datetime.now(timezone.utc)")
    return now.astimezone(timezone.utc).isoformat(timespec="milliseconds").encode()


def _names(place: Places) -> list[str]:
    if place is None:
        return []
    return [place] if isinstance(place, str) else list(place)


def _places(place: Places) -> "ctypes.Array[ctypes.c_char_p]":
    names = _names(place)
    return (ctypes.c_char_p * (len(names) + 1))(*(name.encode() for name in names))


class Tracker:
    """Holds what is in force, whatever the order of arrival. Threads may share it.

    `now` is by default the newest telegram's time, which suits a replay; a live program gives its clock's.
    `place` is a prefecture, region, municipality, coast or volcano, or several. One that is not known is a ValueError.
    """

    def __init__(self, retention: timedelta | None = timedelta(days=7)) -> None:
        """A telegram older than `retention` is stale, and says so in a diagnostic. None forgets nothing."""
        hours = 0 if retention is None else math.ceil(retention / timedelta(hours=1))
        if retention is not None and not 0 < hours < 2**32:
            raise ValueError("the retention must be positive, or None")
        self._handle = _c.Handle(_c.tracker_new(hours), _c.tracker_free)
        self._lock = threading.Lock()

    def add(self, result: Result, *, place: Places = None, now: datetime | None = None, lang: Language = "ja") -> Update:
        """Takes what `parse` or `read` gave, damaged or not. `lang` is that of each alert's text."""
        if not isinstance(result, Result):
            raise TypeError(f"give the Result of denbun.parse or denbun.read, not {type(result).__name__}")
        is_translated = _language_flag(lang) != 0
        names = _names(place)
        with self._lock:
            answer = _c.answer(_c.tracker_add(self._handle, result._handle, _time(now), _places(names)))
        update = _update_of(answer, diagnostics_of(answer, result._first_line), answer)
        return update.for_place(names, lang=lang) if is_translated else update

    def situation(self, place: Places = None, *, now: datetime | None = None, drills: bool = False) -> list[dict[str, Any]]:
        """The lines of `denbun situation --json`."""
        with self._lock:
            answer = _c.answer(_c.tracker_situation(self._handle, _time(now), _places(place), _c.DRILLS if drills else 0))
        return list(json.loads(_c.result_json(answer)))
