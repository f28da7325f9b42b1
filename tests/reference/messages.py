"""Usage: messages.py DENBUN REFERENCE_DIR

Checks the messages against the field notes, and each of their figures against the telegrams, which it reads by itself.
"""
import csv
import itertools
import json
import re
import subprocess
import sys
import unicodedata
import unittest
from pathlib import Path
from xml.etree import ElementTree

DENBUN, REFERENCE = sys.argv[1], Path(sys.argv[2])
if not (REFERENCE / "field/messages").is_dir():
    sys.exit(77)

FOLDERS = {"S": "jma/samples", "L": "jma/live", "I": "field/issued", "M": "field/messages"}
with (REFERENCE / "jma/codes/city.tsv").open(encoding="utf-8") as rows:
    TOWNS = {row["code"]: row["name"] for row in csv.DictReader(rows, delimiter="\t")}
CODES = {name: code for code, name in TOWNS.items()}

# The inputs, the place, the last alert's kind and trend, words that its message has, and words that no message has.
ROWS = [
    ("S/32-39_11_02* M/tsunami-arr*", "八戸市", "tsunami_arrival_changed news", "about to arrive", "15:30 on"),
    ("S/32-39_12_0[1-7]*", "函館市", None, "waves of 3 m", "aftershock"),
    ("S/38-39_02_01* M/offshore*", "奄美市", "offshore_waves raised", "over 10 m", "withdrawn"),
    ("L/2024031203*", "銚子市", "earthquake_updated news", "no tsunami", "aftershock"),
    ("M/bulletin*", "銚子市", None, "a tsunami is possible", "no tsunami"),
    ("S/32-39_11_01*", "仙台市", None, "further information", "aftershock"),
    ("S/67_01_01* S/67_01_03*", "王滝村", "corrected news", "11:52", "withdrawn"),
    ("L/20240312033044* M/magnitude*", "銚子市", "corrected news", "M6.2", "aftershock"),
    ("M/20261118173154*", "八代市", None, "Long-period class 2", "aftershock"),
    ("I/66_02_02*", "小林市", "ash_forecast raised", "30cm or more", "1mm"),
    ("M/93_01_0[13]*", "肝付町", "ash_lowered cleared", "is lifted", "withdrawn"),
    ("M/asama-level*", "軽井沢町", "municipalities_warned raised", "evacuate now", "Level 1"),
    ("S/45_01_01* M/asama-cancelled*", "軽井沢町", "municipalities_warned raised", "４ｋｍ", "withdrawn"),
    ("S/38-39_02_0[13]* M/amami-raised* M/amami-height*", "十島村", None, "Major Tsunami Warning", "withdrawn"),
    ("S/38-39_02_0[13]* M/amami-gauge*", "十島村", None, "Tsunami Advisory", "withdrawn"),
    ("S/32-39_11_0[15]*", "多賀城市", "municipality_intensity news", "5- was observed in Tagajo", "replaces"),
    ("S/44_01*", "三島市", None, "Hakoneyama, near Mishima City, is at level 2", "warning for Mishima"),
    ("S/32-39_11_02*", "仙台市青葉区", "tsunami_raised raised", "the coast near", "Evacuate"),
    ("I/20240101* M/202401*_VTSE41* M/202401*_VTSE51*", "珠洲市", "tsunami_lifted cleared", "local government", "may follow"),
    ("M/20210218*", "福島市", None, "at 21:43", "21:42"),
    ("M/20231120*", "八丈町", "tsunami_assessed news", "Eruption abroad", "arthquake"),
    ("M/eruption-known*", "王滝村", "eruption raised", "27 Sep", "00:00"),
    ("S/37_01_0*", "宇和島市", "cancelled cleared", "is withdrawn. (JMA", "(M"),
    ("S/80*", "那覇市", None, "from Hokkaido to Chiba", "until"),
    ("S/74_01_04*", "高知市", None, "for the first week", "until"),
    ("M/20260908*", "小笠原村", None, "It is lowered", "raised"),
    ("I/20240101* L/20240101071418*", "輪島市", None, "take cover. Tsunami Warning in force", "(M7"),
]


def files(patterns):
    return [path for pattern in patterns.split() for path in sorted((REFERENCE / FOLDERS[pattern[0]]).glob(pattern[2:]))]


def changes(paths, *options):
    out = subprocess.run([DENBUN, "track", "--changes", *options, *paths], capture_output=True).stdout
    return [json.loads(line) for line in out.splitlines()]


def alerts_in(change):
    return change.get("alerts", []) + change.get("drillAlerts", [])


def narrow(text):
    return unicodedata.normalize("NFKC", text or "")


def step(text):
    return text.strip().replace("-", "弱").replace("+", "強")


def statements(root):
    """All that a telegram says, as (whose, what)."""
    for item in root.iterfind(".//{*}Tsunami/*/{*}Item"):
        coast = item.findtext("{*}Area/{*}Name")
        for owner, name in [(item, coast), *((station, station.findtext("{*}Name")) for station in item.iterfind("{*}Station"))]:
            for height in owner.iterfind("{*}MaxHeight/{*}TsunamiHeight"):
                yield name, narrow(height.get("description"))
                yield name, f"{height.text}m"
            for time in [*owner.iterfind("{*}FirstHeight/{*}ArrivalTime"), *owner.iterfind("{*}MaxHeight/{*}DateTime")]:
                yield name, time.text[11:16]
    for area in itertools.chain(root.iterfind(".//{*}Pref/{*}Area"), root.iterfind(".//{*}City")):
        # Old samples have provisional codes for towns that had just merged, so a name counts too.
        name, code = area.findtext("{*}Name"), area.findtext("{*}Code")
        whose = (code if code in TOWNS else CODES.get(name)) if area.tag.endswith("City") else name
        for path in ("{*}MaxInt", "{*}ForecastInt/{*}From", "{*}ForecastInt/{*}To"):
            yield whose, step(area.findtext(path, ""))
        for path in ("{*}MaxLgInt", "{*}ForecastLgInt/{*}From", "{*}ForecastLgInt/{*}To"):
            yield whose, "class " + area.findtext(path, "")
        yield whose, area.findtext("{*}ArrivalTime", "")[11:19]
    for time in root.iterfind(".//{*}Earthquake/{*}ArrivalTime"):
        yield "source", time.text[11:16]
    for magnitude in root.iterfind(".//{*}Earthquake/{*}Magnitude"):
        yield "source", magnitude.text
    for path, whose in ((".//{*}TargetDateTime", "source"), (".//{*}ReportDateTime", "issue")):
        yield whose, (root.findtext(path) or "")[11:16]
    for kind in root.iterfind(".//{*}Body/{*}VolcanoInfo/{*}Item/{*}Kind/{*}Name"):
        yield "volcano", narrow(kind.text)[:4]
    yield "ash", root.findtext(".//{*}ValidDateTime", "")[11:16]


def claims(message, town):
    """All that a Japanese message says, as (whose, what). A figure that no pattern takes is claimed for nobody."""
    day, clock, scale = r"(?:\d+月\d+日)?", r"(\d\d:\d\d)", r"(\d[弱強]?)"
    coast = None
    for sentence in re.split("。|続報: |訂正: |【.*?】", re.sub("＜.*＞", "", message)):
        if found := re.match(r"(.+?)(?:の沿岸)?に(?:(\d.*?)の|巨大な|高い)津波を(?:予想|推定)", sentence):
            coast = found[1]
            yield from [(coast, found[2])] if found[2] else []
        elif found := re.match(rf"(?:(.+?)(?:の沿岸)?の)?早いところでは.*?{day}{clock}に到達", sentence):
            yield found[1] or coast, found[2]
        elif found := re.match(rf"(.+?)で(?:{day}{clock}に)?(\d.*?)の津波を観測", sentence):
            yield from ((found[1], figure) for figure in found.groups()[1:] if figure)
        elif found := re.match(rf"(.+?)(（.*を含む地域）)?で震度{scale}を観測", sentence):
            yield found[1] if found[2] else town, found[3]
        elif found := re.match(rf"(.+?)の予想震度は{scale}(?:～{scale})?(?:以上)?(?:、到達は(.*))?", sentence):
            yield from ((found[1], figure) for figure in found.groups()[1:] if figure)
        elif found := re.match(rf"予想される最大震度は(.+)で{scale}(?:～{scale})?", sentence):
            yield from ((found[1], figure) for figure in found.groups()[1:] if figure)
        elif found := re.match(r"(.+?)(?:（.*を含む地域）)?で長周期地震動階級(\d)", sentence):
            yield found[1], "class " + found[2]
        elif found := re.match(rf"{day}{clock}ごろ、(?:.*（M([\d.]+)）)?", sentence):
            yield from (("source", figure) for figure in found.groups() if figure)
        elif found := re.search(rf"（気象庁 {day}{clock}発表）", sentence):
            yield "issue", found[1]
        elif found := re.search(r"で地震（M([\d.]+)）|噴火が発生.*?(\d\d:\d\d)", sentence):
            yield "source", found[1] or found[2]
        elif found := re.search(r"噴火警戒(レベル\d)", sentence):
            yield "volcano", found[1]
        elif found := re.match(rf"{day}{clock}まで", sentence):
            yield "ash", found[1]
        elif re.search("[0-9]", re.sub("denbunが判断.*|最初の1週間|震度5弱以上と推定|先の震度.*|M8を超える", "", sentence)):
            yield "nobody", sentence


class Messages(unittest.TestCase):
    def test_the_rows_of_the_field_notes(self):
        for inputs, place, outcome, has, lacks in ROWS:
            with self.subTest(inputs=inputs, place=place):
                alerts = [alert for change in changes(files(inputs), "--lang=en", "--place", place) for alert in alerts_in(change)]
                self.assertIn(has, alerts[-1]["text"])
                self.assertNotIn(lacks, " ".join(alert["text"] for alert in alerts))
                self.assertIn(outcome, (None, f"{alerts[-1]['kind']} {alerts[-1]['trend']}"))

    def test_no_plume_is_a_direction(self):
        self.assertEqual(subprocess.run([DENBUN, "check", *files("M/20260923*")], capture_output=True).stderr.decode(), "")

    def test_sendai_gets_few_messages_through_2011(self):
        self.assertLessEqual(len(changes(files("S/32-39_11_*"), "--place=仙台市")), 8)

    def test_every_figure_is_in_a_telegram_and_most_messages_are_short(self):
        lengths, strangers = [], set()
        for series, group in itertools.groupby(files("S/*.xml"), lambda path: path.name.split("_")[:2]):
            paths = list(group)
            said = {statement for path in paths for statement in statements(ElementTree.parse(path).getroot())}
            for change in changes(paths, *(f"--place={code}" for code in TOWNS)):
                for town, text in {(alert["place"]["code"], alert["text"]) for alert in alerts_in(change)}:
                    lengths.append(len(text))
                    strangers |= {("_".join(series), *claim) for claim in claims(text, town) if claim not in said}
        short = sum(length < 200 for length in lengths)
        print(f"{short} of {len(lengths)} messages are under 200 characters")
        self.assertEqual(sorted(strangers)[:40], [])
        self.assertGreater(len(lengths), 5000)
        self.assertGreater(short, 0.9 * len(lengths))


unittest.main(argv=sys.argv[:1])
