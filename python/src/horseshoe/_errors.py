"""What goes wrong with a run folder."""

from pathlib import Path

NEWEST_FORMAT = 2


class RunError(Exception):
    """A run folder or one of its files cannot be used. The message names the file and the cause."""


def require_known_format(file: Path, version: int) -> None:
    if version > NEWEST_FORMAT:
        raise RunError(
            f"{file}: format version {version} comes from a newer horseshoe; this package reads up"
            f" to version {NEWEST_FORMAT}. Update it to use this folder."
        )
