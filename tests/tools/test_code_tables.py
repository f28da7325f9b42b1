"""Tests scripts/update-codetables on composed workbooks, and on JMA's if the reference material is there."""
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import openpyxl
import xlwt

ROOT = Path(__file__).parents[2]
JMA = Path(os.environ["DENBUN_REFERENCE_DIR"]) / "jma"
SHEETS = {
    "history": [["", "R7.1.5", "added a sheet"], ["", "R12.4.1", "moved it"]],
    "any name": [["A note before the title"], ["PointVolcano コード表"], [], ["ふりがな", "Name", "Code"],
                 ["", "知床硫黄山", 101], ["", "架空岳", 102], ["", "新山", 999]],
    "three": [["AreaForecastLocalE", "", "AreaInformationCity", "", "震度観測点", ""], ["Code", "Name"] * 3,
              [100, "石狩地方北部", 123500, "石狩市", "0123500", "架空町一"], [100, "石狩地方北部", 123500, "石狩市", 123501, "架空町二"]],
    "other": [["Unheard of"], ["Code", "Name"], [1, "a"]]}


def write_xlsx(path, sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)


def write_xls(path, sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for number, row in enumerate(rows):
            for column, cell in enumerate(row):
                sheet.write(number, column, cell)
    book.save(path)


def run(*command):
    return subprocess.run(command, capture_output=True, text=True)


class Importer(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.book, self.out = self.folder / "book.xlsx", self.folder / "out"

    def update(self, *arguments, root=ROOT):
        return run(root / "scripts/update-codetables", *arguments)

    def test_tables_are_found_by_their_headings_in_both_formats(self):
        for book, write in ((self.book, write_xlsx), (self.folder / "book.xls", write_xls)):
            write(book, SHEETS)
            result = self.update(book, self.out)
            self.assertEqual(result.returncode, 0, result.stderr)
            for line in ("added    999 新山", "renamed  102 羅臼岳 -> 架空岳", "removed  103 ", "of 2030-04-01"):
                self.assertIn(line, result.stdout)
            self.assertIn("sheet other is left out", result.stderr)
            row = run(os.environ["DENBUN"], "codes", "--codes", self.out, "intensity_station", "0123501")
            self.assertIn("架空町二", row.stdout)
            self.assertEqual(row.stderr, "")
            self.assertIn("102\t架空岳\t\t\t", (self.out / "volcano.tsv").read_text("utf-8"))

    def test_the_checkouts_tables_keep_our_english(self):
        copy = self.folder / "checkout"
        for part in ("codetables", "scripts", "tools"):
            shutil.copytree(ROOT / part, copy / part)
        write_xlsx(self.book, SHEETS)
        self.assertEqual(self.update(self.book, root=copy).returncode, 0)
        ours = [line for line in (ROOT / "codetables/volcano.tsv").read_text("utf-8").splitlines() if line[:3] in ("101", "102")]
        updated = (copy / "codetables/volcano.tsv").read_text("utf-8").splitlines()
        self.assertEqual(updated[-3:], [ours[0], ours[1].replace("羅臼岳", "架空岳"), "999\t新山"])
        self.assertFalse((copy / "codetables/intensity_station.tsv").exists())

    def test_a_faulty_workbook_changes_nothing(self):
        for sheets, cause in (({**SHEETS, "bad": [["火山名"], ["Code", "Name"], ["1O1", "山"]]}, "sheet bad, row 3"),
                              ({"empty": [["a"]]}, "no sheet has a code table"), (None, "not a sound")):
            if sheets:
                write_xlsx(self.book, sheets)
            else:
                self.book.write_bytes(self.book.read_bytes()[:200])
            result = self.update(self.book, self.out)
            self.assertEqual(result.returncode, 2)
            self.assertIn(cause, result.stderr)
            self.assertFalse(self.out.exists())

    @unittest.skipUnless((JMA / "workbook").is_dir(), "no reference material")
    def test_jmas_stations_let_check_notice_a_wrong_code(self):
        self.assertEqual(self.update(JMA / "workbook/codes-2024-07.xls", self.out).returncode, 0)
        sample = (JMA / "samples/32-39_11_05_240613_VXSE53.xml").read_text("utf-8")
        start = sample.index("<Code>", sample.index("<IntensityStation>")) + len("<Code>")
        wrong = self.folder / "wrong.xml"
        wrong.write_text(sample[:start + 5] + "98" + sample[start + 7:], "utf-8")
        code = sample[start:start + 5] + "98"
        self.assertNotIn(code, run(os.environ["DENBUN"], "check", wrong).stderr)
        self.assertIn(code, run(os.environ["DENBUN"], "check", "--codes", self.out, wrong).stderr)
