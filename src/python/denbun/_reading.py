"""Reads telegrams from bytes, text, files and streams."""
import dataclasses
import io
import json
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, BinaryIO, TextIO, TypeAlias

from . import _c
from ._results import Diagnostic, Result, Validation, diagnostics_of
from ._schemas import Schemas, handle_of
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
    if not isinstance(data, str):
        return diagnostics
    hint = "; a str is taken as a telegram's text, so give a file as a pathlib.Path"
    return [dataclasses.replace(found, message=found.message + hint) if found.id == "input.unrecognised" else found
            for found in diagnostics]


def flags_of(strict: bool, as_issued: bool) -> int:
    if as_issued:
        return _c.AS_ISSUED
    return _c.STRICT if strict else 0


def _hinted(result: Result, given: object) -> Result:
    if not result.ok:
        result.diagnostics[:] = with_hint(result.diagnostics, given)
    return result


def parse(data: Data, *, strict: bool = False, as_issued: bool = False) -> Result:
    """Reads one telegram from bytes, text or a pathlib.Path. A bad telegram is a result, not an exception.

    `strict` refuses whatever fails the schemas. JMA's own early warnings fail them when they are final or their hypocentre
    is assumed. `as_issued` is as strict, but accepts what `validate` accepts with it.
    """
    return _hinted(Result(bytes_of(data), flags_of(strict, as_issued)), data)


def check(data: Data, *, strict: bool = False, as_issued: bool = False) -> Result:
    """Reads as `parse` does, then adds a diagnostic for each breach of JMA's rules."""
    return _hinted(Result(bytes_of(data), flags_of(strict, as_issued), applies_rules=True), data)


def validate(data: Data, *, as_issued: bool = False, schemas: Schemas | None = None) -> Validation:
    """The verdict of the schemas, exactly.

    `as_issued` also accepts, with a warning, the two orders in which JMA's early warnings are known to break the schemas,
    and insists on one Head and one Body.
    """
    content = bytes_of(data)
    result = _c.answer(_c.validate_with(content, len(content), flags_of(False, as_issued), handle_of(schemas)))
    return Validation(json.loads(_c.result_json(result))["verdict"], with_hint(diagnostics_of(result), data))


def _has_read_ahead(stream: io.TextIOWrapper) -> bool:
    """A text file refuses a new encoding once it holds decoded text. Nothing else tells."""
    try:
        stream.reconfigure(encoding=stream.encoding, errors=stream.errors)
    except io.UnsupportedOperation:
        return True
    return False


def _text_chunks(stream: io.TextIOBase) -> Iterator[bytes]:
    """No chunk ends inside an XML declaration, whose encoding must be replaced."""
    if stream.seekable():
        yield from map(bytes_of, iter(stream.readline, ""))
        return
    # On a pipe, asking for a whole line would hold back a telegram that no line break follows.
    characters = list[str]()
    for character in iter(lambda: stream.read(1), ""):
        characters.append(character)
        ends_code_telegram = character == "=" and characters[-5:] == list("9999=")
        if character == ">" or ends_code_telegram:
            yield bytes_of("".join(characters))
            characters.clear()
    yield bytes_of("".join(characters))


def _stream_chunks(source: Any) -> Iterator[bytes]:
    # The bytes behind a text file, such as sys.stdin, are best: a telegram may be in any encoding.
    is_past_its_bytes = isinstance(source, io.TextIOWrapper) and _has_read_ahead(source)
    stream = source if is_past_its_bytes else getattr(source, "buffer", source)
    if isinstance(stream, io.TextIOBase):
        yield from _text_chunks(stream)
        return
    take = getattr(stream, "read1", stream.read)  # `read` would hold a warning back until the chunk is full.
    try:
        while True:
            chunk = take(_CHUNK_BYTES)
            if not chunk:
                return
            yield bytes_of(chunk)
    except Exception as error:
        yield getattr(error, "partial", b"")  # A reply that is cut off carries its last bytes in the exception.
        raise


def _chunks(source: Data | BinaryIO | TextIO | Iterable[bytes]) -> Iterator[bytes]:
    if isinstance(source, os.PathLike):
        with open(source, "rb") as file:
            yield from _chunks(file)
    elif isinstance(source, (bytes, bytearray, memoryview, str)):
        yield bytes_of(source)
    elif hasattr(source, "read"):
        yield from _stream_chunks(source)
    else:
        yield from map(bytes_of, source)


def read(source: Data | BinaryIO | TextIO | Iterable[bytes], *, strict: bool = False,
         as_issued: bool = False) -> Iterator[Result]:
    """Each telegram of a file, a stream or a series of chunks, as soon as it ends. What is no telegram gives a result too."""
    splitter = Splitter(is_exact=strict or as_issued)

    def result_of(piece: Piece) -> Result:
        return _hinted(Result(piece.content, flags_of(strict, as_issued) | piece.flags, piece.first_line), source)

    failure = None
    try:
        yield from map(result_of, splitter.split(_chunks(source)))
    except Exception as error:
        failure = error  # What came before it may hold a warning.
    for result in map(result_of, splitter.finish()):
        if failure is None or result.json is not None:
            yield result
    if failure is not None:
        raise failure
