"""Finds a Java runtime that is new enough."""

import os
import re
import shutil
import subprocess
from pathlib import Path

OLDEST = 17
ADVICE = f"Install Java {OLDEST} or later, and put it on the PATH or set JAVA_HOME."


class SetupError(RuntimeError):
    """Something that lexmapf needs is not installed: Java, or Spark for a sweep."""


def find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        where = f"in JAVA_HOME, which is {home}" if home else "on the PATH"
        raise SetupError(f"there is no java {where}. {ADVICE}")
    version = _version(java)
    if version < OLDEST:
        raise SetupError(f"{java} is Java {version}, which is too old. {ADVICE}")
    return str(Path(java).absolute())


def _version(java: str) -> int:
    """From the runtime's `release` file, which saves starting it, or else by asking it."""
    try:
        text = (Path(java).resolve().parents[1] / "release").read_text(errors="replace")
    except (OSError, IndexError):
        text = ""
    if "JAVA_VERSION=" not in text:
        try:
            answer = subprocess.run([java, "-version"], capture_output=True, errors="replace")
            text = answer.stderr + answer.stdout
        except OSError as error:
            text = str(error)
    found = re.search(r'(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)', text)
    if found is None:
        said = " ".join(text.split())[:200]
        raise SetupError(f"{java} is no working Java: it says {said!r}. {ADVICE}")
    return int(found[1])
