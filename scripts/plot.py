#!/usr/bin/env python3
"""Plots a run's last snapshot and its first planet's track: plot.py RUN_FOLDER PICTURE"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import xarray as xr

if len(sys.argv) != 3:
    sys.exit(__doc__)
run, picture = Path(sys.argv[1]), sys.argv[2]
snapshots = sorted(run.glob("snapshots/[0-9]*.h5"), key=lambda file: int(file.stem))
if not snapshots:
    sys.exit(f"{run} has no snapshots")

gas = xr.open_dataset(snapshots[-1], engine="netcdf4")
track = np.genfromtxt(run / "planet0.csv", delimiter=",", names=True, invalid_raise=False)

figure, (disc, orbit) = plt.subplots(1, 2, figsize=(11, 4.5), layout="constrained")

contrast = gas.sigma / gas.sigma.mean("phi") - 1
limit = float(abs(contrast).quantile(0.995)) or 1
x = gas.r_edges * np.cos(gas.phi_edges)
y = gas.r_edges * np.sin(gas.phi_edges)
mesh = disc.pcolormesh(x, y, contrast, cmap="RdBu_r", vmin=-limit, vmax=limit, rasterized=True)
figure.colorbar(mesh, label=r"$\Sigma / \langle\Sigma\rangle_\phi - 1$", extend="both")
disc.set(aspect="equal", xlabel="$x / r_0$", ylabel="$y / r_0$", title=f"{gas.orbits:g} orbits")

orbit.plot(track["orbits"], track["a"])
orbit.set(xlabel="time (orbits at $r_0$)", ylabel="semi-major axis / $r_0$")
orbit.ticklabel_format(useOffset=False)

figure.savefig(picture, dpi=150)
