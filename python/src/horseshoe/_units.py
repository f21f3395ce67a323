"""The physical size of the code units."""

import math
from dataclasses import dataclass
from typing import Self

_G = 6.6743e-8
_GM_SUN = 1.32712440018e26
_AU = 1.495978707e13
_YEAR = 365.25 * 86400


@dataclass(frozen=True)
class Units:
    """Multiply a run's values by these: `sigma * units.g_per_cm2`, `orbits * units.years`."""

    au: float
    years: float
    solar_masses: float
    g_per_cm2: float
    km_per_s: float

    @classmethod
    def of(cls, star_mass: float, length: float) -> Self:
        """The units of a star of so many solar masses, with r = 1 at `length` au."""
        radius = length * _AU
        speed = math.sqrt(_GM_SUN * star_mass / radius)
        return cls(
            au=length,
            years=2 * math.pi * radius / speed / _YEAR,
            solar_masses=star_mass,
            g_per_cm2=star_mass * _GM_SUN / _G / radius**2,
            km_per_s=speed / 1e5,
        )
