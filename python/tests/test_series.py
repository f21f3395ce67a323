import subprocess
import sys

import numpy as np
import pytest
from conftest import ROOT
from numpy.testing import assert_array_equal

from horseshoe import RunError, open_run


def test_a_series_has_the_bits_of_its_file(stored):
    expected = np.genfromtxt(stored / "planet0.csv", delimiter=",", names=True)
    assert_array_equal(open_run(stored, plain=True).planets[0], expected)


def test_pandas_gets_the_same_table(stored):
    pytest.importorskip("pandas", reason="install pandas")
    assert_array_equal(
        open_run(stored).vortensity.to_records(index=False), open_run(stored, plain=True).vortensity
    )


def test_reading_needs_neither_pandas_nor_xarray_nor_java(stored):
    script = (
        "import sys; sys.modules.update(pandas=None, xarray=None, jpype=None);"
        "import horseshoe; run = horseshoe.open_run(sys.argv[1]);"
        "print(run.planet().orbits[0], run.snapshot(-1).sigma.r.ndim)"
    )
    printed = subprocess.check_output(
        [sys.executable, "-c", script, stored], cwd=ROOT / "python/src", text=True
    )
    assert printed == "0.0 1\n"


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace(",", "\t").encode("utf-16"),
        lambda text: text.replace(",", ";").replace(".", ",").encode(),
        lambda text: ("Planète\n\n" + text.replace("\n", ",,\n") + ",,,\n\n").encode("cp1252"),
    ],
    ids=["windows", "unicode-text", "decimal-commas", "title-and-empty-cells"],
)
def test_a_series_that_a_spreadsheet_saved_is_the_same(folder, save):
    run, file = open_run(folder, plain=True), folder / "planet0.csv"
    clean = run.planet()
    file.write_bytes(save(file.read_text()))
    assert_array_equal(run.planet(), clean)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("2,1,1,0,x,0", "'x' is not a number"),
        ("#N/A,1,1,0,0,0", "'#N/A' is not a number"),
        ("2,1,1", "3 values for 6 columns"),
        ("0.1,1,1,0,0,0", "orbit 0.1 comes after orbit 1"),
    ],
)
def test_a_bad_row_is_named(folder, row, cause):
    with (folder / "planet0.csv").open("a") as file:
        print(row, file=file)
    with pytest.raises(RunError, match=rf"planet0\.csv, line 7: {cause}"):
        open_run(folder).planet()


def test_a_half_written_row_is_left_out_silently_only_while_the_run_goes_on(folder):
    with (folder / "planet0.csv").open("a") as file:
        file.write("1.25,1,1,0,0,1.2")
    (folder / "run.json").write_text('{"status": "interrupted"}')
    with pytest.warns(UserWarning, match="no line ending"):
        assert len(open_run(folder).planet()) == 5
    (folder / "run.json").write_text('{"status": "running"}')
    assert len(open_run(folder).planet()) == 5


def test_a_finished_runs_columns_may_be_moved_added_to_and_saved_without_a_last_ending(folder):
    (folder / "planet0.csv").write_text("Torque indirect,orbits,remark\n5,0,start\n6,1,")
    track = open_run(folder, plain=True).planet()
    assert track.tolist() == [(5, 0, "start"), (6, 1, "")]
    assert track.dtype.names == ("torque_indirect", "orbits", "remark")


def test_units_at_one_au_from_the_sun_are_the_earths(folder):
    assert open_run(folder).units is None
    (folder / "setup.toml").write_text("[units]\nstar_mass = 1\nlength = 1\n")
    units = open_run(folder).units
    assert units.years == pytest.approx(1, rel=1e-4)
    assert units.km_per_s == pytest.approx(29.785, rel=1e-4)
    assert units.g_per_cm2 == pytest.approx(8.885e6, rel=1e-3)


def test_a_folder_that_is_no_run_says_why(tmp_path):
    with pytest.raises(RunError, match=r"setup\.toml is missing"):
        open_run(tmp_path)
    with pytest.raises(RunError, match="horseshoe convert"):
        open_run(ROOT / "cli/src/test/resources/fargo3d/pair")
