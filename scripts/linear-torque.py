#!/usr/bin/env python3
"""Prints the Lindblad torque of linear theory against the softening: the table of WakeTorque.java.

It solves the linear equations of a locally isothermal 2D disc for each azimuthal number m, with
the indirect term and with sponges that absorb the waves. A slight friction at corotation gives
the Lindblad torque plus the corotation torque, and a negative one gives their difference. The
columns are a, c and d in Γ_L/Γ₀ = −(a + c k + d ζ), where k = 3/2 − β, and the mean size of
the two sides' torques over Γ₀/h. It needs SciPy."""

import argparse
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.interpolate import CubicSpline
from scipy.sparse.linalg import splu

SOFTENINGS = (0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.4)

Array = NDArray[Any]
Potentials = list[tuple[Array, Array]]


@dataclass
class Disc:
    h: float
    beta: float
    zeta: float

    def sigma(self, r: Array) -> Array:
        return r**-self.beta

    def sound_squared(self, r: Array) -> Array:
        return self.h**2 * r**-self.zeta

    def omega(self, r: Array) -> Array:
        support = (self.beta + self.zeta) * self.sound_squared(r) / r**2
        return np.array(np.sqrt(r**-3 - support))

    def vorticity(self, r: Array, step: float = 1e-4) -> Array:
        outer, inner = r + step, r - step
        return (outer**2 * self.omega(outer) - inner**2 * self.omega(inner)) / (2 * step * r)


def potential_modes(h: float, softening: float) -> tuple[Array, Array]:
    """The planet's direct potential: ln r, and there the amplitude of each cos(mφ)."""
    reach = np.arcsinh(2 / (0.2 * h))
    x = 0.2 * h * np.sinh(np.linspace(-reach, reach, 301))
    r, phi = np.exp(x)[:, None], np.linspace(0, 2 * np.pi, 8192, endpoint=False)
    potential = -((r * r + 1 - 2 * r * np.cos(phi) + (softening * h) ** 2) ** -0.5)
    return x, np.fft.rfft(potential).real * 2 / phi.size


def cell_edges(h: float, m: int, reach: float, refine: int) -> Array:
    """In ln r from corotation: fine there, and fine enough for the waves further out."""
    widest = h * min(0.04, 0.2 / (m * reach) / (2 if m < 6 else 1))
    edges = [0.0]
    while edges[-1] < 1.3 * reach:
        edges.append(edges[-1] + min(widest, 1e-3 * h + 0.08 * edges[-1]) / refine)
    return np.concatenate([-np.array(edges[:0:-1]), edges])


def mode_torques(disc: Disc, m: int, potentials: Potentials, friction: int, refine: int) -> Array:
    """Γ/Γ₀ of one m, by potential and side of the orbit. v_r is on faces, and the rest in cells."""
    h, diag = disc.h, sparse.diags
    reach = min(1 / m + 4 * np.sqrt(h / m) + 3 * h, 0.9)
    corotation = np.log(1 - (disc.beta + disc.zeta) * h * h) / 3
    edges = np.exp(corotation + cell_edges(h, m, reach, refine))
    r, faces, n = np.sqrt(edges[1:] * edges[:-1]), edges[1:-1], edges.size - 1

    def advance(radii: Array) -> Any:
        x = np.log(radii)
        sponge = np.clip((abs(x) / reach - 1) / 0.3, 0, 1) ** 2 * (1 + radii**-1.5) / 2
        near = 6e-3 * h * np.exp(-(((x - corotation) / (0.2 * h)) ** 2))
        return diag(m * (1j * (disc.omega(radii) - 1) + friction * near + reach * sponge))

    difference = diag([-1.0, 1.0], [0, 1], shape=(n - 1, n))
    mean = diag([0.5, 0.5], [0, 1], shape=(n - 1, n))
    gradient = diag(1 / np.diff(r)) @ difference
    mass = r * disc.sigma(r) * np.diff(edges)
    divergence = -diag(1 / mass) @ difference.T @ diag(faces * disc.sigma(faces))
    pressure = diag(disc.sound_squared(faces)) @ gradient
    equations = [
        [advance(faces), -2 * diag(disc.omega(faces)) @ mean, pressure],
        [diag(disc.vorticity(r)) @ mean.T, advance(r), diag(1j * m * disc.sound_squared(r) / r)],
        [divergence, diag(1j * m / r), advance(r)],
    ]
    solver = splu(sparse.bmat(equations).tocsc())
    torques = []
    for x, modes in potentials:
        potential = CubicSpline(x, modes[:, m])(np.log(r)) + (r if m == 1 else 0)
        force = np.concatenate([-gradient @ potential, -1j * m * potential / r, np.zeros(n)])
        density = solver.solve(force)[-n:]
        torque = np.pi * m * h * h * mass * potential * density.imag
        torques.append([torque[: n // 2].sum(), torque[n // 2 :].sum()])
    return np.array(torques)


def lindblad(disc: Disc, potentials: Potentials, refine: int) -> Array:
    """Γ_L/Γ₀ by potential and side. The torque is smooth in m, so most m are interpolated."""
    ms = np.unique(np.r_[1:7, np.geomspace(7, 14 / disc.h, 18 * refine).astype(int)])
    both = [[mode_torques(disc, m, potentials, sign, refine) for m in ms] for sign in (1, -1)]
    every_m = np.arange(1, ms[-1] + 1)
    return np.array(CubicSpline(np.log(ms), np.mean(both, axis=0))(np.log(every_m)).sum(axis=0))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--aspect-ratio", type=float, default=0.05, help="h; default 0.05")
    parser.add_argument("--refine", type=int, default=1, help="divides the cells; default 1")
    options = parser.parse_args()
    h = options.aspect_ratio
    if not (0.01 <= h <= 0.15 and options.refine >= 1):
        parser.error("--aspect-ratio must be from 0.01 to 0.15, and --refine at least 1")
    potentials = [potential_modes(h, softening) for softening in SOFTENINGS]
    flat, sloped, warm = (
        -lindblad(Disc(h, beta, zeta), potentials, options.refine)
        for beta, zeta in ((1.5, 0), (0.5, 0), (1.5, 1))
    )
    a, c, d = (part.sum(axis=1) for part in (flat, sloped - flat, warm - flat))
    print("softening,a,c,d,one_sided")
    for row in zip(SOFTENINGS, a, c, d, h * abs(flat).mean(axis=1), strict=True):
        print("{},{:.3f},{:.3f},{:.3f},{:.3f}".format(*row))


if __name__ == "__main__":
    main()
