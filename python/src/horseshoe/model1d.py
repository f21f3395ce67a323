"""The 1D migration models, computed by horseshoe's Java library through JPype.

G = M★ = 1, with any unit of length: in au around the Sun, a year is 2π. Arguments are numbers or
arrays, which broadcast as in NumPy. One that is out of range raises a ValueError that names it.
"""

import math
from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from horseshoe._java import array_of, doubles, java_class, refusals, rows

__all__ = ["Disc", "KinematicPlanet", "Migration", "solve"]

Floats = NDArray[np.float64]
Shape = tuple[int, ...]


@dataclass(frozen=True)
class Disc:
    """The disc at the planet's radius, as it would be without the planet."""

    surface_density: ArrayLike
    """Σ, in stellar masses per unit area."""
    aspect_ratio: ArrayLike
    """h = c_s/(r Ω), with the isothermal sound speed."""
    density_slope: ArrayLike
    """β = −d ln Σ/d ln r."""
    temperature_slope: ArrayLike
    """ζ = −d ln T/d ln r."""
    alpha: ArrayLike
    """The viscosity over h² r² Ω."""
    wind_speed: ArrayLike = 0.0
    """The radial speed at which a wind drives the gas; negative inward."""
    gamma: ArrayLike = 1.0
    """The adiabatic index. With `chi_alpha`, the default is a locally isothermal gas."""
    chi_alpha: ArrayLike = math.inf
    """The thermal diffusivity over h² r² Ω."""


@dataclass(frozen=True)
class Migration:
    """The torques on each planet, and the rate at which they move it."""

    static_torque: Floats
    dynamical_torque: Floats
    rate: Floats
    """dr/dt per unit of time, not per orbit; NaN in a runaway."""
    vortensity_ratio: Floats
    """I_lib/I_cross."""
    above_thermal_mass: NDArray[np.bool_]
    """Where q > h³, and the formulae do not hold."""

    @property
    def runaway(self) -> NDArray[np.bool_]:
        """Where no rate balances the torques."""
        return np.isnan(self.rate)


def solve(
    disc: Disc,
    mass_ratio: ArrayLike,
    radius: ArrayLike,
    start_radius: ArrayLike,
    *,
    model: str = "memory",
    memory_factor: float = 0.4,
    softening: float = 0.6,
    elapsed_time: ArrayLike | None = None,
    start_surface_density: ArrayLike | None = None,
) -> Migration:
    """The migration under one of the paper's models, which keep nothing between calls.

    `start_radius` is where the planet began, plus the integral of a wind's speed since. Only
    "mixing" needs the time since then, and the starting disc's Σ at that radius.
    """
    if model.lower() == "kinematic":
        raise ValueError("the kinematic model has a state: use KinematicPlanet")
    history = [value for value in (elapsed_time, start_surface_density) if value is not None]
    if len(history) == 1 or (model.lower() == "mixing" and not history):
        raise ValueError("the mixing model needs both elapsed_time and start_surface_density")
    inputs = [*_values(disc), mass_ratio, radius, start_radius, *history]
    shape = np.broadcast_shapes(*map(np.shape, inputs))
    with refusals():
        named = java_class("model1d.Model").named(model)
        solver = java_class("model1d.MigrationSolver").of(named)
        result = _batch(disc, mass_ratio, shape).solve(
            solver.withMemoryFactor(float(memory_factor)).withSoftening(float(softening)),
            _column(radius, shape),
            _column(start_radius, shape),
            rows([_column(value, shape) for value in history]),
        )
    return _migration(result, shape)


class KinematicPlanet:
    """A planet, or an array of them, with the gas of its horseshoe region: the kinematic model.

    It starts in untouched gas. `pickle` and `copy` keep its whole state. A `shock_distance` of 0
    leaves out the gap that the wake digs. `refinement`, from 1 to 4, divides the model's cells and
    steps, and `longest_step` limits those, in orbits at the planet.
    """

    def __init__(
        self,
        radius: ArrayLike,
        *,
        softening: float = 0.6,
        flow_factor: float = 1.0,
        shock_distance: float = 1.25,
        refinement: int = 1,
        longest_step: float = math.inf,
    ) -> None:
        with refusals():
            planets = [
                _planet_class()
                .at(float(r))
                .withSoftening(float(softening))
                .withFlowFactor(float(flow_factor))
                .withShockDistance(float(shock_distance))
                .withResolution(refinement, float(longest_step))
                for r in np.ravel(radius)
            ]
        self._shape = np.shape(radius)
        self._planets = array_of(_planet_class(), planets)

    @property
    def radius(self) -> Floats:
        """The distance from the star."""
        return _shaped(java_class("tracks.Batch").radii(self._planets), self._shape)

    def step(
        self, disc: Disc, mass_ratio: ArrayLike, time: ArrayLike, *, rate: ArrayLike | None = None
    ) -> Migration:
        """Moves on by a time of any length, and gives the migration at its end.

        The disc is that at `radius`. The torques move the planet, unless a `rate` leads it. If an
        argument is refused, no planet moves.
        """
        batch = _batch(disc, mass_ratio, self._shape)
        rates = None if rate is None else _column(rate, self._shape)
        with refusals():
            self._planets = batch.step(self._planets, _column(time, self._shape), rates)
        return _migration(batch.migrations(self._planets), self._shape)

    def steady_migration(self, disc: Disc, mass_ratio: ArrayLike) -> Migration:
        """The migration of a planet at `radius` that has long forgotten its start."""
        with refusals():
            result = _batch(disc, mass_ratio, self._shape).steadyMigrations(self._planets)
        return _migration(result, self._shape)

    def inverse_vortensity(self, offset: ArrayLike) -> Floats:
        """That of the rings at (r − r_p)/x_s over the planet-free disc's; by planet, then ring."""
        with refusals():
            values = [
                p.inverseVortensity(float(x)) for p in self._planets for x in np.ravel(offset)
            ]
        return _shaped(values, self._shape + np.shape(offset))

    def save(self) -> list[Floats]:
        """One row of numbers for each planet, for a checkpoint of your own."""
        return [np.array(planet.save()) for planet in self._planets]

    @classmethod
    def restore(cls, saved: list[Floats], shape: Shape | None = None) -> Self:
        """The planets that `save` gave: in this shape, or else one alone or several in a row."""
        restored = cls.__new__(cls)
        restored._shape = shape if shape is not None else () if len(saved) == 1 else (len(saved),)
        if math.prod(restored._shape) != len(saved):
            raise ValueError(f"{len(saved)} saved planets do not fill the shape {shape}")
        with refusals():
            planets = [_planet_class().restore(doubles(row)) for row in saved]
        restored._planets = array_of(_planet_class(), planets)
        return restored

    def __reduce__(self) -> tuple[Any, ...]:
        return self.restore, (self.save(), self._shape)

    def __repr__(self) -> str:
        return f"KinematicPlanet(radius={self.radius})"


def _planet_class() -> Any:
    return java_class("model1d.KinematicPlanet")


def _values(disc: Disc) -> list[ArrayLike]:
    return [getattr(disc, field.name) for field in fields(Disc)]


def _batch(disc: Disc, mass_ratio: ArrayLike, shape: Shape) -> Any:
    batch = java_class("tracks.Batch")
    discs = rows([_column(value, shape) for value in _values(disc)])
    return batch(math.prod(shape), discs, _column(mass_ratio, shape))


def _column(values: ArrayLike, shape: Shape) -> Any:
    """One value for all planets, or one for each."""
    return doubles(values if np.size(values) == 1 else np.broadcast_to(values, shape))


def _shaped(values: Any, shape: Shape) -> Floats:
    """An array, or a NumPy number for a single planet."""
    shaped: Floats = np.array(values, dtype=np.float64).reshape(shape)[()]
    return shaped


def _migration(result: Any, shape: Shape) -> Migration:
    static, dynamical, rate, ratio, thermal = _shaped(result, (5, *shape))
    return Migration(static, dynamical, rate, ratio, thermal != 0)
