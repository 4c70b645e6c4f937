"""One look for all figures, and their panels, whether made here or given by the caller."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from lexmapf._results import Results

Panels = Axes | Iterable[Any] | None

PAGE_WIDTH = 7.0  # inches across a two-column page
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"]  # Okabe-Ito
MARKERS = "os^DP"
DASHES = ["-", "-", "--", ":", "-.", "--"]
UNKNOWN: dict[str, Any] = {"facecolor": "0.96", "edgecolor": "0.65", "hatch": "//////", "lw": 0}
#: A $ in a name stays a $.
TEXT: Any = {"text.parse_math": False}
PAPER: Any = TEXT | {
    "font.size": 7,
    "axes.titlesize": 7,
    "axes.linewidth": 0.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    **{f"{axis}tick.labelsize": 6 for axis in "xy"},
    **{f"{axis}tick.major.size": 2 for axis in "xy"},
    **{f"{axis}tick.major.width": 0.5 for axis in "xy"},
    **{f"{axis}tick.major.pad": 2 for axis in "xy"},
    "lines.linewidth": 1,
    "lines.markersize": 2.5,
    "grid.color": "0.9",
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.5,
    "legend.frameon": False,
    "figure.dpi": 140,
    "figure.labelsize": 8,
    "savefig.bbox": "tight",
    "pdf.fonttype": 42,
}


def use_paper_style() -> None:
    """Gives the caller's own figures this look too: small type and embedded TrueType fonts."""
    pd.set_option("display.html.use_mathjax", False, "display.max_colwidth", 120)
    plt.rcParams.update(PAPER)


def style(results: Results, algorithm: str) -> dict[str, Any]:
    """An algorithm's colour, marker and dashes, the same in every figure of these results."""
    index = results.algorithms.index(algorithm)
    return {
        "color": COLOURS[index % len(COLOURS)],
        "marker": MARKERS[index % len(MARKERS)],
        "linestyle": DASHES[index % len(DASHES)],
    }


def key(results: Results, algorithms: Sequence[str]) -> dict[str, Artist]:
    return {algorithm: Line2D([], [], **style(results, algorithm)) for algorithm in algorithms}


def legend_above(figure: Figure, entries: Mapping[str, Artist]) -> None:
    columns = max(1, int(figure.get_figwidth() / (0.6 + 0.05 * max(map(len, entries)))))
    figure.legend(list(entries.values()), list(entries), loc="outside upper center", ncols=columns)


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


@dataclass(frozen=True)
class Canvas:
    figure: Figure
    axes: list[Axes]
    #: Whether the figure was made here, so that all its room is ours.
    own: bool

    def legend(self, entries: Mapping[str, Artist]) -> None:
        if self.own:
            legend_above(self.figure, entries)
        else:
            self.axes[0].legend(list(entries.values()), list(entries), fontsize="small")


@contextmanager
def canvas(
    ax: Panels,
    titles: list[str],
    x_label: str,
    y_label: str,
    new: Callable[[], tuple[Figure, list[Axes]]] | None = None,
    extra_height: float = 0,
) -> Iterator[Canvas]:
    """A panel for each title: the caller's, or those of a new figure in the paper's style."""
    with plt.rc_context(PAPER if ax is None else TEXT):
        if ax is None:
            figure, axes = (new or partial(panels, titles, x_label, y_label, extra_height))()
            yield Canvas(figure, axes, own=True)
            for panel in axes:  # Ticks are made on first use, in the style of that moment.
                panel.xaxis.get_major_ticks()
                panel.yaxis.get_major_ticks()
            return
        axes = [ax] if isinstance(ax, Axes) else list(np.array(list(ax), dtype=object).flat)
        if len(axes) != len(titles):
            raise ValueError(
                f"ax has {len(axes)} Axes, but the figure has {len(titles)} panels. "
                "For fewer, give it study.only(maps=..., algorithms=...)"
            )
        for panel, title in zip(axes, titles, strict=True):
            panel.set_title(title, parse_math=False)
            panel.set_xlabel(x_label.replace(" (", "\n(", 1), parse_math=False)
            panel.set_ylabel(y_label)
        root = axes[0].get_figure(root=True)
        assert root is not None
        yield Canvas(root, axes, own=False)


def ticks(values: Sequence[Any], most: int) -> Sequence[Any]:
    """At most so many of the values, in even steps from the first."""
    return values[:: (len(values) - 1) // most + 1]


def counts(table: pd.DataFrame, column: str) -> list[int]:
    return sorted(table[column].unique())


def one_of(table: pd.DataFrame, column: str, value: int | None) -> int:
    """A count that the table has, by default its largest."""
    known = counts(table, column)
    if value is not None and value not in known:
        raise ValueError(f"{column} must be one of {', '.join(map(str, known))}, not {value}")
    return known[-1] if value is None else value


def whole_numbers(panel: Axes) -> None:
    panel.locator_params(axis="x", integer=True, min_n_ticks=1)


def save(figure: Figure, folder: Path, name: str) -> None:
    stem = re.sub(r"\W+", "-", name).strip("-")[:120]
    (folder / "figures").mkdir(exist_ok=True)
    with plt.rc_context({"pdf.fonttype": 42}):
        for extension in ("pdf", "png"):
            figure.savefig(folder / f"figures/{stem}.{extension}", dpi=300, bbox_inches="tight")
    print(f"figures/{stem}.pdf")
    if plt.get_backend().lower() != "agg":
        plt.show()
    plt.close(figure)
