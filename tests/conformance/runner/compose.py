"""Makes a case's telegrams from the fixtures."""
import gzip
import io
import lzma
import re
import tarfile
from pathlib import Path
from typing import Any, Callable

FIXTURES = Path(__file__).resolve().parents[2] / "fixtures"


def fixture(name: str) -> str:
    """With no white space between its tags, so that an edit can span them."""
    if name.startswith("code-"):
        return (FIXTURES / f"{name}.txt").read_text("utf-8")
    return "".join(line.lstrip(" ") for line in (FIXTURES / f"{name}.xml").read_text("utf-8").splitlines())


def edited(text: str, action: str, subject: str, content: str = "") -> str:
    if action in ("replace", "replace all", "cut before"):
        start = text.index(subject)
        return text[:start] if action == "cut before" else text.replace(subject, content, 1 if action == "replace" else -1)
    element = re.search(rf"<{subject}( [^>]*?)?(/>|>.*?</{subject}>)", text, re.DOTALL)
    if not element:
        raise ValueError(f"there is no element {subject}")
    instead = {"remove": "", "repeat": element[0] * 2, "set": f"<{subject}{element[1] or ''}>{content}</{subject}>"}
    return text[:element.start()] + instead[action] + text[element.end():]


def as_tar(data: bytes) -> bytes:
    """Twice, as two members."""
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode="w", format=tarfile.USTAR_FORMAT) as archive:
        for name in ("first.xml", "second.xml"):
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return out.getvalue()


def packed(data: bytes, form: str) -> bytes:
    forms: dict[str, Callable[[], bytes]] = {
        "gzip": lambda: gzip.compress(data),
        "xz": lambda: lzma.compress(data),
        "tar": lambda: as_tar(data),
        "bad tar header": lambda: data.replace(b"second.xml", b"sec0nd.xml"),
        "bad checksum": lambda: data[:-8] + b"oops" + data[-4:],
    }
    return forms[form]() if form in forms else data.decode("utf-8").encode(form)


def compose(telegram: dict[str, Any]) -> bytes:
    text: str = fixture(telegram["from"]) if "from" in telegram else telegram["text"]
    for edit in telegram.get("edits", []):
        text = edited(text, *edit)
    data = text.encode("utf-8")
    for form in telegram.get("as", []):
        data = packed(data, form)
    return data
