"""Checks the XDMF indices of SampleRuns with both of ParaView's readers."""

import sys

import h5py
import numpy as np
from numpy.testing import assert_allclose
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkIOXdmf2 import vtkXdmfReader
from vtkmodules.vtkIOXdmf3 import vtkXdmf3Reader


def check(reader: vtkXdmfReader | vtkXdmf3Reader, folder: str, orbits: int) -> None:
    """Each value of a snapshot must be drawn in the cell that it belongs to."""
    with h5py.File(f"{folder}/snapshots/{orbits:05}.h5") as file:
        r, phi = file["r"][:], file["phi"][:]
        fields = [name for name in file if "staggering" in file[name].attrs]
    reader.UpdateTimeStep(orbits)
    disc = reader.GetOutputDataObject(0)
    assert disc.GetNumberOfCells() == r.size * phi.size, disc
    assert all(disc.GetCellData().HasArray(name) for name in fields), fields
    sigma = vtk_to_numpy(disc.GetCellData().GetArray("sigma"))
    for cell in range(disc.GetNumberOfCells()):
        j, i = divmod(int(sigma[cell]) - 1000 * orbits, phi.size)
        x, y, z = vtk_to_numpy(disc.GetCell(cell).GetPoints().GetData()).T
        assert_allclose(np.hypot(x, y).mean(), r[j], err_msg=reader.GetClassName())
        assert_allclose(np.arctan2(y.mean(), x.mean()), phi[i])
        assert not z.any()


for run in sys.argv[1:]:
    for each in (vtkXdmfReader(), vtkXdmf3Reader()):
        each.SetFileName(f"{run}/snapshots/index.xdmf")
        each.UpdateInformation()
        assert each.GetOutputInformation(0).Get(Pipeline.TIME_STEPS()) == (0, 1, 2)
        check(each, run, 0)
        check(each, run, 2)
