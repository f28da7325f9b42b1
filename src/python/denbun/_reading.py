"""Reads telegrams from bytes, text, files, archives and streams."""
import dataclasses
import io
import json
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, BinaryIO, TextIO, TypeAlias, TypeGuard

from . import _c
from ._archives import Fault, Leaf, Origin, in_file, under
from ._results import Diagnostic, Result, Validation, diagnostics_of
from ._schemas import Schemas, handle_of
from ._splitter import Piece, Splitter
from ._streams import chunks_of

Data: TypeAlias = bytes | bytearray | memoryview | str | os.PathLike[str]

_MOST_HELD = 100  # Of the pieces before a file's first telegram.
# Only the telegram's own, which nothing but a heading or comments may precede. A later one is a quotation.
_DECLARED_ENCODING = re.compile(rb"""\A((?:[^<]|<!--.*?-->)*+<\?xml\s[^<>]{0,80}?encoding\s*=\s*["'])[\w.-]+""", re.DOTALL)


def _declaring_utf8(telegram: bytes) -> bytes:
    """For text, which is decoded already, whatever it declares."""
    return _DECLARED_ENCODING.sub(rb"\1UTF-8", telegram)


def bytes_of(data: Data) -> bytes:
    if isinstance(data, str):
        return _declaring_utf8(data.encode(errors="surrogatepass"))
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


def _results_of(chunks: Iterable[Data], flags: int, origin: Origin | None = None) -> Iterator[Result]:
    """The telegrams of one stream. A file that the user has not named gives none, unless it has a telegram."""
    splitter = Splitter(is_exact=flags != 0)
    is_text = False
    failure = None

    def encoded() -> Iterator[bytes]:
        nonlocal is_text
        for chunk in chunks:
            is_text |= isinstance(chunk, str)
            yield chunk.encode(errors="surrogatepass") if isinstance(chunk, str) else bytes_of(chunk)

    def pieces() -> Iterator[Piece]:
        nonlocal failure
        try:
            yield from splitter.split(encoded())
        except Exception as error:
            failure = error  # What came before it may hold a warning.
        yield from splitter.finish()

    wanted = pieces() if origin is None or origin.is_named else _sifted(pieces(), splitter, origin.name)
    doubt = _c.FAILED_CHECKSUM if origin and origin.is_doubted else 0
    for piece in wanted:
        result = Result(_declaring_utf8(piece.content) if is_text else piece.content, flags | piece.flags | doubt,
                        piece.first_line)
        result.name = origin.name if origin and origin.name else None
        if failure is None or result.json is not None:
            yield result
    if failure is not None:
        raise failure


def _sifted(pieces: Iterator[Piece], splitter: Splitter, name: str) -> Iterator[Piece]:
    held = list[Piece]()
    for piece in pieces:
        if splitter.shows_telegrams(None if held else name):
            yield from (*held, piece)
            yield from pieces
        elif len(held) < _MOST_HELD:
            held.append(dataclasses.replace(piece, content=piece.content[:4096]))


def _result_for(fault: Fault) -> Result:
    result = Result(b"")
    result.name = fault.name
    result.diagnostics[:] = [Diagnostic("error", fault.id, 1, 1, "", fault.message)]
    return result


def _results_in(found: Iterator[Leaf | Fault], flags: int) -> Iterator[Result]:
    for each in found:
        if isinstance(each, Fault):
            yield _result_for(each)
        else:
            yield from _results_of(chunks_of(each.file), flags, each.origin)


def _is_whole_file(source: object) -> TypeGuard[BinaryIO]:
    return isinstance(source, (io.BufferedReader, io.BytesIO)) and source.seekable() and source.tell() == 0


def read(source: Data | BinaryIO | TextIO | Iterable[bytes], *, strict: bool = False,
         as_issued: bool = False) -> Iterator[Result]:
    """Each telegram of a file, a folder, an archive, a store, a stream or a series of chunks, as soon as it ends.

    What is no telegram gives a result too, and so does damage to an archive. Other files in a folder are skipped.
    """
    flags = flags_of(strict, as_issued)
    given: Any = io.BytesIO(source) if isinstance(source, (bytes, bytearray, memoryview)) else source
    if isinstance(given, os.PathLike):
        yield from _results_in(under(Path(given)), flags)
    elif _is_whole_file(given):
        yield from _results_in(in_file(Origin("", is_named=True), given), flags)
    elif isinstance(given, str):
        yield from (_hinted(result, given) for result in _results_of([given], flags))
    else:
        yield from _results_of(chunks_of(given) if hasattr(given, "read") else given, flags)
