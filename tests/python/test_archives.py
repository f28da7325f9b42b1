"""`read` on folders, archives and stores, and a tracker's `tick`."""
import bz2
import gzip
import io
import lzma
import os
import pickle
import re
import sqlite3
import tarfile
import tempfile
import threading
import unittest
import zipfile
from contextlib import closing
from datetime import datetime
from pathlib import Path

import denbun

ROOT = Path(__file__).parents[2]
FIXTURES = ROOT / "tests/fixtures"
WARNING, TSUNAMI = ((FIXTURES / name).read_bytes() for name in ("vxse45.xml", "vtse41.xml"))
MEMBERS = {"a.xml": WARNING, "README.txt": b"notes\n", "b/c.xml.gz": gzip.compress(TSUNAMI)}


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def tarred(members):
    content = io.BytesIO()
    with tarfile.open(fileobj=content, mode="w", format=tarfile.USTAR_FORMAT) as archive:
        for name, member in members.items():
            header = tarfile.TarInfo(name)
            header.size = len(member)
            archive.addfile(header, io.BytesIO(member))
    return content.getvalue()


def summary(results):
    return [(result.type, result.ok) for result in results]


class Archives(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def read(self, content):
        (self.folder / "archive").write_bytes(content)
        return list(denbun.read(self.folder / "archive"))

    def test_each_packing_gives_the_telegrams_and_skips_the_rest(self):
        tar = tarred(MEMBERS)
        for content in (zipped(MEMBERS), tar, gzip.compress(tar), bz2.compress(tar), lzma.compress(tar), zipped({"t": tar})):
            with self.subTest(content[:4]):
                self.assertEqual(summary(self.read(content)), [("VXSE45", True), ("VTSE41", True)])
                self.assertEqual(summary(denbun.read(content)), [("VXSE45", True), ("VTSE41", True)])

    def test_a_folder_is_read_in_order_and_a_failed_download_is_no_other_file(self):
        for name, content in {**MEMBERS, "d.xml": b"<html>404</html>", "e.zip": zipped({"f": WARNING})}.items():
            (self.folder / name).parent.mkdir(exist_ok=True)
            (self.folder / name).write_bytes(content)
        (self.folder / "loop").symlink_to(self.folder)
        results = [pickle.loads(pickle.dumps(result)) for result in denbun.read(self.folder)]
        self.assertEqual([(os.path.relpath(result.name, self.folder), result.ok) for result in results],
                         [("a.xml", True), ("b/c.xml.gz", True), ("d.xml", False), ("e.zip:f", True)])

    def test_a_failed_checksum_marks_the_telegram_and_loses_no_other(self):
        first, fault, second = self.read(zipped(MEMBERS).replace(b"<Serial>4", b"<Serial>5"))
        self.assertEqual((first.type, first.is_damaged), ("VXSE45", True))
        self.assertEqual(fault.diagnostics[0].id, "input.archive")
        self.assertTrue(second.ok)

    def test_a_wrong_checksum_round_a_tar_marks_all(self):
        content = gzip.compress(tarred(MEMBERS))
        self.assertEqual(summary(self.read(content[:-8] + b"\0\0\0\0" + content[-4:])),
                         [("VXSE45", False), ("VTSE41", False), (None, False)])

    def test_a_damaged_header_of_a_tar_is_told(self):
        content = tarred({"a": WARNING, "lost": WARNING, "c": TSUNAMI}).replace(b"lost\0", b"gone\0")
        self.assertEqual(summary(self.read(content)), [("VXSE45", True), (None, False), ("VTSE41", True)])

    def test_what_cannot_be_opened_is_told(self):
        deep = WARNING
        for _ in range(6):
            deep = lzma.compress(deep)
        for content, cause in ((zipped(MEMBERS)[:-30], "input.archive"), (b"\x28\xb5\x2f\xfd....", "input.archive"),
                               (deep, "limit.nesting")):
            self.assertEqual([result.diagnostics[0].id for result in self.read(content)], [cause])

    def test_stores_of_both_versions(self):
        for name, whole in (("store-v1.sql", [True, True]), ("store-v2.sql", [False, True])):
            script = (ROOT / "tests/compatibility" / name).read_text()
            script = re.sub(r"'(v[a-z]{3}\d\d)'", lambda found: f"x'{(FIXTURES / f'{found[1]}.xml').read_bytes().hex()}'", script)
            with closing(sqlite3.connect(self.folder / name)) as store:
                store.executescript(script)
            self.assertEqual([result.ok for result in denbun.read(self.folder / name)], whole)


class Edges(unittest.TestCase):
    def test_a_time_before_the_year_1_in_japan(self):
        xml = re.sub(rb"(<OriginTime>)[^<]+", rb"\g<1>0001-01-01T00:00:00+14:00", (FIXTURES / "vxse52.xml").read_bytes())
        self.assertEqual(denbun.parse(xml).body.earthquake.origin_time.year, 1)

    def test_a_quoted_declaration_stays_as_it_is(self):
        quoted = '<?xml version="1.0" encoding="Shift_JIS"?>'
        xml = TSUNAMI.decode().replace("<Text/>", f"<Text><![CDATA[{quoted}]]></Text>").replace("UTF-8", "EUC-JP")
        for result in (denbun.parse(xml), *denbun.read(xml + xml), *denbun.read(io.StringIO(xml + xml))):
            self.assertEqual(result.header.headline, quoted)

    def test_a_non_blocking_pipe_is_waited_for(self):
        def write(descriptor):
            with open(descriptor, "wb") as pipe:
                pipe.write(WARNING)

        for options in ({"mode": "rb"}, {"mode": "rb", "buffering": 0}, {"mode": "r"}):
            reading, writing = os.pipe()
            os.set_blocking(reading, False)
            threading.Timer(0.1, write, [writing]).start()
            with open(reading, **options) as pipe:
                self.assertEqual(summary(denbun.read(pipe)), [("VXSE45", True)])


class Ticks(unittest.TestCase):
    def test_a_warning_runs_out_once(self):
        tracker = denbun.Tracker()
        tracker.add(denbun.parse(WARNING))
        soon, later = (datetime.fromisoformat(f"2030-05-01T12:{minute}:00+09:00") for minute in ("01", "10"))
        self.assertEqual(tracker.tick(soon).alerts, [])
        alert, = tracker.tick(later, place="焼津市", lang="en").typed_alerts
        self.assertEqual(alert.kind, denbun.AlertKind.ENDED)
        self.assertIn("Yaizu", alert.text)
        self.assertEqual(tracker.tick(later).alerts, [])
        self.assertEqual(tracker.situation(), [])
