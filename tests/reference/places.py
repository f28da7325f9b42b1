"""Usage: places.py DENBUN REFERENCE_DIR

Checks every municipality against JMA's tables and samples, which it reads by itself.
"""
import csv
import json
import re
import subprocess
import sys
import unittest
from pathlib import Path
from xml.etree import ElementTree

DENBUN, REFERENCE = sys.argv[1], Path(sys.argv[2])
if not (REFERENCE / "geo").is_dir():
    sys.exit(77)

SAMPLES = REFERENCE / "jma/samples"
LEVELS = {"52": "major_warning", "53": "major_warning", "51": "warning", "62": "advisory",
          "71": "forecast", "72": "forecast", "73": "forecast"}
SOUNDS = dict(zip(
    "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわんがぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽ",
    "a i u e o ka ki ku ke ko sa shi su se so ta chi tsu te to na ni nu ne no ha hi fu he ho ma mi mu me mo ya yu yo "
    "ra ri ru re ro wa n ga gi gu ge go za ji zu ze zo da ji zu de do ba bi bu be bo pa pi pu pe po".split()))


def table(path):
    with (REFERENCE / path).open(encoding="utf-8") as rows:
        return {row["code"]: row for row in csv.DictReader(rows, delimiter="\t")}


def denbun(*arguments):
    return [json.loads(line) for line in subprocess.run([DENBUN, *arguments], capture_output=True).stdout.splitlines()]


def changes_of_every_town(paths):
    return denbun("track", "--changes", *(f"--place={code}" for code in TOWNS), *paths)


def romanised(kana):
    letters = ""
    for sign in kana:
        if sign in "ゃゅょ":
            glide = "" if letters.endswith(("shi", "chi", "ji")) else "y"
            letters = letters[:-1] + glide + "auo"["ゃゅょ".index(sign)]
        elif sign not in "っー":
            letters += SOUNDS[sign]
    return letters


def pattern_of(english):
    """It allows for what romanisations disagree on: long vowels, doubled letters, and m for n."""
    letters = re.sub("oh(?![aiueo])", "o", re.sub("[^a-z]", "", english.lower()).replace("tch", "ch"))
    letters = re.sub(r"(.)\1+", r"\1", letters)
    return "".join({"o": "(o|ou)+", "m": "[mn]+", "n": "n+"}.get(letter, letter + "+") for letter in letters) + "$"


TOWNS = table("jma/codes/city.tsv")


class Places(unittest.TestCase):
    def test_each_town_is_told_its_coasts_levels_through_2011(self):
        coasts = {code: row["coasts"].split() for code, row in table("geo/city_coast.tsv").items()}
        paths = sorted(SAMPLES.glob("32-39_11_*_VTSE*"))
        changes = {change["pressDateTime"]: change["alerts"] for change in changes_of_every_town(paths)}
        heard, levels = {code: {} for code in TOWNS}, {}
        for report in map(ElementTree.parse, paths):
            if report.findtext(".//{*}Title").startswith("津波警報"):
                levels = {item.findtext("{*}Area/{*}Code"): LEVELS.get(item.findtext("{*}Category/{*}Kind/{*}Code"), "none")
                          for item in report.iterfind(".//{*}Forecast/{*}Item")}
            for alert in changes.get(report.findtext(".//{*}DateTime"), []):
                heard[alert["place"]["code"]].update({area["code"]: alert["level"] for area in alert["areas"]})
            for code in TOWNS:
                own = {coast: levels[coast] for coast in coasts.get(code, []) if levels.get(coast, "none") != "none"}
                self.assertEqual({coast: level for coast, level in heard[code].items() if level != "none"}, own, code)
        self.assertEqual(len(paths), 8)

    def test_each_town_is_told_its_own_intensity_of_2011(self):
        path, = SAMPLES.glob("32-39_11_05*")
        report = ElementTree.parse(path)
        regions = {area.findtext("{*}Code"): area.findtext("{*}MaxInt") for area in report.iterfind(".//{*}Pref/{*}Area")}
        codes = {town["name"]: code for code, town in TOWNS.items()}  # A ward of Hamamatsu has since had a new code.
        own = {codes.get(city.findtext("{*}Name"), city.findtext("{*}Code")):
               (city.findtext("{*}MaxInt"), city.findtext("{*}Condition"))
               for city in report.iterfind(".//{*}City")}
        heard = {alert["place"]["code"]: alert for alert in changes_of_every_town([path])[0]["alerts"]}
        for code, town in TOWNS.items():
            intensity, is_unreported = own.get(code, (regions.get(town["region_code"]), None))
            if is_unreported and (intensity or "0") < "5":
                intensity = "5-"
            self.assertEqual(heard.get(code, {}).get("intensity"), intensity, code)
            self.assertEqual("municipalities" in heard.get(code, {}), code in own, code)
        self.assertGreater(len(own), 1200)

    def test_each_english_name_agrees_with_its_kana(self):
        readings = table("jma/codes/volcano_city.tsv") | TOWNS
        places = denbun("places", "--json", *readings)
        self.assertEqual(len(places), len(readings))
        translated = {"南アルプス市", "大島町", "国後島", "択捉島", "八丈支庁", "川根本町"}
        for place in places:
            name, _, kind = place["english"].split(",")[0].rpartition(" ")
            sounds = re.sub("(shi|ku|machi|chou|mura|son)$", "", romanised(readings[place["code"]]["kana"]))
            if place["name"] not in translated and name:
                self.assertRegex(sounds, pattern_of(name), place)
                kinds = {"市": "City", "町": "Town", "村": "Village", "区": "City" if place["code"][:2] == "13" else "Ward"}
                self.assertEqual(kind, kinds[place["name"][-1]], place)

    def test_each_town_is_found_by_its_full_name_and_reading(self):
        wholes = table("jma/codes/volcano_city.tsv")
        for column in ("name", "kana"):
            spellings = [row[column] for row in wholes.values()]
            found = {place["query"]: place for place in denbun("places", "--json", *spellings)}
            for code, row in wholes.items():
                if spellings.count(row[column]) > 1:
                    self.assertNotIn(row[column], found)
                else:  # A region of the same name has that town alone.
                    self.assertIn(code, [found[row[column]]["code"], found[row[column]]["municipalities"][0]["code"]], row)

    def test_a_point_in_each_region_is_in_a_town_of_that_region_or_is_said_to_be_near_a_border(self):
        points = {f"{point['lat']},{point['lon']}": code for code, point in table("geo/region_point.tsv").items()}
        places = denbun("places", "--json", *points)
        self.assertEqual(len(places), len(points))
        for place in places:
            if place["regions"][0]["code"] != points[place["query"]]:
                warning = subprocess.run([DENBUN, "places", place["query"]], capture_output=True, text=True).stderr
                self.assertIn(points[place["query"]], [TOWNS[code]["region_code"] for code in re.findall(r"\d{7}", warning)])

    def test_every_town_has_a_cell(self):
        grid = Path(__file__).parents[2] / "geography/grid.tsv"
        self.assertLessEqual(set(TOWNS), {line[:7] for line in grid.read_text("utf-8").splitlines()})
        self.assertLess(grid.stat().st_size, 300_000)


unittest.main(argv=sys.argv[:1])
