"""Reads the text files of a run, also after an editor or a spreadsheet has saved them."""

import codecs
import csv
import warnings
from pathlib import Path

import numpy as np

from horseshoe._errors import RunError
from horseshoe._labels import Column

_SEPARATORS = ",;\t|"


def read_text(file: Path) -> str:
    """The text, with "\\n" for every line ending."""
    try:
        data = file.read_bytes()
    except OSError as failure:
        raise RunError(f"cannot read {file}: {failure.strerror}") from failure
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_series(file: Path, status: str | None) -> dict[str, Column]:
    """The columns of a CSV file that has the column `orbits`, in a run of this status.

    Unless the run has finished, a last row without a line ending may be half written. It is left
    out: silently while the run goes on, and otherwise with a warning.
    """
    lines = read_text(file).rstrip("\0\x1a").split("\n")
    if status != "finished" and lines.pop().strip() and status != "running":
        warnings.warn(f"{file}: the last row has no line ending, and is left out", stacklevel=4)
    start, separator, names = _find_header(file, lines)
    reader = csv.reader(lines[start:], delimiter=separator, skipinitialspace=True)
    rows = {line: row for line, row in enumerate(reader, start + 1) if _holds_data(row)}
    for line, row in rows.items():
        if len(row) < len(names) or _holds_data(row[len(names) :]):
            raise RunError(f"{file}, line {line}: {len(row)} values for {len(names)} columns")
    columns = {
        name: _column(file, {line: row[n] for line, row in rows.items()}, separator != ",")
        for n, name in enumerate(names)
    }
    _require_order(file, list(rows), columns["orbits"])
    return columns


def _find_header(file: Path, lines: list[str]) -> tuple[int, str, list[str]]:
    """Its line number, its separator and its names."""
    for number, line in enumerate(lines, 1):
        separator = max(_SEPARATORS, key=line.count)
        cells = line.lower().rstrip(separator + " ").split(separator)
        names = ["_".join(cell.replace('"', "").split()) for cell in cells]
        if "orbits" in names:
            if len(set(names)) < len(names):
                raise RunError(f"{file}, line {number}: two columns have the same name")
            return number, separator, names
    raise RunError(f"{file}: no header row has the column 'orbits'")


def _holds_data(row: list[str]) -> bool:
    return any(map(str.strip, row)) and not row[0].startswith("# ")


def _column(file: Path, cells: dict[int, str], decimal_comma: bool) -> Column:
    """Numbers, or text if no cell is a number, as in a column of someone's remarks."""
    numbers = [_number(cell, decimal_comma) for cell in cells.values()]
    if None not in numbers:
        return np.array(numbers, dtype=float)
    if set(numbers) == {None}:
        return np.array(list(cells.values()))
    line = list(cells)[numbers.index(None)]
    raise RunError(f"{file}, line {line}: {cells[line]!r} is not a number")


def _number(cell: str, decimal_comma: bool) -> float | None:
    text = cell.replace("−", "-")
    try:
        return float(text.replace(",", ".") if decimal_comma else text)
    except ValueError:
        return None


def _require_order(file: Path, lines: list[int], orbits: Column) -> None:
    if orbits.dtype != float:
        raise RunError(f"{file}, line {lines[0]}: {str(orbits[0])!r} is not a number")
    for n in np.flatnonzero(~(orbits[1:] >= orbits[:-1]))[:1]:
        raise RunError(
            f"{file}, line {lines[n + 1]}: orbit {orbits[n + 1]:g} comes after orbit {orbits[n]:g}"
        )
