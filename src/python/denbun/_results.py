"""What comes of reading or validating a telegram."""
import json
import typing
import warnings
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from . import _c
from ._arguments import Folder, Language, Places, Svg, folder_name, language_flag, place_array
from ._fields import build, fields_of
from ._intensity import IntensityRange, range_of
from ._once import once
from .earthquakes import Advisory, EarthquakeActivity, EarthquakeCounts, EarthquakeReport, Eew, LongPeriodReport
from .tsunamis import Tsunami
from .values import Comments, Damage, Header, Notice
from .volcanoes import AshWarning, VolcanoReport

Body: TypeAlias = (Eew | EarthquakeReport | LongPeriodReport | EarthquakeActivity | EarthquakeCounts | Notice | Advisory
                   | Tsunami | VolcanoReport | AshWarning)

_BODIES = {body.__name__: body for body in typing.get_args(Body)}
_NO_TELEGRAM = {"type": None, "real": False, "cancelled": False, "damaged": True, "whole": False,
                "maxIntensity": None, "warnedAreas": list[Any]()}


@dataclass(frozen=True)
class Diagnostic:
    """A fault or an oddity, with its place and cause. Its `id` is stable; its `message` is not."""

    severity: Literal["warning", "error"]
    id: str
    line: int
    column: int
    path: str
    message: str

    def __str__(self) -> str:
        place = f" (at {self.path})" if self.path else ""
        return f"{self.line}:{self.column}: {self.severity}: {self.message}{place} [{self.id}]"


def diagnostics_of(result: _c.Handle, first_line: int = 1) -> list[Diagnostic]:
    return [Diagnostic(**{**found, "line": found["line"] + first_line - 1})
            for found in json.loads(_c.result_diagnostics(result))]


def drawing(pointer: int) -> _c.Handle:
    """Takes a map or its GeoJSON. A faulty shape file is a warning, since the built-in shapes stand in for it."""
    result = _c.answer(pointer)
    for fault in diagnostics_of(result):
        warnings.warn(f"{fault.path}: {fault.message} [{fault.id}]", RuntimeWarning, stacklevel=3)
    return result


@dataclass(frozen=True)
class WarnedArea:
    """An area that a telegram puts under a warning or an advisory."""

    hazard: str
    code: str
    name: str
    level: str
    intensity: IntensityRange | None


@dataclass(frozen=True)
class Validation:
    """The verdict of the schemas, exactly."""

    verdict: Literal["valid", "invalid", "not validated"]
    diagnostics: list[Diagnostic]

    @property
    def ok(self) -> bool:
        return self.verdict == "valid"

    def __bool__(self) -> bool:
        return self.ok


class Result:
    """What came of reading. One that is not `ok` may still hold a warning: what could be saved is here."""

    name: str | None = None  # Where `read` found it: `file`, or `archive:member`.

    def __init__(self, content: bytes, flags: int = 0, first_line: int = 1, applies_rules: bool = False) -> None:
        """Use `parse`, `check` or `read`."""
        self._source = (content, flags, first_line, applies_rules)
        read = _c.check if applies_rules else _c.parse
        self._handle = _c.answer(read(content, len(content), flags))
        self._first_line = first_line

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy reads the same bytes again."""
        return Result, self._source, {"diagnostics": self.diagnostics, "name": self.name}

    def __bool__(self) -> bool:
        """Whether anything could be read. A damaged telegram is true, since it may hold a warning."""
        return self.ok or self._summary is not _NO_TELEGRAM

    @property
    def ok(self) -> bool:
        """Whether there is a telegram and no error."""
        return bool(_c.result_status(self._handle) == _c.OK)

    @once
    def diagnostics(self) -> list[Diagnostic]:
        return diagnostics_of(self._handle, self._first_line)

    @once
    def json(self) -> dict[str, Any] | None:
        """What `denbun json` prints; None if nothing could be read."""
        telegram: dict[str, Any] | None = self._decoded(_c.result_json(self._handle))
        return telegram

    @once
    def header(self) -> Header | None:
        """None if nothing could be read."""
        header: Header | None = build(Header, fields_of(self._handle, "header").get("header"))
        return header

    @once
    def body(self) -> Body | None:
        """Its class tells the family. A cancellation's is empty. None if only the header could be read, or nothing."""
        bodies: list[Body] = [build(_BODIES[name], fields) for name, fields in fields_of(self._handle, "body").items()]
        return bodies[0] if bodies else None

    @property
    def text(self) -> str | None:
        """The body's prose, such as the reason for a cancellation."""
        return fields_of(self._handle, "text").get("text")

    @property
    def next_advisory(self) -> str | None:
        """When the next report will come, or that none will."""
        return fields_of(self._handle, "next_advisory").get("next_advisory")

    @once
    def comments(self) -> Comments:
        comments: Comments = build(Comments, fields_of(self._handle, "comments").get("comments", {}))
        return comments

    @once
    def damage(self) -> tuple[Damage, ...]:
        damage: tuple[Damage, ...] = build(tuple[Damage, ...], fields_of(self._handle, "damage").get("damage", []))
        return damage

    @property
    def is_weather(self) -> bool:
        return bool(fields_of(self._handle, "is_weather"))

    def map(self, *, place: Places = None, lang: Language = "ja", geo: Folder = None) -> Svg:
        """What `denbun map` draws of this telegram. With no telegram it is a ValueError."""
        answer = drawing(_c.draw_map(self._handle, place_array(place), folder_name(geo), language_flag(lang)))
        return Svg(_c.result_json(answer).decode())

    def geojson(self, *, geo: Folder = None) -> dict[str, Any]:
        """What `denbun geojson` prints. With no telegram it is a ValueError."""
        answer = drawing(_c.geojson(self._handle, folder_name(geo)))
        return dict(self._decoded(_c.result_json(answer)))

    def _repr_svg_(self) -> str | None:
        return str(self.map()) if self else None

    @once
    def _summary(self) -> dict[str, Any]:
        return self._decoded(_c.result_summary(self._handle)) or _NO_TELEGRAM

    def _decoded(self, text: bytes | None) -> Any:
        if text is None and self.ok:
            raise MemoryError
        return None if text is None else json.loads(text)

    @property
    def type(self) -> str | None:
        """JMA's code, such as VXSE45; None if it is not known."""
        code: str | None = self._summary["type"]
        return code

    @property
    def is_real(self) -> bool:
        """False for a drill, a test, and what could not be read at all. Ask before you act."""
        return bool(self._summary["real"])

    @property
    def is_cancelled(self) -> bool:
        """Whether it withdraws the reports before it."""
        return bool(self._summary["cancelled"])

    @property
    def is_damaged(self) -> bool:
        """Whether some or all of it could not be read. What it lacks is then unknown, not safe."""
        return bool(self._summary["damaged"])

    @property
    def is_whole(self) -> bool:
        """Whether nothing was lost, nor skipped as unknown."""
        return bool(self._summary["whole"])

    @property
    def max_intensity(self) -> IntensityRange | None:
        """The strongest forecast or observed; None if it gives none."""
        return range_of(self._summary["maxIntensity"])

    @property
    def warned_areas(self) -> list[WarnedArea]:
        """A drill lists them too."""
        return [WarnedArea(area["hazard"], area["code"], area["name"], area["level"], range_of(area["intensity"]))
                for area in self._summary["warnedAreas"]]

    def __repr__(self) -> str:
        return (f"<denbun.Result {self.type} ok={self.ok} is_real={self.is_real} is_cancelled={self.is_cancelled} "
                f"is_damaged={self.is_damaged}>")
