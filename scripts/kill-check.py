#!/usr/bin/env python3
"""Kills a run again and again, resumes it on changing thread counts, and checks that it ends
with the same bits as an unbroken run, in every snapshot and every series. Needs h5py."""

import argparse
import json
import random
import signal
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path

import h5py

SETUP = """
[grid]
nr = 48
nphi = 23
[[planet]]
mass_ratio = 3e-4
eccentricity = 0.02
taper_orbits = 1
[[planet]]
mass_ratio = 1e-4
radius = 1.5
[run]
orbits = 100000
stop_radius = 0
snapshot_orbits = 0.33
"""
SIGNALS = [signal.SIGKILL, signal.SIGTERM, signal.SIGKILL, signal.SIGINT]
PATIENCE_SECONDS = 300


def wait_until(condition: Callable[[], object], process: subprocess.Popen[str]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        if process.poll() is not None or time.monotonic() > deadline:
            process.kill()
            sys.exit(f"FAIL: the run stalled or ended by itself:\n{process.communicate()[0]}")
        time.sleep(0.001)


def drafts(folder: Path, since: float) -> list[Path]:
    """The checkpoints and snapshots that were begun after a time, and are not yet in place."""
    found = []
    for draft in [*folder.glob(".*.h5.*.part"), *folder.glob("snapshots/.*.h5.*.part")]:
        try:
            if draft.stat().st_mtime > since:
                found.append(draft)
        except FileNotFoundError:
            pass
    return found


def series_bytes(folder: Path) -> int:
    series = folder / "disc.csv"
    return series.stat().st_size if series.exists() else 0


def kill_once(command: list[str], folder: Path, number: int, rng: random.Random) -> tuple[str, str]:
    """Starts the command and stops it. Returns the signal's name and the moment that it hit."""
    chosen = SIGNALS[number % len(SIGNALS)]
    options = ["--threads", str(rng.randint(1, 3)), "--checkpoint-every", "0.05s"]
    began = time.time()
    target = series_bytes(folder) + rng.randint(0, 150)
    process = subprocess.Popen(
        command + options, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
    status = folder / "run.json"
    if number % 7 == 6:
        moment = "at a random time after the launch"
        time.sleep(rng.uniform(0, 2))
        expected = [75, -chosen, 128 + chosen]
    else:
        moment = "while running"
        wait_until(lambda: status.exists() and status.stat().st_mtime > began, process)
        # Up to three more rows, so that the run moves on however slow the machine is.
        wait_until(lambda: series_bytes(folder) > target, process)
        time.sleep(rng.uniform(0, 0.2))
        if number % 3 == 0:
            wait_until(lambda: drafts(folder, began), process)
        expected = [-chosen if chosen == signal.SIGKILL else 75]
    if drafts(folder, began):
        moment = "during a write"
    process.send_signal(chosen)
    output = process.communicate(timeout=PATIENCE_SECONDS)[0]
    if process.returncode not in expected or "damaged" in output or "gap" in output:
        sys.exit(f"FAIL: {chosen.name} {moment} gave status {process.returncode}:\n{output}")
    return chosen.name, moment


def contents(file: Path) -> object:
    """The bits of a series, or of a state's fields, planets and attributes."""
    if file.suffix != ".h5":
        return file.read_bytes()
    with h5py.File(file) as state:
        names = ["sigma", "vr", "vphi", *(f"planets/{name}" for name in state["planets"])]
        return [state[name][()].tobytes() for name in names], dict(state.attrs)


def results(folder: Path) -> dict[str, object]:
    patterns = ["*.csv", "checkpoint.h5", "snapshots/[0-9]*.h5", "snapshots/*.xdmf"]
    files = [file for pattern in patterns for file in folder.glob(pattern)]
    return {str(file.relative_to(folder)): contents(file) for file in files}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=50)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("program", nargs="*", help="the command to test (default: ./horseshoe)")
    arguments = parser.parse_args()
    program = arguments.program or [str(Path(__file__).resolve().parent.parent / "horseshoe")]
    rng = random.Random(arguments.seed)
    # A background job ignores SIGINT, and its children would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)

    with tempfile.TemporaryDirectory() as temporary:
        setup, broken, unbroken = (Path(temporary, name) for name in ("s.toml", "broken", "whole"))
        setup.write_text(SETUP)
        run = [*program, "run", str(setup), "--backend", "simd", "-o"]
        resume = [*program, "resume", str(broken), "--backend", "simd"]
        kills: Counter[tuple[str, str]] = Counter()
        for number in range(arguments.kills):
            can_resume = (broken / "run.json").exists()
            command = resume if can_resume and rng.random() < 0.5 else [*run, str(broken)]
            kills[kill_once(command, broken, number, rng)] += 1

        # The end is set only now, so that no machine is fast enough to outrun the kills.
        with h5py.File(min(broken.glob("checkpoint*.h5"))) as checkpoint:
            end = ["--set", f"run.orbits={int(checkpoint.attrs['orbits']) + 2}"]
        for command in (resume, [*run, str(unbroken), "--threads", "1"]):
            subprocess.run(command + end, check=True, stdout=subprocess.DEVNULL)

        for (name, moment), count in sorted(kills.items()):
            print(f"{count:3} {name} {moment}")
        got, wanted = results(broken), results(unbroken)
        differing = [name for name in sorted({*got, *wanted}) if got.get(name) != wanted.get(name)]
        if differing:
            sys.exit(f"FAIL: these differ from the unbroken run's: {', '.join(differing)}")
        steps = json.loads((broken / "run.json").read_text())["steps"]
        print(f"PASS: all {len(got)} files have the unbroken run's bits after {steps} steps")


if __name__ == "__main__":
    main()
