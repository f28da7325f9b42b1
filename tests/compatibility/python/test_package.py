"""A program written against the Python package of the releases. Add to it; never change what is in it."""
import io
import unittest
from dataclasses import astuple
from datetime import datetime, timedelta
from pathlib import Path

import denbun
import released_names
from denbun import Diagnostic, Intensity, IntensityRange, Result, Tracker, Update, Validation, WarnedArea

FIXTURES = Path(__file__).parents[2] / "fixtures"
WARNING = FIXTURES / "vxse45.xml"
NOW = datetime.fromisoformat("2030-05-01T12:00:30+09:00")


class Package(unittest.TestCase):
    def test_reading(self):
        content = WARNING.read_bytes()
        results = [denbun.parse(data, strict=True) for data in (WARNING, content, bytearray(content), content.decode())]
        results += [denbun.check(data=content, strict=False), *denbun.read(source=io.BytesIO(content), strict=True),
                    *denbun.read([content[:9], content[9:]]), *denbun.read(WARNING)]
        self.assertEqual(len(results), 8)
        for result in results:
            self.assertIsInstance(result, Result)
            self.assertEqual((result.ok, result.type, result.is_real, result.is_cancelled, result.is_damaged, result.is_whole),
                             (True, "VXSE45", True, False, False, True))
            self.assertEqual((result.json["eventId"], result.diagnostics), ("20300501120000", []))
        self.assertTrue(denbun.__version__.startswith("1."))

    def test_areas_and_intensities(self):
        result = denbun.parse(WARNING)
        area = result.warned_areas[0]
        self.assertEqual(area, WarnedArea("shaking", "442", "静岡県中部", "warning", area.intensity))
        self.assertIsInstance(area.intensity, IntensityRange)
        self.assertTrue(result.max_intensity.may_reach("5-") and area.intensity.will_reach(Intensity.FOUR))
        self.assertLessEqual(area.intensity.lower, area.intensity.upper)
        self.assertEqual([(one.name, str(one)) for one in Intensity][:10], list(zip(
            "ZERO ONE TWO THREE FOUR FIVE_LOWER FIVE_UPPER SIX_LOWER SIX_UPPER SEVEN".split(), "0 1 2 3 4 5- 5+ 6- 6+ 7".split())))

    def test_validation_and_diagnostics(self):
        self.assertEqual(denbun.validate(WARNING), Validation("valid", []))
        failed = denbun.validate(b"")
        self.assertEqual((failed.verdict, failed.ok, bool(failed)), ("invalid", False, False))
        self.assertEqual(astuple(failed.diagnostics[0])[:5], ("error", "input.empty", 1, 1, ""))
        diagnostic = Diagnostic(severity="warning", id="id", line=2, column=3, path="/p", message="m")
        self.assertEqual(str(diagnostic), "2:3: warning: m (at /p) [id]")
        self.assertIsNone(denbun.parse(b"").json)

    def test_tracking(self):
        tracker = Tracker(retention=timedelta(days=1))
        update = tracker.add(denbun.parse(WARNING), place=["静岡県"], now=NOW)
        self.assertEqual((update.alerts[0]["kind"], update.json["change"]), ("regions_warned", "new"))
        self.assertEqual(update, Update(update.alerts, [], [], update.json))
        self.assertEqual(tracker.situation("静岡県", now=NOW, drills=True)[0]["hazard"], "shaking")
        self.assertEqual(Tracker(None).situation(place=None), [])
        self.assertRaises(ValueError, tracker.situation, "Atlantis")
        self.assertRaises(TypeError, tracker.add, b"")

    def test_every_name_keeps_its_parameters_fields_and_values(self):
        today = released_names.today()
        for name, words in released_names.released().items():
            with self.subTest(name):
                self.assertEqual(today[name][:len(words)], words)
