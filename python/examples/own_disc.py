"""Three growing planets move through a fading disc with a wind, in au and solar masses."""

import numpy as np
from numpy.typing import NDArray

from horseshoe.model1d import Disc, KinematicPlanet

YEAR, EARTH = 2 * np.pi, 3.0e-6


def disc(r: NDArray[np.float64], years: float) -> Disc:
    sigma = 2e-5 / r * np.exp(-r / 30 - years / 1e6)  # 180 g/cm² at 1 au, at first
    return Disc(sigma, 0.033 * r**0.25, 1 + r / 30, 0.5, alpha=1e-5, wind_speed=-1e-7)


planets = KinematicPlanet(radius=[3, 5, 10])
for years in range(0, 1_000_000, 2000):
    mass = (0.1 + 2 * years / 1e6) * EARTH
    planets.step(disc(planets.radius, years), mass, 2000 * YEAR)
print("r =", planets.radius.round(2), "au")
