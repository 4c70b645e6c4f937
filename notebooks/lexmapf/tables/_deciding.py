"""Finds the objectives that decided an instance's lexicographic optimum.

Objective k *decides* if some valid plan ties with the optimum in the objectives before k, and costs
more in k. The plans tried are those that the sweep found for the same agents, with any algorithm
and any number of objectives. So a deciding objective can be missed, but none is reported falsely.
"""

import io
import json
import tempfile
import zipfile
from decimal import Decimal
from pathlib import Path
from typing import Any

import pandas as pd

from lexmapf._launcher import run
from lexmapf._results import Results
from lexmapf._solving import parsed
from lexmapf.tables._costs import SCENARIO, keyed, with_costs

AGENTS = [*SCENARIO, "variant", "agents"]

Cost = tuple[Decimal, ...]


def last_deciding(results: Results) -> pd.DataFrame:
    """A row for each instance that has a proven optimum with the sweep's most objectives.

    `last_deciding` counts from 1, and is 0 if no plan found costs more than the optimum.
    """
    stored = results.table("outcomes", ["attempt_id", "plan", "problem_arguments"])
    plans = with_costs(keyed(results.cells).dropna(subset="cost_exact"))
    plans = plans.merge(stored, on="attempt_id")
    most = results.cells["objectives"].max()
    rows = []
    with tempfile.TemporaryDirectory() as inputs:
        for archive in results._folder.files("inputs", ".zip"):
            with zipfile.ZipFile(io.BytesIO(results._folder.read(archive))) as files:
                files.extractall(inputs)
        for key, runs in plans.groupby(AGENTS, sort=False):
            proven = runs["exact"] & (runs["status"] == "solved") & (runs["objectives"] == most)
            if proven.any():
                optimum = runs[proven].sort_values("cost").iloc[0]
                rows.append((*key, last_among(optimum, runs, inputs)))
    return pd.DataFrame(rows, columns=[*AGENTS, "last_deciding"])


def last_among(optimum: "pd.Series[Any]", runs: pd.DataFrame, inputs: str) -> int:
    """The last objective in which a plan of `runs` first differs from the optimum, or 0."""
    # Of a plan that several runs found, the one with the most objectives knows the most costs.
    runs = runs.sort_values("objectives").drop_duplicates("plan", keep="last")
    best: Cost = optimum["cost"]
    last = 0
    for plan, cost in zip(runs["plan"], runs["cost"], strict=True):
        if len(cost) < len(best) and cost == best[: len(cost)]:
            cost = _cost_of(plan, list(optimum["problem_arguments"]), inputs)
        if cost > best:
            differs = [own != least for own, least in zip(cost, best, strict=False)]
            last = max(last, differs.index(True) + 1)
    return last


def _cost_of(plan: str, problem: list[str], inputs: str) -> Cost:
    """A stored plan's cost in all objectives of a problem, from the validator."""
    Path(inputs, "plan.json").write_text(json.dumps({"paths": Results.decode(plan)}))
    answer, _ = run(["validate", *problem, "--plan", "plan.json", "--json"], Path(inputs))
    return tuple(map(Decimal, parsed(answer)["cost"]))
