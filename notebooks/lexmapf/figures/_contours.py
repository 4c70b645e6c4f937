"""Rates over agents and objectives: a panel for each map and algorithm."""

import textwrap
from collections.abc import Callable
from functools import partial
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import PercentFormatter
from numpy.typing import NDArray

from lexmapf._results import Results
from lexmapf._study import Study, study_of
from lexmapf.figures._style import PAGE_WIDTH, UNKNOWN, Panels, canvas, counts, ticks
from lexmapf.tables._rates import Measure, bounded

LEVELS = np.linspace(-1e-9, 1 + 1e-10, 11)  # so that exactly 30% falls in the band from 30% up
COLOURS: dict[str, Any] = {"cmap": "viridis", "norm": BoundaryNorm(LEVELS, 256)}
RED = "#e8452c"
CROSS: dict[str, Any] = {"color": RED, "marker": "x", "ls": "", "mew": 0.5, "clip_on": False}
SPLIT: dict[str, Any] = {
    "marker": (3, 0, 135),
    "ls": "",
    "markersize": 7,
    "color": "#31688e",
    "mew": 0,
}

Key = dict[str, Artist]


def contours(source: Results | Study, measure: Measure = "success", *, ax: Panels = None) -> Figure:
    """A rate as filled contours, with a row of panels for each map and a column per algorithm.

    Contours join only measured points. One with some cells unknown is a split square: its least
    possible rate below the diagonal, and its most above. One with all unknown is hatched.
    """
    return _figure(study_of(source), measure, ax, _draw_contours, left=0.55, shape=0.85)


def surfaces(source: Results | Study, measure: Measure = "success", *, ax: Panels = None) -> Figure:
    """The rates of `contours` in three dimensions. A point with unknown cells is an upright line.

    The Axes in `ax` need `projection="3d"`.
    """
    study = study_of(source)
    draw = partial(_draw_surface, size=5 if len(study.algorithms) > 4 else 6)
    return _figure(study, measure, ax, draw, left=0.4, shape=0.9, projection="3d")


def _figure(
    study: Study,
    measure: Measure,
    ax: Panels,
    draw: Callable[[Axes, pd.DataFrame, pd.DataFrame, pd.DataFrame], Key],
    left: float,
    shape: float,
    **kind: str,
) -> Figure:
    grid = bounded(study.grid, measure)
    pairs = [(name, algorithm) for name in study.maps for algorithm in study.algorithms]
    titles = [f"{algorithm} on {name}" for name, algorithm in pairs]
    label = f"{measure.capitalize()} rate ({study.title})"
    new = partial(_map_grid, study, label, left, shape, **kind)
    with canvas(ax, titles, "Agents", "Objectives", new) as page:
        key: Key = {}
        for panel, (name, algorithm) in zip(page.axes, pairs, strict=True):
            rows = grid[(grid["map"] == name) & (grid["algorithm"] == algorithm)]
            least, most = (
                rows.pivot(index="objectives", columns="agents", values=bound)
                .reindex(index=counts(grid, "objectives"), columns=counts(grid, "agents"))
                .astype(float)
                for bound in ("least", "most")
            )
            key |= draw(panel, least, most, rows)
            if page.own and not kind:
                panel.label_outer()
        handles, names = list(key.values()), list(key)
        if not page.own:
            bar: dict[str, Any] = {
                "label": label.replace(" (", "\n(", 1),
                "format": PercentFormatter(1, 0),
                "ticks": LEVELS[::2].clip(0, 1),
            }
            page.figure.colorbar(ScalarMappable(**COLOURS), ax=page.axes, **bar)
            if key:
                page.axes[0].legend(handles, names, fontsize="x-small")
        elif key:
            columns = 3 if page.figure.get_figwidth() > 5 else 1
            _make_room(page.figure, 0.15 * -(-len(key) // columns))
            page.figure.legend(handles, names, loc="lower center", ncols=columns, borderaxespad=0)
    return page.figure


def _draw_contours(panel: Axes, least: pd.DataFrame, most: pd.DataFrame, rows: pd.DataFrame) -> Key:
    key: Key = {}
    low, high = least.to_numpy(), most.to_numpy()
    x, y = _edges(least.columns), _edges(least.index)
    measured = np.ma.masked_array(low, low != high)
    split = (low < high) & (high - low < 1)
    if (np.ma.getmaskarray(measured) & ~split).any():
        panel.patch.set(**UNKNOWN)
        key["unknown"] = Patch(**UNKNOWN)
    # Squares first, so that a measured point stays visible when its neighbours are not.
    panel.pcolormesh(x, y, measured, **COLOURS)
    if min(measured.shape) > 1 and measured.count():
        panel.contourf(least.columns, least.index, measured, LEVELS, corner_mask=False, **COLOURS)
    if split.any():
        places = list(zip(*np.nonzero(split), strict=True))
        below = [[(x[j], y[i]), (x[j + 1], y[i]), (x[j], y[i + 1])] for i, j in places]
        above = [[(x[j + 1], y[i + 1]), (x[j + 1], y[i]), (x[j], y[i + 1])] for i, j in places]
        bounds = np.r_[low[split], high[split]]
        halves = PolyCollection(below + above, array=bounds, ec="white", lw=0.4, **COLOURS)
        panel.add_collection(halves)
        key["some unknown: least below, most above"] = Line2D([], [], **SPLIT)
    if len(inferred := rows[rows["inferred"] > 0]):
        panel.plot(inferred["agents"], inferred["objectives"], zorder=3, **CROSS)
        key["some results inferred"] = Line2D([], [], **CROSS)
    panel.set(xticks=ticks(list(least.columns), 4), yticks=ticks(list(least.index), 5))
    panel.spines[:].set_visible(True)
    return key


def _draw_surface(
    panel: Any,  # noqa: ANN401
    least: pd.DataFrame,
    most: pd.DataFrame,
    rows: pd.DataFrame,
    size: float,
) -> Key:
    if panel.name != "3d":
        raise ValueError("a surface needs Axes that were made with projection='3d'")
    table = least.where(least == most)
    known = table.notna().to_numpy()
    faces = known[1:, 1:] & known[1:, :-1] & known[:-1, 1:] & known[:-1, :-1]
    if faces.any():
        fine = _refined(_refined(table).T).T
        look = COLOURS | {"edgecolor": "0.2", "linewidth": 0.1}
        panel.plot_surface(*np.meshgrid(fine.columns, fine.index), fine.to_numpy(), **look)
    if faces.size == 0 or not faces.all():
        points = rows[rows["least"] == rows["most"]]
        place = points["agents"], points["objectives"], points["least"]
        panel.plot(*place, "k.", markersize=2, markeredgewidth=0, zorder=9)
    ranges = rows[rows["least"] < rows["most"]]
    for x, y, low, high in ranges[["agents", "objectives", "least", "most"]].to_numpy():
        panel.plot([x, x], [y, y], [low, high], color=RED, linewidth=0.5, zorder=9)
    panel.set(xlim=_padded(table.columns), ylim=_padded(table.index), zlim=(0, 1))
    panel.set(xticks=ticks(list(table.columns), 3), yticks=ticks(list(table.index), 3))
    panel.set_zticks([0, 0.5, 1], ["0", "50", "100"])
    panel.set_xlabel("Agents", size=size, labelpad=-12)
    panel.set_ylabel("Objectives", size=size, labelpad=-12)
    panel.tick_params(labelsize=size - 1, pad=-5)
    panel.view_init(elev=24, azim=45)
    panel.set_box_aspect((4, 4, 3), zoom=1)
    line = Line2D([], [], color=RED, linewidth=0.5)
    return {"some cells unknown: least to most": line} if len(ranges) else {}


def _edges(values: "pd.Index[Any]") -> NDArray[np.float64]:
    """The bounds of the squares around the measured values."""
    at = values.to_numpy(float)
    if len(at) == 1:
        return np.array([at[0] - 0.5, at[0] + 0.5])
    return np.concatenate([at[:1], (at[1:] + at[:-1]) / 2, at[-1:]])


def _padded(values: "pd.Index[Any]") -> tuple[float, float]:
    """Limits with room after the last value, where two axes meet."""
    first, last = _edges(values)[[0, -1]]
    return first, last + 0.12 * (last - first)


def _refined(table: pd.DataFrame) -> pd.DataFrame:
    """More rows between the measured ones, since each face of a surface has a single colour."""
    gaps = len(table) - 1
    places = np.linspace(0, gaps, gaps * max(1, 12 // gaps) + 1)
    columns = {name: np.interp(places, range(len(table)), table[name]) for name in table}
    return pd.DataFrame(columns, np.interp(places, range(len(table)), table.index))


def _map_grid(
    study: Study, label: str, left: float, shape: float, **kind: str
) -> tuple[Figure, list[Axes]]:
    """The panels under the colour scale. Lengths are in inches: a layout engine would be slow."""
    rows, columns = len(study.maps), len(study.algorithms)
    side = min(1.7, (PAGE_WIDTH - left) / columns)
    width, height = left + columns * side + 0.15, 1.2 + rows * side * shape
    figure = plt.figure(figsize=(width, height))
    margins = {"left": left / width, "right": 1 - 0.15 / width}
    margins |= {"bottom": 0.35 / height, "top": 1 - 0.85 / height, "wspace": 0.2, "hspace": 0.14}
    axes = figure.subplots(rows, columns, squeeze=False, subplot_kw=kind, gridspec_kw=margins)
    for panel, name in zip(axes[0], study.algorithms, strict=True):
        lines = name.replace("(", "\n(", 1) if len(name) > 15 * side else name
        panel.set_title(lines, size=min(7, 115 * side / max(map(len, lines.split("\n")))), pad=3)
    for panel, name in zip(axes[:, 0], study.maps, strict=True):
        text = textwrap.fill(name, int(20 * side * shape))
        look = {"rotation": 90, "ha": "center", "va": "center", "size": 6}
        panel.annotate(text, (0.1 / width, 0.5), xycoords=("figure fraction", panel), **look)
    for panel in axes.flat:
        panel.set_xlabel("Agents", size=6, labelpad=1)
        panel.set_ylabel("Objectives", size=6, labelpad=1)
    length = min(2.4, width - left - 0.15) / width
    middle = (margins["left"] + margins["right"]) / 2
    bar = figure.add_axes((middle - length / 2, 1 - 0.27 / height, length, 0.08 / height))
    marks, percent = LEVELS[::2].clip(0, 1), PercentFormatter(1, 0)
    scale = ScalarMappable(**COLOURS)
    figure.colorbar(scale, bar, orientation="horizontal", ticks=marks, format=percent)
    bar.set_title(label, pad=3, size=min(7, 130 * width / len(label)))
    bar.minorticks_off()
    return figure, list(axes.flat)


def _make_room(figure: Figure, inches: float) -> None:
    """Lengthens a figure at its foot."""
    height = figure.get_figheight()
    figure.set_figheight(height + inches)
    for panel in figure.axes:
        x, y, across, up = panel.get_position(original=True).bounds
        scale = height / (height + inches)
        panel.set_position((x, 1 - (1 - y) * scale, across, up * scale))
        panel.set_in_layout(True)
