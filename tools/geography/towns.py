"""Joins JMA's two tables of municipalities, under the names that people use."""
import csv
from collections.abc import Iterator
from pathlib import Path

from .labelled import DISTRICTS, VOLCANO_AREAS

Table = dict[str, dict[str, str]]

TOWNS_HEADING = """\
# Each municipality, and what belongs to it. Written by scripts/make-geography; do not edit.
# Codes, names, readings and regions: Japan Meteorological Agency (JMA), code tables of 2026-07-07.
# Coasts: computed from JMA's GIS data, and corrected against JMA's list of coastal municipalities of 2026-03-26, as
# transcribed by glockpete/ha-jma. A coast marked ~ is not in that list: it is within 10 km of an inland municipality,
# or is that of the city of a ward which has no shore.
# Volcanoes: those within 10 km, and those far out at sea to which no other municipality is nearer.
# A city that JMA divides has no region; its parts name it. A district is given only where a name is shared.
# The districts, and the regions and coasts of the four areas that only volcano telegrams name, are model-labelled.
code\tname\treading\tdistrict\tpart_of\tregion\tcoasts\tvolcanoes"""

READINGS_HEADING = """\
# How the names of other places are read. Written by scripts/make-geography; do not edit.
# From the Japan Meteorological Agency's code tables of 2026-07-07.
type\tcode\treading"""


def read_table(path: Path) -> Table:
    with path.open(encoding="utf-8") as rows:
        return {row["code"]: row for row in csv.DictReader(rows, delimiter="\t")}


def prefecture_readings(wholes: Table) -> dict[str, str]:
    """Each reading of a municipality in the volcano table begins with its prefecture's."""
    special = {"01": "ほっかいどう", "13": "とうきょうと", "26": "きょうとふ", "27": "おおさかふ"}
    readings = {code[:2]: row["kana"].partition("けん")[0] + "けん" for code, row in wholes.items()}
    return readings | special


def part_name(part: str, city: str, endings: tuple[str, str]) -> str:
    """仙台青葉区 of 仙台市 is 仙台市青葉区, and 大阪堺市北区 of 堺市 is 堺市北区."""
    osaka, city_ending = endings
    if part.removeprefix(osaka).startswith(city):
        return part.removeprefix(osaka)
    return city + part.removeprefix(city.removesuffix(city_ending))


def towns_table(reference: Path, volcanoes: dict[str, list[str]]) -> Iterator[str]:
    codes = reference / "jma/codes"
    parts, wholes = read_table(codes / "city.tsv"), read_table(codes / "volcano_city.tsv")
    prefectures, coasts = read_table(codes / "prefecture.tsv"), read_table(reference / "geo/city_coast.tsv")
    readings = prefecture_readings(wholes)

    yield TOWNS_HEADING
    for code in sorted(parts | wholes):
        # A city's parts have the codes between its own and the next city's.
        whole = max(other for other in wholes if other <= code)
        name = wholes[whole]["name"].removeprefix(prefectures[code[:2]]["name"])
        reading = wholes[whole]["kana"].removeprefix(readings[code[:2]])
        if whole != code:
            name = part_name(parts[code]["name"], name, ("大阪", "市"))
            reading = part_name(parts[code]["kana"], reading, ("おおさか", "し"))
        region, own_coasts = VOLCANO_AREAS.get(code, ("", ""))
        if code in parts:
            region = parts[code]["region_code"]
        if code in coasts:
            mark = "~" if coasts[code]["basis"] == "near" else ""
            own_coasts = " ".join(mark + coast for coast in coasts[code]["coasts"].split())
        part_of = "" if whole == code else whole
        fields = [code, name, reading, DISTRICTS.get(code, ""), part_of, region, own_coasts, " ".join(volcanoes.get(code, []))]
        yield "\t".join(fields).rstrip("\t")


def readings_table(reference: Path) -> Iterator[str]:
    codes = reference / "jma/codes"
    yield READINGS_HEADING
    for code, reading in sorted(prefecture_readings(read_table(codes / "volcano_city.tsv")).items()):
        yield f"prefecture\t{code}\t{reading}"
    for place_type, table in [("region", "region"), ("coast", "tsunami_area"), ("volcano", "volcano")]:
        for code, row in sorted(read_table(codes / f"{table}.tsv").items()):
            yield f"{place_type}\t{code}\t{row['kana']}"
