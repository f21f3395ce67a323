#!/usr/bin/env python3
"""Tests the 1D model's full torque law on a 2D run, apart from any rule for the trapped gas.

From the torque that moves the run's planet it takes the 1D static torque at the same radius, or the
Lindblad part of that alone. What is left is printed over the torque that the law gives for the run's
own radius, rate and I_lib/I_cross, in the initial disc. A law that is exact gives 1.
The planet must migrate inward."""

import argparse
import bisect
import csv
import math
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

HORSESHOE = Path(__file__).resolve().parent.parent / "horseshoe"


def horseshoe(*arguments):
    done = subprocess.run([HORSESHOE, *arguments], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)


def read(path, *columns):
    with open(path, newline="") as file:
        return [[float(row[name]) for name in columns] for row in csv.DictReader(file)]


def static_track(setup_file, folder, *changes):
    """Rows of [r_p, rdot] with no dynamical torque, sorted by radius."""
    settings = [f"--set={change}" for change in ("run.orbits=100000", "run.stop_radius=0.3", *changes)]
    horseshoe("migrate", setup_file, "--model", "none", *settings, "-o", folder)
    return sorted(read(folder / "model1d/none.csv", "r_p", "rdot"))


def rate_at(track, r):
    above = min(max(bisect.bisect(track, [r]), 1), len(track) - 1)
    (r0, rate0), (r1, rate1) = track[above - 1], track[above]
    return rate0 + (rate1 - rate0) * (r - r0) / (r1 - r0)


def rate_from_law(setup, r, rate, ratio):
    """The full law of docs/model1d.md, over q r Ω / 2."""
    disc, planet = setup["disc"], setup["planet"][0]
    q, beta, h0 = planet["mass_ratio"], disc["sigma_slope"], disc["aspect_ratio"]
    sigma = (disc.get("sigma0") or h0 / (math.pi * disc["toomre_q"])) * r**-beta
    omega = r**-1.5
    half_width = 1.1 * (0.4 / planet["smoothing"]) ** 0.25 * r * math.sqrt(q / (h0 * r ** disc["flaring"]))
    libration = 8 * math.pi * r / (3 * omega * half_width)
    inner_edge = max(half_width + rate * libration / 2, 0)
    crossing = 2 * sigma / omega * (1 - (1.5 - beta) * half_width / r)
    return omega**2 * crossing * (ratio - 1) * (half_width**3 - inner_edge**3) / (2 * q)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("run", type=Path, help="a run folder, such as results/beta2")
    parser.add_argument("--every", type=int, default=100, help="orbits between rows (default: 100)")
    options = parser.parse_args()
    setup_file = options.run / "setup.toml"
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        horseshoe("measure", options.run, "-o", scratch / "2d")
        samples = read(scratch / "2d/memory.csv", "orbits", "r_p", "rdot", "iv_ratio")
        static = static_track(setup_file, scratch / "static")
        # Without viscosity the corotation torque is saturated.
        lindblad = static_track(setup_file, scratch / "lindblad", "disc.alpha=0")
    setup = tomllib.loads(setup_file.read_text(encoding="utf-8"))
    print("orbits     r_p  less static  less Lindblad")
    for orbits, r, rate, ratio in samples:
        if orbits > 0 and orbits % options.every == 0:
            law = rate_from_law(setup, r, rate, ratio)
            shares = [(rate - rate_at(track, r)) / law for track in (static, lindblad)]
            print(f"{orbits:6.0f}  {r:.4f}  {shares[0]:11.2f}  {shares[1]:13.2f}")


if __name__ == "__main__":
    main()
