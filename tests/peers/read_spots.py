#!/usr/bin/python3
"""Reads a headlamp with SciPy, and prints the least and the most cd in each area, as a CSV row.

Usage: read_spots.py FILE.ies|FILE.csv H0,H1,V0,V1...

An area may be a line or a point. The file is a type A IES file without symmetry, or a grid.
"""

import sys

import numpy as np
from scipy.interpolate import RegularGridInterpolator


def read_ies(path: str) -> RegularGridInterpolator:
    with open(path, encoding="latin-1") as file:
        numbers = np.array(file.read().split("TILT=NONE")[1].split(), dtype=float)
    rows, columns = int(numbers[3]), int(numbers[4])
    v, h, values = np.split(numbers[13:], [rows, rows + columns])
    return RegularGridInterpolator((h, v), numbers[2] * numbers[10] * values.reshape(columns, rows))


def read_grid(path: str) -> RegularGridInterpolator:
    cells = np.genfromtxt(path, delimiter=",")
    order = np.argsort(cells[1:, 0]) + 1
    return RegularGridInterpolator((cells[0, 1:], cells[order, 0]), cells[order, 1:].T)


def main() -> None:
    beam = read_ies(sys.argv[1]) if sys.argv[1].endswith(".ies") else read_grid(sys.argv[1])
    for area in sys.argv[2:]:
        h0, h1, v0, v1 = map(float, area.split(","))
        h, v = (np.linspace(start, end, round((end - start) / 0.01) + 1) for start, end in ((h0, h1), (v0, v1)))
        candela = beam(tuple(np.meshgrid(h, v)))
        print(candela.min(), candela.max(), sep=",")


if __name__ == "__main__":
    main()
