#!/usr/bin/python3
"""Decodes a CAN log by its DBC with python-can and canmatrix, and prints a CSV row for each time stamp.

Usage: decode_can.py LOG.asc LOG.dbc
"""

import sys

import can
import canmatrix
import canmatrix.formats


def decode(log: str, dbc: str) -> dict[float, dict[str, float]]:
    matrix = canmatrix.formats.loadp_flat(dbc)
    ticks: dict[float, dict[str, float]] = {}
    for message in can.ASCReader(log):
        frame = matrix.frame_by_id(canmatrix.ArbitrationId(message.arbitration_id, message.is_extended_id))
        if frame.is_fd != message.is_fd or frame.size != len(message.data):
            sys.exit(f"the log and the DBC disagree about {frame.name}")
        tick = ticks.setdefault(message.timestamp, {})
        for name, signal in frame.decode(message.data).items():
            if name in tick:
                sys.exit(f"{name} is sent twice at {message.timestamp}")
            tick[name] = float(signal.phys_value)
    return ticks


def main() -> None:
    ticks = decode(sys.argv[1], sys.argv[2])
    names = list(next(iter(ticks.values())))
    print("time_s", *names, sep=",")
    for time, signals in ticks.items():
        print(time, *(signals[name] for name in names), sep=",")


if __name__ == "__main__":
    main()
