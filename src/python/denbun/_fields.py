"""Builds the typed values from the fields that the library writes (src/c/typed/fields.hpp)."""
import dataclasses
import enum
import functools
import json
import types
import typing
from collections.abc import Callable
from datetime import datetime, timedelta, timezone
from typing import Any

from . import _c
from ._intensity import IntensityRange, LongPeriodRange

JST = timezone(timedelta(hours=9), "JST")
_EPOCH = datetime(1970, 1, 1, 9, tzinfo=JST)

Builder = Callable[[Any], Any]


def fields_of(result: _c.Handle, part: str) -> dict[str, Any]:
    fields: dict[str, Any] = json.loads(_c.result_json(_c.answer(_c.private_fields(result, part.encode()))))
    return fields


@functools.lru_cache(maxsize=1024)
def _time(milliseconds: int) -> datetime:
    # In Japan time, the first hours of the year 1 and the last of 9999 are beyond what a datetime holds.
    earliest, latest = (limit.replace(tzinfo=JST) - _EPOCH for limit in (datetime.min, datetime.max))
    return _EPOCH + max(earliest, min(timedelta(milliseconds=milliseconds), latest))


def _tuple_builder(item: Builder) -> Builder:
    return lambda items: tuple(map(item, items))


def _dataclass_builder(cls: type) -> Builder:
    hints = typing.get_type_hints(cls)
    builders = {field.name: builder_of(hints[field.name]) for field in dataclasses.fields(cls)}
    conversions = [(name, builder) for name, builder in builders.items() if builder is not None]
    new, assign = object.__new__, object.__setattr__

    def build(fields: dict[str, Any]) -> Any:
        for name, convert in conversions:
            if name in fields:
                fields[name] = convert(fields[name])
        # The dict becomes the object's own, in a third of the time of `__init__`. The class has the defaults.
        built: Any = new(cls)
        assign(built, "__dict__", fields)
        return built

    return build


@functools.cache
def builder_of(hint: Any) -> Builder | None:
    """What turns JSON into a value of that type; None if JSON has the value already."""
    if isinstance(hint, types.UnionType):  # With None, which is the default.
        return builder_of(typing.get_args(hint)[0])
    if typing.get_origin(hint) is tuple:
        item = builder_of(typing.get_args(hint)[0])
        return tuple if item is None else _tuple_builder(item)
    if hint in (IntensityRange, LongPeriodRange):
        return functools.cache(hint._from_text)
    if issubclass(hint, enum.Enum):
        return list(hint).__getitem__
    if dataclasses.is_dataclass(hint):
        return _dataclass_builder(hint)
    builders: dict[type, Builder] = {datetime: _time, float: float}
    return builders.get(hint)


def build(hint: Any, written: Any) -> Any:
    builder = builder_of(hint)
    return written if builder is None or written is None else builder(written)
