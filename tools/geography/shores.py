"""Gives each cell on the shore to the tsunami coast that runs nearest to it."""
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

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
