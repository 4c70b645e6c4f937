"""Costs side by side. Algorithms are compared only by what they held at the time limit."""

from collections.abc import Sequence
from decimal import Decimal

import numpy as np
import pandas as pd

from lexmapf._results import Results
from lexmapf._study import Study, among, require_bounds, study_of

#: An instance within a study. Two scenarios may have one name.
INSTANCE = ["map", "objectives", "agents", "scenario", "instance_id"]
SCENARIO = ["map", "scenario_set", "scenario", "scenario_id"]
NEARLY_ALWAYS = 0.9


def keyed(cells: pd.DataFrame) -> pd.DataFrame:
    """Ready to be grouped by `SCENARIO`, although an earlier release's cells have no id for it."""
    return cells.assign(scenario_id=cells["scenario_id"].fillna(""))


def with_costs(plans: pd.DataFrame, column: str = "cost_exact") -> pd.DataFrame:
    """Adds `cost` to cells that have a plan: a tuple that compares exactly, by priority."""
    costs = [tuple(map(Decimal, cost)) for cost in plans[column]]
    return plans.assign(cost=pd.Series(costs, plans.index, dtype=object))


def at_limit(cells: pd.DataFrame) -> pd.DataFrame:
    """The cells whose cost at the time limit is known, with it as `cost`."""
    return with_costs(cells.dropna(subset="cost_at_limit_exact"), "cost_at_limit_exact")


def common_plans(source: Results | Study, algorithms: Sequence[str] | None = None) -> pd.DataFrame:
    """The cells of the instances on which all the algorithms have a suboptimality, in every run.

    By default, of those that nearly always have one: a weak one would leave only easy instances.
    """
    study = study_of(source)
    cells = study.cells
    known = cells["suboptimality"].notna()
    whole = known.groupby([cells[name] for name in ["algorithm", *INSTANCE]]).transform("all")
    plans = cells[whole]
    if not algorithms:
        least = NEARLY_ALWAYS * plans.groupby(INSTANCE).ngroups
        solved = plans.drop_duplicates(["algorithm", *INSTANCE])["algorithm"].value_counts()
        strong = [name for name in study.algorithms if solved.get(name, 0) >= least]
        algorithms = strong if len(strong) > 1 else study.algorithms
    return _of_all(plans, among(algorithms, study.algorithms))


def anytime_plans(source: Results | Study, algorithms: Sequence[str] | None = None) -> pd.DataFrame:
    """The `common_plans` at each map's largest counts where a run improved its plan or was cut."""
    study = study_of(source)
    plans = common_plans(study, algorithms)
    improved = [attempt for attempt, costs in study.results.traces().items() if costs.nunique() > 1]
    anytime = plans[plans["status"].eq("partial") | plans["attempt_id"].isin(improved)]
    largest = anytime.sort_values(["agents", "objectives"]).groupby("map").tail(1)
    return plans.merge(largest[INSTANCE[:3]])


def common_costs(source: Results | Study) -> pd.DataFrame:
    """Cost vectors on each map's first scenario where all algorithms have one.

    A star marks a cost that is worse than the best there. Of several seeds, the first is shown.
    """
    study = study_of(source)
    plans = _of_all(
        at_limit(study.cells.drop_duplicates(["algorithm", *INSTANCE])), study.algorithms
    )
    first = plans.groupby(INSTANCE[:3])["instance_id"].transform("first")
    plans = plans[plans["instance_id"] == first]
    best = _least(plans)
    texts = [
        _vector(cost) + ("" if cost == best[instance] else "*")
        for cost, instance in zip(plans["cost"], plans["instance_id"], strict=True)
    ]
    table = plans.assign(text=texts).pivot(index=INSTANCE, columns="algorithm", values="text")
    return table.reindex(columns=study.algorithms).droplevel("instance_id")


def refuted(results: Results) -> pd.DataFrame:
    """The cells that claim an optimum, or that there is no plan, against a better valid plan.

    Any plan refutes a claim, however long it took, so the time limit plays no part.
    """
    cells = results.cells
    plans = with_costs(cells.dropna(subset="cost_exact"))
    best = _least(plans)
    worse = plans["cost"] != plans["instance_id"].map(best)
    not_optimal = plans[plans["exact"] & plans["status_of_attempt"].eq("solved") & worse]
    solvable = cells[cells["status_of_attempt"].eq("unsolvable") & cells["instance_id"].isin(best)]
    wrong = pd.concat([not_optimal, solvable])
    wrong["best_cost"] = [_vector(best[instance]) for instance in wrong["instance_id"]]
    return wrong[[*INSTANCE, "variant", "algorithm", "cost_exact", "best_cost", "cell_id"]]


def against_optimum(results: Results) -> pd.DataFrame:
    """Plans against the optimum, by status and algorithm, where an exact algorithm proved one.

    `better` must be 0: it would refute that algorithm. `excess` is in percent of the optimum's
    first objective.
    """
    require_bounds(results)
    plans = at_limit(results.cells)
    # Of several claims the dearest is kept, so that a false one shows.
    claims = plans[plans["exact"] & plans["status"].eq("solved")].sort_values("cost")
    optima = dict(zip(claims["instance_id"], claims["cost"], strict=True))
    plans = plans[plans["instance_id"].isin(optima)]
    pairs = list(zip(plans["cost"], map(optima.__getitem__, plans["instance_id"]), strict=True))
    plans = plans.assign(
        equal=[cost == best for cost, best in pairs],
        better=[cost < best for cost, best in pairs],
        equal_first=[cost[0] == best[0] for cost, best in pairs],
        excess=[_excess(cost[0], best[0]) for cost, best in pairs],
    )
    return plans.groupby(["status", "algorithm"]).agg(
        plans=("equal", "size"),
        equal=("equal", "sum"),
        equal_first=("equal_first", "sum"),
        better=("better", "sum"),
        median_excess=("excess", "median"),
        most_excess=("excess", "max"),
    )


def _excess(cost: Decimal, best: Decimal) -> float:
    return float(100 * (cost - best) / best) if best else np.inf if cost else 0


def _of_all(plans: pd.DataFrame, algorithms: list[str]) -> pd.DataFrame:
    plans = plans[plans["algorithm"].isin(algorithms)]
    return plans[plans.groupby(INSTANCE)["algorithm"].transform("nunique") == len(algorithms)]


def _least(plans: pd.DataFrame) -> dict[str, tuple[Decimal, ...]]:
    """The best cost by instance id."""
    worst_first = plans.sort_values("cost", ascending=False)
    return dict(zip(worst_first["instance_id"], worst_first["cost"], strict=True))


def _vector(cost: tuple[Decimal, ...]) -> str:
    return f"({', '.join(f'{entry:f}' for entry in cost)})"
