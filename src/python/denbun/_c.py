"""The C API, through ctypes, which releases the GIL for each call."""
import ctypes
import json
import weakref
from ctypes import POINTER, c_char_p, c_int, c_size_t, c_uint, c_void_p
from pathlib import Path
from typing import Any, Callable, NoReturn

OK, BAD_TELEGRAM, BAD_ARGUMENT, FAILED = range(4)
STRICT, DRILLS, ENGLISH, FAILED_CHECKSUM, AS_ISSUED = 1, 2, 4, 8, 16

try:
    _library = ctypes.CDLL(str(Path(__file__).with_name("libdenbun-c.so")))
except OSError as error:
    raise ImportError(f"denbun's library, which needs Xerces-C++ (Debian: libxerces-c3.2), does not load: {error}") from error


def _function(name: str, returns: Any, *takes: Any) -> Callable[..., Any]:
    function = _library["denbun_" + name]
    function.restype, function.argtypes = returns, takes
    return function


version = _function("version", c_char_p)
result_status = _function("result_status", c_int, c_void_p)
result_json = _function("result_json", c_char_p, c_void_p)
result_diagnostics = _function("result_diagnostics", c_char_p, c_void_p)
result_summary = _function("result_summary", c_char_p, c_void_p)
result_free = _function("result_free", None, c_void_p)
parse = _function("parse", c_void_p, c_char_p, c_size_t, c_uint)
check = _function("check", c_void_p, c_char_p, c_size_t, c_uint)
validate_with = _function("validate_with", c_void_p, c_char_p, c_size_t, c_uint, c_void_p)
load_schemas = _function("load_schemas", c_void_p, c_char_p)
to_lossless_json = _function("to_lossless_json", c_void_p, c_char_p, c_size_t, c_uint, c_void_p)
from_lossless_json = _function("from_lossless_json", c_void_p, c_char_p, c_size_t, c_void_p)
lossless_json_schema = _function("lossless_json_schema", c_void_p, c_void_p)
splitter_new = _function("splitter_new", c_void_p)
splitter_new_exact = _function("splitter_new_exact", c_void_p)
splitter_feed = _function("splitter_feed", c_int, c_void_p, c_char_p, c_size_t)
splitter_finish = _function("splitter_finish", c_int, c_void_p)
splitter_next = _function("splitter_next", c_int, c_void_p, POINTER(c_void_p), POINTER(c_size_t), POINTER(c_size_t))
splitter_flags = _function("splitter_flags", c_uint, c_void_p)
splitter_timeout = _function("splitter_timeout", c_int, c_void_p)
splitter_free = _function("splitter_free", None, c_void_p)
tracker_new = _function("tracker_new", c_void_p, c_uint)
tracker_add = _function("tracker_add", c_void_p, c_void_p, c_void_p, c_char_p, POINTER(c_char_p))
tracker_tick = _function("tracker_tick", c_void_p, c_void_p, c_char_p, POINTER(c_char_p))
update_for_places = _function("update_for_places", c_void_p, c_void_p, POINTER(c_char_p), c_uint)
tracker_situation = _function("tracker_situation", c_void_p, c_void_p, c_char_p, POINTER(c_char_p), c_uint)
find_place = _function("find_place", c_void_p, c_char_p)
draw_map = _function("map", c_void_p, c_void_p, POINTER(c_char_p), c_char_p, c_uint)
tracker_map = _function("tracker_map", c_void_p, c_void_p, c_char_p, POINTER(c_char_p), c_char_p, c_uint)
geojson = _function("geojson", c_void_p, c_void_p, c_char_p)
private_fields = _function("private_fields", c_void_p, c_void_p, c_char_p)
private_shows_telegrams = _function("private_shows_telegrams", c_int, c_void_p, c_char_p)
tracker_free = _function("tracker_free", None, c_void_p)


class Handle:
    """Owns a pointer. ctypes takes it as that pointer, and so keeps it alive through the call."""

    def __init__(self, pointer: int | None, free: Callable[..., Any]) -> None:
        if pointer is None:
            raise MemoryError
        self._as_parameter_ = c_void_p(pointer)
        weakref.finalize(self, free, pointer).atexit = False  # Another thread may still be using it then.

    def __reduce__(self) -> NoReturn:
        raise TypeError("this belongs to one process, and cannot be copied; pass on a Result, or typed alerts")


def answer(pointer: int) -> Handle:
    """Takes a result. A bad telegram is an answer too; other failures raise."""
    result = Handle(pointer, result_free)
    status = result_status(result)
    if status in (OK, BAD_TELEGRAM):
        return result
    cause = json.loads(result_diagnostics(result))[0]["message"]
    raise ValueError(cause) if status == BAD_ARGUMENT else RuntimeError(cause)
