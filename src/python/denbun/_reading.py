import dataclasses
import json
import os
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, BinaryIO, TypeAlias

from . import _c
from ._results import Diagnostic, Result, Validation, diagnostics_of
from ._splitter import Piece, Splitter

Data: TypeAlias = bytes | bytearray | memoryview | str | os.PathLike[str]

_CHUNK_BYTES = 65536
_DECLARED_ENCODING = re.compile(r"""(<\?xml\s[^<>]{0,80}?encoding\s*=\s*["'])[\w.-]+""")


def bytes_of(data: Data) -> bytes:
    if isinstance(data, str):  # It is decoded already, whatever it declares.
        return _DECLARED_ENCODING.sub(r"\1UTF-8", data).encode(errors="surrogatepass")
    if isinstance(data, os.PathLike):
        return Path(data).read_bytes()
    if isinstance(data, (bytes, bytearray, memoryview)):
        return bytes(data)
    raise TypeError(f"give bytes, a telegram's text or a pathlib.Path, not {type(data).__name__}")


def with_hint(diagnostics: list[Diagnostic], data: object) -> list[Diagnostic]:
    """Text is never opened as a file, since it may have come from a network."""
    hint = "; a str is taken as a telegram's text, so give a file as a pathlib.Path"
    return [dataclasses.replace(found, message=found.message + hint)
            if isinstance(data, str) and found.id == "input.unrecognised" else found for found in diagnostics]


def _flags(strict: bool) -> int:
    return _c.STRICT if strict else 0


def _read_one(function: Callable[..., Any], content: bytes, flags: int, given: object, first_line: int = 1) -> Result:
    result = Result(_c.answer(function(content, len(content), flags)), first_line)
    if not result.ok:
        result.diagnostics[:] = with_hint(result.diagnostics, given)
    return result


def parse(data: Data, *, strict: bool = False) -> Result:
    """Reads one telegram from bytes, text or a pathlib.Path. A bad telegram is a result, not an exception.

    `strict` refuses whatever fails the schema, as JMA's final early warnings do: do not use it for alerts.
    """
    return _read_one(_c.parse, bytes_of(data), _flags(strict), data)


def check(data: Data, *, strict: bool = False) -> Result:
    """Reads as `parse` does, then adds a diagnostic for each breach of JMA's rules."""
    return _read_one(_c.check, bytes_of(data), _flags(strict), data)


def validate(data: Data) -> Validation:
    """The verdict of the schemas, exactly."""
    content = bytes_of(data)
    result = _c.answer(_c.validate(content, len(content)))
    return Validation(json.loads(_c.result_json(result))["verdict"], with_hint(diagnostics_of(result), data))


def _chunks(source: Data | BinaryIO | Iterable[bytes]) -> Iterator[bytes]:
    if isinstance(source, os.PathLike):
        with open(source, "rb") as file:
            yield from _chunks(file)
    elif isinstance(source, (bytes, bytearray, memoryview, str)):
        yield bytes_of(source)
    elif hasattr(source, "read"):
        stream: Any = getattr(source, "buffer", source)  # The bytes behind a text file, such as sys.stdin.
        take = getattr(stream, "read1", stream.read)  # `read` would hold a warning back until the chunk is full.
        while chunk := take(_CHUNK_BYTES):
            yield bytes_of(chunk)
    else:
        yield from map(bytes_of, source)


def read(source: Data | BinaryIO | Iterable[bytes], *, strict: bool = False) -> Iterator[Result]:
    """Each telegram of a file, a stream or a series of chunks, as soon as it ends. What is no telegram gives a result too."""
    splitter = Splitter(is_exact=strict)

    def result_of(piece: Piece) -> Result:
        return _read_one(_c.parse, piece.content, _flags(strict) | piece.flags, source, piece.first_line)

    failure = None
    try:
        yield from map(result_of, splitter.split(_chunks(source)))
    except OSError as error:
        failure = error  # What came before it may hold a warning.
    for result in map(result_of, splitter.finish()):
        if failure is None or result.json is not None:
            yield result
    if failure is not None:
        raise failure
