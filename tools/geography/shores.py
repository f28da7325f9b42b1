"""Gives each cell on the shore to the tsunami coast that runs nearest to it."""
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, pairwise

from .grid import CELLS, cell_of, centre_of, rows_of_cells
from .labelled import SMALL_LAND
from .shapes import Cell, Line, Point, kilometres_between

REACH = 2  # In cells. A cell that is further from every coast lies on a lake, or where JMA warns no coast.
SIDES = [(1, 0), (0, 1), (-1, 0), (0, -1)]

HEADING = """\
# The cells of grid.tsv that lie on each tsunami coast. Written by scripts/make-geography; do not edit.
# Made by processing the Japan Meteorological Agency's GIS data (Public Data License 1.0).
code\tsouth\twest\tcells"""


def points_along(line: Line) -> Iterator[Point]:
    for start, end in pairwise(line):
        steps = math.ceil(math.dist(start, end) * CELLS * 2)
        for step in range(steps):
            yield start[0] + (end[0] - start[0]) * step / steps, start[1] + (end[1] - start[1]) * step / steps


def shores_table(owners: dict[Cell, str], coasts: dict[str, list[Line]], first_coasts: dict[str, str]) -> Iterator[str]:
    """An island that is too small for the lines takes its municipality's coast, from `first_coasts`."""
    points = defaultdict[Cell, list[tuple[Point, str]]](list)
    for code, lines in coasts.items():
        for line in lines:
            for point in points_along(line):
                points[cell_of(point)].append((point, code))

    coast_of_cell = {cell_of(point): first_coasts[town] for town, point in SMALL_LAND if town in first_coasts}
    around = range(-REACH, REACH + 1)
    for x, y in owners:
        if all((x + east, y + north) in owners for east, north in SIDES):
            continue
        near = [found for east in around for north in around for found in points.get((x + east, y + north), [])]
        if near:
            coast_of_cell[x, y] = min((round(kilometres_between(centre_of((x, y)), point), 6), code) for point, code in near)[1]
    yield HEADING
    yield from rows_of_cells(coast_of_cell)


def mark_inland_wards(rows: list[list[str]], towns: dict[str, list[Line]], coasts: dict[str, list[Line]]) -> None:
    """JMA lists cities, so a ward has its city's coasts. If its border is nowhere on one, they are only near."""
    points = defaultdict[Cell, list[Point]](list)
    for lines in coasts.values():
        for point in chain.from_iterable(map(points_along, lines)):
            points[cell_of(point)].append(point)

    def is_on_coast(border: Point) -> bool:
        """Both lines are simplified, so they may be this far apart."""
        return any(kilometres_between(border, point) < 0.8 for point in points.get(cell_of(border), []))

    for row in rows:
        is_ward_with_coast = len(row) > 6 and row[1].endswith("区") and row[4] != "" and row[6][:1].isdigit()
        if not is_ward_with_coast or row[0] not in towns:
            continue
        if not any(map(is_on_coast, chain.from_iterable(map(points_along, towns[row[0]])))):
            row[6] = " ".join("~" + coast for coast in row[6].split())
