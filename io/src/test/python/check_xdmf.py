"""Checks the XDMF index of a 6 x 10 SampleRun with both of ParaView's readers."""

import sys

import numpy as np
from numpy.testing import assert_allclose
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkIOXdmf2 import vtkXdmfReader
from vtkmodules.vtkIOXdmf3 import vtkXdmf3Reader

for reader in (vtkXdmfReader(), vtkXdmf3Reader()):
    reader.SetFileName(f"{sys.argv[1]}/snapshots/index.xdmf")
    reader.UpdateInformation()
    assert reader.GetOutputInformation(0).Get(Pipeline.TIME_STEPS()) == (0, 1, 2)

    for orbits in (0, 2):
        reader.UpdateTimeStep(orbits)
        disc = reader.GetOutputDataObject(0)
        assert disc.GetNumberOfCells() == 60, disc
        sigma = vtk_to_numpy(disc.GetCellData().GetArray("sigma"))
        for cell in range(60):
            # Each value must be drawn in the cell that it belongs to.
            j, i = divmod(int(sigma[cell]) - 1000 * orbits, 10)
            x, y, z = vtk_to_numpy(disc.GetCell(cell).GetPoints().GetData()).T
            assert_allclose(np.hypot(x, y).mean(), 0.4 + 0.35 * (j + 0.5))
            assert_allclose(np.arctan2(y.mean(), x.mean()), np.pi * ((i + 0.5) / 5 - 1))
            assert not z.any()
