"""Reads the SVG back, and checks where things are drawn."""
import itertools
import json
import os
import re
import subprocess
import unittest
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).parents[3]
REFERENCE = Path(os.environ.get("DENBUN_REFERENCE_DIR", "none"))
SAMPLES = REFERENCE / "jma/samples"
SVG = "{http://www.w3.org/2000/svg}"
LAND, WEAK, STRONG = "#C2C8BC", "#FAE696", "#A50021"  # The last two are JMA's colours of intensities 4 and 6+.
needs_reference = unittest.skipUnless(SAMPLES.is_dir(), "the reference material is missing")


def denbun(*arguments, stdin=None):
    return subprocess.run([os.environ["DENBUN"], *map(str, arguments)], input=stdin, capture_output=True, text=True).stdout


def fixture(name):
    return (ROOT / "tests/fixtures" / name).read_text("utf-8")


def table(name):
    lines = (ROOT / name).read_text("utf-8").splitlines()
    return [line.split("\t") + [""] * 8 for line in lines if not line.startswith(("#", "code\t"))]


def rings_of(path):
    for ring in path.get("d").split("M")[1:]:
        steps = [complex(float(x), float(y)) for x, y in re.findall(r"([-\d.]+),([-\d.]+)", ring)]
        yield list(itertools.accumulate(steps))


def is_inside(point, rings):
    crossings = [a for ring in rings for a, b in zip(ring, ring[1:] + ring[:1])
                 if (a.imag > point.imag) != (b.imag > point.imag)
                 and point.real < a.real + (point.imag - a.imag) * (b.real - a.real) / (b.imag - a.imag)]
    return len(crossings) % 2 == 1


class Map:
    """The main panel. Its scale bar and one known point give the projection."""

    def __init__(self, svg, origin, squeeze, marker_colour):
        self.panel = ElementTree.fromstring(svg).find(SVG + "svg")
        self.paths = list(self.panel.iter(SVG + "path"))
        bar = next(ring for path in self.paths if path.get("stroke-width") == "1.2" for ring in rings_of(path))
        kilometres = next(int(text.text[:-3]) for text in self.panel.iter(SVG + "text") if re.fullmatch(r"\d+ km", text.text))
        self.scale, self.squeeze, self.origin = (bar[2] - bar[1]).real / kilometres * 111.2, squeeze, origin
        marker = [point for path in self.paths if marker_colour in path.attrib.values()
                  for ring in rings_of(path) for point in ring]
        self.at_origin = sum(marker) / len(marker)

    def colour_at(self, latitude, longitude):
        """None at sea."""
        point = self.at_origin + complex((longitude - self.origin[1]) * self.squeeze, self.origin[0] - latitude) * self.scale
        fills = [path.get("fill") for path in self.panel.findall(SVG + "path")
                 if path.get("fill") != "none" and is_inside(point, list(rings_of(path)))]
        return fills[-1] if fills else None


def intensities(towns):
    """The fixture's earthquake, with these towns of one region instead of its own."""
    cities = "".join(f"<City><Name>{name}</Name><Code>{code}</Code><MaxInt>{step}</MaxInt></City>" for code, name, step in towns)
    area = f"<Area><Name>静岡県中部</Name><Code>442</Code><MaxInt>6+</MaxInt>{cities}</Area>"
    prefecture = f"<Pref><Name>静岡県</Name><Code>22</Code><MaxInt>6+</MaxInt>{area}</Pref>"
    report = re.sub("<Information .*</Information>", "", fixture("vxse53.xml"), flags=re.DOTALL)
    report = re.sub("<Pref>.*</Pref>", prefecture, report, flags=re.DOTALL)
    return re.sub(r">\+[\d.]+\+[\d.]+-", ">+34.7+138.5-", report)


class Drawing(unittest.TestCase):
    def assert_labels_apart(self, svg, name):
        for panel in ElementTree.fromstring(svg).findall(SVG + "svg"):
            boxes = [[float(rect.get(key)) for key in ("x", "y", "width", "height")]
                     for rect in panel.iter(SVG + "rect") if rect.get("stroke-width") == "0.9"]
            for (x, y, width, height), (other_x, other_y, other_width, other_height) in itertools.combinations(boxes, 2):
                overlaps = x < other_x + other_width and other_x < x + width and y < other_y + other_height and other_y < y + height
                self.assertFalse(overlaps, name)

    def test_kagoshima_bay_is_open_and_sakurajima_stands_in_it(self):
        drawn = Map(denbun("map", "-", stdin=fixture("vfvo56.xml")), (31.592, 130.657), 0.852, "#7A3E1D")
        for water in ((31.67, 130.71), (31.59, 130.585), (31.50, 130.60), (31.35, 130.67), (31.15, 130.70)):
            self.assertIsNone(drawn.colour_at(*water), water)
        for land in ((31.575, 130.69), (31.60, 130.50), (31.40, 130.85)):
            self.assertIsNotNone(drawn.colour_at(*land), land)

    def test_each_town_has_its_own_intensity(self):
        yaizu, shimada, kawanehoncho = (34.84, 138.30), (34.87, 138.12), (35.17, 138.10)
        towns = [("2221200", "焼津市", "6+"), ("2220900", "島田市", "4")]
        drawn = Map(denbun("map", "-", stdin=intensities(towns)), (34.7, 138.5), 0.82, "#D00000")
        self.assertEqual([drawn.colour_at(*point) for point in (yaizu, shimada, kawanehoncho)], [STRONG, WEAK, LAND])

    def test_a_region_is_drawn_whole_if_its_strongest_town_is_unknown(self):
        svg = denbun("map", "-", stdin=intensities([("2299900", "新設市", "6+"), ("2220900", "島田市", "4")]))
        self.assertEqual(Map(svg, (34.7, 138.5), 0.82, "#D00000").colour_at(35.17, 138.10), STRONG)

    def test_every_region_has_towns_and_every_coast_a_shore(self):
        self.assertLessEqual({row[0] for row in table("codetables/region.tsv")}, {row[5] for row in table("geography/towns.tsv")})
        coasts = {row[0] for row in table("codetables/tsunami_area.tsv") if not row[5]}
        self.assertEqual({row[0] for row in table("geography/shores.tsv")}, coasts)

    def test_labels_never_overlap(self):
        series = sorted(SAMPLES.glob("32-39_11_0*"))
        cases = [[path] for path in [*(ROOT / "tests/fixtures").glob("v[ft]*"), *series, *SAMPLES.glob("66_*")]]
        for arguments in cases + ([series, ["--place", "八戸市", *series]] if series else []):
            self.assert_labels_apart(denbun("map", "--lang", "en", *arguments), arguments[-1])

    @needs_reference
    def test_the_map_of_2011_is_small(self):
        self.assertLess(len(denbun("map", SAMPLES / "32-39_11_05_240613_VXSE53.xml").encode()), 400_000)

    @needs_reference
    def test_each_areas_point_is_in_or_beside_its_true_shape(self):
        report = SAMPLES / "32-39_11_05_240613_VXSE53.xml"
        points, shapes = (json.loads(denbun("geojson", *options, report))["features"]
                          for options in ([], ["--geo", REFERENCE / "geo"]))
        pairs = [(point, shape) for point, shape in zip(points, shapes) if (shape["geometry"] or {}).get("type") == "MultiPolygon"]
        self.assertGreater(len(pairs), 1300)
        for point, shape in pairs:
            at = complex(*point["geometry"]["coordinates"])
            rings = [[complex(*corner) for corner in ring] for polygon in shape["geometry"]["coordinates"] for ring in polygon]
            is_beside = min(abs(corner - at) for ring in rings for corner in ring) < 0.03
            self.assertTrue(is_inside(at, rings) or is_beside, point["properties"]["name"])
