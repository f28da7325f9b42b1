"""Finds where each volcano is, and which municipalities lie around it."""
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from .grid import centre_of
from .labelled import SUMMITS
from .shapes import Cell, Point, kilometres_between

AROUND_KM = 10


def summits_in(samples: Path) -> dict[str, Point]:
    """The samples give degrees and minutes. The commonest position is taken, since a sample may be wrong."""
    pattern = r"<Code>(\d{3})</Code>\s*<Coordinate[^>]*>\+(\d\d)([\d.]+)\+(\d{3})([\d.]+)"
    seen = defaultdict[str, Counter[Point]](Counter)
    for path in sorted(samples.glob("*VFVO*.xml")):
        for code, north, north_minutes, east, east_minutes in re.findall(pattern, path.read_text("utf-8")):
            seen[code][int(east) + float(east_minutes) / 60, int(north) + float(north_minutes) / 60] += 1
    return {code: points.most_common(1)[0][0] for code, points in sorted(seen.items())}


def summits_table(samples: Path) -> Iterator[str]:
    yield "# Each volcano's summit. Written by scripts/make-geography; do not edit."
    yield f"# From the Japan Meteorological Agency's sample telegrams. {', '.join(SUMMITS)} are model-labelled."
    yield "code\tlongitude\tlatitude"
    for code, (east, north) in sorted((summits_in(samples) | SUMMITS).items()):
        yield f"{code}\t{east:.3f}\t{north:.3f}"


def volcanoes_of_towns(samples: Path, owners: dict[Cell, str]) -> dict[str, list[str]]:
    """A volcano far out at sea goes to the nearest municipality."""
    volcanoes = defaultdict[str, list[str]](list)
    for volcano, summit in sorted((summits_in(samples) | SUMMITS).items()):
        distances = [(kilometres_between(summit, centre_of(cell)), town) for cell, town in owners.items()]
        towns = {town for distance, town in distances if distance <= AROUND_KM}
        for town in towns or {min(distances)[1]}:
            volcanoes[town].append(volcano)
    return volcanoes
