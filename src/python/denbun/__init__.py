"""Reads the Japan Meteorological Agency's earthquake, tsunami and volcano telegrams.

The classes of each family are in the modules `values`, `earthquakes`, `tsunamis`, `volcanoes`, `alerts` and `places`. Those
that most programs need are here too.

A program that imports denbun is not under the MIT licence alone: read the file NOTICE in this package.
"""
from . import _c
from ._intensity import Intensity, IntensityRange, LongPeriodClass, LongPeriodRange
from ._lossless import LosslessJson, LosslessXml, from_lossless_json, lossless_json_schema, to_lossless_json
from ._reading import check, parse, read, validate
from ._results import Body, Diagnostic, Result, Validation, WarnedArea
from ._schemas import Schemas
from ._tracker import Tracker, Update
from .alerts import Alert, AlertKind, AlertTrend, Hazard, InForce
from .earthquakes import Advisory, EarthquakeActivity, EarthquakeCounts, EarthquakeReport, Eew, LongPeriodReport
from .places import Place, find_place
from .tsunamis import Tsunami, TsunamiLevel
from .values import Area, Header, Notice, TelegramType
from .volcanoes import AshWarning, VolcanoAlert, VolcanoReport

__version__: str = _c.version().decode()
__all__ = [
    "Advisory", "Alert", "AlertKind", "AlertTrend", "Area", "AshWarning", "Body", "Diagnostic", "EarthquakeActivity",
    "EarthquakeCounts", "EarthquakeReport", "Eew", "Hazard", "Header", "InForce", "Intensity", "IntensityRange",
    "LongPeriodClass", "LongPeriodRange", "LongPeriodReport", "LosslessJson", "LosslessXml", "Notice", "Place", "Result",
    "Schemas", "TelegramType", "Tracker", "Tsunami", "TsunamiLevel", "Update", "Validation", "VolcanoAlert", "VolcanoReport",
    "WarnedArea", "check", "find_place", "from_lossless_json", "lossless_json_schema", "parse", "read", "to_lossless_json",
    "validate"]
