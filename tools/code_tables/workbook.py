"""Opens a workbook, .xls or .xlsx, as rows of text."""
import importlib
import io
from pathlib import Path
from typing import Any

Sheet = list[list[str]]


class Unreadable(Exception):
    """Its text says what is wrong, and where."""


def _library(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError as error:
        raise Unreadable(f"this kind of workbook needs the Debian package python3-{name}") from error


def _text_of(cell: object) -> str:
    """A spreadsheet holds the code 31 as the number 31.0."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else str(cell).strip()


def _raw_sheets(content: bytes) -> dict[str, list[Any]]:
    if content.startswith(b"PK"):
        book = _library("openpyxl").load_workbook(io.BytesIO(content), data_only=True)
        return {sheet.title: list(sheet.values) for sheet in book.worksheets}
    book = _library("xlrd").open_workbook(file_contents=content, logfile=io.StringIO())
    return {sheet.name: [sheet.row_values(row) for row in range(sheet.nrows)] for sheet in book.sheets()}


def read_sheets(path: Path) -> dict[str, Sheet]:
    content = path.read_bytes()
    try:
        sheets = _raw_sheets(content)
    except Unreadable:
        raise
    except Exception as error:  # The libraries raise many kinds of their own.
        raise Unreadable(f"{path} is not a sound .xls or .xlsx workbook: {error}") from error
    return {name.strip(): [[_text_of(cell) for cell in row] for row in rows] for name, rows in sheets.items()}
