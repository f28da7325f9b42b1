"""A set of schemas that is loaded from a folder."""
import os

from . import _c


class Schemas:
    """The XSDs of a folder, such as JMA's own, which have weather. Load them once; threads may share them."""

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        """Schemas that cannot be loaded are a ValueError."""
        self._folder = os.path.abspath(folder)
        self._handle = _c.answer(_c.load_schemas(os.fsencode(folder)))

    def __reduce__(self) -> tuple[type["Schemas"], tuple[str]]:
        return Schemas, (self._folder,)


def handle_of(schemas: Schemas | None) -> _c.Handle | None:
    return None if schemas is None else schemas._handle
