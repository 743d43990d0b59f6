#!/usr/bin/python3
"""Reads a candela grid with numpy.loadtxt, and prints the milliseconds that took and the sum of the values.

Usage: time_loadtxt.py FILE.csv
"""

import sys
import time

import numpy as np

start = time.perf_counter()
table = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
print(1000 * (time.perf_counter() - start), table[:, 1:].sum())
