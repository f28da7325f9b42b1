"""Every value of the C++ model has a field in Python, and the library writes it."""
import dataclasses
import re
import unittest
from pathlib import Path

import denbun
from denbun import earthquakes, tsunamis, values, volcanoes

SOURCE = Path(__file__).parents[2] / "src"
HEADERS = re.sub(r"//.*", "", "".join(path.read_text("utf-8") for path in (SOURCE / "include/denbun").glob("*.hpp")))
WRITERS = "".join(path.read_text("utf-8") for path in (SOURCE / "c/typed").glob("*.?pp"))
BODIES = re.findall(r"\w+", re.search(r"std::variant<std::monostate,(.*?)>", HEADERS, re.DOTALL)[1])

# Structs whose Python class has another name, or whose members stand in the class of their owner.
CLASSES = {"Telegram": "Result", "CodeName": "Area", "WarnedArea": "EewArea", "Coordinate": "Position", "Point": "Position",
           "Hypocenter": "Earthquake", "SourceValues": "Placeholder", "Shaking": "ObservedArea", "VolcanoState": "Volcano",
           "PlumeHeight": "Plume", "AshSource": "VolcanoSite"}
# Structs that Python has as one plain value.
PLAIN = {"Decimal", "Term", "Range", "WaveConditions"}
# Members that have another name. One that is a struct of CLASSES is named by any of that struct's own.
FIELDS = {"has_skipped": "is_whole", "coordinate": "position", "point": "latitude", "hypocenter": "epicenter",
          "precise": "position", "precise_depth": "depth", "measured": "position", "shaking": "intensity", "state": "kind",
          "sva": "sva_cm_per_second", "offset": "offset_hours", "site": "code", "height": "above_crater",
          "is_sent_time_lost": "sent_time", "is_report_time_lost": "report_time", "is_detection_time_lost": "detection_time"}


def members_of(struct):
    """Each data member's type and name."""
    found = re.search(r"^(?:struct|class) %s \{(.*?)^\};" % struct, HEADERS, re.DOTALL | re.MULTILINE)
    public = found[1].split("private:")[0] if found else ""
    return re.findall(r"^  ([\w:<>]+) (\w+)(?: = [^;]*)?;", public, re.MULTILINE)


def structs_of_the_model():
    found, waiting = [], ["Telegram", *BODIES]
    while waiting:
        struct = waiting.pop()
        if struct in found or struct in PLAIN or not members_of(struct):
            continue
        found.append(struct)
        waiting += [name for type_name, _ in members_of(struct) for name in re.findall(r"\b[A-Z]\w+", type_name)]
    return found


def names_in_python(struct):
    name = CLASSES.get(struct, struct)
    cls = next(getattr(module, name) for module in (values, earthquakes, tsunamis, volcanoes, denbun) if hasattr(module, name))
    return {field.name for field in dataclasses.fields(cls)} if dataclasses.is_dataclass(cls) else set(dir(cls))


class Complete(unittest.TestCase):
    def test_no_value_of_the_model_is_missing(self):
        members = [(struct, member) for struct in structs_of_the_model() for _, member in members_of(struct)]
        self.assertGreater(len(members), 270)
        for struct, member in members:
            with self.subTest(f"{struct}::{member}"):
                names = names_in_python(struct)
                name = member if member in names else FIELDS.get(member)
                self.assertIn(name, names)
                self.assertTrue(f'"{name}"' in WRITERS or name == "is_whole")

    def test_the_typed_answers(self):
        fixtures = SOURCE.parent / "tests/fixtures"
        report = denbun.parse(fixtures / "vxse53.xml")
        self.assertEqual(report.header.serial_number, 2)
        self.assertEqual(report.header.target_time_precision, values.TimePrecision.MINUTE)
        stations = report.body.prefectures[0].regions[0].cities[0].stations
        self.assertEqual([station.is_jma_station for station in stations], [False, True])
        self.assertEqual(report.comments.tsunami_outlook, values.TsunamiOutlook.NONE)
        gauge = denbun.parse(fixtures / "vtse52.xml").body.observations[0].stations[0]
        self.assertEqual(gauge.sensor_type, tsunamis.TsunamiSensor.PRESSURE_GAUGE)
