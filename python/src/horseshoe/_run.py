"""A run folder."""

import json
import re
import tomllib
from collections.abc import Iterator
from os import PathLike
from pathlib import Path
from typing import Any

from horseshoe import _labels
from horseshoe._errors import RunError, require_known_format
from horseshoe._labels import Table
from horseshoe._snapshot import Snapshot
from horseshoe._text import read_series, read_text
from horseshoe._units import Units


def open_run(folder: str | PathLike[str], *, plain: bool = False) -> "Run":
    """Opens a run, finished or in progress, and changes nothing in it.

    Tables are pandas DataFrames and fields are xarray DataArrays where those are installed.
    Without them, or with `plain`, they are NumPy arrays that answer to the same names.
    """
    return Run(Path(folder).expanduser(), plain)


class Run:
    """A run folder. Its files are read at each request, so a run in progress is seen to grow."""

    def __init__(self, folder: Path, plain: bool) -> None:
        self.folder = folder
        self._plain = plain
        _require_run(folder)
        require_known_format(folder / "run.json", self.status.get("format_version", 1))

    @property
    def setup(self) -> dict[str, Any]:
        """Every key of `setup.toml`, as in `run.setup["disc"]["alpha"]`."""
        file = self.folder / "setup.toml"
        try:
            return tomllib.loads(read_text(file))
        except tomllib.TOMLDecodeError as failure:
            raise RunError(f"{file}: {failure}") from failure

    @property
    def status(self) -> dict[str, Any]:
        """The keys of `run.json`; none if an archived run lacks that file."""
        file = self.folder / "run.json"
        try:
            return dict(json.loads(read_text(file))) if file.exists() else {}
        except (TypeError, ValueError) as failure:
            raise RunError(f"{file} is damaged: {failure}") from failure

    @property
    def units(self) -> Units | None:
        """The physical units, if the setup has `units.length`."""
        units = self.setup.get("units", {})
        return Units.of(units.get("star_mass", 1), units["length"]) if "length" in units else None

    def planet(self, index: int = 0) -> Table:
        """A planet's orbit and torques against `orbits`."""
        return self._table(f"planet{index}")

    @property
    def planets(self) -> list[Table]:
        """The table of each planet."""
        return [self.planet(index) for index in range(len(self.setup.get("planet", [])))]

    @property
    def disc(self) -> Table:
        """The disc's totals against `orbits`."""
        return self._table("disc")

    @property
    def vortensity(self) -> Table:
        """The inverse vortensity of the trapped and the crossing gas against `orbits`."""
        return self._table("vortensity")

    def series(self, name: str) -> Table:
        """Any other series of the folder, such as "vortensity_profile" or "memory"."""
        return self._table(name.removesuffix(".csv"))

    def snapshot(self, number: int = -1, *, orbits: float | None = None) -> Snapshot:
        """The snapshot with this number in its name, or the one nearest to a time.

        A negative number counts from the end.
        """
        files = self._snapshot_files()
        if not files:
            raise RunError(f"{self.folder} has no snapshots")
        if orbits is not None:
            return min(self.snapshots(), key=lambda snapshot: abs(snapshot.orbits - orbits))
        numbers = list(files)
        if -len(numbers) <= number < 0:
            number = numbers[number]
        if number not in files:
            raise RunError(
                f"{self.folder} has no snapshot {number}: it has {len(numbers)},"
                f" from {numbers[0]} to {numbers[-1]}"
            )
        return Snapshot(files[number], plain=self._plain)

    def snapshots(self) -> Iterator[Snapshot]:
        """Every snapshot, from the first to the last."""
        return (Snapshot(file, plain=self._plain) for file in self._snapshot_files().values())

    def __repr__(self) -> str:
        return f"<Run {self.folder}, {len(self._snapshot_files())} snapshots>"

    def _table(self, name: str) -> Table:
        columns = read_series(self.folder / f"{name}.csv", self.status.get("status"))
        return _labels.table(columns, self._plain)

    def _snapshot_files(self) -> dict[int, Path]:
        files = self.folder.glob("snapshots/*.h5")
        return dict(sorted((int(f.stem), f) for f in files if re.fullmatch("[0-9]+", f.stem)))


def _require_run(folder: Path) -> None:
    if not folder.is_dir():
        raise RunError(f"{folder} is {'a file, not a' if folder.exists() else 'no'} run folder")
    if (folder / "setup.toml").exists():
        return
    if (folder / "variables.par").exists():
        raise RunError(f"{folder} is FARGO3D's output: import it with `horseshoe convert` first")
    raise RunError(f"{folder} is not a run folder: setup.toml is missing")
