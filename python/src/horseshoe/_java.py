"""Finds horseshoe's Java library, and starts Java inside this process."""

import os
import re
import shutil
import subprocess
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

try:
    import jpype
except ModuleNotFoundError as missing:
    raise ModuleNotFoundError(
        "horseshoe.model1d calls Java through JPype; install the package jpype1", name="jpype"
    ) from missing

_STARTING = threading.Lock()

# The process that started Java. A forked copy of it has lost Java's threads, and would hang.
_owner: int | None = None


def java_class(name: str) -> Any:
    """A class of the library, such as "model1d.Model". The first call starts Java."""
    global _owner
    with _STARTING:
        if _owner is None:
            _start()
            _owner = os.getpid()
    if _owner != os.getpid():
        raise RuntimeError(
            'Java does not survive a fork; use multiprocessing.get_context("spawn") for workers'
        )
    return _load(name)


def doubles(values: ArrayLike) -> Any:
    """The values as a flat Java array."""
    return jpype.JArray(jpype.JDouble)(np.array(values, dtype=np.float64).ravel())


def array_of(element_type: Any, elements: list[Any]) -> Any:
    """A Java array of objects."""
    return jpype.JArray(element_type)(elements)


def rows(columns: list[Any]) -> Any:
    """A Java double[][] of arrays that `doubles` has made."""
    result = jpype.JArray(jpype.JDouble, 2)(len(columns))
    for index, column in enumerate(columns):
        result[index] = column
    return result


@contextmanager
def refusals() -> Iterator[None]:
    """Turns the library's refusal of an argument into a ValueError, with Python's names."""
    try:
        yield
    except jpype.JException as error:
        if not isinstance(error, jpype.JClass("java.lang.IllegalArgumentException")):
            raise
        name, space, rest = str(error.getMessage()).partition(" ")
        name = re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), name)
        raise ValueError(name + space + rest) from None


@cache
def _load(name: str) -> Any:
    try:
        return jpype.JClass(f"horseshoe.{name}")
    except (TypeError, jpype.JException) as error:
        raise RuntimeError(
            f"Java cannot load horseshoe.{name}; it needs Java 25 and horseshoe's jars: {error}"
        ) from error


def _start() -> None:
    java_home, class_path = _locate()
    if jpype.isJVMStarted():
        for entry in class_path:
            jpype.addClassPath(entry)
        return
    if Path(jpype.__file__).is_relative_to("/usr/lib/python3/dist-packages"):
        # Debian's JPype does not find its own jar.
        class_path.append("/usr/share/java/org.jpype.jar")
    libraries = sorted(Path(java_home).glob("lib/server/libjvm.*")) if java_home else []
    jpype.startJVM(
        str(libraries[0]) if libraries else jpype.getDefaultJVMPath(),
        "--enable-native-access=ALL-UNNAMED",
        "-XX:+UseSerialGC",
        classpath=class_path,
        interrupt=False,
    )


def _locate() -> tuple[str | None, list[str]]:
    """The JDK's home, if it is known, and the class path."""
    if class_path := os.environ.get("HORSESHOE_CLASSPATH"):
        return os.environ.get("JAVA_HOME"), list(filter(None, class_path.split(os.pathsep)))
    launcher = _launcher()
    answer = subprocess.run([launcher, "--print-java"], stdout=subprocess.PIPE, text=True)
    if answer.returncode:
        raise RuntimeError(f"{launcher} could not find or build the library; see its message")
    java_home, jars = answer.stdout.splitlines()[-2:]
    return java_home, [str(jar) for jar in sorted(Path(jars).glob("*.jar"))]


def _launcher() -> Path:
    if home := os.environ.get("HORSESHOE_HOME"):
        if not (Path(home) / "horseshoe").is_file():
            raise RuntimeError(f"HORSESHOE_HOME is {home}, which holds no launcher 'horseshoe'")
        return Path(home).resolve() / "horseshoe"
    package = Path(__file__).resolve().parent
    beside = package.parent.parent.parent / "horseshoe"
    if package.parts[-3:-1] == ("python", "src") and beside.is_file():
        return beside
    if on_path := shutil.which("horseshoe"):
        return Path(on_path)
    raise RuntimeError(
        "horseshoe's Java library was not found; set HORSESHOE_HOME to the folder that holds the"
        " launcher 'horseshoe', or put that on the PATH"
    )
