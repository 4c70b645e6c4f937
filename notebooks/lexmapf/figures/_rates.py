"""Rates against agents or objectives, and what became of the cells."""

from typing import Any, Literal

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import PercentFormatter

from lexmapf import tables
from lexmapf._results import Results
from lexmapf._study import Study, study_of
from lexmapf.figures._style import Panels, canvas, counts, key, one_of, style, ticks, whole_numbers
from lexmapf.tables._rates import Measure, as_text, bounded

RANGE = "cells unknown: least to most"
STATUS_COLOURS = {
    "solved": "#0072b2",
    "partial": "#56b4e9",
    "unsolvable": "#009e73",
    "no_plan": "#8c6d31",
    "timeout": "#e69f00",
    "inferred timeout": "#f0e442",
    "out_of_memory": "#cc79a7",
    "invalid": "#000000",
    "crashed": "#d55e00",
    "unknown": "#cccccc",
}


def rates(
    source: Results | Study,
    measure: Measure = "success",
    objectives: int | None = None,
    *,
    ax: Panels = None,
) -> Figure:
    """A rate against agents with 95% intervals, a panel per map, by default at most objectives.

    Curves are shifted slightly sideways, so that equal ones stay apart.
    """
    study = study_of(source)
    objectives = one_of(study.grid, "objectives", objectives)
    grid = bounded(study.grid[study.grid["objectives"] == objectives], measure)
    x_label = f"Agents (objectives: {objectives}; {study.title})"
    with canvas(ax, study.maps, x_label, f"{measure.capitalize()} rate (%)") as page:
        for panel, name in zip(page.axes, study.maps, strict=True):
            rows = grid[grid["map"] == name]
            _draw_curves(panel, study.results, study.algorithms, rows, "agents", measure)
        page.legend(key(study.results, study.algorithms) | _range_key(grid))
    return page.figure


def pooled_rates(
    results: Results, across: Literal["objectives", "agents"] = "objectives", *, ax: Panels = None
) -> Figure:
    """Success and completion in two panels, with all other settings pooled."""
    titles = ["Success: a valid plan", "Completion: the search ended"]
    x_label = f"{across.capitalize()} (all other settings pooled; {results.time_limit:g} s)"
    with canvas(ax, titles, x_label, "Rate (%)") as page:
        entries = key(results, results.algorithms)
        measures: list[Measure] = ["success", "completion"]
        for panel, measure in zip(page.axes, measures, strict=True):
            pooled = tables.rates(results, measure, [across]).reset_index()
            _draw_curves(panel, results, results.algorithms, pooled, across)
            entries |= _range_key(pooled)
        page.legend(entries)
    return page.figure


def pooled_completion(results: Results, *, ax: Panels = None) -> Figure:
    """Completion by agents and objectives, with maps pooled: a panel per algorithm.

    A square with unknown cells is grey, and gives the least and the most possible rate.
    """
    pooled = tables.rates(results, "completion", ["objectives", "agents"])
    agents, objectives = counts(results.grid, "agents"), counts(results.grid, "objectives")
    titles = [name.replace("(", "\n(", 1) for name in results.algorithms]
    x_label = f"Agents (percent of searches that end within {results.time_limit:g} s; maps pooled)"
    with canvas(ax, titles, x_label, "Objectives") as page:
        for panel, algorithm in zip(page.axes, results.algorithms, strict=True):
            image = np.full((len(objectives), len(agents)), np.nan)
            own = pooled.xs(algorithm).reset_index()[["objectives", "agents", "least", "most"]]
            for count, crowd, least, most in own.to_numpy():
                row, column = objectives.index(count), agents.index(crowd)
                image[row, column] = least if least == most else np.nan
                colour = "white" if image[row, column] <= 0.55 else "black"
                text = as_text(least, most, places=0).replace("–", "–\n")
                size = min(6, 42 / len(agents)) * (1 if least == most else 0.8)
                panel.text(column, row, text, color=colour, size=size, ha="center", va="center")
            panel.set_facecolor("0.9")
            panel.imshow(image, vmin=0, vmax=1, origin="lower", aspect="auto")
            shown = ticks(range(len(agents)), 8)
            panel.set_xticks(shown, [str(agents[index]) for index in shown])
            panel.set_yticks(range(len(objectives)), map(str, objectives))
            panel.grid(False)
    return page.figure


def statuses(source: Results | Study, *, ax: Panels = None) -> Figure:
    """A bar per algorithm, in which each cell counts once."""
    study = study_of(source)
    table = tables.statuses(study)
    label = f"Cells ({study.title})"

    def new() -> tuple[Figure, list[Axes]]:
        figure, panel = plt.subplots(figsize=(5, 0.9 + 0.22 * len(table)), layout="constrained")
        panel.set_xlabel(label)
        return figure, [panel]

    with canvas(ax, [""], label, "", new) as page:
        panel, entries = page.axes[0], {}
        for status, left in (table.cumsum(axis=1) - table).items():
            colour = STATUS_COLOURS.get(str(status), "0.5")
            panel.barh(range(len(table)), table[status], 0.7, left, color=colour)
            entries[str(status)] = Patch(color=colour)
        panel.set_yticks(range(len(table)), table.index, parse_math=False)
        panel.invert_yaxis()
        whole_numbers(panel)
        page.legend(entries)
    return page.figure


def _draw_curves(
    panel: Axes,
    results: Results,
    algorithms: list[str],
    rows: pd.DataFrame,
    across: str,
    intervals: Measure | None = None,
) -> None:
    """A line joins measured points only. Any other point is a bar, with no mark within it."""
    places = counts(rows, across)
    spread = 0.3 * min(np.diff(places), default=1)
    for index, algorithm in enumerate(algorithms):
        own = rows[rows["algorithm"] == algorithm].sort_values(across)
        x = own[across] + spread * ((index + 0.5) / len(algorithms) - 0.5)
        look = style(results, algorithm)
        measured = own["least"] == own["most"]
        if intervals:
            low, high = (own[f"{intervals}_{end}"][measured] for end in ("low", "high"))
            panel.vlines(x[measured], low, high, color=look["color"], linewidth=0.5, alpha=0.5)
        bar: dict[str, Any] = {"color": look["color"], "linewidth": 3, "alpha": 0.35}
        panel.vlines(x[~measured], own["least"][~measured], own["most"][~measured], **bar)
        panel.plot(x, own["least"].where(measured), zorder=3 - index / 100, **look)
    panel.set(xticks=ticks(places, 10 if across == "objectives" else 7), ylim=(-0.04, 1.04))
    panel.yaxis.set_major_formatter(PercentFormatter(1, 0, symbol=""))


def _range_key(rows: pd.DataFrame) -> dict[str, Artist]:
    bar = Line2D([], [], color="0.7", marker="|", markersize=7, mew=3, linestyle="")
    return {RANGE: bar} if (rows["least"] < rows["most"]).any() else {}
