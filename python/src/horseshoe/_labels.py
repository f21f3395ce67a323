"""Gives arrays their names and coordinates, through pandas and xarray if they are installed."""

from collections.abc import Mapping
from importlib.util import find_spec
from typing import Any, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Column: TypeAlias = NDArray[Any]

#: A pandas DataFrame or a NumPy record array. Both have `table.a`, `table["a"]` and `len(table)`.
Table: TypeAlias = Any

#: An xarray DataArray or a GridArray. Both have `r`, `phi`, `values` and `attrs`.
Field: TypeAlias = Any


class GridArray(np.ndarray[Any, np.dtype[np.float64]]):
    """A NumPy array whose element [j, i] lies at (r[j], phi[i]).

    What is cut or computed from it has no coordinates, since they might no longer be true.
    """

    r: Floats
    phi: Floats
    attrs: dict[str, str]

    @classmethod
    def of(cls, values: Floats, r: Floats, phi: Floats, attrs: dict[str, str]) -> Self:
        array = values.view(cls)
        array.r, array.phi, array.attrs = r, phi, attrs
        return array

    @property
    def values(self) -> Floats:
        return np.asarray(self)

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        return np.asarray(array)[()]


def table(columns: Mapping[str, Column], plain: bool) -> Table:
    if plain or find_spec("pandas") is None:
        types = [(name, column.dtype) for name, column in columns.items()]
        return np.rec.fromarrays(list(columns.values()), dtype=types)
    import pandas

    return pandas.DataFrame(columns)


def field(
    name: str, values: Floats, r: Floats, phi: Floats, attrs: dict[str, str], plain: bool
) -> Field:
    if plain or find_spec("xarray") is None:
        return GridArray.of(values, r, phi, attrs)
    import xarray

    coords = [("r", r, {"units": "r0"}), ("phi", phi, {"units": "rad"})]
    return xarray.DataArray(values, coords=coords, name=name, attrs=attrs)
