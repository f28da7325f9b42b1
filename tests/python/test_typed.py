"""The typed header, bodies, alerts and situation; places and maps."""
import dataclasses
import enum
import json
import os
import re
import subprocess
import sys
import tempfile
import types
import typing
import unittest
from datetime import datetime, timedelta, timezone
from pathlib import Path

import denbun
from denbun import Intensity, alerts, earthquakes, places, tsunamis, values, volcanoes

ROOT = Path(__file__).parents[2]
FIXTURES = ROOT / "tests/fixtures"
REFERENCE = Path(os.environ.get("DENBUN_REFERENCE_DIR", "none"))
EVERY_TELEGRAM = sorted([*FIXTURES.iterdir(), *REFERENCE.glob("jma/samples/*.xml"), *REFERENCE.glob("jma/live/*.xml")])


def command(*arguments):
    return subprocess.run([os.environ["DENBUN"], *arguments], capture_output=True, text=True, check=True).stdout


class Types(unittest.TestCase):
    hints = {}

    def assert_is(self, value, hint):
        """Also that the library wrote every field that has no default, and no other name."""
        if isinstance(hint, types.UnionType):
            return value is None or self.assert_is(value, typing.get_args(hint)[0])
        self.assertIs(type(value), typing.get_origin(hint) or hint)
        if isinstance(value, tuple):
            for item in value[:3]:
                self.assert_is(item, typing.get_args(hint)[0])
        elif isinstance(value, datetime):
            self.assertEqual(value.utcoffset(), timedelta(hours=9))
        elif dataclasses.is_dataclass(value):
            if hint not in self.hints:
                self.hints[hint] = typing.get_type_hints(hint)
            self.assertLessEqual(set(vars(value)), set(self.hints[hint]))
            for name, field_hint in self.hints[hint].items():
                self.assert_is(getattr(value, name), field_hint)

    def test_every_value_has_its_declared_type(self):
        families = set()
        for path in EVERY_TELEGRAM:
            result, tracker = denbun.parse(path), denbun.Tracker()
            update = tracker.add(result)
            for value in (result.header, result.body, *update.typed_alerts, *update.typed_drill_alerts,
                          *tracker.in_force(drills=True)[:3]):
                self.assert_is(value, type(value))
            self.assertEqual([(alert.kind.value, alert.trend.value, alert.text) for alert in update.typed_alerts],
                             [(alert["kind"], alert["trend"], alert["text"]) for alert in update.alerts])
            families.add(type(result.body))
        self.assertLessEqual(set(typing.get_args(denbun.Body)), families)

    def test_each_enum_has_the_members_of_the_cpp_one_in_their_order(self):
        headers = "".join(path.read_text("utf-8") for path in (ROOT / "src/include/denbun").glob("*.hpp"))
        found = {value for module in (denbun, alerts, earthquakes, places, tsunamis, values, volcanoes)
                 for value in vars(module).values() if isinstance(value, enum.EnumMeta) and len(value) > 0}
        self.assertGreater(len(found), 30)
        for one in found:
            declaration = re.search(r"enum class %s \{(.*?)\n\};" % one.__name__, headers, re.DOTALL)[1]
            self.assertEqual([member.name.lower() for member in one], re.findall(r"^  (\w+),", declaration, re.MULTILINE))


class Values(unittest.TestCase):
    def test_an_early_warning(self):
        result = denbun.parse(FIXTURES / "vxse45.xml")
        written = re.search("<ReportDateTime>(.*?)<", (FIXTURES / "vxse45.xml").read_text("utf-8"))[1]
        self.assertEqual(result.header.report_time, datetime.fromisoformat(written).astimezone(timezone.utc))
        self.assertEqual((result.header.type, result.header.is_real), (denbun.TelegramType.EEW_GROUND_MOTION, True))
        source, region = result.body.source, result.body.regions[0]
        self.assertEqual((source.position.latitude, source.position.longitude), (34.7, 138.5))
        self.assertEqual((region.code, region.is_warning, region.intensity.upper), ("442", True, Intensity.SIX_UPPER))
        self.assertRaises(dataclasses.FrozenInstanceError, setattr, region, "code", "1")
        self.assertEqual(len({region, dataclasses.replace(region)}), 1)

    def test_a_placeholder_is_never_a_position(self):
        for name in ("vxse43-assumed.xml", "vxse44-level.xml"):
            source = denbun.parse(FIXTURES / name).body.source
            self.assertEqual((source.position, source.depth, source.magnitude, source.origin_time), (None,) * 4)

    def test_unknown_is_never_a_number(self):
        text = (FIXTURES / "vtse41.xml").read_text("utf-8")
        tsunami = denbun.parse(text).body
        shizuoka = next(coast for coast in tsunami.forecasts if coast.code == "380")
        height, magnitude = shizuoka.highest_wave.height, tsunami.earthquakes[0].magnitude
        self.assertEqual((height.metres, height.qualifier), (None, tsunamis.HeightQualifier.HUGE))
        self.assertEqual((magnitude.value, magnitude.state), (None, earthquakes.MagnitudeState.ABOVE_EIGHT))
        self.assertGreater(tsunami.highest_level, denbun.TsunamiLevel.WARNING)
        self.assertIsNone(denbun.parse(re.sub("<ReportDateTime>[^<]*", "<ReportDateTime>soon", text)).header.report_time)
        self.assertEqual((denbun.parse(b"junk").header, denbun.parse(b"junk").body), (None, None))

    def test_one_update_serves_each_place(self):
        tracker = denbun.Tracker()
        update = tracker.add(denbun.parse(FIXTURES / "vtse41.xml"), place="愛知県")
        alert = update.for_place(denbun.find_place("焼津"), lang="en").typed_alerts[0]
        self.assertEqual((alert.tsunami, alert.place.name), (denbun.TsunamiLevel.MAJOR_WARNING, "焼津市"))
        self.assertTrue(alert.text.startswith("Major Tsunami Warning for Yaizu"))
        self.assertEqual([entry.tsunami.level for entry in tracker.in_force("焼津")], [denbun.TsunamiLevel.MAJOR_WARNING])


class PlacesAndMaps(unittest.TestCase):
    def test_finding_a_place(self):
        for query in ("はちのへ", "Hachinohe", (40.49, 141.48)):
            place = denbun.find_place(query)
            self.assertEqual((place.code, place.coasts[0].name), ("0220300", "青森県太平洋沿岸"))
        self.assertRaisesRegex(ValueError, "choose from", denbun.find_place, "池田町")

    def test_maps_are_the_commands(self):
        path = FIXTURES / "vtse41.xml"
        result, tracker = denbun.parse(path), denbun.Tracker()
        tracker.add(result)
        self.assertEqual(result._repr_svg_(), command("map", path))
        self.assertEqual(result.map(place="焼津", lang="en")._repr_svg_(), command("map", "--place", "焼津", "--lang", "en", path))
        self.assertEqual(tracker.map("焼津"), command("map", "--place", "焼津", path, path))
        self.assertEqual(result.geojson(), json.loads(command("geojson", path)))

    def test_a_faulty_shape_file_warns_and_the_map_is_still_drawn(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (folder / "tsunami_area.geojson").write_text("[1")
        result, tracker = denbun.parse(FIXTURES / "vtse41.xml"), denbun.Tracker()
        tracker.add(result)
        for draw in (result.map, tracker.map, result.geojson):
            with self.assertWarnsRegex(RuntimeWarning, "tsunami_area.geojson"):
                self.assertEqual(draw(geo=folder), draw())

    def test_what_could_not_be_read_is_not_drawn_as_calm(self):
        junk, tracker = denbun.parse(b"junk"), denbun.Tracker()
        self.assertIsNone(junk._repr_svg_())
        self.assertRaises(ValueError, junk.map)
        tracker.add(junk)
        self.assertIn("could not be read whole", tracker.map(lang="en"))

    def test_the_manuals_examples_run(self):
        program = "\n".join(re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text("utf-8"), re.DOTALL))
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (folder / "examples").symlink_to(ROOT / "examples")
        run = subprocess.run([sys.executable, "-B", "-c", program], cwd=folder, capture_output=True, text=True)
        self.assertIn("Major Tsunami Warning for Yaizu", run.stdout, run.stderr)
        self.assertTrue((folder / "map.svg").exists())
