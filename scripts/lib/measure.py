"""Runs `horseshoe measure` for the scripts that print a part of its results."""

import subprocess
import sys
from pathlib import Path

HORSESHOE = Path(__file__).resolve().parents[2] / "horseshoe"


def measure(run: Path, output: Path, *options: str) -> None:
    """Writes the measurement of a run into a folder, or exits with the program's message."""
    command = [str(HORSESHOE), "measure", str(run), "-o", str(output), *options]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stderr.strip())
