"""The part of a sweep that one figure shows."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import pandas as pd

if TYPE_CHECKING:
    from lexmapf._results import Results


@dataclass(frozen=True)
class Study:
    """One scenario set under one priority order. Only the pooled figures mix two."""

    title: str
    file_suffix: str
    grid: pd.DataFrame = field(repr=False)
    cells: pd.DataFrame = field(repr=False)
    maps: list[str]
    algorithms: list[str]
    _results: "Results | None" = field(default=None, repr=False)

    @property
    def results(self) -> "Results":
        if self._results is None:
            raise ValueError("this study is of no results folder: take it from Results.studies()")
        return self._results

    def only(
        self, maps: str | Sequence[str] | None = None, algorithms: str | Sequence[str] | None = None
    ) -> "Study":
        """The same study with fewer maps or algorithms, in the order given."""
        maps, algorithms = among(maps, self.maps), among(algorithms, self.algorithms)

        def kept(table: pd.DataFrame) -> pd.DataFrame:
            return table[table["map"].isin(maps) & table["algorithm"].isin(algorithms)]

        grid, cells = kept(self.grid), kept(self.cells)
        return replace(self, grid=grid, cells=cells, maps=maps, algorithms=algorithms)


def study_of(source: "Results | Study") -> Study:
    """The study, if its tables are by the present rules, which give every rate its bounds."""
    studies = [source] if isinstance(source, Study) else source.studies()
    if len(studies) != 1:
        titles = "; ".join(study.title for study in studies)
        raise ValueError(f"choose one of results.studies(), since no figure mixes them: {titles}")
    require_bounds(studies[0].results)
    return studies[0]


def require_bounds(results: "Results") -> None:
    if "success_least" not in results.grid:
        raise ValueError(
            "these tables are an earlier release's, whose rates leave out the unknown cells. "
            f"Open them as lexmapf.Results with Java, or run: lexmapf grid {results.folder}"
        )


def among(wanted: str | Sequence[str] | None, known: list[str]) -> list[str]:
    names = known if wanted is None else [wanted] if isinstance(wanted, str) else list(wanted)
    if unknown := [name for name in names if name not in known]:
        raise ValueError(f"{', '.join(unknown)} is none of {'; '.join(known)}")
    return names
