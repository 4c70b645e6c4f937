"""The names that notebooks of earlier releases import. New ones use the package `lexmapf`."""

from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

import lexmapf
from lexmapf import Study, _derived
from lexmapf._results import DETAILS
from lexmapf.figures import _style
from lexmapf.figures._style import COLOURS, DASHES, MARKERS, PAGE_WIDTH, panels, use_paper_style
from lexmapf.tables import with_costs

__all__ = [
    "COLOURS",
    "DASHES",
    "DETAILS",
    "MARKERS",
    "PAGE_WIDTH",
    "Results",
    "Study",
    "panels",
    "use_paper_style",
    "with_costs",
]


class Results(lexmapf.Results):
    """A local folder whose sweep has ended, with its tables as they are stored. Needs no Java."""

    folder: Path

    def __init__(self, folder: str | Path) -> None:
        super().__init__(Path(folder))

    def _load(self, time_limit: float | str | None) -> _derived.Derived:
        if not all((self.folder / table).is_dir() for table in ("grid", "verdicts")):
            raise FileNotFoundError(
                f"{self.folder} has no grid, which a sweep writes when it ends. "
                "Set RESULTS to a folder that was given to lexmapf sweep --out."
            )
        return _derived.stored(self._folder)

    def reach(self) -> pd.DataFrame:  # type: ignore[override]
        if not (self.folder / "reach").is_dir():
            raise FileNotFoundError(
                f"{self.folder} has no reach table yet. Add it with: lexmapf grid {self.folder}"
            )
        return self._folder.table("reach")

    def style(self, algorithm: str) -> dict[str, Any]:
        """An algorithm's colour, marker and dashes, the same in every figure."""
        return _style.style(self, algorithm)

    def add_legend(self, figure: Figure, algorithms: list[str]) -> None:
        _style.legend_above(figure, _style.key(self, algorithms))
