"""Times against the number of objectives, on series that have a figure at every count."""

import pandas as pd

from lexmapf._results import Results
from lexmapf.tables._costs import SCENARIO, keyed

SERIES = ["algorithm", *SCENARIO, "variant", "agents", "seed"]


def run_times(results: Results) -> pd.DataFrame:
    """Median seconds, over the series that an algorithm completed with every objective count.

    So a row compares like with like. Two rows do not: they are over different series.
    """
    cells = results.cells
    return _medians(cells.assign(value=cells["wall_seconds"].where(cells["completed"].eq(True))))


def expansion_times(results: Results) -> pd.DataFrame:
    """Median microseconds for a low-level expansion, over series of runs that all timed out."""
    counters = results.table("outcomes", ["attempt_id", "statistics"]).dropna()
    steps = {
        attempt: dict(pairs).get("low_level_expanded") for attempt, pairs in counters.to_numpy()
    }
    cells = results.cells
    expanded = cells["attempt_id"].map(steps).astype(float)
    counted = cells["status_of_attempt"].eq("timeout") & ~cells["inferred"] & (expanded > 0)
    return _medians(cells.assign(value=(1e6 * cells["wall_seconds"] / expanded).where(counted)))


def _medians(cells: pd.DataFrame) -> pd.DataFrame:
    series = keyed(cells).groupby([*SERIES, "objectives"], dropna=False)["value"].first().unstack()
    series = series.dropna()
    by_algorithm = series.groupby("algorithm", sort=False)
    return by_algorithm.median().round(3).assign(series=by_algorithm.size())
