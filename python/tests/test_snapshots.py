import json
import pickle

import h5py
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from horseshoe import RunError, open_run


def test_the_first_snapshot_is_the_setups_disc_at_the_coordinates_given(stored):
    run = open_run(stored, plain=True)
    disc, start = run.setup["disc"], run.snapshot(0)
    sigma0 = disc.get("sigma0") or disc["aspect_ratio"] / (np.pi * disc["toomre_q"])

    assert start.orbits == 0
    assert_allclose(start.sigma.mean(axis=1), sigma0 * start.sigma.r ** -disc["sigma_slope"])
    assert_allclose(start.vphi.mean(axis=1), start.vphi.r**-0.5, rtol=0.02)


def test_the_last_snapshot_has_the_logged_planet_and_mass(stored):
    run = open_run(stored, plain=True)
    end = run.snapshot(-1)
    areas = np.pi * np.diff(end.r_edges**2)

    assert end.orbits == run.status["orbits"]
    assert np.hypot(end.planets.x[0], end.planets.y[0]) == pytest.approx(run.planet().r[-1])
    assert areas @ end.sigma.mean(axis=1) == pytest.approx(run.disc.mass[-1], rel=1e-12)


def test_every_field_in_the_file_can_be_read_and_lies_where_it_is_held(stored):
    end = open_run(stored, plain=True).snapshot()
    with h5py.File(end.file) as file:
        grids = {name for name, item in file.items() if getattr(item, "ndim", 0) == 2}

    assert set(end) == grids
    for name in end:
        field = getattr(end, name)
        assert_array_equal(field.r, end.r_edges[:-1] if name.endswith("vr") else end.r)
        assert_array_equal(field.phi, end.phi_edges[:-1] if name.endswith("vphi") else end.phi)


def test_xarray_gets_the_same_values_and_coordinates(stored):
    pytest.importorskip("xarray", reason="install xarray")
    labelled, plain = open_run(stored).snapshot(), open_run(stored, plain=True).snapshot()

    assert labelled.sigma.mean("phi").dims == ("r",)
    assert (labelled.sigma * labelled.centred("vr")).shape == plain.sigma.shape
    for part in ("values", "r", "phi"):
        assert_array_equal(getattr(labelled.vr, part), getattr(plain.vr, part))


def test_centring_is_exact_for_linear_velocities(folder):
    with h5py.File(folder / "snapshots/00001.h5", "r+") as file:
        file["vr"][()] = np.outer(file["r_edges"][:-1], np.ones(20))
        file["vphi"][()] = np.outer(np.ones(12), file["phi_edges"][:-1])
    end = open_run(folder, plain=True).snapshot()

    assert_allclose(end.centred("vr")[:-1, 0], end.r[:-1])
    assert_allclose(end.centred("vphi")[0, :-1], end.phi[:-1])


def test_what_is_cut_from_a_plain_field_claims_no_coordinates(folder):
    sigma = open_run(folder, plain=True).snapshot().sigma

    assert not hasattr(sigma[2:], "r")
    assert isinstance(sigma.max(), float)


def test_a_snapshot_goes_by_its_number_or_its_time(folder):
    (folder / "snapshots/00001.h5").rename(folder / "snapshots/00007.h5")
    run = open_run(folder)

    assert run.snapshot(7).orbits == run.snapshot(orbits=0.8).orbits == 1
    assert run.snapshot(-2).orbits == 0
    with pytest.raises(RunError, match="no snapshot 1: it has 2, from 0 to 7"):
        run.snapshot(1)


def test_a_snapshot_can_be_sent_to_another_process(folder):
    end = open_run(folder, plain=True).snapshot()
    sigma = end.sigma

    assert_array_equal(pickle.loads(pickle.dumps(end)).sigma.r, sigma.r)


def test_an_unknown_field_names_those_there_are(folder):
    with pytest.raises(AttributeError, match=r"'energy'.*sigma, vphi, vr"):
        _ = open_run(folder).snapshot().energy


def test_a_cut_snapshot_is_named(folder):
    file = folder / "snapshots/00001.h5"
    file.write_bytes(file.read_bytes()[:3000])
    with pytest.raises(RunError, match=r"00001\.h5"):
        open_run(folder).snapshot()


def test_a_newer_format_is_refused(folder):
    (folder / "run.json").write_text(json.dumps({"format_version": 99}))
    with pytest.raises(RunError, match="newer horseshoe"):
        open_run(folder)
