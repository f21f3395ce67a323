"""Checks the second snapshot of each given SampleRun with xarray."""

import sys

import numpy as np
import xarray as xr

for run in sys.argv[1:]:
    gas = xr.open_dataset(f"{run}/snapshots/00001.h5")
    assert set(gas.coords) == {"r", "phi", "r_edges", "phi_edges"}, gas
    assert set(gas.data_vars) == {"sigma", "vr", "vphi"}, gas
    for name in gas.data_vars:
        assert gas[name].dims == ("r", "phi"), gas
    for name in gas.variables:
        assert gas[name].attrs["units"]
        assert gas[name].attrs["long_name"], gas[name]
    assert gas.sigma.sel(r=0, phi=np.pi, method="nearest") == 1000 + gas.sizes["phi"] - 1
    assert gas.attrs["orbits"] == 1
