"""What became of the cells, why some failed, and how to run those again."""

import json
import shlex

import pandas as pd

from lexmapf._launcher import JARS
from lexmapf._results import Results
from lexmapf._study import Study

FAILED = ["crashed", "invalid", "out_of_memory"]
ORDER = [
    "solved",
    "partial",
    "unsolvable",
    "no_plan",
    "timeout",
    "inferred timeout",
    "out_of_memory",
    "invalid",
    "crashed",
    "unknown",
]


def statuses(source: Results | Study) -> pd.DataFrame:
    """The number of cells by algorithm and status. An inferred time-out was never run."""
    cells = source.cells
    status = cells["status"].mask(cells["inferred"] & cells["status"].notna(), "inferred timeout")
    table = pd.crosstab(cells["algorithm"], status.fillna("unknown"))
    return table.loc[source.algorithms, sorted(table.columns, key=ORDER.index)]


def causes(source: Results | Study) -> pd.DataFrame:
    """Crashes, invalid plans and runs out of memory, commonest first.

    Causes that differ only in their numbers are one row, which shows the first such cell.
    """
    failed = source.cells[source.cells["status"].isin(FAILED)]
    kind = failed["cause"].astype(str).str.replace(r"\d+", "0", regex=True).rename("kind")
    table = failed.groupby(["algorithm", "status", kind]).agg(
        cells=("cell_id", "size"),
        cause=("cause", "first"),
        stderr_tail=("stderr_tail", "first"),
        cell_id=("cell_id", "first"),
    )
    return table.droplevel("kind").sort_values("cells", ascending=False)


def rerun_commands(results: Results) -> str:
    """Shell commands, each under a comment, that run the time-outs and the failures again."""
    program = "lexmapf" if JARS.is_dir() else "./lexmapf"
    footer = results._folder.footer("manifest.parquet")
    sweep = [program, "sweep", footer["lexmapf.sweep_file"], "--out", str(results.folder)]
    sweep += [*json.loads(footer.get("lexmapf.sweep_flags", "[]")), "--time-limit"]
    failures = causes(results)
    lines = []
    if timeouts := results.cells["status"].eq("timeout").sum():
        lines.append(f"# Give the {timeouts} time-outs twice as long:")
        lines.append(shlex.join([*sweep, f"{2 * results.time_limit:.10g}s", "--rerun", "timeout"]))
    if len(failures):
        lines.append("# Reproduce the commonest failure:")
        commonest = failures["cell_id"].iloc[0]
        lines.append(shlex.join([program, "reproduce", str(results.folder), commonest]))
    lines.append(
        f"# Run the {failures['cells'].sum()} failed cells again, and any that are missing:"
    )
    lines.append(shlex.join([*sweep, f"{results.time_limit:.10g}s", "--rerun", "failed"]))
    return "\n".join(lines)
