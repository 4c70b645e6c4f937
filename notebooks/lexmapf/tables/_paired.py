"""Algorithms in pairs, on the same instances."""

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd

from lexmapf._results import Results
from lexmapf._study import among, require_bounds
from lexmapf.tables._costs import SCENARIO, at_limit, keyed

INSTANCE = [*SCENARIO, "variant", "agents", "objectives", "instance_id"]
COLUMNS = ["measure", "reference", "other", "objectives", "wins", "ties", "losses", "p", "unknown"]


def paired(results: Results, references: Sequence[str] | None = None) -> pd.DataFrame:
    """Each reference against each other algorithm, by objective count and for "all".

    In `success` and `completed`, a win is an instance on which only the reference got that far. In
    `cost`, both have a plan and the reference's is cheaper. With seeds, an instance goes to the
    side that wins more pairs of runs. `unknown` counts the instances that could go either way.

    The instances of a scenario share agents, so `p` is from the exact two-sided sign test over
    scenarios, as in `lexmapf compare`. It is left out where instances are unknown, and is not
    corrected for making many comparisons. The references are by default `lcbs` and `lcbs-plus`.
    """
    require_bounds(results)
    usual = [name for name in ("lcbs", "lcbs-plus") if name in results.algorithms]
    references = among(references or usual or results.algorithms[:1], results.algorithms)
    cells = keyed(results.cells)
    costs = at_limit(cells)["cost"]
    places = {cost: -place for place, cost in enumerate(sorted(set(costs)))}
    merits = {
        "success": cells.assign(merit=cells["success"].astype(float)),
        "completed": cells.assign(merit=cells["completed"].astype(float)),
        "cost": cells.assign(merit=costs.map(places.get).astype(float))[
            ~cells["success"].eq(False)
        ],
    }
    rows = []
    for measure, runs in merits.items():
        for reference in references:
            for other in (name for name in results.algorithms if name != reference):
                lead = _leads(runs, reference, other)
                for count, part in [*lead.groupby("objectives"), ("all", lead)]:
                    rows.append([measure, reference, other, str(count), *_tally(part)])
    return pd.DataFrame(rows, columns=COLUMNS)


def _leads(runs: pd.DataFrame, reference: str, other: str) -> "pd.Series[float]":
    """1, 0 or -1 for each instance, or NaN if one of its runs is unknown."""
    ours, theirs = (
        runs.loc[runs["algorithm"] == name, [*INSTANCE, "merit"]] for name in (reference, other)
    )
    pairs = ours.merge(theirs, on=INSTANCE).set_index(INSTANCE)
    signs = (pairs["merit_x"] - pairs["merit_y"]).clip(-1, 1)
    unknown = signs.isna().groupby(INSTANCE).any()
    return signs.groupby(INSTANCE).sum().clip(-1, 1).mask(unknown).astype(float)


def _tally(lead: "pd.Series[float]") -> list[float]:
    by_scenario = lead.groupby(SCENARIO).sum()
    unknown = int(lead.isna().sum())
    p = (
        np.nan
        if unknown
        else _sign_test(int((by_scenario > 0).sum()), int((by_scenario < 0).sum()))
    )
    return [(lead > 0).sum(), (lead == 0).sum(), (lead < 0).sum(), p, unknown]


def _sign_test(wins: int, losses: int) -> float:
    tail = sum(math.comb(wins + losses, k) for k in range(min(wins, losses) + 1))
    return min(1.0, 2 * tail / (1 << wins + losses))
