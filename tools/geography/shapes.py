"""Reads GeoJSON, and finds the squares that a shape covers."""
import json
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

Cell = tuple[int, int]  # Column and row: longitude and latitude, in steps.
Point = tuple[float, float]  # Longitude and latitude.
Line = list[Point]


def lines_in(coordinates: list[object]) -> Iterator[Line]:
    """The rings or lines of a geometry, however deep they lie."""
    parts = [part for part in coordinates if isinstance(part, list)]
    if parts and not isinstance(parts[0][0], list):
        yield [(part[0], part[1]) for part in parts]
    else:
        for part in parts:
            yield from lines_in(part)


def read_shapes(path: Path, codes_of_names: dict[str, str]) -> dict[str, list[Line]]:
    """By code. A shape that has none takes that of its name, or else the empty one."""
    shapes = defaultdict[str, list[Line]](list)
    for feature in json.loads(path.read_text("utf-8"))["features"]:
        properties = feature["properties"]
        code = properties["code"] or codes_of_names.get(properties["name"], "")
        if feature["geometry"]:
            shapes[code] += lines_in(feature["geometry"]["coordinates"])
    return dict(sorted(shapes.items()))


def squares_in(rings: list[Line], steps: int) -> set[Cell]:
    """The squares, `steps` to a degree, whose centres are inside, by the even-odd rule."""
    crossings = defaultdict[int, list[float]](list)
    for ring in rings:
        for (x1, y1), (x2, y2) in pairwise((x * steps - 0.5, y * steps - 0.5) for x, y in ring):
            for row in range(math.ceil(min(y1, y2)), math.ceil(max(y1, y2))):
                crossings[row].append(x1 + (row - y1) * (x2 - x1) / (y2 - y1))
    squares = set[Cell]()
    for row, columns in crossings.items():
        columns.sort()
        for west, east in zip(columns[::2], columns[1::2]):
            squares.update((column, row) for column in range(math.ceil(west), math.ceil(east)))
    return squares


def kilometres_between(a: Point, b: Point) -> float:
    a_degree = 111.2
    east = (a[0] - b[0]) * math.cos(math.radians(a[1]))
    return a_degree * math.hypot(east, a[1] - b[1])
