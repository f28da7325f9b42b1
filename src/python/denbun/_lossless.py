"""A telegram as JSON that keeps every element and attribute, and the way back."""
import json
from dataclasses import dataclass
from typing import Any

from . import _c
from ._reading import Data, bytes_of, flags_of, with_hint
from ._results import Diagnostic, diagnostics_of
from ._schemas import Schemas, handle_of  # A pickle may name Schemas by this module.


@dataclass(frozen=True)
class LosslessJson:
    """A damaged telegram is not `ok`, but `json` has what is whole, and the key `_damage`."""

    json: dict[str, Any] | None
    diagnostics: list[Diagnostic]
    ok: bool

    def __bool__(self) -> bool:
        return self.json is not None


@dataclass(frozen=True)
class LosslessXml:
    """`xml` is None unless the telegram is valid. The diagnostics' paths are JSON paths."""

    xml: str | None
    diagnostics: list[Diagnostic]
    ok: bool

    def __bool__(self) -> bool:
        return self.ok


def to_lossless_json(data: Data, *, schemas: Schemas | None = None, strict: bool = False,
                     as_issued: bool = False) -> LosslessJson:
    """What `denbun json --lossless` prints for one telegram, given as for `parse`."""
    content = bytes_of(data)
    answer = _c.answer(_c.to_lossless_json(content, len(content), flags_of(strict, as_issued), handle_of(schemas)))
    text = _c.result_json(answer)
    diagnostics = with_hint(diagnostics_of(answer), data)
    return LosslessJson(None if text is None else json.loads(text), diagnostics, _c.result_status(answer) == _c.OK)


def from_lossless_json(telegram: dict[str, Any] | str | bytes, *, schemas: Schemas | None = None) -> LosslessXml:
    """What `denbun xml` prints for that JSON, given as a dict or as text."""
    text = telegram if isinstance(telegram, (str, bytes)) else json.dumps(telegram, ensure_ascii=False)
    content = text if isinstance(text, bytes) else text.encode(errors="surrogatepass")
    answer = _c.answer(_c.from_lossless_json(content, len(content), handle_of(schemas)))
    xml = _c.result_json(answer)
    return LosslessXml(None if xml is None else xml.decode(), diagnostics_of(answer), xml is not None)


def lossless_json_schema(schemas: Schemas | None = None) -> dict[str, Any]:
    """The JSON Schema of lossless JSON."""
    answer = _c.answer(_c.lossless_json_schema(handle_of(schemas)))
    return dict(json.loads(_c.result_json(answer)))
