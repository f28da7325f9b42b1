"""Writes the cases as plain files, for another project's own tests."""
import json
import re
from pathlib import Path

from .compose import compose
from .others import PACKINGS, Entry, is_for_anyone


def export(entries: list[Entry], folder: Path) -> None:
    """Each case gives TOPIC/NAME.json, and its telegrams beside that."""
    taken: set[Path] = set()
    for topic, case in entries:
        (folder / topic).mkdir(parents=True, exist_ok=True)
        stem = re.sub(r"[^A-Za-z0-9]+", "-", case["case"]).strip("-").lower()
        while folder / topic / stem in taken:
            stem += "-again"
        taken.add(folder / topic / stem)
        names = []
        for number, telegram in enumerate(case["telegrams"], 1):
            content = compose(telegram)
            is_xml = not telegram["from"].startswith("code-") if "from" in telegram else "<" in telegram["text"]
            packings = "".join("." + form.replace("gzip", "gz") for form in telegram.get("as", []) if form in PACKINGS)
            names.append(stem + (f".{number}" if len(case["telegrams"]) > 1 else "") + (".xml" if is_xml else ".txt") + packings)
            (folder / topic / names[-1]).write_bytes(content)
        described = {"denbun only": not is_for_anyone(case), **case, "telegrams": names}
        (folder / topic / f"{stem}.json").write_text(json.dumps(described, ensure_ascii=False, indent=2) + "\n", "utf-8")
