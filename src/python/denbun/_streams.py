"""Takes chunks from an open file, a pipe or a socket as soon as they come."""
import io
import os
import select
import socket
from collections.abc import Callable, Iterator
from typing import Any

_CHUNK_BYTES = 65536


def _is_non_blocking(stream: Any) -> bool:
    """Only for a plain file or socket: a reply over HTTP can end while its socket stays open."""
    binary = getattr(stream, "buffer", stream)
    raw = getattr(binary, "raw", binary)
    return isinstance(raw, (io.FileIO, socket.SocketIO)) and not os.get_blocking(raw.fileno())


def _until_end(stream: Any, take: Callable[[], Any]) -> Iterator[Any]:
    """What `take` gives. From a non-blocking stream, nothing means the end only if the stream is ready to be read."""
    while True:
        chunk = take()
        if not chunk and _is_non_blocking(stream):
            waiting = select.poll()
            waiting.register(stream, select.POLLIN)
            waiting.poll()
            chunk = take()
        if chunk:
            yield chunk
        elif chunk is not None or not _is_non_blocking(stream):
            return


def _has_read_ahead(stream: io.TextIOWrapper) -> bool:
    """A text file refuses a new encoding once it holds decoded text. Nothing else tells."""
    try:
        stream.reconfigure(encoding=stream.encoding, errors=stream.errors)
    except io.UnsupportedOperation:
        return True
    return False


def _text_chunks(stream: io.TextIOBase) -> Iterator[str]:
    if stream.seekable():
        yield from iter(stream.readline, "")
        return
    # On a pipe, asking for a whole line would hold back a telegram that no line break follows.
    characters = list[str]()
    for character in _until_end(stream, lambda: stream.read(1)):
        characters.append(character)
        ends_code_telegram = character == "=" and characters[-5:] == list("9999=")
        if character == ">" or ends_code_telegram:
            yield "".join(characters)
            characters.clear()
    yield "".join(characters)


def chunks_of(source: Any) -> Iterator[bytes | str]:
    # The bytes behind a text file, such as sys.stdin, are best: a telegram may be in any encoding.
    is_past_its_bytes = isinstance(source, io.TextIOWrapper) and _has_read_ahead(source)
    stream = source if is_past_its_bytes else getattr(source, "buffer", source)
    if isinstance(stream, io.TextIOBase):
        yield from _text_chunks(stream)
        return
    take = getattr(stream, "read1", stream.read)  # `read` would hold a warning back until the chunk is full.
    try:
        yield from _until_end(stream, lambda: take(_CHUNK_BYTES))
    except Exception as error:
        yield getattr(error, "partial", b"")  # A reply that is cut off carries its last bytes in the exception.
        raise
