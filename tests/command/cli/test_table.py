"""`denbun table`: which reports give rows, and how cells are written."""
import json

from commands import cancellation_of, composed, denbun, table
from harness import Case

REPORT = composed("vxse53")
LATER = REPORT.replace("03:05:00Z", "03:09:00Z").replace(">7.0<", ">7.2<").replace("架空丘", "架空山")


def cells(rows, *columns):
    return [tuple(row[column] for column in columns) for row in rows]


class Tables(Case):
    def test_the_newest_report_gives_the_rows_in_any_order(self):
        for telegrams in ((REPORT, LATER, REPORT), (LATER, composed("vxse51"), composed("vxse45"), REPORT)):
            self.assertEqual(cells(table("earthquakes", *telegrams), "event_id", "magnitude", "depth_km", "max_intensity"),
                             [("20300501120000", "7.2", "20", "6-")])
            self.assertEqual([row["station"] for row in table("intensities", *telegrams)],
                             ["架空港＊", "架空山", "架空橋", "架空谷", "架空原"])

    def test_what_is_cancelled_is_left_out(self):
        for name, telegram in (("earthquakes", REPORT), ("intensities", REPORT), ("eruptions", composed("vfvo52"))):
            with self.subTest(name):
                self.assertNotEqual(table(name, telegram), [])
                self.assertEqual(table(name, cancellation_of(telegram), telegram), [])

    def test_a_report_after_its_cancellation_stands(self):
        self.assertEqual(cells(table("earthquakes", LATER, cancellation_of(REPORT)), "magnitude"), [("7.2",)])

    def test_the_cancellation_of_one_early_warning_ends_its_twin(self):
        self.assertEqual(table("earthquakes", composed("code-37"), composed("vxse45-cancel")), [])

    def test_a_drill_is_left_out_or_kept_apart(self):
        drill = LATER.replace("通常", "訓練")
        self.assertEqual(cells(table("earthquakes", REPORT, drill), "magnitude", "status"), [("7", "normal")])
        self.assertEqual(cells(table("earthquakes", REPORT, drill, options=["--drills"]), "magnitude", "status"),
                         [("7.2", "drill"), ("7", "normal")])

    def test_a_placeholder_is_no_position(self):
        for name in ("vxse43-assumed", "vxse44-level"):
            self.assertEqual(cells(table("earthquakes", composed(name)), "latitude", "longitude", "depth_km", "magnitude"),
                             [("", "", "", "")])

    def test_an_unreported_station_has_no_intensity_and_says_so(self):
        self.assertEqual(cells(table("intensities", REPORT), "intensity", "unreported")[1:4],
                         [("5-", "false"), ("4", "false"), ("", "true")])

    def test_a_damaged_report_says_so(self):
        cut = REPORT[:REPORT.index("<Comments>") + 3]
        self.assertEqual(cells(table("earthquakes", cut), "damaged"), [("true",)])

    def test_a_report_on_two_earthquakes_replaces_that_on_one(self):
        both = composed("vtse51")
        one = both.replace("20300501120000 20300501115900", "20300501115900").replace("<DateTime>2030", "<DateTime>2029", 1)
        self.assertEqual(cells(table("waves", both, one), "event_id"), [("20300501120000 20300501115900",)] * 2)

    def test_text_is_no_formula(self):
        for name, cell in (("=1+1", "'=1+1"), ("+1", "'+1"), ("-1", "'-1"), ("@A", "'@A"), ("＝1", "'＝1"), ('a,"b"', 'a,"b"')):
            self.assertEqual(table("intensities", REPORT.replace("架空港＊", name))[0]["station"], cell)

    def test_a_loaded_table_gives_positions(self):
        (self.folder / "intensity_station.tsv").write_text(
            "code\tname\tlatitude\tlongitude\n2221290\t架空港\t34.87\t138.32\n2221291\t架空丘\t138.3\t34.8\n", "utf-8")
        rows = table("intensities", REPORT, options=["--codes", self.folder])
        self.assertEqual(cells(rows, "latitude", "longitude")[:2], [("34.87", "138.32"), ("", "")])
        run = denbun("geojson", "--codes", self.folder, "-", given=REPORT)
        station, = (each for each in json.loads(run.stdout)["features"] if each["properties"]["kind"] == "station")
        self.assertEqual(station["geometry"]["coordinates"], [138.32, 34.87])
        self.assertEqual(station["properties"]["intensity"], "6-")
        self.assertRegex(run.stderr, r"intensity_station.tsv:3:.*codes.position")
