"""What the notebooks share: reading a results folder, one look for figures, and saving them."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import pandas as pd
import pyarrow.parquet as pq  # type: ignore[import-untyped]
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

PAGE_WIDTH = 7.0  # inches across a two-column page
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"]  # Okabe-Ito
MARKERS = "os^DP"
DASHES = ["-", "-", "--", ":", "-.", "--"]
DETAILS = ["attempt_id", "status", "cost_exact", "objective_names", "cause", "stderr_tail"]


@dataclass(frozen=True)
class Study:
    """One scenario set under one priority order. No figure mixes two."""

    title: str
    file_suffix: str
    grid: pd.DataFrame
    cells: pd.DataFrame
    maps: list[str]
    algorithms: list[str]


class Results:
    """A sweep's folder. Rates come from `grid`, and what counts as a success from `verdicts`."""

    def __init__(self, folder: str | Path) -> None:
        self.folder = Path(folder).resolve()
        if not all((self.folder / table).is_dir() for table in ("grid", "verdicts")):
            raise FileNotFoundError(
                f"{self.folder} has no grid, which a sweep writes when it ends. "
                "Set RESULTS to a folder that was given to lexmapf sweep --out."
            )
        self.grid = pd.read_parquet(self.folder / "grid")
        self.time_limit = float(self.grid["time_limit_seconds"].max())
        details = pd.read_parquet(self.folder / "outcomes", columns=DETAILS)
        #: A row per cell: its verdict, and some columns of the attempt that decided it.
        self.cells = pd.read_parquet(self.folder / "verdicts").merge(
            details.drop_duplicates("attempt_id"),
            on="attempt_id",
            how="left",
            suffixes=("", "_of_attempt"),
        )
        self.algorithms: list[str] = list(self.cells["algorithm"].unique())

    def reach(self) -> pd.DataFrame:
        """The table `reach`, which came with `suboptimality`."""
        if not (self.folder / "reach").is_dir():
            raise FileNotFoundError(
                f"{self.folder} has no reach table yet. Add it with: lexmapf grid {self.folder}"
            )
        return pd.read_parquet(self.folder / "reach")

    def traces(self) -> dict[str, "pd.Series[float]"]:
        """By attempt id, the first cost from each time on, for the attempts that have a trace."""
        columns = ["attempt_id", "trace_seconds", "trace_cost"]
        return {
            attempt: pd.Series([cost[0] for cost in costs], seconds)
            for file in (self.folder / "outcomes").glob("*.parquet")
            if "trace_cost" in pq.read_schema(file).names
            for attempt, seconds, costs in pd.read_parquet(file, columns=columns)
            .dropna()
            .to_numpy()
        }

    def studies(self) -> list[Study]:
        groups = self.cells.groupby(["scenario_set", "variant"], sort=False)
        return [
            Study(
                f"scenario set {name}{f', order {order}' if order else ''}, {self.time_limit:g} s",
                f"-{number}-{name}-{order}" if len(groups) > 1 else "",
                self.grid[(self.grid["scenario_set"] == name) & (self.grid["variant"] == order)],
                cells,
                list(cells["map"].unique()),
                list(cells["algorithm"].unique()),
            )
            for number, ((name, order), cells) in enumerate(groups, start=1)
        ]

    def style(self, algorithm: str) -> dict[str, Any]:
        """An algorithm's colour, marker and dashes, the same in every figure."""
        index = self.algorithms.index(algorithm)
        return {
            "color": COLOURS[index % len(COLOURS)],
            "marker": MARKERS[index % len(MARKERS)],
            "linestyle": DASHES[index % len(DASHES)],
        }

    def add_legend(self, figure: Figure, algorithms: list[str]) -> None:
        lines = [Line2D([], [], **self.style(algorithm)) for algorithm in algorithms]
        columns = max(1, int(figure.get_figwidth() / (0.6 + 0.05 * max(map(len, algorithms)))))
        figure.legend(lines, algorithms, loc="outside upper center", ncols=columns)

    def save(self, figure: Figure, name: str) -> None:
        """Saves `figures/NAME.pdf` and `.png` in the results folder, and shows the figure."""
        stem = re.sub(r"\W+", "-", name).strip("-")[:120]
        (self.folder / "figures").mkdir(exist_ok=True)
        for extension in ("pdf", "png"):
            figure.savefig(self.folder / "figures" / f"{stem}.{extension}", dpi=300)
        print(f"figures/{stem}.pdf")
        plt.show()
        plt.close(figure)


def with_costs(plans: pd.DataFrame) -> pd.DataFrame:
    """Adds `cost` to cells that have a plan: a tuple that compares exactly, by priority."""
    return plans.assign(cost=plans["cost_exact"].map(lambda cost: tuple(map(Decimal, cost))))


def use_paper_style() -> None:
    """Small type, embedded TrueType fonts, and a $ in a name that stays a $."""
    pd.set_option("display.html.use_mathjax", False, "display.max_colwidth", 120)
    plt.rc("text", parse_math=False)
    plt.rc("font", size=7)
    plt.rc("axes", titlesize=7, linewidth=0.5)
    plt.rc("axes.spines", top=False, right=False)
    plt.rc("xtick", labelsize=6)
    plt.rc("ytick", labelsize=6)
    plt.rc("xtick.major", size=2, width=0.5, pad=2)
    plt.rc("ytick.major", size=2, width=0.5, pad=2)
    plt.rc("lines", linewidth=1, markersize=2.5)
    plt.rc("grid", color="0.9", linewidth=0.5)
    plt.rc("hatch", linewidth=0.5)
    plt.rc("legend", frameon=False)
    plt.rc("figure", dpi=140, labelsize=8)
    plt.rc("savefig", bbox="tight")
    plt.rc("pdf", fonttype=42)


def panels(
    titles: list[str], x_label: str, y_label: str, extra_height: float = 0
) -> tuple[Figure, list[Axes]]:
    """A titled panel for each title, up to five in a row."""
    rows = math.ceil(len(titles) / 5)
    columns = math.ceil(len(titles) / rows)
    size = min(PAGE_WIDTH, 0.6 + 2.6 * columns), 0.7 + 1.4 * rows + extra_height
    figure = plt.figure(figsize=size, layout="constrained")
    figure.supxlabel(x_label)
    figure.supylabel(y_label)
    axes = [figure.add_subplot(rows, columns, index + 1) for index in range(len(titles))]
    for panel, title in zip(axes, titles, strict=True):
        panel.set_title(title)
        panel.grid(axis="y")
    return figure, axes
