"""The tracker, which holds what is in force and raises alerts."""
import json
import math
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from . import _c
from ._arguments import Folder, Language, Places, Svg, folder_name, language_flag, names_of, place_array, time_text
from ._fields import build, fields_of
from ._results import Diagnostic, Result, diagnostics_of, drawing
from .alerts import Alert, InForce


@dataclass(frozen=True)
class Update:
    """What came of adding a telegram, or of a tick. `json` is the line of `denbun track --changes`."""

    alerts: list[dict[str, Any]]  # What is new in the real world.
    drill_alerts: list[dict[str, Any]]
    diagnostics: list[Diagnostic]  # The telegram's, and the tracker's.
    json: dict[str, Any]
    _handle: _c.Handle | None = field(default=None, repr=False, compare=False)
    _told: _c.Handle | None = field(default=None, repr=False, compare=False)

    @property
    def typed_alerts(self) -> list[Alert]:
        """`alerts`, as dataclasses."""
        return self._typed("alerts")

    @property
    def typed_drill_alerts(self) -> list[Alert]:
        return self._typed("drill_alerts")

    def _typed(self, part: str) -> list[Alert]:
        if self._told is None:
            raise ValueError("only an Update that a Tracker gave in this process has typed alerts")
        return [build(Alert, fields) for fields in fields_of(self._told, part).get(part, [])]

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy has the dicts, as the Update of 1.0 had. It cannot give other places' alerts."""
        return Update, (self.alerts, self.drill_alerts, self.diagnostics, self.json)

    def for_place(self, place: Places, *, lang: Language = "ja") -> "Update":
        """The same update with the alerts of other places, or in another language. Add once, and ask for each place."""
        answer = _c.answer(_c.update_for_places(self._handle, place_array(place), language_flag(lang)))
        of_the_names = [found for found in diagnostics_of(answer) if found not in self.diagnostics]
        return _update_of(answer, self.diagnostics + of_the_names, self._handle)


def _update_of(answer: _c.Handle, diagnostics: list[Diagnostic], added: _c.Handle | None) -> Update:
    line = json.loads(_c.result_json(answer))
    return Update(line["alerts"], line["drillAlerts"], diagnostics, line, added, answer)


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

    def add(self, result: Result, *, place: Places = None, now: datetime | None = None, lang: Language = "ja") -> Update:
        """Takes what `parse` or `read` gave, damaged or not. `lang` is that of each alert's text."""
        if not isinstance(result, Result):
            raise TypeError(f"give the Result of denbun.parse or denbun.read, not {type(result).__name__}")
        is_translated = language_flag(lang) != 0
        names = names_of(place)
        answer = _c.answer(_c.tracker_add(self._handle, result._handle, time_text(now), place_array(names)))
        update = _update_of(answer, diagnostics_of(answer, result._first_line), answer)
        return update.for_place(names, lang=lang) if is_translated else update

    def tick(self, now: datetime | None = None, *, place: Places = None, lang: Language = "ja") -> Update:
        """The alerts for what has run out by `now`, by default the system's time. A live program calls it every second."""
        is_translated = language_flag(lang) != 0
        names = names_of(place)
        answer = _c.answer(_c.tracker_tick(self._handle, time_text(now), place_array(names)))
        update = _update_of(answer, diagnostics_of(answer), answer)
        return update.for_place(names, lang=lang) if is_translated else update

    def situation(self, place: Places = None, *, now: datetime | None = None, drills: bool = False) -> list[dict[str, Any]]:
        """The lines of `denbun situation --json`."""
        return list(json.loads(_c.result_json(self._situation(place, now, drills))))

    def in_force(self, place: Places = None, *, now: datetime | None = None, drills: bool = False) -> list[InForce]:
        """`situation`, as dataclasses."""
        entries = fields_of(self._situation(place, now, drills), "in_force").get("in_force", [])
        return [build(InForce, fields) for fields in entries]

    def map(self, place: Places = None, *, now: datetime | None = None, lang: Language = "ja", geo: Folder = None) -> Svg:
        """The map of what is in force, without drills."""
        answer = drawing(_c.tracker_map(self._handle, time_text(now), place_array(place), folder_name(geo), language_flag(lang)))
        return Svg(_c.result_json(answer).decode())

    def _situation(self, place: Places, now: datetime | None, drills: bool) -> _c.Handle:
        return _c.answer(_c.tracker_situation(self._handle, time_text(now), place_array(place), _c.DRILLS if drills else 0))
