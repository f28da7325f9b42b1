"""Gives each square of 0.02 degrees to the municipality that has most of it."""
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby

from .labelled import SMALL_LAND
from .shapes import Cell, Line, Point, squares_in

CELLS = 50  # To a degree.
SAMPLES = 5  # Along a cell's side.
LEAST_LAND = 0.4  # Of a cell.
AROUND = [(east, north) for east in (-1, 0, 1) for north in (-1, 0, 1)]

HEADING = """\
# The cells of 0.02 degrees that each municipality has. Written by scripts/make-geography; do not edit.
# Made by processing the Japan Meteorological Agency's GIS data (Public Data License 1.0). The positions of eight small
# municipalities and eleven islands that it lacks are model-labelled.
# South and west count cells from the equator and from Greenwich. A run is row:first-last, counted from them.
code\tsouth\twest\tcells"""


def cell_of(point: Point) -> Cell:
    return math.floor(point[0] * CELLS), math.floor(point[1] * CELLS)


def centre_of(cell: Cell) -> Point:
    return (cell[0] + 0.5) / CELLS, (cell[1] + 0.5) / CELLS


def owners_of_cells(shapes: dict[str, list[Line]]) -> dict[Cell, str]:
    shares = defaultdict[Cell, Counter[str]](Counter)
    for code, rings in shapes.items():
        for x, y in squares_in(rings, CELLS * SAMPLES) if code else []:
            shares[x // SAMPLES, y // SAMPLES][code] += 1
    most_land_first = sorted(shares, key=lambda cell: (-shares[cell].total(), cell))

    owners = dict[Cell, str]()
    for x, y in most_land_first:
        is_land = shares[x, y].total() >= LEAST_LAND * SAMPLES**2
        is_lone_islet = not any((x + east, y + north) in owners for east, north in AROUND)
        if is_land or is_lone_islet:
            owners[x, y] = shares[x, y].most_common(1)[0][0]
    for code, point in SMALL_LAND:
        owners[cell_of(point)] = code

    # A municipality that wins no cell takes the one that it has most of, from a neighbour that can spare it.
    sizes = Counter(owners.values())
    for code in shapes:
        if code and sizes[code] == 0:
            spare = [cell for cell in most_land_first if cell not in owners or sizes[owners[cell]] > 1]
            taken = max(spare, key=lambda cell: shares[cell][code])
            sizes[owners.get(taken, "")] -= 1
            sizes[code] += 1
            owners[taken] = code
    return owners


def runs_of(cells: set[Cell]) -> Iterator[str]:
    """Each run of neighbouring cells in a row, as row:first-last."""
    by_row = sorted((row, column) for column, row in cells)
    # Along a run, a cell's column and its index grow together, so their difference names the run.
    labelled = [((row, column - index), column) for index, (row, column) in enumerate(by_row)]
    for (row, _), run in groupby(labelled, key=lambda cell: cell[0]):
        first, *rest = (column for _, column in run)
        yield f"{row}:{first}-{rest[-1]}" if rest else f"{row}:{first}"


def grid_table(owners: dict[Cell, str]) -> Iterator[str]:
    yield HEADING
    yield from rows_of_cells(owners)


def rows_of_cells(owners: dict[Cell, str]) -> Iterator[str]:
    cells_of_owner = defaultdict[str, set[Cell]](set)
    for cell, code in owners.items():
        cells_of_owner[code].add(cell)
    for code, cells in sorted(cells_of_owner.items()):
        west = min(x for x, _ in cells)
        south = min(y for _, y in cells)
        runs = runs_of({(x - west, y - south) for x, y in cells})
        yield f"{code}\t{south}\t{west}\t{' '.join(runs)}"
