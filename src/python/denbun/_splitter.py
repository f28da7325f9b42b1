"""Cuts a stream into telegrams, through the C API."""
import ctypes
import dataclasses
import threading
from collections.abc import Iterator
from concurrent.futures import Future, wait

from . import _c


@dataclasses.dataclass(frozen=True)
class Piece:
    content: bytes
    first_line: int
    flags: int  # To parse it with.


def _require(status: int) -> None:
    if status != _c.OK:
        raise RuntimeError("denbun failed to split the stream")


def _fetch_in_thread(chunks: Iterator[bytes]) -> Future[bytes | None]:
    """The next chunk, or None at the end. A daemon thread, since the source may never give one."""
    future: Future[bytes | None] = Future()

    def fetch() -> None:
        try:
            future.set_result(next(chunks, None))
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=fetch, daemon=True).start()
    return future


class Splitter:
    def __init__(self, is_exact: bool) -> None:
        self._handle = _c.Handle(_c.splitter_new_exact() if is_exact else _c.splitter_new(), _c.splitter_free)

    def split(self, chunks: Iterator[bytes]) -> Iterator[Piece]:
        """The pieces that end within `chunks`."""
        while True:
            if self._timeout() is None:
                chunk = next(chunks, None)
            else:
                # A telegram is held back, and must come out at its deadline even if the source is silent.
                future = _fetch_in_thread(chunks)
                while not wait([future], self._timeout()).done:
                    yield from self._ready()
                chunk = future.result()
            if chunk is None:
                return
            _require(_c.splitter_feed(self._handle, chunk, len(chunk)))
            yield from self._ready()

    def finish(self) -> Iterator[Piece]:
        """What is left at the end of the stream."""
        _require(_c.splitter_finish(self._handle))
        return self._ready()

    def shows_telegrams(self, file_name: str | None) -> bool:
        """Whether the last piece shows that its file is meant to hold telegrams. The name counts for the first piece."""
        name = None if file_name is None else file_name.encode(errors="replace")
        return bool(_c.private_shows_telegrams(self._handle, name))

    def _timeout(self) -> float | None:
        """In seconds."""
        milliseconds: int = _c.splitter_timeout(self._handle)
        return None if milliseconds < 0 else milliseconds / 1000

    def _ready(self) -> Iterator[Piece]:
        start, size, first_line = ctypes.c_void_p(), ctypes.c_size_t(), ctypes.c_size_t()
        while True:
            _require(_c.splitter_next(self._handle, start, size, first_line))
            if not start:
                return
            yield Piece(ctypes.string_at(start, size.value), first_line.value, _c.splitter_flags(self._handle))
