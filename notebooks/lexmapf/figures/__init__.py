"""Figures of a sweep, one call each.

Each takes a `Results`, or one of its `studies()` if it has several, and returns the matplotlib
`Figure`. Given `ax`, an `Axes` or one for each panel, it draws there and keeps the caller's style.
A rate with unknown cells is drawn as the range from its least to its most possible value.
"""

from lexmapf.figures._contours import contours, surfaces
from lexmapf.figures._quality import cost_against_time, suboptimality, suboptimality_contours
from lexmapf.figures._rates import pooled_completion, pooled_rates, rates, statuses
from lexmapf.figures._style import style, use_paper_style
from lexmapf.figures._times import run_time, solved_against_time

__all__ = [
    "contours",
    "cost_against_time",
    "pooled_completion",
    "pooled_rates",
    "rates",
    "run_time",
    "solved_against_time",
    "statuses",
    "style",
    "suboptimality",
    "suboptimality_contours",
    "surfaces",
    "use_paper_style",
]
