#!/usr/bin/python3
"""Judges intensity lists against a traffic file with NumPy and SciPy, and shares no code with Beamwright.

Usage: judge_glare.py PROJECT TRAFFIC.csv LIST.csv...

It prints one line of JSON for each list. The lux is sampled on a lattice over each protected area. The optimum
is that of unquantised levels with no limit on brightening, solved afresh at each tick by HiGHS. Lamps and modules
must not be aimed.
"""

import csv
import json
import sys
import zipfile
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import map_coordinates
from scipy.optimize import linprog

Array = NDArray[np.float64]
BANDS = np.array([30.0, 60.0, 120.0])
LIMITS = {"oncoming": [3.1, 1.8, 0.6, 0.3], "cyclist": [3.1, 1.8, 0.6, 0.3], "preceding": [18.9, 18.9, 4.0, 4.0]}
ACROSS, UP = (part.ravel() for part in np.meshgrid(np.linspace(-0.9, 0.9, 61), np.linspace(0.9, 1.5, 21)))


@dataclass
class Source:
    position: Array
    h: Array
    v: Array
    candela: Array
    codes: int

    def lumens(self) -> float:
        rows = np.trapz(self.candela, np.radians(self.h)) * np.cos(np.radians(self.v))
        return float(np.trapz(rows, np.radians(self.v)))


@dataclass
class Design:
    sources: list[Source]
    low: Array
    high: Array


def read_design(path: str) -> Design:
    archive = zipfile.ZipFile(path)
    project = json.loads(archive.read("project.json"))
    design = project["designs"][0]
    sources = []
    for lamp in (design["lamps"]["left"], design["lamps"]["right"]):
        for module in lamp["modules"]:
            if any(lamp["aim_deg"] + module["aim_deg"]):
                sys.exit("aimed lamps are not supported")
            for source in module["sources"]:
                entry = project["photometry"][source["photometry"]]
                h, v = (np.array(project["grids"][entry["grid"]][axis]) for axis in ("h_deg", "v_deg"))
                column, row, columns, rows = entry["window"]
                candela = np.zeros((len(v), len(h)))
                samples = np.frombuffer(archive.read(entry["file"]), "<f4")
                candela[row:row + rows, column:column + columns] = samples.reshape(rows, columns)
                position = np.add(lamp["position_m"], module["offset_m"])
                sources.append(Source(position, h, v, lamp["transmission"] * candela, 2 ** module["bits"] - 1))

    def levels(name: str) -> Array:
        function = next(each for each in design["functions"] if each["name"] == name)
        pairs = zip(function["left"] + function["right"], sources)
        return np.array([round(level * own.codes) / own.codes if own.codes else level for level, own in pairs])

    return Design(sources, levels("low"), levels("high"))


def lux_by_source(sources: list[Source], points: Array) -> Array:
    """Facing lux, a row for each point. Sources with one position and one grid share the geometry."""
    known: dict[bytes, tuple[Array, Array]] = {}
    columns = []
    for source in sources:
        key = source.position.tobytes() + source.h.tobytes() + source.v.tobytes()
        if key not in known:
            x, y, z = (points - source.position).T
            r = np.sqrt(x * x + y * y + z * z)
            place = [
                np.interp(np.degrees(angle), axis, np.arange(len(axis)), left=-9, right=-9)
                for angle, axis in ((np.arcsin(z / r), source.v), (np.arctan2(-y, x), source.h))
            ]
            known[key] = np.array(place), x / r**3
        columns.append(map_coordinates(source.candela, known[key][0], order=1) * known[key][1])
    return np.array(columns).T


def protected_points(traffic: list[dict[str, str]], time: float) -> tuple[Array, Array]:
    """The points of all protected areas, and the limit at each."""
    points, limits = [np.empty((0, 3))], [np.empty(0)]
    for name in {row["id"] for row in traffic}:
        rows = [row for row in traffic if row["id"] == name]
        times, xs, ys = np.array(sorted([float(row[key]) for key in ("time_s", "x_m", "y_m")] for row in rows)).T
        x, y = float(np.interp(time, times, xs)), float(np.interp(time, times, ys))
        if rows[0]["kind"] in LIMITS and times[0] <= time <= times[-1] and x > 0:
            points.append(np.column_stack([np.full_like(UP, x), y + ACROSS, UP]))
            limits.append(np.full_like(UP, LIMITS[rows[0]["kind"]][int(np.sum(np.hypot(x, y) >= BANDS))]))
    return np.vstack(points), np.concatenate(limits)


def best_flux(flux: Array, ranges: Array, shares: Array, allowed: Array) -> float:
    """Adds the points that are most over their limit until none is."""
    levels = ranges
    chosen: list[int] = []
    while len(allowed) > 0 and (excess := shares @ levels - allowed).max() > 1e-6:
        areas = excess.reshape(-1, len(UP))
        chosen += [i * len(UP) + int(area.argmax()) for i, area in enumerate(areas) if area.max() > 1e-6]
        levels = linprog(-flux, shares[chosen], allowed[chosen], bounds=[(0, each) for each in ranges]).x
    return float(flux @ levels)


def main() -> None:
    design = read_design(sys.argv[1])
    with open(sys.argv[2], encoding="utf-8") as file:
        traffic = list(csv.DictReader(file))
    lists = np.array([np.loadtxt(path, delimiter=",", skiprows=1, ndmin=2) for path in sys.argv[3:]])
    added = lists[:, :, 1:] / 100 - design.low
    flux = np.array([source.lumens() for source in design.sources])
    ranges = np.maximum(design.high - design.low, 0)
    over = np.zeros(len(lists), int)
    low_over, best = 0, 0.0
    for tick, time in enumerate(lists[0, :, 0]):
        points, limits = protected_points(traffic, time)
        shares = lux_by_source(design.sources, points) / limits[:, None]
        low = shares @ design.low
        allowed = np.where(low > 1, 0.01, 1 - low)
        low_over += bool(np.any(low > 1))
        over += np.any(added[:, tick] @ shares.T > allowed + 1e-6, axis=1)
        best += best_flux(flux, ranges, shares, allowed)
    for path, ticks_over, levels in zip(sys.argv[3:], over, added):
        kept = float(np.sum(np.clip(levels, 0, ranges) @ flux))
        figures = {"list": path, "ticks": len(levels), "ticks_over_limit": int(ticks_over)}
        figures |= {"ticks_low_beam_over": low_over, "light_kept": round(kept / len(levels) / (flux @ ranges), 4)}
        print(json.dumps(figures | {"share_of_optimum": round(kept / best, 4)}))


if __name__ == "__main__":
    main()
