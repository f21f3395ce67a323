import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
STORED_RUNS = sorted(filter(Path.is_dir, ROOT.glob("cli/src/test/resources/run-format-*")))


@pytest.fixture(params=STORED_RUNS, ids=lambda folder: folder.name)
def stored(request):
    """A run of each format version, as the program wrote it."""
    return request.param


@pytest.fixture
def folder(tmp_path):
    """A copy of the run of format 1, to be spoilt: one orbit on 12 × 20 cells."""
    return Path(shutil.copytree(STORED_RUNS[0], tmp_path / "a run"))
