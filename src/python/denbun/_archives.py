"""Finds the files in folders and archives, and the telegrams in a store, as the command does."""
import bz2
import copy
import gzip
import io
import lzma
import sqlite3
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO, Any

_HEAD_BYTES = 4096
_DEEPEST = 4
_MOST_UNPACKED_BYTES = 16 << 30  # Of one member, which goes into a temporary file.
_NEWEST_STORE_VERSION = 2
_GZIP = b"\x1f\x8b"
_DECOMPRESSORS: dict[bytes, Callable[[IO[bytes]], Any]] = {_GZIP: gzip.open, b"BZh": bz2.open, b"\xfd7zX": lzma.open}
_UNSUPPORTED = {b"\x28\xb5\x2f\xfd": "zstd", b"7z\xbc\xaf": "7z", b"Rar!\x1a": "RAR", b"\x04\x22\x4d\x18": "LZ4",
                b"LZIP\x01": "lzip", b"\x5d\0\0": "LZMA", b"\x1f\x9d": "compress (.Z)", b"07070": "cpio", b"\xc7\x71": "cpio"}
# zipfile raises the last two for an encrypted member, and for a method that it lacks.
_DAMAGE = (OSError, EOFError, ValueError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError, RuntimeError,
           NotImplementedError)


@dataclass(frozen=True)
class Origin:
    name: str
    is_named: bool = False  # By the user, and so it must hold telegrams. Other files are skipped if they have none.
    is_doubted: bool = False  # A checksum round it has failed.
    depth: int = 0


@dataclass(frozen=True)
class Leaf:
    """A file that is no archive. It stays open until the next one is asked for."""

    origin: Origin
    file: IO[bytes]


@dataclass(frozen=True)
class Fault:
    name: str
    id: str
    message: str


Found = Iterator[Leaf | Fault]


def _damage(name: str, cause: object) -> Fault:
    return Fault(name, "input.archive", f"the archive is damaged or cut off: {cause}")


def _is_tar(head: bytes) -> bool:
    try:
        tarfile.TarInfo.frombuf(head[:tarfile.BLOCKSIZE], "utf-8", "replace")
    except tarfile.HeaderError:
        return head[256:262] == b"\0ustar"
    return True


def _is_zip(head: bytes) -> bool:
    return head.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def _is_packed(head: bytes) -> bool:
    return head.startswith((*_DECOMPRESSORS, *_UNSUPPORTED)) or _is_zip(head) or _is_tar(head)


def _gunzipped_head(head: bytes) -> bytes:
    try:
        return zlib.decompressobj(wbits=31).decompress(head, _HEAD_BYTES)
    except zlib.error:
        return b""


def _unpacked(origin: Origin, chunks: Iterator[bytes]) -> Found:
    """A checksum comes after all that it covers, so nothing is given out before the end has been read."""
    fault = None
    with tempfile.SpooledTemporaryFile(8 << 20) as file:
        try:
            for chunk in chunks:
                file.write(chunk)
                if file.tell() > _MOST_UNPACKED_BYTES:
                    raise EOFError("it unpacks to more than 16 GiB")
        except _DAMAGE as error:
            fault = _damage(origin.name, error)
            is_only_cut = isinstance(error, EOFError)
            origin = replace(origin, is_doubted=origin.is_doubted or not is_only_cut)
        if fault is None or file.tell() > 0:
            yield from in_file(replace(origin, depth=origin.depth + 1), file)
    if fault is not None:
        yield fault


def _blocks(stream: Any) -> Iterator[bytes]:
    """`read` would lose what it has gathered when it meets damage."""
    take: Callable[[int], bytes] = stream.read1
    return iter(lambda: take(65536), b"")


def _zip_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    unchecked = copy.copy(member)
    del unchecked.CRC  # zipfile would keep the last block back when the checksum fails.
    checksum = 0
    with archive.open(unchecked) as stream:
        for block in _blocks(stream):
            checksum = zlib.crc32(block, checksum)
            yield block
    if checksum != member.CRC:
        raise zipfile.BadZipFile("the member fails its checksum")


def _inside(origin: Origin, member_name: str) -> Origin:
    return replace(origin, name=f"{origin.name}:{member_name}", is_named=False)


def _name_of(member: zipfile.ZipInfo) -> str:
    """Japanese Windows writes names in Shift_JIS, and does not say so."""
    says_utf8 = member.flag_bits & 0x800
    for encoding in () if says_utf8 else ("utf-8", "cp932"):
        with suppress(UnicodeError):
            return member.orig_filename.encode("cp437").decode(encoding)
    return member.filename


def _in_zip(origin: Origin, file: IO[bytes]) -> Found:
    with zipfile.ZipFile(file) as archive:
        for member in archive.infolist():
            if not member.filename.endswith("/"):
                yield from _unpacked(_inside(origin, _name_of(member)), _zip_member(archive, member))


def _span(file: IO[bytes], start: int, end: int) -> Iterator[bytes]:
    file.seek(start)
    while file.tell() < end:
        block = file.read(min(65536, end - file.tell()))
        if not block:
            return
        yield block


def _in_tar(origin: Origin, file: IO[bytes]) -> Found:
    """tarfile passes over a damaged header in silence, so this looks at what lies between the members."""
    def faults_between(start: int, end: int) -> Iterator[Fault]:
        if any(block.strip(b"\0") for block in _span(file, start, end)):
            yield _damage(origin.name, "a member's header cannot be read")

    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    read_until = 0
    with tarfile.open(fileobj=file, mode="r:", ignore_zeros=True) as archive:
        for member in archive:
            yield from faults_between(read_until, member.offset)
            read_until = member.offset_data + member.size
            if member.isfile():
                yield from _unpacked(_inside(origin, member.name), _span(file, member.offset_data, read_until))
    yield from faults_between(read_until, size)


def in_file(origin: Origin, file: IO[bytes]) -> Found:
    """`file` must be able to seek."""
    file.seek(0)
    head = file.read(_HEAD_BYTES)
    file.seek(0)
    # The splitter reads gzip itself, and finds the next telegram after a damaged member.
    is_plain = not _is_packed(_gunzipped_head(head) if head.startswith(_GZIP) else head)
    if is_plain:
        yield Leaf(origin, file)
        return
    if origin.depth >= _DEEPEST:
        yield Fault(origin.name, "limit.nesting", "archives are nested too deeply")
        return
    try:
        if _is_zip(head):
            yield from _in_zip(origin, file)
        elif _is_tar(head):
            yield from _in_tar(origin, file)
        else:
            yield from _decompressed(origin, file, head)
    except _DAMAGE as error:
        yield _damage(origin.name, error)


def _decompressed(origin: Origin, file: IO[bytes], head: bytes) -> Found:
    for magic, decompressor in _DECOMPRESSORS.items():
        if head.startswith(magic):
            yield from _unpacked(origin, _blocks(decompressor(file)))
    for magic, packing in _UNSUPPORTED.items():
        if head.startswith(magic):
            yield Fault(origin.name, "input.archive", f"this is packed as {packing}, which Python cannot read; unpack it first")


def _in_store(path: Path) -> Found:
    """In short reads, so that a slow reader does not keep the follower's log from being emptied."""
    with closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro", uri=True, check_same_thread=False)) as store:
        version, = store.execute("PRAGMA user_version").fetchone()
        if version > _NEWEST_STORE_VERSION:
            raise sqlite3.DatabaseError(f"its format is version {version}, which needs a newer denbun")
        last, = store.execute("SELECT max(number) FROM telegram").fetchone()
        failed = "failed_checksum" if version > 1 else "0"
        query = f"SELECT number, CAST(bytes AS BLOB), {failed} FROM telegram WHERE number > ? AND number <= ? ORDER BY 1 LIMIT 16"
        number = 0
        while True:
            rows = store.execute(query, (number, last)).fetchall()
            if not rows:
                return
            for number, content, has_failed in rows:
                yield Leaf(Origin(f"{path}:{number}", is_named=True, is_doubted=bool(has_failed)), io.BytesIO(content))


def _in_folder(folder: Path) -> Found:
    for path in sorted(folder.iterdir()):
        # Links to folders are followed only when named, so that there can be no cycle.
        is_inner_folder = path.is_dir() and not path.is_symlink()
        is_broken_link = path.is_symlink() and not path.exists()
        try:
            if is_inner_folder or is_broken_link or path.is_file():
                yield from under(path, is_named=False)
        except OSError as error:
            yield Fault(str(path), "io.read", f"cannot read: {error}")


def under(path: Path, is_named: bool = True) -> Found:
    """Raises OSError if `path` itself cannot be opened."""
    if path.is_dir():
        yield from _in_folder(path)
        return
    origin = Origin(str(path), is_named)
    with open(path, "rb") as file:
        if not file.seekable():
            yield Leaf(origin, file)
            return
        head = file.read(_HEAD_BYTES)
        is_store = head.startswith(b"SQLite format 3") and head[68:72] == b"DNBN"
        is_write_ahead_log = head.startswith(b"\x37\x7f\x06")  # It is read together with its store.
        if not is_store and (is_named or not is_write_ahead_log):
            yield from in_file(origin, file)
    # The file is closed first: closing it later would drop SQLite's locks.
    try:
        if is_store:
            yield from _in_store(path)
    except sqlite3.Error as error:
        yield Fault(str(path), "io.read", f"cannot read: {error}")
