#!/usr/bin/env python3
"""Prints the time τ in which a run's trapped gas relaxes to the disc at the planet's radius:
dI_lib/dt = −(I_lib − I_p)/τ, with I_p from the initial disc, integrated over a stretch of the run.

It needs no viscosity, so a run with α = 0 gives the grid's own diffusion. The planet must start
at r = 1."""

import argparse
import csv
import sys
import tomllib
from pathlib import Path
from statistics import fmean

HALF_WINDOW = 50  # Orbits either side of each end, to average the librations out.


def relaxation_time(run, start, end):
    k = 1.5 - tomllib.loads((run / "setup.toml").read_text(encoding="utf-8"))["disc"]["sigma_slope"]
    with open(run / "vortensity.csv", newline="") as file:
        rows = [[float(row[name]) for name in ("orbits", "r_p", "iv_lib")] for row in csv.DictReader(file)]
    if not HALF_WINDOW <= start < end <= rows[-1][0] - HALF_WINDOW:
        sys.exit(f"{run}: the stretch must lie between {HALF_WINDOW} and {rows[-1][0] - HALF_WINDOW:g} orbits")

    def trapped_at(time):
        return fmean(trapped for t, _, trapped in rows if abs(t - time) <= HALF_WINDOW)

    initial = rows[0][2]
    excess = fmean(trapped - initial * r**k for t, r, trapped in rows if start <= t <= end)
    return excess * (end - start) / (trapped_at(start) - trapped_at(end))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", type=Path, nargs="+", help="run folders, such as results/beta1")
    parser.add_argument("--start", type=float, default=150, help="in orbits (default: 150)")
    parser.add_argument("--end", type=float, default=950, help="in orbits (default: 950)")
    options = parser.parse_args()
    for run in options.runs:
        print(f"{run}: {relaxation_time(run, options.start, options.end):.0f} orbits")


if __name__ == "__main__":
    main()
