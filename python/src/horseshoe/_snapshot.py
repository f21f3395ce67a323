"""One snapshot or checkpoint, of any format version."""

from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any

import h5py
import numpy as np

from horseshoe import _labels
from horseshoe._errors import RunError, require_known_format
from horseshoe._labels import Field, Floats, Table

_INNER_FACE = "inner face"
_LOWER_FACE = "lower-azimuth face"
_CENTRE = "cell centre"


class Snapshot:
    """The state at one time, in code units. Each field is read when it is first asked for.

    `snapshot.sigma` and `snapshot["sigma"]` are the same, and `fields` lists the names. A field
    has the shape (nr, nphi), and its own `r` and `phi` say where its values lie: velocities lie on
    cell faces. Azimuths are in the grid's frame; add `frame_angle` for inertial ones.
    """

    def __init__(self, file: str | PathLike[str], *, plain: bool = False) -> None:
        self.file = Path(file)
        self._plain = plain
        self._loaded: dict[str, Field] = {}
        with self._opened() as data:
            require_known_format(self.file, int(_scalar(data.attrs["format_version"])))
            self.orbits = float(_scalar(data.attrs["orbits"]))
            self.frame_rate = float(_scalar(data.attrs["frame_rate"]))
            self.frame_angle = float(_scalar(data.attrs["frame_angle"]))
            self.r: Floats = data["r"][()]
            self.phi: Floats = data["phi"][()]
            self.r_edges: Floats = data["r_edges"][()]
            self.phi_edges: Floats = data["phi_edges"][()]
            self.fields = tuple(name for name, item in data.items() if "staggering" in item.attrs)
            planets = data.get("planets", {})
            self._planets = {
                name: planets[name][()] if name in planets else np.empty(0)
                for name in ("mass", "x", "y", "vx", "vy")
            }

    @property
    def planets(self) -> Table:
        """A row for each planet: `mass`, `x`, `y`, `vx` and `vy`, on the grid's axes."""
        return _labels.table(self._planets, self._plain)

    def centred(self, name: str) -> Field:
        """A field at the cell centres, so that it can be combined with the others.

        The outer wall's v_r is not stored, so the last ring keeps that of its inner face.
        """
        values, attrs = self._read(name)
        if attrs["staggering"] == _INNER_FACE:
            values[:-1] = (values[:-1] + values[1:]) / 2
        elif attrs["staggering"] == _LOWER_FACE:
            values = (values + np.roll(values, -1, axis=1)) / 2
        return self._labelled(name, values, attrs | {"staggering": _CENTRE})

    def __getitem__(self, name: str) -> Field:
        if name not in self._loaded:
            self._loaded[name] = self._labelled(name, *self._read(name))
        return self._loaded[name]

    def __getattr__(self, name: str) -> Field:
        # Through vars(), since copying and unpickling ask before there are any attributes.
        fields = vars(self).get("fields", ())
        if name not in fields:
            raise AttributeError(_no_such_field(name, fields))
        return self[name]

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_loaded": {}}

    def __contains__(self, name: object) -> bool:
        return name in self.fields

    def __iter__(self) -> Iterator[str]:
        return iter(self.fields)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.fields]

    def __repr__(self) -> str:
        cells = f"{len(self.r)} × {len(self.phi)} cells"
        return f"<Snapshot at {self.orbits:g} orbits, {cells}: {', '.join(self.fields)}>"

    def _read(self, name: str) -> tuple[Floats, dict[str, str]]:
        if name not in self.fields:
            raise KeyError(_no_such_field(name, self.fields))
        with self._opened() as data:
            if _scalar(data.attrs["orbits"]) != self.orbits:
                raise RunError(f"{self.file} has been replaced since it was opened: open it again")
            stored = data[name]
            keys = ("long_name", "units", "staggering")
            return stored[()], {key: str(_scalar(stored.attrs[key])) for key in keys}

    def _labelled(self, name: str, values: Floats, attrs: dict[str, str]) -> Field:
        r = self.r_edges[:-1] if attrs["staggering"] == _INNER_FACE else self.r
        phi = self.phi_edges[:-1] if attrs["staggering"] == _LOWER_FACE else self.phi
        return _labels.field(name, values, r, phi, attrs, self._plain)

    @contextmanager
    def _opened(self) -> Iterator[h5py.File]:
        try:
            # Locks fail on many clusters' file systems, and a snapshot never changes in place.
            with h5py.File(self.file, "r", locking=False) as data:
                yield data
        except (OSError, KeyError, RuntimeError) as failure:
            raise RunError(f"cannot read the snapshot {self.file}: {failure}") from failure


def _no_such_field(name: str, fields: tuple[str, ...]) -> str:
    return f"there is no field {name!r}; the snapshot has {', '.join(fields)}"


def _scalar(attribute: Any) -> Any:
    value = np.asarray(attribute).item()
    return value.decode() if isinstance(value, bytes) else value
