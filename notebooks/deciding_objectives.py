"""Finds the objectives that decided an instance's lexicographic optimum.

Objective k *decides* if some valid plan ties with the optimum in the objectives before k, and costs
more in k. The plans tried are those that the sweep found for the same agents, with any algorithm
and any number of objectives. So a deciding objective can be missed, but none is reported falsely.
"""

import json
import subprocess
import tempfile
import zipfile
from decimal import Decimal
from pathlib import Path
from urllib.parse import unquote_plus

import pandas as pd

from lexmapf_results import Results, with_costs

LEXMAPF = Path(__file__).resolve().parents[1] / "lexmapf"
AGENTS = ["map", "scenario_set", "scenario", "variant", "agents"]
STEPS = {"R": (1, 0), "D": (0, 1), "L": (-1, 0), "U": (0, -1), "W": (0, 0)}

Cost = tuple[Decimal, ...]


def last_deciding(results: Results) -> pd.DataFrame:
    """A row for each instance that has a proven optimum with the sweep's most objectives.

    `last_deciding` counts from 1, and is 0 if no plan found costs more than the optimum.
    """
    columns = ["attempt_id", "plan", "problem_arguments"]
    stored = pd.read_parquet(results.folder / "outcomes", columns=columns)
    plans = with_costs(results.cells.dropna(subset="cost_exact"))
    plans = plans.merge(stored.drop_duplicates("attempt_id"), on="attempt_id")
    most = results.cells["objectives"].max()
    rows = []
    with tempfile.TemporaryDirectory() as inputs:
        for archive in (results.folder / "inputs").glob("*.zip"):
            with zipfile.ZipFile(archive) as files:
                files.extractall(inputs)
        for key, runs in plans.groupby(AGENTS, sort=False):
            proven = runs["exact"] & (runs["status"] == "solved") & (runs["objectives"] == most)
            if proven.any():
                optimum = runs[proven].sort_values("cost").iloc[0]
                rows.append((*key, last_among(optimum, runs, inputs)))
    return pd.DataFrame(rows, columns=[*AGENTS, "last_deciding"])


def last_among(optimum: "pd.Series", runs: pd.DataFrame, inputs: str) -> int:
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
    answer = subprocess.run(
        [str(LEXMAPF), "validate", *problem, "--plan", "-", "--json"],
        input=json.dumps({"paths": [_vertices(path) for path in plan.split(";")]}),
        cwd=inputs,
        capture_output=True,
        encoding="utf-8",
    )
    if answer.returncode != 0:
        raise RuntimeError(f"lexmapf validate failed: {answer.stdout}{answer.stderr}")
    return tuple(json.loads(answer.stdout, parse_float=Decimal, parse_int=Decimal)["cost"])


def _vertices(path: str) -> list[str] | list[tuple[int, int]]:
    """One agent's part of the column `plan`."""
    start, on_grid, steps = path.partition(":")
    if not on_grid:
        return [unquote_plus(name) for name in path.split(",")]
    x, y = map(int, start.split(","))
    vertices = [(x, y)]
    for step in steps:
        x, y = x + STEPS[step][0], y + STEPS[step][1]
        vertices.append((x, y))
    return vertices
