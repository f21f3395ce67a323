"""Reads horseshoe's run folders, finished or in progress, with NumPy and h5py alone.

import horseshoe

run = horseshoe.open_run("runs/quickstart")
run.planet(0).a
run.snapshot(-1).sigma
"""

from horseshoe._errors import RunError
from horseshoe._run import Run, open_run
from horseshoe._snapshot import Snapshot
from horseshoe._units import Units

__all__ = ["Run", "RunError", "Snapshot", "Units", "open_run"]
