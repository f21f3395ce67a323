"""Reads the text files of a run, also after an editor or a spreadsheet has saved them."""

import codecs
import csv
import re
import warnings
from pathlib import Path

import numpy as np

from horseshoe._errors import RunError
from horseshoe._labels import Floats

_HEADER = re.compile(r'\s*"?orbits"?\s*?([,;\t|])', re.IGNORECASE)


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


def read_series(file: Path, growing: bool) -> dict[str, Floats]:
    """The columns of a CSV file whose header begins with `orbits`.

    A last row without a line ending may be half written, so it is left out: silently if the file
    is `growing`, and otherwise with a warning.
    """
    *lines, unended = read_text(file).split("\n")
    if unended.strip(" \t\0\x1a") and not growing:
        warnings.warn(f"{file}: the last row has no line ending, and is left out", stacklevel=4)
    start, separator = _find_header(file, lines)
    rows = csv.reader(lines[start:], delimiter=separator, skipinitialspace=True)
    names = [name.strip().lower() for name in _trimmed(next(rows))]
    if len(set(names)) < len(names):
        raise RunError(f"{file}, line {start + 1}: two columns have the same name")
    numbers: list[list[float]] = []
    for row in map(_trimmed, rows):
        if not row or row[0].startswith("#"):
            continue
        try:
            numbers.append(_parse(row, len(names), decimal_comma=separator != ","))
            if len(numbers) > 1 and not numbers[-1][0] >= numbers[-2][0]:
                raise ValueError(f"orbit {row[0]} comes after orbit {numbers[-2][0]:g}")
        except ValueError as cause:
            raise RunError(f"{file}, line {start + rows.line_num}: {cause}") from None
    columns = np.array(numbers, dtype=float).reshape(-1, len(names)).T.copy()
    return dict(zip(names, columns, strict=True))


def _find_header(file: Path, lines: list[str]) -> tuple[int, str]:
    for number, line in enumerate(lines):
        if header := _HEADER.match(line):
            return number, header[1]
    raise RunError(f"{file}: no header row begins with the column 'orbits'")


def _trimmed(row: list[str]) -> list[str]:
    while row and not row[-1].strip():
        row.pop()
    return row


def _parse(row: list[str], columns: int, decimal_comma: bool) -> list[float]:
    if len(row) != columns:
        raise ValueError(f"{len(row)} values for {columns} columns")
    return [_number(cell, decimal_comma) for cell in row]


def _number(cell: str, decimal_comma: bool) -> float:
    text = cell.replace("−", "-")
    try:
        return float(text.replace(",", ".") if decimal_comma else text)
    except ValueError:
        raise ValueError(f"{cell!r} is not a number") from None
