"""Checks the second snapshot of a 6 x 10 SampleRun with h5py."""

import sys
import tomllib

import h5py
import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

with h5py.File(f"{sys.argv[1]}/snapshots/00001.h5") as file:
    sigma = 1000 + np.arange(60.0).reshape(6, 10)
    assert_array_equal(file["sigma"], sigma)
    assert_array_equal(file["vr"], -sigma)
    assert_array_equal(file["vphi"], sigma / 3)

    r_edges, phi_edges = np.linspace(0.4, 2.5, 7), np.linspace(-np.pi, np.pi, 11)
    assert_allclose(file["r_edges"], r_edges)
    assert_allclose(file["phi_edges"], phi_edges, atol=1e-15)
    assert_allclose(file["r"], (r_edges[1:] + r_edges[:-1]) / 2)
    assert_allclose(file["phi"], (phi_edges[1:] + phi_edges[:-1]) / 2)

    assert_array_equal(file["planets/mass"], [1e-5])
    assert_array_equal(file["planets/y"], [0.8 * (1 - 1 / 70)])
    assert file.attrs["orbits"] == 1
    assert file.attrs["format_version"] == 2
    assert "r_edges[j]" in str(file.attrs["staggering"])
    setup = tomllib.loads(file["restart/setup"][:].tobytes().decode())
    assert setup["title"] == "Σ près de 1 au"
