"""Reads, updates and writes the tables in the form of codetables/."""
import dataclasses
import datetime
import re
from dataclasses import dataclass
from pathlib import Path

HEADING = "code\tname\tenglish\tenglish_by\tparent"
# The telegrams carry these sentences, so the built-in table has only our English for them.
WITHOUT_NAMES = "fixed_comment"


@dataclass(frozen=True)
class Row:
    name: str = ""
    english: str = ""
    english_by: str = ""
    parent: str = ""
    further: tuple[str, ...] = ()  # Columns that only some tables have.


@dataclass
class Table:
    comments: list[str]
    rows: dict[str, Row]
    heading: str = HEADING


def read_table(path: Path) -> Table:
    lines = path.read_text("utf-8").splitlines()
    start = next((index for index, line in enumerate(lines) if line.startswith(HEADING)), None)
    if start is None:
        raise ValueError(f"{path} is in the way: this program did not write it")
    rows = {}
    for line in lines[start + 1:]:
        code, name, english, english_by, parent, *further = (line + "\t" * 4).split("\t")
        rows[code] = Row(name, english, english_by, parent, tuple(further))
    return Table(lines[:start], rows, lines[start])


def text_of(table: Table) -> str:
    rows = ["\t".join([code, row.name, row.english, row.english_by, row.parent, *row.further]).rstrip("\t")
            for code, row in sorted(table.rows.items())]
    return "\n".join([*table.comments, table.heading, *rows]) + "\n"


def is_renamed(old: Row, name: str) -> bool:
    return old.name not in ("", name)


def updated(old: Table, names: dict[str, str], parents: dict[str, str], edition: datetime.date | None) -> Table:
    """JMA's codes and names, with the English and the parents that we had."""
    rows = {}
    for code, name in names.items():
        row = old.rows.get(code, Row())
        rows[code] = dataclasses.replace(row, name=name, parent=parents.get(code, row.parent))
    date = edition.isoformat() if edition else "an unknown date"
    comments = [re.sub(r"(?<=code tables of )(\d{4}-\d\d-\d\d|an unknown date)", date, line) for line in old.comments]
    return Table(comments, rows, old.heading)


def changes(old: Table, new: Table) -> list[str]:
    has_parents = any(row.parent for row in old.rows.values())
    lines = [f"removed  {code} {row.name or row.english}" for code, row in old.rows.items() if code not in new.rows]
    for code, row in sorted(new.rows.items()):
        before = old.rows.get(code)
        if before is None:
            lines.append(f"added    {code} {row.name}" + (" (it has no parent yet)" if has_parents and not row.parent else ""))
        elif is_renamed(before, row.name):
            question = f" (is it still '{row.english}'?)" if row.english else ""
            lines.append(f"renamed  {code} {before.name} -> {row.name}{question}")
        if before is not None and before.parent != row.parent:
            lines.append(f"moved    {code} {row.name}: from {before.parent} to {row.parent}")
    return lines
