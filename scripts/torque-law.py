#!/usr/bin/env python3
"""Prints a 2D run's dynamical torque over that of the 1D model's full law: 1 if the law is exact.

These are rows of the `torque_law.csv` that `horseshoe measure` writes; see docs/measuring.md.
"""

import argparse
import csv
import tempfile
from pathlib import Path

from lib.measure import measure

COLUMNS = ("orbits", "r_p", "less_static", "less_lindblad")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("run", type=Path, help="a run folder")
    parser.add_argument("--every", type=int, default=100, help="orbits between rows (default: 100)")
    options = parser.parse_args()
    if options.every < 1:
        parser.error("--every must be at least 1")
    with tempfile.TemporaryDirectory() as scratch:
        measure(options.run, Path(scratch))
        with Path(scratch, "torque_law.csv").open(newline="", encoding="utf-8") as file:
            rows = [[float(row[name]) for name in COLUMNS] for row in csv.DictReader(file)]
    print("orbits     r_p  less static  less Lindblad")
    for orbits, r, less_static, less_lindblad in rows:
        if orbits > 0 and orbits % options.every == 0:
            print(f"{orbits:6.0f}  {r:.4f}  {less_static:11.2f}  {less_lindblad:13.2f}")


if __name__ == "__main__":
    main()
