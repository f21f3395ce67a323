#!/usr/bin/env python3
"""Times the 1D models as Python calls them, once warm. It needs NumPy, h5py and JPype."""

import sys
import timeit
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "python" / "src"))

from horseshoe.model1d import Disc, KinematicPlanet, solve


def million_rates() -> None:
    """The states of Model1dBenchmark.millionRates."""
    beta, alpha, r = np.ix_(
        np.linspace(0.5, 2, 100), np.logspace(-5, -3, 100), np.linspace(1, 0.5, 100)
    )
    solve(Disc(2e-3, 0.05, beta, 0, alpha), 1e-5, r, 1)


def million_years() -> None:
    """The track of Model1dBenchmark.millionYears."""
    planet = KinematicPlanet(1.0)
    for _ in range(1000):
        r = planet.radius
        planet.step(Disc(1e-5 / r**0.5, 0.033 * r**0.25, 0.5, 0.5, 1e-5), 3e-6, 2000 * np.pi)


for work in (million_rates, million_years):
    print(f"{work.__name__}: {min(timeit.repeat(work, number=1, repeat=4)):.3f} s")
