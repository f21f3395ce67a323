#!/usr/bin/env python3
"""Prints the time in which each run's trapped gas relaxes to the disc at the planet's radius.

It is the `tau_relax` of `horseshoe measure --from START --to END`; see docs/measuring.md.
"""

import argparse
import json
import tempfile
from pathlib import Path

from lib.measure import measure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", type=Path, nargs="+", help="run folders")
    parser.add_argument("--start", type=float, default=150, help="in orbits (default: 150)")
    parser.add_argument("--end", type=float, default=950, help="in orbits (default: 950)")
    options = parser.parse_args()
    for run in options.runs:
        with tempfile.TemporaryDirectory() as scratch:
            measure(run, Path(scratch), f"--from={options.start}", f"--to={options.end}")
            result = json.loads(Path(scratch, "memory.json").read_text(encoding="utf-8"))
        time = result["tau_relax"]["value"]
        print(f"{run}: " + ("undefined" if time is None else f"{time:.0f} orbits"))


if __name__ == "__main__":
    main()
