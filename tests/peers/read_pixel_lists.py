#!/usr/bin/python3
"""Reads a packed stream or a folder of images as docs/intensity-lists.md has them, and prints the levels as CSV.

Usage: read_pixel_lists.py LIST.bwp|FOLDER
"""
import json
import struct
import sys
from collections.abc import Iterator
from pathlib import Path

import png

Tick = list[float]


def ticks_of_stream(path: Path) -> Iterator[Tick]:
    with path.open("rb") as file:
        magic, version, length = struct.unpack("<4sII", file.read(12))
        assert (magic, version) == (b"BWPS", 1)
        head = json.loads(file.read(length))
        planes = [[0] * (module["columns"] * module["rows"]) for module in head["modules"]]
        for tick in range(head["ticks"]):
            assert struct.unpack("<If", file.read(8))[0] == tick
            levels: Tick = []
            for module, codes in zip(head["modules"], planes):
                for _ in range(struct.unpack("<I", file.read(4))[0]):
                    first, count = struct.unpack("<II", file.read(8))
                    run = struct.Struct(f"<{count}{'B' if module['bits'] <= 8 else 'H'}")
                    codes[first:first + count] = run.unpack(file.read(run.size))
                levels += [code / (2 ** module["bits"] - 1) for code in codes]
            yield levels
        assert not file.read()


def ticks_of_images(folder: Path) -> Iterator[Tick]:
    head = json.loads((folder / "list.json").read_text(encoding="utf-8"))
    for tick in range(head["ticks"]):
        levels: Tick = []
        for module in head["modules"]:
            width, height, rows, info = png.Reader(bytes=(folder / f"{module['id']}-{tick:07}.png").read_bytes()).read()
            assert (width, height, info["bitdepth"]) == (module["columns"], module["rows"], module["bits"])
            levels += [code / (2 ** module["bits"] - 1) for row in rows for code in row]
        yield levels


def main() -> None:
    path = Path(sys.argv[1])
    for levels in ticks_of_images(path) if path.is_dir() else ticks_of_stream(path):
        print(",".join(f"{100 * level:.6f}" for level in levels))


if __name__ == "__main__":
    main()
