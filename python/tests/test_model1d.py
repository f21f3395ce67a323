import copy
import csv
import os
import pickle
import runpy
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

pytest.importorskip("jpype", reason="install JPype")

from horseshoe.model1d import Disc, KinematicPlanet, solve

ROOT = Path(__file__).parents[2]
SIGMA = 0.05 / (8 * np.pi)
PAPER = Disc(SIGMA, 0.05, 0.5, 0, 1e-5)
ORBIT = 2 * np.pi


def python(code, **environment):
    """Runs code in a new process, in which Java has not started."""
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "python/src"), **environment}
    return subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, text=True, timeout=100
    )


def test_static_torques_match_the_reference_table():
    with (ROOT / "model1d/src/test/resources/reference/static_torque.csv").open() as file:
        table = [row for row in csv.DictReader(file) if float(row["softening"]) == 0.6]
    row = {name: np.array([float(each[name]) for each in table]) for name in table[0]}
    disc = Disc(1e-3, row["h"], row["beta"], 1 - 2 * row["flaring"], row["alpha"])

    torque = solve(disc, row["q"], 1, 1, model="none").static_torque

    expected = row["gammaL_over_gamma0"] + row["gammaC_over_gamma0"]
    np.testing.assert_allclose(torque / (1e-3 * (row["q"] / row["h"]) ** 2), expected, rtol=1e-6)


def test_arrays_broadcast_and_give_what_numbers_give():
    masses, radii = np.array([[1e-6], [1e-5], [1e-3]]), np.linspace(0.8, 1, 8)[::2]

    together = solve(PAPER, masses, radii, 1)

    assert together.rate.shape == (3, 4)
    assert together.rate[1, 2] == solve(PAPER, 1e-5, radii[2], 1).rate
    assert together.above_thermal_mass[:, 0].tolist() == [False, False, True]
    assert solve(PAPER, [], 1, 1).rate.shape == (0,)


def test_wind_and_thermal_diffusion_reach_the_library():
    warm = Disc(1, 0.05, 0.5, 1, 1e-3, gamma=1.4, chi_alpha=4e-3)
    carried = replace(PAPER, wind_speed=solve(PAPER, 1e-5, 1, 1, model="none").rate)

    torque = solve(warm, 1e-5, 1, 1, softening=0.4).static_torque / 4e-8
    assert torque == pytest.approx(3.388516 - 2.966314, abs=2e-6)
    assert solve(carried, 1e-5, 1, 1).rate == pytest.approx(carried.wind_speed, rel=1e-12, abs=0)


def test_mixing_takes_a_history_and_a_runaway_is_marked():
    mixed = solve(PAPER, 1e-5, 1, 1, model="mixing", elapsed_time=0, start_surface_density=SIGMA)
    steep = replace(PAPER, density_slope=[0.5, 2])

    assert mixed.vortensity_ratio == pytest.approx(1.0143, abs=1e-4)
    assert solve(steep, 1e-5, 1, 1, model="steady").runaway.tolist() == [False, True]
    with pytest.raises(ValueError, match="elapsed_time"):
        solve(PAPER, 1e-5, 1, 1, model="mixing")


def test_refusals_name_the_argument_and_the_element():
    with pytest.raises(ValueError, match=r"surface_density must .* \(element 1\)"):
        solve(replace(PAPER, surface_density=[1e-3, -1]), 1e-5, 1, 1)
    with pytest.raises(ValueError, match="memory_slow"):
        solve(PAPER, 1e-5, 1, 1, model="memroy")
    with pytest.raises(ValueError, match="KinematicPlanet"):
        solve(PAPER, 1e-5, 1, 1, model="kinematic")


def test_a_refused_step_moves_no_planet():
    planets = KinematicPlanet([1, 1])

    with pytest.raises(ValueError, match="mass_ratio"):
        planets.step(PAPER, [1e-5, np.nan], 100)
    with pytest.raises(ValueError, match="broadcast"):
        planets.step(PAPER, [1e-5] * 3, 100)

    assert planets.radius.tolist() == [1, 1]


def test_a_led_inviscid_planet_brings_its_gas_along():
    planet = KinematicPlanet(1, shock_distance=0)

    planet.step(replace(PAPER, alpha=0), 1e-5, 25_000, rate=-2e-6)

    assert planet.radius == pytest.approx(0.95)
    assert planet.inverse_vortensity([0, -5]) == pytest.approx([1 / 0.95, 1], abs=0.003)


def test_the_steady_rate_is_slowed():
    steady = KinematicPlanet(1).steady_migration(PAPER, 1e-5)

    assert 0 < steady.dynamical_torque < -steady.static_torque


@pytest.mark.parametrize("radius", [1, [1], [[1, 1], [1, 1]]])
def test_a_pickled_planet_goes_on_as_the_first_does(radius):
    planet = KinematicPlanet(radius, softening=0.5)
    planet.step(PAPER, 1e-5, 30 * ORBIT)
    twins = [pickle.loads(pickle.dumps(planet)), copy.deepcopy(planet)]

    expected = planet.step(PAPER, 1e-5, 30 * ORBIT).rate

    for twin in twins:
        assert np.shape(twin.radius) == np.shape(radius)
        np.testing.assert_array_equal(twin.step(PAPER, 1e-5, 30 * ORBIT).rate, expected)


def test_the_example_has_20_lines_and_moves_its_planets_inward(capsys):
    example = ROOT / "python/examples/own_disc.py"

    radii = runpy.run_path(str(example))["planets"].radius

    assert len(example.read_text().splitlines()) <= 20
    assert np.all((radii > 1) & (radii < [3, 5, 10]))
    assert capsys.readouterr().out.startswith("r = [")


def test_reading_runs_does_not_need_java():
    assert python("import sys, horseshoe; sys.exit('jpype' in sys.modules)").returncode == 0


def test_a_wrong_home_is_named(tmp_path):
    code = "from horseshoe.model1d import *; KinematicPlanet(1)"

    done = python(code, HORSESHOE_CLASSPATH="", HORSESHOE_HOME=str(tmp_path))

    assert f"HORSESHOE_HOME is {tmp_path}" in done.stderr


def test_a_forked_worker_is_told_why_it_cannot_use_java():
    done = python(
        "import os; from horseshoe.model1d import *; planet = KinematicPlanet(1)\n"
        "if os.fork(): os.wait()\n"
        "else:\n"
        "    try: planet.radius\n"
        "    except RuntimeError as error: print(error, flush=True)\n"
        "    os._exit(0)"
    )

    assert "spawn" in done.stdout
