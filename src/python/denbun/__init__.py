"""Reads the Japan Meteorological Agency's earthquake, tsunami and volcano telegrams.

A program that imports denbun is not under the MIT licence alone: read the file NOTICE in this package.
"""
from . import _c
from ._intensity import Intensity, IntensityRange
from ._lossless import LosslessJson, LosslessXml, Schemas, from_lossless_json, lossless_json_schema, to_lossless_json
from ._reading import check, parse, read, validate
from ._results import Diagnostic, Result, Validation, WarnedArea
from ._tracker import Tracker, Update

__version__: str = _c.version().decode()
__all__ = ["Diagnostic", "Intensity", "IntensityRange", "Result", "Tracker", "Update", "Validation", "WarnedArea",
           "check", "parse", "read", "validate",
           "LosslessJson", "LosslessXml", "Schemas", "from_lossless_json", "lossless_json_schema", "to_lossless_json"]
