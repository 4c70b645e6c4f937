"""Rates as their least and most possible values, which are equal where no cell is unknown."""

import math
from collections.abc import Sequence
from typing import Literal

import pandas as pd

from lexmapf._results import Results
from lexmapf._study import require_bounds

Measure = Literal["success", "completion"]


def bounded(grid: pd.DataFrame, measure: Measure) -> pd.DataFrame:
    """Adds the measure's bounds as `least` and `most`."""
    if measure not in ("success", "completion"):
        raise ValueError(f"the measure is 'success' or 'completion', not {measure!r}")
    return grid.assign(least=grid[f"{measure}_least"], most=grid[f"{measure}_most"])


def rates(results: Results, measure: Measure = "success", by: Sequence[str] = ()) -> pd.DataFrame:
    """The `least` and `most` rate for each algorithm and value of the grid's columns `by`.

    All else is pooled, and a cell counts as much as any other.
    """
    require_bounds(results)
    grid = bounded(results.grid, measure)
    cells = grid[["least", "most"]].mul(grid["cells"], axis=0).assign(cells=grid["cells"])
    sums = cells.groupby([grid[column] for column in ["algorithm", *by]], sort=False).sum()
    return sums[["least", "most"]].div(sums["cells"], axis=0).assign(cells=sums["cells"])


def percentages(
    results: Results, measure: Measure = "success", across: str = "agents"
) -> pd.DataFrame:
    """`rates` as text, with a column for each value of `across`. A range has unknown cells."""
    pooled = rates(results, measure, [across])
    texts = pd.Series(map(as_text, pooled["least"], pooled["most"]), pooled.index)
    return texts.unstack().reindex(results.algorithms).rename_axis(index=measure)


def as_text(least: float, most: float, places: int = 1) -> str:
    """In percent. A range is rounded outwards, so that it stays one."""
    if least == most:
        return f"{100 * least:.{places}f}"
    unit = 10**places
    low = math.floor(round(100 * unit * least, 6)) / unit
    high = math.ceil(round(100 * unit * most, 6)) / unit
    return f"{low:.{places}f}–{high:.{places}f}"
