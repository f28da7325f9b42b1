"""`denbun drill`: whatever it writes is a drill of the present, and reaches the place."""
import csv
import os
import random
import re
import subprocess
import unittest
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta, timezone

from commands import composed, denbun, lines_of
from harness import DENBUN, ROOT, Case


def sent(line):
    return datetime.fromisoformat(line["pressDateTime"])


def replayed(*telegrams, speed=0):
    return denbun("drill", "--speed", speed, "-", given="\n".join(telegrams))


class Composed(Case):
    def faults_of(self, town):
        code, name, coasts, volcanoes = (town[column] for column in ("code", "name", "coasts", "volcanoes"))
        drill = denbun("drill", "--speed", 0, "--place", code).stdout
        faults = [denbun(*judge, "-", given=drill).stderr for judge in (["validate"], ["check", "--series"])]
        changes = lines_of("track", "--changes", "--place", code, "-", given=drill)
        kinds = {alert["kind"] for change in changes for alert in change["drillAlerts"] if not alert.get("late")}
        expected = {"regions_warned", "observed_intensity_raised"}
        expected |= {"tsunami_raised", "tsunami_lifted"} if coasts else set()
        expected |= {"volcano_raised", "volcano_lowered"} if volcanoes else set()
        faults += [f"no {kind}" for kind in expected - kinds]
        faults += ["a real alert" for change in changes if change["alerts"]]
        return [f"{name}: {fault}" for fault in faults if fault]

    def test_every_town_gets_a_sound_drill_of_each_of_its_hazards(self):
        """tests/slow/drills takes all the towns."""
        with open(ROOT / "geography/towns.tsv", encoding="utf-8") as file:
            rows = csv.DictReader((line for line in file if not line.startswith("#")), delimiter="\t")
            towns = [town for town in rows if town["region"]]
        self.assertGreaterEqual(len(towns), 1894)
        chosen = towns if os.environ.get("DENBUN_ALL_TOWNS") else random.Random(1).sample(towns, 25)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            self.assertEqual(sum(pool.map(self.faults_of, chosen), []), [])

    def test_other_kinds_of_place(self):
        for place, hazards in (("北海道", {"shaking", "tsunami", "volcano"}), ("仙台市", {"shaking", "tsunami"}),
                               ("coast:380", {"tsunami"}), ("volcano:506", {"volcano"}), ("埼玉県南部", {"shaking"}),
                               ("国後島", {"shaking", "tsunami", "volcano"})):
            with self.subTest(place):
                drill = denbun("drill", "--speed", 0, "--place", place).stdout
                self.assertEqual(denbun("check", "--series", "-", given=drill).stderr, "")
                changes = lines_of("track", "--changes", "--place", place, "-", given=drill)
                self.assertGreaterEqual({alert["hazard"] for change in changes for alert in change["drillAlerts"]}, hazards)

    def test_it_lasts_two_minutes_and_says_what_it_is(self):
        lines = lines_of("json", "-", given=denbun("drill", "--speed", 0, "--place", "鹿児島市").stdout)
        self.assertEqual(sent(lines[-1]) - sent(lines[0]), timedelta(minutes=2))
        self.assertEqual({(line["status"], line["headline"][:4]) for line in lines}, {("訓練", "【訓練】")})

    def test_it_reaches_a_follower_as_drills_alone(self):
        drill = denbun("drill", "--speed", 1000, "--place", "八戸市").stdout.encode()
        changes = self.replay(drill, arguments=("--drills", "--place", "八戸市")).changes
        alerts = [alert for change in changes for alert in change["drillAlerts"]]
        self.assertEqual([change for change in changes if change["alerts"]], [])
        self.assertLessEqual({"regions_warned", "tsunami_raised", "tsunami_lifted"}, {alert["kind"] for alert in alerts})
        self.assertEqual([alert for alert in alerts if alert.get("late")], [])

    def test_the_first_telegram_comes_at_once_and_the_next_waits(self):
        with subprocess.Popen([DENBUN, "drill", "--speed", "0.01", "--place", "八戸市"], stdout=subprocess.PIPE) as drill:
            first = drill.stdout.readline()
            drill.kill()
            self.assertIn("緊急地震速報", first.decode())
            self.assertEqual(drill.stdout.read(), b"")


class Replayed(unittest.TestCase):
    def test_every_fixture_becomes_a_drill_that_ends_now(self):
        for path in sorted((ROOT / "tests/fixtures").iterdir()):
            with self.subTest(path.name):
                before = datetime.now(timezone.utc).replace(microsecond=0)
                line, = lines_of("json", "-", given=denbun("drill", "--speed", 0, path).stdout)
                self.assertEqual(line["status"], "訓練")
                self.assertTrue(before <= sent(line) <= datetime.now(timezone.utc), line["pressDateTime"])
                if path.suffix == ".xml":
                    self.assertIn("これは訓練です", line["headline"])

    def test_times_keep_their_distances_and_twins_share_a_new_id(self):
        xml, code, report = lines_of("json", "-", given=replayed(*map(composed, ("vxse53", "vxse45", "code-37"))).stdout)
        self.assertEqual(sent(report) - sent(code), timedelta(minutes=4, seconds=45))
        self.assertEqual({xml["eventId"], code["eventId"]}, {report["eventId"]})
        self.assertNotEqual(report["eventId"], "20300501120000")
        for line in (xml, code):
            region, = (region for region in line["body"]["intensity"]["regions"] if region["code"] == "411")
            self.assertEqual(datetime.fromisoformat(region["arrivalTime"]) - sent(line), timedelta(seconds=16))

    def test_a_cancellation_stays_one(self):
        line, = lines_of("json", "-", given=replayed(re.sub("^37 03 00", "39 03 10", composed("code-37"))).stdout)
        self.assertEqual((line["status"], line["infoType"]), ("訓練", "取消"))

    def test_a_volcano_keeps_its_number(self):
        line, = lines_of("json", "-", given=replayed(composed("vfvo50")).stdout)
        self.assertEqual(line["eventId"], "506")

    def test_what_cannot_be_marked_is_refused_and_the_rest_is_written(self):
        warning = composed("vtse41")
        for bad in (warning[:len(warning) // 2], warning.replace("通常", "不明"), warning.replace("seismology1", "meteorology1"),
                    "37 03 00 300501120015 C11\n9999\n緊急地震速報\n="):
            with self.subTest(bad[-40:]):
                run = replayed(bad, composed("vxse52"))
                self.assertEqual(run.returncode, 1)
                self.assertIn("drill.refused", run.stderr)
                self.assertEqual([line["type"] for line in lines_of("json", "-", given=run.stdout)], ["震源に関する情報"])

    def test_wrong_usage(self):
        for arguments in ((), ("--place", "八戸市", "-"), ("--speed", "-1", "-"), ("--speed", "nan", "-"), ("--place", "Atlantis")):
            with self.subTest(arguments):
                self.assertEqual(denbun("drill", *arguments).returncode, 2)
