"""How far plans are above the best lower bound, on the instances where all shown have one."""

from collections.abc import Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

from lexmapf._results import Results
from lexmapf._study import Study, study_of
from lexmapf.figures._style import (
    PAGE_WIDTH,
    UNKNOWN,
    Panels,
    canvas,
    counts,
    key,
    one_of,
    style,
    whole_numbers,
)
from lexmapf.tables._costs import INSTANCE, anytime_plans, common_plans

EDGES = [1, 1.001, 1.005, 1.01, 1.02, 1.05, 1.1, 1.2, 1.5, 2, 4]
SHADES = plt.get_cmap("magma")(np.linspace(0.98, 0.18, len(EDGES) - 1))
BANDS = ListedColormap(SHADES)


def suboptimality_contours(
    source: Results | Study, algorithms: Sequence[str] | None = None, *, ax: Panels = None
) -> Figure:
    """Mean suboptimality over agents and objectives, a panel for each map and algorithm.

    By default, of the algorithms that nearly always have a plan. Hatched squares have no instance.
    """
    study, plans, shown = _compared(source, algorithms)
    x_label = _footnote("Agents", plans, study)

    def new() -> tuple[Figure, list[Axes]]:
        size = min(PAGE_WIDTH, 1.6 + 1.6 * len(shown)), 0.8 + 1.25 * len(study.maps)
        figure = plt.figure(figsize=size, layout="constrained")
        axes = figure.subplots(len(study.maps), len(shown), squeeze=False, sharey="row")
        for panel, name in zip(axes[:, 0], study.maps, strict=True):
            panel.set_ylabel(f"{name}\nObjectives", size=6.5)
        for panel, algorithm in zip(axes[0], shown, strict=True):
            panel.set_title(algorithm)
        figure.supxlabel(x_label, size=6.5)
        return figure, list(axes.flat)

    pairs = [(name, algorithm) for name in study.maps for algorithm in shown]
    titles = [f"{algorithm} on {name}" for name, algorithm in pairs]
    with canvas(ax, titles, x_label, "Objectives", new) as page:
        for panel, (name, algorithm) in zip(page.axes, pairs, strict=True):
            cells = study.cells[study.cells["map"] == name]
            own = plans[(plans["map"] == name) & (plans["algorithm"] == algorithm)]
            means = own.groupby(["objectives", "agents"])["suboptimality"].mean().unstack()
            rows, columns = counts(cells, "objectives"), counts(cells, "agents")
            _draw_contour(panel, means.reindex(index=rows, columns=columns))
        scale = ScalarMappable(BoundaryNorm(EDGES, BANDS.N), BANDS)
        look: dict[str, Any] = {"ticks": EDGES[:-1], "format": "{x:g}", "aspect": 25}
        page.figure.colorbar(scale, ax=page.axes, label="Suboptimality", **look)
    return page.figure


def suboptimality(
    source: Results | Study,
    algorithms: Sequence[str] | None = None,
    objectives: int | None = None,
    *,
    ax: Panels = None,
) -> Figure:
    """Mean suboptimality against agents, a panel per map, with bands from best run to worst."""
    study, plans, shown = _compared(source, algorithms)
    objectives = one_of(plans, "objectives", objectives)
    plans = plans[plans["objectives"] == objectives]
    maps = list(plans["map"].unique())
    x_label = _footnote(f"Agents (objectives: {objectives})", plans, study)
    with canvas(ax, maps, x_label, "Suboptimality", extra_height=0.5) as page:
        for panel, name in zip(page.axes, maps, strict=True):
            for algorithm, own in plans[plans["map"] == name].groupby("algorithm", sort=False):
                values = own.groupby("agents")["suboptimality"].agg(["mean", "min", "max"])
                look = style(study.results, str(algorithm))
                band = {"color": look["color"], "alpha": 0.12, "linewidth": 0}
                panel.fill_between(values.index, values["min"], values["max"], **band)
                panel.plot(values["mean"], **look)
            whole_numbers(panel)
            _from_one(panel)
        page.legend(key(study.results, shown))
        if page.own:
            page.figure.supxlabel(x_label, size=6.5)
    return page.figure


def cost_against_time(
    source: Results | Study, algorithms: Sequence[str] | None = None, *, ax: Panels = None
) -> Figure:
    """Mean suboptimality against time, for each map at its largest instances with an anytime run.

    A curve starts when the algorithm has a plan for all of them. The cost of a solver that gives no
    trace is known only from when it answers.
    """
    study, _, shown = _compared(source, algorithms)
    plans, limit = anytime_plans(study, algorithms), study.results.time_limit
    if plans.empty:
        raise ValueError(f"no run improved its plan, or was stopped with one ({study.title})")
    traces = study.results.traces()
    points = plans.groupby(["map", "agents", "objectives"], sort=False)
    titles = [f"{name}\n{agents} agents, d = {d}" for (name, agents, d), _ in points]
    x_label = _footnote("Time (s)", plans, study)
    with canvas(ax, titles, x_label, "Suboptimality", extra_height=0.6) as page:
        for panel, (_, point) in zip(page.axes, points, strict=True):
            for algorithm, runs in point.groupby("algorithm", sort=False):
                each = [
                    _steps(run, traces.get(run["attempt_id"]), limit) for _, run in runs.iterrows()
                ]
                mean = pd.concat(each, axis=1, sort=True).ffill().dropna().mean(axis=1)
                x, y = [*mean.index, limit], [*mean, mean.iloc[-1]]
                look = style(study.results, str(algorithm))
                panel.step(x, y, where="post", markevery=[0], clip_on=False, **look)
            first = min(panel.dataLim.xmin, limit / 4)
            panel.set(xscale="log", xlim=(first / 1.3, limit))
            panel.xaxis.set_major_locator(
                LogLocator(subs=(1, 2, 5) if first > limit / 30 else (1,))
            )
            panel.xaxis.set_major_formatter("{x:g}")
            panel.minorticks_off()
            _from_one(panel)
        page.legend(key(study.results, shown))
        if page.own:
            page.figure.supxlabel(x_label, size=6.5)
    return page.figure


def _compared(
    source: Results | Study, algorithms: Sequence[str] | None
) -> tuple[Study, pd.DataFrame, list[str]]:
    study = study_of(source)
    plans = common_plans(study, algorithms)
    if plans.empty:
        raise ValueError(f"on no instance do all the algorithms have a known cost ({study.title})")
    return study, plans, list(algorithms or plans["algorithm"].unique())


def _footnote(x_label: str, plans: pd.DataFrame, study: Study) -> str:
    instances = plans.groupby(INSTANCE).ngroups
    over = f"Means over the {instances:,} instances where all shown have a plan"
    return f"{x_label}\n{over}\n({study.title})"


def _steps(
    run: "pd.Series[Any]", trace: "pd.Series[float] | None", limit: float
) -> "pd.Series[float]":
    """A run's suboptimality from each time on. It ends at the verdict's, whatever came later."""
    final = run["suboptimality"]
    # A run has a moment after its own limit to report, but nothing after a shorter one.
    costs = pd.Series() if trace is None else trace[trace >= run["cost_at_limit"][0]]
    if costs.empty:
        return pd.Series([final], [min(run["wall_seconds"], limit)], dtype=float)
    steps = costs.groupby(costs.index.to_numpy().clip(0.001, limit)).min()
    return steps.astype(float) / float(run["best_lower_bound"])


def _draw_contour(panel: Axes, means: pd.DataFrame) -> None:
    """Squares, and contours over them where there are enough counts to interpolate between."""
    levels = np.interp(means.to_numpy(dtype=float), EDGES, range(len(EDGES))) + 1e-9
    bands = np.arange(len(EDGES)) + np.r_[np.zeros(len(EDGES) - 1), 1]
    rows, columns = levels.shape
    panel.patch.set(**UNKNOWN)
    x, y = np.arange(columns + 1) - 0.5, np.arange(rows + 1) - 0.5
    norm = BoundaryNorm(bands, BANDS.N)
    panel.pcolormesh(x, y, np.ma.masked_invalid(levels), cmap=BANDS, norm=norm)
    if min(rows, columns) > 2 and np.isfinite(levels).any():
        padded = np.ma.masked_invalid(np.pad(levels, 1, mode="edge"))
        x, y = np.r_[x[0], range(columns), x[-1]], np.r_[y[0], range(rows), y[-1]]
        panel.contourf(x, y, padded, levels=bands, colors=SHADES, corner_mask=False)
    every = -(-columns // 6)
    panel.set_xticks(range(0, columns, every), means.columns[::every])
    panel.set_yticks(range(rows), means.index)


def _from_one(panel: Axes) -> None:
    top = max(1 + 1.08 * (panel.dataLim.ymax - 1), 1.004)
    panel.set_ylim(1 - 0.04 * (top - 1), top)
    panel.set_axisbelow(True)
    panel.ticklabel_format(axis="y", useOffset=False)
