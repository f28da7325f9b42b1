"""`drill` and `table` on JMA's own telegrams, against a reading of the XML that shares no code with denbun."""
import csv
import io
import json
import os
import re
import subprocess
import unittest
from collections import defaultdict
from datetime import datetime
from pathlib import Path
from xml.etree import ElementTree

JMA = Path(os.environ["DENBUN_REFERENCE_DIR"]) / "jma"
needs_reference = unittest.skipUnless(JMA.is_dir(), "there is no reference material")
EARLY = {"緊急地震速報（警報）", "緊急地震速報（予報）", "緊急地震速報（地震動予報）"}
FULL = "震源・震度に関する情報"
LOCATED = {FULL, "震源に関する情報", "顕著な地震の震源要素更新のお知らせ", "長周期地震動に関する観測情報"}


def denbun(*arguments, given=b""):
    return subprocess.run([os.environ["DENBUN"], *arguments], input=given, capture_output=True).stdout


def all_series():
    """JMA's samples of one series share the start of their names. What was really issued is grouped by its day."""
    series = defaultdict(list)
    for folder in ("samples", "samples-older", "code-telegrams/samples"):
        for path in sorted((JMA / folder).iterdir()):
            series[folder, *path.name.split("_")[:2]].append(path)
    for folder, digits in (("live", 8), ("code-telegrams/live", 6)):
        for path in sorted((JMA / folder).iterdir()):
            series[folder, path.name[:digits]].append(path)
    return series


def root_of(path):
    content = path.read_bytes()
    declared = re.search(rb'encoding="(.*?)"', content)
    return ElementTree.fromstring(content.decode(declared[1].decode()).lstrip("\ufeff") if declared else content)


def text(element, path):
    return element.findtext("/".join(f"{{*}}{step}" for step in path.split("/")), "").strip()


def every(element, name):
    return element.findall(f".//{{*}}{name}")


@needs_reference
class Replays(unittest.TestCase):
    def told(self, stream):
        places = [f"--place={place}" for place in ("宮城県", "静岡県", "鹿児島県", "輪島市", "北海道", "東京都", "長野県")]
        changes = map(json.loads, denbun("track", "--changes", *places, "-", given=stream).splitlines())
        return [(key, str(alert["place"]), alert["kind"], alert.get("late", False))
                for change in changes for key in ("alerts", "drillAlerts") for alert in change[key]]

    def by_status(self, paths):
        """A series may hold one event under two statuses, which a drill would join. Decoded text is refused."""
        series = defaultdict(list)
        for path in paths:
            run = subprocess.run([os.environ["DENBUN"], "json", path], capture_output=True)
            if run.returncode == 0 and b"code.decoded-text" not in run.stderr:
                line = json.loads(run.stdout)
                series[line["status"]].append((line["pressDateTime"], line["infoType"] == "取消", path))
        return [[path for *_, path in sorted(own)] for own in series.values()]

    def test_each_series_alerts_as_it_did_but_as_a_drill(self):
        count = 0
        for name, paths in all_series().items():
            for own in self.by_status(paths):
                original = self.told(b"\n".join(path.read_bytes() for path in own))
                found = self.told(denbun("drill", "--speed", "0", *own))
                expected = [("drillAlerts", *alert[1:]) for alert in original]
                with self.subTest(name):
                    self.assertEqual(found, expected)
                count += len(found)
        self.assertGreater(count, 300)


@needs_reference
class Tables(unittest.TestCase):
    def compare(self, name, columns, expected_of):
        count = 0
        for series, paths in all_series().items():
            if series[0].startswith("code"):
                continue
            rows = csv.DictReader(io.StringIO(denbun("table", name, "--drills", *paths).decode()))
            found = sorted(tuple(row[column] for column in ("event_id", *columns.split())) for row in rows)
            expected = sorted((event, *row) for (event, _), units in self.standing(paths).items() for row in expected_of(units))
            with self.subTest(series):
                self.assertEqual(found, expected)
            count += len(found)
        return count

    def standing(self, paths):
        """The newest report of each title, by event and status, without those that are cancelled."""
        def order(root):
            sent = datetime.fromisoformat(text(root, "Control/DateTime"))
            return sent, text(root, "Head/InfoType") == "取消", text(root, "Head/Serial")

        events = defaultdict(dict)
        for root in sorted(map(root_of, paths), key=order):
            title, ids, status = text(root, "Control/Title"), text(root, "Head/EventID"), text(root, "Control/Status")
            title = "early" if title in EARLY else title.removesuffix("a")
            is_cancellation = text(root, "Head/InfoType") == "取消"
            if title == "津波情報" and not every(root, "Observation") and not is_cancellation:
                continue
            for (other, other_status), units in events.items():
                if other_status == status and set(other.split()) & set(ids.split()):
                    units.pop(title, None)
            if not is_cancellation:
                events[ids, status][title] = root
        return events

    def test_earthquakes(self):
        def number(value):
            return f"{round(value, 4):g}"

        def source(root):
            quake = every(root, "Earthquake")[0]
            is_level_method = not text(quake, "OriginTime")
            if text(quake, "Condition") or is_level_method:
                return "", "", "", "", ""
            magnitude = text(quake, "Magnitude")
            written = re.findall(r"[+-][\d.]+", every(quake, "Coordinate")[0].text or "")
            position = [number(float(degrees)) for degrees in written[:2]] or ["", ""]
            return text(quake, "OriginTime"), text(quake, "Hypocenter/Area/Code"), *position, \
                "" if magnitude == "NaN" else number(float(magnitude))

        def expected(units):
            located = [root for title, root in units.items() if title in LOCATED]
            felt = [units[title] for title in (FULL, "震度速報", "長周期地震動に関する観測情報") if title in units]
            intensity = next(filter(None, (text(root, "Body/Intensity/Observation/MaxInt") for root in felt)), "")
            if located or "early" in units:
                root = located[-1] if located else units["early"]
                row = source(root)
                precise = every(root, "Coordinate")[1:]
                if precise:
                    parts = re.findall(r"\+(\d+)(\d\d\.\d+)", precise[0].text)[:2]
                    row = (*row[:2], *(repr(int(whole) + float(part) / 60) for whole, part in parts), row[4])
                return [(*row, intensity)]
            return [("", "", "", "", "", intensity)] if felt else []

        self.assertGreater(self.compare("earthquakes", "origin_time epicenter_code latitude longitude magnitude max_intensity",
                                        expected), 30)

    def test_intensities(self):
        def expected(units):
            for city in every(units[FULL], "City") if FULL in units else ():
                for station in every(city, "IntensityStation"):
                    is_unreported = "未入電" in text(station, "Int")
                    yield (text(city, "Code"), text(station, "Code"), text(station, "Name"),
                           "" if is_unreported else text(station, "Int"), str(is_unreported).lower())

        self.assertGreater(self.compare("intensities", "city_code station_code station intensity unreported", expected), 5000)

    def test_waves(self):
        def expected(units):
            for title in {"津波情報", "沖合の津波観測に関する情報"} & set(units):
                for station in every(every(units[title], "Observation")[0], "Station"):
                    height = text(station, "MaxHeight/TsunamiHeight")
                    yield (text(station, "Code"), text(station, "FirstHeight/ArrivalTime"), text(station, "MaxHeight/DateTime"),
                           "" if height in ("", "NaN") else f"{float(height):g}")

        self.assertGreater(self.compare("waves", "station_code first_arrival highest_time height_m", expected), 200)

    def test_eruptions(self):
        def expected(units):
            root = units.get("噴火に関する火山観測報", units.get("噴火速報"))
            if root is not None:
                volcano = every(every(root, "VolcanoInfo")[0], "Area")[0]
                time = next((each.text for each in every(root, "EventDateTime")), text(root, "Head/TargetDateTime"))
                height = text(root, "Body/VolcanoObservation/ColorPlume/PlumeHeightAboveCrater")
                yield text(volcano, "Code"), time or "", height

        self.assertGreater(self.compare("eruptions", "volcano_code time plume_height_m", expected), 3)
