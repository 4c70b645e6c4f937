"""The tables that Java derives from the attempts: those stored if they are current, or new ones."""

import re
import tempfile
import warnings
from pathlib import Path

import pandas as pd

from lexmapf._folder import Folder
from lexmapf._java import SetupError
from lexmapf._launcher import run

TABLES = ["grid", "verdicts", "reach", "bounds", "hosts", "ranking", "warnings"]

Derived = dict[str, pd.DataFrame]


def stored(folder: Folder) -> Derived:
    return {name: folder.table(name) for name in TABLES if folder.has(name)}


def current(folder: Folder, time_limit: float | str | None) -> Derived:
    folder.require_sweep()
    if time_limit is not None:
        return _derive(folder, ["--time-limit", str(time_limit)])
    found = stored(folder)
    if _is_current(found, folder):
        return found
    try:
        return _derive(folder, [])
    except SetupError as error:
        if not {"grid", "verdicts"} <= found.keys():
            raise SetupError(
                f"{folder.location} has no grid yet, and to make one, {error}"
            ) from None
        message = f"The tables of {folder.location} are out of date, and to renew them, {error}"
        warnings.warn(message, stacklevel=4)
        notes = [pd.DataFrame({"text": [message]}), found.get("warnings")]
        return found | {"warnings": pd.concat(notes, ignore_index=True)}


def sweep_limit(folder: Folder) -> float:
    """The manifest's time limit, which is an ISO 8601 duration such as PT1M30S."""
    parts = re.findall(r"([\d.]+)([HMS])", folder.footer("manifest.parquet")["lexmapf.time_limit"])
    return float(sum(float(count) * {"H": 3600, "M": 60, "S": 1}[unit] for count, unit in parts))


def _is_current(found: Derived, folder: Folder) -> bool:
    """Attempts are only ever added, so the same cells, limit and count mean the same verdicts."""
    if not {"grid", "verdicts", "reach", "ranking", "warnings"} <= found.keys():
        return False
    manifest = folder.table("manifest.parquet")
    attempts = folder.table("outcomes", lambda column: column in ("attempt_id", "cell_id"))
    if len(attempts):
        attempts = attempts[attempts["cell_id"].isin(manifest["cell_id"])].drop_duplicates()
    limits = [found[name]["time_limit_seconds"].max() for name in ("grid", "verdicts", "ranking")]
    return (
        found["verdicts"].reindex(columns=manifest.columns).equals(manifest)
        and found["verdicts"]["attempts"].sum() == len(attempts)
        and all(abs(limit - sweep_limit(folder)) < 1e-9 for limit in limits)
    )


def _derive(folder: Folder, flags: list[str]) -> Derived:
    """Leaves the folder as it is, so it may be read-only or have a sweep running."""
    with folder.on_disk() as source, tempfile.TemporaryDirectory(prefix="lexmapf-") as scratch:
        out = Path(scratch, "tables")
        run(["tables", str(source), "--out", str(out), *flags])
        return stored(Folder(out))
