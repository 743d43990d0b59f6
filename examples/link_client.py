#!/usr/bin/env python3
"""A control unit in a few lines: it drives a row of LEDs over Beamwright's live link.

Usage: link_client.py [--port N] [--seconds S] [--sources N]

It sweeps a dark gap along the LEDs at 50 Hz, and prints a JSON object with how the answers came.
"""

import argparse
import json
import socket
import time
from typing import Any

TICK_SECONDS = 0.02


def levels_at(tick: int, sources: int) -> list[float]:
    """In percent. A real control unit would go by the objects of the last answer."""
    gap = tick // 5 % sources
    return [0.0 if abs(source - gap) <= 1 else 60.0 + (tick + source) % 40 for source in range(sources)]


def exchange(link: socket.socket, tick: int, levels: list[float]) -> dict[str, Any]:
    link.send(json.dumps({"tick": tick, "left": levels, "right": levels}).encode())
    answer: dict[str, Any] = json.loads(link.recv(65536))
    if "error" in answer:
        raise SystemExit(f"tick {tick} was refused: {answer['error']}")
    return answer


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=5050)
    parser.add_argument("--seconds", type=float, default=5.0)
    parser.add_argument("--sources", type=int, default=95, help="in each lamp")
    options = parser.parse_args()

    delays = []
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as link:
        link.connect(("127.0.0.1", options.port))
        link.settimeout(5.0)
        start = time.monotonic()
        for tick in range(max(round(options.seconds / TICK_SECONDS), 1)):
            levels = levels_at(tick, options.sources)
            time.sleep(max(start + tick * TICK_SECONDS - time.monotonic(), 0.0))
            sent = time.monotonic()
            answer = exchange(link, tick, levels)
            delays.append(1000.0 * (time.monotonic() - sent))
    delays.sort()
    round_trip = {"median": delays[len(delays) // 2], "p99": delays[len(delays) * 99 // 100], "worst": delays[-1]}
    print(json.dumps({"answers": len(delays), "round_trip_ms": round_trip, "last": answer}))


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        raise SystemExit(f"no answer: {error}. Is Beamwright listening?") from error
