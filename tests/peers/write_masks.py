#!/usr/bin/python3
"""Writes one ramp of 4 x 2 pixels, at 0, 1/3, 2/3 and 1 and back, as each kind of PNG into the working folder."""
from typing import Any

import png

THIRDS = [[0, 1, 2, 3], [3, 2, 1, 0]]


def write(name: str, rows: list[list[int]], **options: Any) -> None:
    with open(f"{name}.png", "wb") as file:
        png.Writer(4, 2, **options).write(file, rows)


def ramp(bits: int, colours: int = 1, alpha: bool = False) -> list[list[int]]:
    top = 2 ** bits - 1
    return [[code for third in row for code in [top * third // 3] * colours + [top] * alpha] for row in THIRDS]


def main() -> None:
    for bits in (2, 4, 8, 16):
        write(f"grey{bits}", ramp(bits), greyscale=True, bitdepth=bits)
    for bits in (8, 16):
        write(f"colour{bits}", ramp(bits, 3), greyscale=False, bitdepth=bits)
        write(f"colour-alpha{bits}", ramp(bits, 3, True), greyscale=False, alpha=True, bitdepth=bits)
        write(f"grey-alpha{bits}", ramp(bits, 1, True), greyscale=True, alpha=True, bitdepth=bits)
    write("palette", THIRDS, palette=[(85 * third,) * 3 for third in range(4)], bitdepth=2)
    write("interlaced", ramp(16), greyscale=True, bitdepth=16, interlace=True)
    write("gamma", ramp(8), greyscale=True, bitdepth=8, gamma=0.45455)
    write("fine", [[1, 257, 32768, 65534]] * 2, greyscale=True, bitdepth=16)


if __name__ == "__main__":
    main()
