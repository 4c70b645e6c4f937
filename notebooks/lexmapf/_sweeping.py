"""The commands that make a results folder, with their output shown as it comes."""

import os
import subprocess
import sys
from collections import deque

from lexmapf._folder import Location
from lexmapf._launcher import failure, started
from lexmapf._results import Results

Flag = str | float | bool | os.PathLike[str] | list[str] | None
LINES_IN_AN_ERROR = 20


def sweep(file: Location, out: Location, **flags: Flag) -> Results:
    """Runs the cells of a sweep file that have no outcome in `out` yet. Needs the extra [spark].

    The keywords are the flags of `lexmapf sweep`: `time_limit="5s"`, `pin_cores=True`, or a list
    for one that repeats. An interrupt stops the sweep, and the same call resumes it.
    """
    if "dry_run" in flags:
        raise ValueError("a dry run has no results: use the command lexmapf sweep --dry-run")
    _show(["sweep", "--out", os.fspath(out), *_arguments(flags), "--", os.fspath(file)])
    return Results(out)


def merge(*folders: Location | Results, out: Location, **flags: Flag) -> Results:
    """Makes one results folder from several, and leaves those unchanged."""
    sources = [os.fspath(each.folder if isinstance(each, Results) else each) for each in folders]
    _show(["merge", "--out", os.fspath(out), *_arguments(flags), "--", *sources])
    return Results(out)


def _arguments(flags: dict[str, Flag]) -> list[str]:
    arguments = []
    for name, value in flags.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            arguments.append(flag)
        elif value is not None and value is not False:
            arguments += [
                f"{flag}={one}" for one in (value if isinstance(value, list) else [value])
            ]
    return arguments


def _show(arguments: list[str]) -> None:
    """Copies the output line by line, since a notebook does not show a child's own."""
    last: deque[str] = deque(maxlen=LINES_IN_AN_ERROR)
    with started(arguments, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        for line in process.stdout or []:
            sys.stdout.write(line)
            sys.stdout.flush()
            last.append(line)
        process.wait()
    if process.returncode != 0:
        raise failure(arguments[0], process.returncode, "".join(last))
