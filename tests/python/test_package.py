"""PYTHONPATH leads to the package, and $DENBUN is the command."""
import copy
import gzip
import io
import json
import os
import re
import subprocess
import sys
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from datetime import datetime, timedelta
from pathlib import Path

import denbun
from denbun import Intensity

ROOT = Path(__file__).parents[2]
FIXTURES = ROOT / "tests/fixtures"
REFERENCE = Path(os.environ.get("DENBUN_REFERENCE_DIR", ROOT.parent / "shared"))
WARNING, TSUNAMI = ((FIXTURES / name).read_text("utf-8") for name in ("vxse45.xml", "vtse41.xml"))


def command(*arguments):
    """The lines of JSON on its stdout, and those on its stderr."""
    run = subprocess.run([os.environ["DENBUN"], *arguments, "--diagnostics", "json"], capture_output=True)
    return [[json.loads(line) for line in stream.splitlines()] for stream in (run.stdout, run.stderr)]


class Reading(unittest.TestCase):
    def expect_as_the_command(self, paths):
        self.assertTrue(paths)
        for path in paths:
            results, (lines, diagnostics) = list(denbun.read(path)), command("json", path)
            self.assertEqual([result.json for result in results if result.json], lines, path)
            self.assertEqual([{"file": str(path), **asdict(found)} for result in results for found in result.diagnostics],
                             diagnostics, path)
            if len(results) == 1:
                self.assertEqual(denbun.parse(path).json, results[0].json, path)

    def test_the_fixtures_read_as_in_the_command(self):
        self.expect_as_the_command(list(FIXTURES.iterdir()))

    @unittest.skipUnless((REFERENCE / "jma").is_dir(), "no reference material")
    def test_every_reference_telegram_reads_as_in_the_command(self):
        paths = [path for folder in ("jma", "field", "dmdata") for path in (REFERENCE / folder).rglob("*")
                 if path.is_file() and (path.suffix in (".xml", ".txt") or path.name.endswith(".xml.gz"))]
        self.assertGreater(len(paths), 205)
        self.expect_as_the_command(paths)

    def test_bytes_text_and_a_path_are_alike(self):
        expected = denbun.parse(FIXTURES / "vxse45.xml").json
        self.assertEqual(expected["eventId"], "20300501120000")
        for data in (WARNING, WARNING.replace("UTF-8", "Shift_JIS"), WARNING.encode(), bytearray(WARNING.encode()),
                     memoryview(gzip.compress(WARNING.encode()))):
            result = denbun.parse(data)
            self.assertEqual((result.ok, result.diagnostics, result.json), (True, [], expected))
        self.assertRaises(TypeError, denbun.parse, 5)
        self.assertRaises(FileNotFoundError, denbun.parse, FIXTURES / "missing.xml")

    def test_text_is_never_opened_as_a_file(self):
        name = str(FIXTURES / "vxse45.xml")
        for result in (denbun.parse(name), *denbun.read(name)):
            self.assertEqual((result.ok, result.json, result.is_real, result.is_damaged), (False, None, False, True))
            self.assertIn("pathlib.Path", str(result.diagnostics[0]))

    def test_real_cancelled_and_damaged(self):
        for text, expected in ((WARNING, (True, False, False)), (WARNING.replace("通常", "訓練"), (False, False, False)),
                               (FIXTURES / "vxse45-cancel.xml", (True, True, False)), (WARNING[:-200], (True, False, True))):
            result = denbun.parse(text)
            self.assertEqual((result.is_real, result.is_cancelled, result.is_damaged), expected)
        self.assertEqual(len(denbun.parse(WARNING[:-200]).warned_areas), 3)
        self.assertIsNone(denbun.parse(WARNING[:-200], strict=True).json)

    def test_intensities_are_ordered_and_ranges_may_be_open(self):
        self.assertEqual([str(step) for step in sorted(reversed(Intensity))], "0 1 2 3 4 5- 5+ 6- 6+ 7".split())
        self.assertRaises(TypeError, lambda: Intensity.FIVE_UPPER >= 5)
        area = denbun.parse(WARNING).warned_areas[0]
        self.assertEqual((area.code, area.level, str(area.intensity)), ("442", "warning", "6- to 6+"))
        self.assertEqual([(area.intensity.will_reach(step), area.intensity.may_reach(step)) for step in ("6-", "6+", "7")],
                         [(True, True), (False, True), (False, False)])
        level = denbun.parse(FIXTURES / "vxse44-level.xml").max_intensity
        self.assertEqual((str(level), level.upper, level.may_reach(Intensity.SEVEN)), ("5- or more", None, True))

    def test_validate_and_check(self):
        verdicts = [denbun.validate(data) for data in (WARNING, WARNING[:-200], FIXTURES / "code-37.txt")]
        self.assertEqual([(one.verdict, bool(one)) for one in verdicts],
                         [("valid", True), ("invalid", False), ("not validated", False)])
        breach = WARNING.replace("<EventID>20300501120000", "<EventID>1")
        self.assertTrue(denbun.check(breach).diagnostics and not denbun.parse(breach).diagnostics)

    def test_a_telegram_comes_out_of_an_open_pipe_at_once(self):
        source, sink = os.pipe()
        with open(source) as stream, open(sink, "wb", buffering=0) as line:
            line.write(WARNING.encode())
            self.assertEqual(next(denbun.read(stream)).type, "VXSE45")

    def test_a_telegram_behind_cut_off_xml_comes_out_of_a_silent_source(self):
        xml, is_heard = (FIXTURES / "vxse53.xml").read_bytes(), threading.Event()

        def chunks():
            yield xml[:xml.index(b"<Text>") + 6] + (FIXTURES / "code-37.txt").read_bytes()
            self.assertTrue(is_heard.wait(60))

        for result in denbun.read(chunks()):
            if result.warned_areas:
                is_heard.set()

    def test_a_failed_checksum_is_damage(self):
        member = bytearray(gzip.compress((FIXTURES / "vtse41.xml").read_bytes()))
        member[-6] ^= 1
        self.assertEqual([result.diagnostics[0].id for result in denbun.read(member)], ["input.gzip"])

    def test_a_stream_that_fails_gives_what_it_had(self):
        def chunks():
            yield TSUNAMI.encode() + WARNING[:-200].encode()
            raise ConnectionResetError
        results = []
        self.assertRaises(ConnectionResetError, results.extend, denbun.read(chunks()))
        self.assertEqual([(one.type, one.ok) for one in results], [("VTSE41", True), ("VXSE45", False)])
        self.assertEqual(len(list(denbun.read(io.StringIO(WARNING + TSUNAMI)))), 2)

    def test_other_threads_run_while_it_reads(self):
        large, has_run = WARNING.encode().replace(b"<Head ", b"<!-- -->" * 500_000 + b"<Head "), threading.Event()
        self.addCleanup(sys.setswitchinterval, sys.getswitchinterval())
        sys.setswitchinterval(1000)  # The other thread can now run only if the GIL is given up.
        gate = threading.Lock()
        gate.acquire()
        threading.Thread(target=lambda: gate.acquire() and has_run.set()).start()
        gate.release()
        self.assertTrue(any(denbun.parse(large).ok and has_run.is_set() for _ in range(500)))

    def test_the_readmes_example_runs(self):
        for readme in ("README.md", "README.ja.md"):
            code = re.search(r"```python\n(.*?)```", (ROOT / readme).read_text("utf-8"), re.DOTALL)[1]
            self.assertEqual(subprocess.check_output([sys.executable, "-B", "-c", code], cwd=ROOT).decode().splitlines(),
                             ["DRILL OR TEST", "静岡県中部 6- to 6+", "静岡県西部 5- to 5+", "静岡県伊豆 5+"])

    def test_it_ships_its_types_and_its_licence_note(self):
        package = Path(denbun.__file__).parent
        self.assertTrue((package / "py.typed").exists() and "GPLv2" in (package / "NOTICE").read_text())
        self.assertIn(denbun.__version__.encode(), subprocess.check_output([os.environ["DENBUN"], "--version"]))


class Tracking(unittest.TestCase):
    def test_it_alerts_and_stands_as_the_command_does(self):
        tracker, paths = denbun.Tracker(), [FIXTURES / f"{name}.xml" for name in ("vxse45", "vtse41", "vfvo50")]
        self.assertEqual([tracker.add(denbun.parse(path)).json for path in paths], command("track", "--changes", *paths)[0])
        self.assertEqual(tracker.situation(), command("situation", "--json", *paths)[0])
        self.assertEqual([(one["area"]["name"], one["level"]) for one in tracker.situation("愛知県")], [("愛知県外海", "warning")])

    def test_one_update_gives_any_place_its_alerts_in_either_language(self):
        update = denbun.Tracker().add(denbun.parse(TSUNAMI), place="焼津市")
        self.assertEqual([(alert["level"], alert["place"]["name"]) for alert in update.alerts], [("major_warning", "焼津市")])
        self.assertRegex(update.for_place("田原市", lang="en").alerts[0]["text"], "^Tsunami Warning for Tahara City")
        self.assertEqual([found.id for found in update.for_place("北区").diagnostics], ["place.ambiguous"])

    def test_a_drill_raises_no_alert(self):
        tracker = denbun.Tracker()
        update = tracker.add(denbun.parse(TSUNAMI.replace("通常", "訓練")))
        self.assertTrue(update.drill_alerts and tracker.situation(drills=True))
        self.assertEqual((update.alerts, tracker.situation()), ([], []))

    def test_the_clock_decides_what_has_run_out(self):
        tracker, now = denbun.Tracker(retention=None), datetime.fromisoformat("2030-05-01T12:01:00+09:00")
        self.assertEqual(tracker.add(denbun.parse(WARNING), place=["沖縄県", "Yaizu"], now=now).alerts[0]["kind"], "regions_warned")
        self.assertEqual([len(tracker.situation(now=now + timedelta(hours=hours))) for hours in (0, 1)], [4, 0])

    def test_a_bad_telegram_is_a_diagnostic_and_a_bad_argument_an_exception(self):
        tracker = denbun.Tracker()
        self.assertEqual(tracker.add(denbun.parse(b"")).diagnostics[0].id, "input.empty")
        self.assertRaisesRegex(ValueError, "coast:220", tracker.situation, "220")
        self.assertRaises(ValueError, tracker.situation, now=datetime(2030, 5, 1))
        self.assertRaises(ValueError, denbun.Tracker, timedelta(0))
        self.assertRaises(TypeError, tracker.add, WARNING)
        self.assertRaises(TypeError, copy.deepcopy, tracker)

    def test_threads_may_share_it(self):
        tracker = denbun.Tracker()
        with ThreadPoolExecutor(8) as pool:
            updates = pool.map(lambda _: tracker.add(denbun.parse(TSUNAMI)), range(200))
        self.assertEqual(sum(bool(update.alerts) for update in updates), 1)
