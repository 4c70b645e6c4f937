"""How long the algorithms take."""

from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator, PercentFormatter

from lexmapf._results import Results
from lexmapf._study import Study, study_of
from lexmapf.figures._style import Panels, canvas, one_of, style


def solved_against_time(source: Results | Study, *, ax: Panels = None) -> Figure:
    """The share of all an algorithm's cells that had a valid plan by each time.

    The start of the process counts. A band above a curve is the room that unknown cells leave.
    """
    study = study_of(source)
    limit = study.results.time_limit
    x_label, y_label = f"Time (s); {study.title}", "Cells with a plan (%)"

    def new() -> tuple[Figure, list[Axes]]:
        figure, panel = plt.subplots(figsize=(4.6, 3.2), layout="constrained")
        panel.set(xlabel=x_label, ylabel=y_label)
        panel.grid(axis="y")
        return figure, [panel]

    with canvas(ax, [""], x_label, y_label, new) as page:
        panel = page.axes[0]
        entries: dict[str, Artist] = {}
        firsts = study.cells["first_plan_seconds"].fillna(study.cells["wall_seconds"])
        start = min([limit / 2, *firsts[study.cells["success"].eq(True)]])
        for index, algorithm in enumerate(study.algorithms):
            own = study.cells[study.cells["algorithm"] == algorithm]
            solved, unknown = own[own["success"].eq(True)], int(own["success"].isna().sum())
            times = sorted(firsts[solved.index])
            x = np.clip([start, *times, limit], 0.001, limit)
            y = np.array([*range(len(times) + 1), len(times)]) / len(own)
            look = style(study.results, algorithm)
            panel.step(x, y, where="post", markevery=(0.03 * index, 0.2), **look)
            label = f"{algorithm}: {len(times):,} of {len(own):,}"
            if unknown:
                band = {"color": look["color"], "alpha": 0.12, "linewidth": 0}
                panel.fill_between(x, y, y + unknown / len(own), step="post", **band)
                label += f", {unknown:,} unknown"
            entries[label] = Line2D([], [], **look)
        panel.set(xscale="log", ylim=(-0.02, 1.02))
        panel.xaxis.set_major_locator(LogLocator(subs=(1, 3)))
        panel.xaxis.set_major_formatter("{x:g}")
        panel.yaxis.set_major_formatter(PercentFormatter(1, 0, symbol=""))
        panel.minorticks_off()
        page.legend(entries)
    return page.figure


def run_time(source: Results | Study, agents: int | None = None, *, ax: Panels = None) -> Figure:
    """The median and quartiles of the time to complete against objectives, a panel per algorithm.

    No run is dropped: one that did not complete counts as longer than all that did. A count at
    which some run's completion is unknown gets no median. By default, for the most agents.
    """
    study = study_of(source)
    agents = one_of(study.cells, "agents", agents)
    runs = study.cells[study.cells["agents"] == agents]
    x_label = f"Objectives (agents: {agents}; {study.title})"
    limit = study.results.time_limit
    with canvas(ax, study.algorithms, x_label, "Median run time (s)") as page:
        for panel, algorithm in zip(page.axes, study.algorithms, strict=True):
            if len(own := runs[runs["algorithm"] == algorithm]):
                _draw_growth(panel, _quartiles(own, limit), style(study.results, algorithm), limit)
        if page.own:
            note = "Grey: % unfinished, ? if not all known. △ Half or more. Dashed: least squares."
            page.figure.suptitle(note, size=5.5)
    return page.figure


def _quartiles(runs: pd.DataFrame, limit: float) -> pd.DataFrame:
    """For each objective count. One that needs an unfinished run is inf, and an unknown one NaN."""
    seconds = runs["wall_seconds"].where(runs["completed"].eq(True), np.inf)
    finite = seconds.replace(np.inf, limit).groupby(runs["objectives"])
    unfinished = seconds.eq(np.inf).groupby(runs["objectives"])
    table = pd.DataFrame({"runs": unfinished.size(), "unfinished": unfinished.sum()})
    for name, share in (("low", 0.25), ("median", 0.5), ("high", 0.75)):
        measured = np.ceil((table["runs"] - 1) * share) < table["runs"] - table["unfinished"]
        table[name] = finite.quantile(share).where(measured, np.inf)
    return table.mask(runs["completed"].isna().groupby(runs["objectives"]).any(), axis=0)


def _draw_growth(panel: Axes, table: pd.DataFrame, look: dict[str, Any], limit: float) -> None:
    medians = table["median"].replace(np.inf, np.nan)
    measured = table[medians.notna()]
    longest = measured[["median", "high"]].replace(np.inf, np.nan).max().max()
    top = 1.3 * longest if len(measured) else limit
    high = measured["high"].clip(upper=0.88 * top)
    panel.vlines(measured.index, measured["low"], high, look["color"], linewidth=3, alpha=0.25)
    panel.plot(medians, **look | {"linestyle": "-"})
    beyond = table.index[table["median"].eq(np.inf)]
    panel.plot(beyond, [0.86 * top] * len(beyond), "^", color="0.4", fillstyle="none", mew=0.5)
    for objectives, share in zip(table.index, table["unfinished"] / table["runs"], strict=True):
        text = "?" if np.isnan(share) else f"{np.ceil(round(100 * share, 6)):.0f}"
        panel.text(objectives, 0.93 * top, text, ha="center", size=5, color="0.4")
    if len(measured) >= 3:
        line = np.polynomial.Polynomial.fit(measured.index, measured["median"], 1)
        panel.plot(measured.index, line(measured.index.to_numpy()), "k--", linewidth=0.6)
    panel.set(xlim=(table.index.min() - 0.5, table.index.max() + 0.5), ylim=(0, top))
    panel.set_xticks(table.index)
