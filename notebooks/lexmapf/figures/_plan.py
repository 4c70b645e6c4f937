"""A plan's routes over its map or graph, drawn from the data of its animation."""

import textwrap
from collections.abc import Hashable, Mapping
from numbers import Real
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.patches import Circle
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from lexmapf._study import among
from lexmapf.figures._style import COLOURS, TEXT

FLOOR = LinearSegmentedColormap.from_list("floor", ["#fffdf8", "#ecc083"]).with_extremes(
    bad="#59636e"
)
ROADS = LinearSegmentedColormap.from_list("roads", ["#c8d0d8", "#1f2328"])
RED = "#cf222e"
MOST_NUMBERED = 30

Places = NDArray[np.float64]


def draw_plan(
    data: dict[str, Any],
    nodes: Mapping[str, Hashable],
    ax: Axes | None,
    layer: str | None,
    pos: Mapping[Any, Any] | None,
) -> Axes:
    layers = {objective["name"]: objective for objective in data["objectives"]}
    name = among(layer, list(layers))[0]
    costs = np.array(layers[name]["costs"], dtype=float)
    norm = Normalize(0, costs.max(initial=0) or 1)
    with plt.rc_context(TEXT):
        ax = ax or plt.subplots(layout="constrained")[1]
        if "rows" in data["drawing"]:
            places, shading = _draw_grid(ax, data["drawing"]["rows"], costs, norm)
            step = 1.0
        else:
            places = _lay_out(data["drawing"], nodes, pos)
            shading, step = _draw_graph(ax, data["drawing"], places, costs, norm)
        ax.figure.colorbar(shading, ax=ax, label=name, shrink=0.6)
        _draw_routes(ax, places, data["paths"], data["goals"], step)
        if "collision" in data:
            first, second = places[data["collision"]["places"]]
            radius = float(np.hypot(*(second - first))) / 2 + 0.45 * step
            ax.add_patch(Circle(tuple((first + second) / 2), radius, fill=False, ec=RED, lw=2))
        totals = ", ".join(f"{each['name']} {each.get('total')}" for each in data["objectives"])
        title = f"Invalid: {data['fault']}" if "fault" in data else totals
        ax.set_title(textwrap.fill(title, 70), parse_math=False, size="medium")
    return ax


def _draw_grid(
    ax: Axes, rows: list[str], costs: Places, norm: Normalize
) -> tuple[Places, ScalarMappable]:
    passable = np.array([list(row) for row in rows]) == "."
    image = np.full(passable.shape, np.nan)
    image[passable] = costs
    shading = ax.imshow(image, FLOOR, norm, interpolation="nearest")
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_locator(MaxNLocator("auto", integer=True, min_n_ticks=1))
    y, x = np.indices(passable.shape)
    return np.column_stack([x.ravel(), y.ravel()]).astype(float), shading


def _draw_graph(
    ax: Axes, drawing: dict[str, Any], places: Places, costs: Places, norm: Normalize
) -> tuple[ScalarMappable, float]:
    ends = places[np.array(drawing["edges"], dtype=int).reshape(-1, 2)]
    roads = LineCollection(list(ends), array=costs, cmap=ROADS, norm=norm, linewidth=1, zorder=1)
    ax.add_collection(roads)
    ax.plot(*places.T, ".", color="0.5", zorder=1)
    for name, place in zip(drawing["names"], places, strict=True):
        if len(places) <= MOST_NUMBERED:
            ax.annotate(name, place, (0, 9), textcoords="offset points", ha="center", size="small")
    ax.set_aspect("equal", "datalim")
    ax.margins(0.08)
    ax.set_axis_off()
    lengths = np.hypot(*(ends[:, 1] - ends[:, 0]).T)
    return roads, float(np.median(lengths)) / 2 if len(lengths) else 1.0


def _lay_out(
    drawing: dict[str, Any], nodes: Mapping[str, Hashable], pos: Mapping[Any, Any] | None
) -> Places:
    """By `pos`, by nodes that are coordinates, by networkx's springs, or else on a circle."""
    shown = [nodes.get(name, name) for name in drawing["names"]]
    if pos is not None:
        if missing := [node for node in shown if node not in pos]:
            raise ValueError(f"pos does not place the node {missing[0]!r}")
        return np.array([pos[node] for node in shown], dtype=float)
    if all(isinstance(n, tuple) and [isinstance(k, Real) for k in n] == [True] * 2 for n in shown):
        return np.array(shown, dtype=float)
    try:
        import networkx

        graph = networkx.empty_graph(len(shown))
        graph.add_edges_from(drawing["edges"])
        return np.array(list(networkx.spring_layout(graph, seed=1).values()))
    except ImportError:  # Of networkx, or of the SciPy that it needs for a large graph.
        angles = np.linspace(0, 2 * np.pi, len(shown), endpoint=False)
        return np.column_stack([np.cos(angles), np.sin(angles)])


def _draw_routes(
    ax: Axes, places: Places, paths: list[list[int]], goals: list[int], step: float
) -> None:
    """A disc at each start and a square at each goal. Routes in one corridor lie side by side."""
    span = np.ptp(places, axis=0).max() + step
    size = float(np.clip(200 * step / span, 2, 12))
    for agent, (path, goal) in enumerate(zip(paths, goals, strict=True)):
        colour = COLOURS[agent % len(COLOURS)]
        shift = 0.09 * min(step, span / 15) * (agent * 3 % 5 - 2)
        ax.plot(*(places[path] + shift).T, color=colour, linewidth=size / 6, alpha=0.8)
        ax.plot(*places[goal], "s", color=colour, markersize=size, fillstyle="none", mew=size / 8)
        ax.plot(*places[path[0]], "o", color=colour, markersize=0.9 * size, zorder=3)
        if len(paths) <= MOST_NUMBERED and size >= 6:
            x, y = places[path[0]]
            ax.text(
                x, y, str(agent), color="white", size=0.6 * size, ha="center", va="center_baseline"
            )
