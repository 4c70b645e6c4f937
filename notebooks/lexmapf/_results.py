"""A sweep's results folder as pandas tables."""

import html
import tempfile
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import unquote_plus

import pandas as pd

from lexmapf import _derived
from lexmapf._animation import Animation
from lexmapf._folder import Folder, Location
from lexmapf._instance import Vertex
from lexmapf._launcher import run
from lexmapf._study import Study

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DETAILS = ["attempt_id", "status", "cost_exact", "objective_names", "cause", "stderr_tail"]
BULKY = ("plan", "front", "front_exact", "trace_seconds", "trace_cost", "trace_lower_bound")
RANKING_KEY = (
    "Reach is in agents, as a mean over scenarios and objective counts. "
    "+ may be higher. Ranges, and ranks with ?, depend on unknown cells."
)
STEPS = {"R": (1, 0), "D": (0, 1), "L": (-1, 0), "U": (0, -1), "W": (0, 0)}


class Results:
    """A sweep's folder as it stands now, even while the sweep runs. Open it again to see more.

    Every verdict is Java's. The stored tables are read if they are current. If not, or for another
    `time_limit`, Java derives them afresh, and the folder stays as it is.

    Args:
        folder: A local folder, a URI that pyarrow reads, or a path in `filesystem`.
        time_limit: Judge the attempts by this limit, and not by the sweep's.
        filesystem: A `pyarrow.fs.FileSystem`.
    """

    def __init__(
        self,
        folder: Location,
        time_limit: float | str | None = None,
        *,
        filesystem: Any = None,  # noqa: ANN401
    ) -> None:
        self._folder = Folder(folder, filesystem)
        #: A `Path`, unless the folder is on another file system.
        self.folder = self._folder.location
        self._derived = self._load(time_limit)
        #: Success and completion rates: a row per map, algorithm, agent and objective count.
        self.grid = self.table("grid")
        self.time_limit = float(self.grid["time_limit_seconds"].max())
        self.algorithms: list[str] = list(self.table("verdicts")["algorithm"].unique())

    def _load(self, time_limit: float | str | None) -> _derived.Derived:
        return _derived.current(self._folder, time_limit)

    def table(self, name: str, columns: Sequence[str] | None = None) -> pd.DataFrame:
        """Any table of the folder by its name. `outcomes` has plans and traces only if asked."""
        if name in self._derived:
            table = self._derived[name]
            return table.copy() if columns is None else table[list(columns)]
        if name in ("outcomes", "tries"):
            return self._attempts(columns, name)
        table = self._folder.table("manifest.parquet" if name == "manifest" else name)
        if table.columns.empty and name not in _derived.TABLES:
            raise KeyError(f"{self.folder} has no table {name!r}")
        return table if columns is None else table[list(columns)]

    @cached_property
    def cells(self) -> pd.DataFrame:
        """A row per cell: its verdict, and some columns of the attempt that decided it.

        Compare costs by `cost_at_limit`. `cost_exact` is the attempt's last, whatever its limit.
        """
        verdicts = self.table("verdicts")
        details = self._attempts(DETAILS).astype({"attempt_id": verdicts["attempt_id"].dtype})
        return verdicts.merge(details, on="attempt_id", how="left", suffixes=("", "_of_attempt"))

    @cached_property
    def outcomes(self) -> pd.DataFrame:
        """A row per attempt, without plans, fronts and traces. Take no rates from it."""
        return self.table("outcomes")

    @cached_property
    def verdicts(self) -> pd.DataFrame:
        return self.table("verdicts")

    @cached_property
    def reach(self) -> pd.DataFrame:
        return self.table("reach")

    @cached_property
    def bounds(self) -> pd.DataFrame:
        return self.table("bounds")

    @cached_property
    def hosts(self) -> pd.DataFrame:
        return self.table("hosts")

    @cached_property
    def tries(self) -> pd.DataFrame:
        """A row per lost try."""
        return self.table("tries")

    @cached_property
    def manifest(self) -> pd.DataFrame:
        return self.table("manifest")

    @property
    def ranking(self) -> pd.DataFrame:
        """The algorithms by mean reach. A censored reach may be higher."""
        return self.table("ranking")

    @property
    def warnings(self) -> list[str]:
        return list(self.table("warnings").get("text", []))

    def paths(self, cell_id: str) -> list[list[Vertex]]:
        """The last plan of the attempt that decided a cell. The start of an id is enough."""
        cell = self._cell(cell_id)
        attempt = [] if pd.isna(cell["attempt_id"]) else [cell["attempt_id"]]
        plans = self._attempts(["plan"], ids=attempt)["plan"].dropna()
        if plans.empty:
            status = "unknown" if pd.isna(cell["status"]) else cell["status"]
            raise ValueError(f"cell {cell['cell_id']} has no plan: its status is {status}")
        return self.decode(plans.iloc[0])

    @staticmethod
    def decode(plan: str) -> list[list[Vertex]]:
        """A value of the column `plan` as each agent's `(x, y)`, or name, at each time step."""
        return [_vertices(path) for path in plan.split(";")]

    def traces(self) -> dict[str, "pd.Series[float]"]:
        """By attempt id, the first cost from each time on, for the attempts that have a trace."""
        columns = ["attempt_id", "trace_seconds", "trace_cost"]
        return {
            attempt: pd.Series([cost[0] for cost in costs], seconds, dtype=float)
            for attempt, seconds, costs in self._attempts(columns).dropna().to_numpy()
        }

    def animate(self, cell_id: str) -> Animation:
        """A cell's plan, as a page that a notebook shows inline."""
        with self._folder.on_disk() as source, tempfile.TemporaryDirectory() as scratch:
            page = Path(scratch, "plan.html")
            run(["animate", str(source), self._cell(cell_id)["cell_id"], "--out", str(page)])
            return Animation(page.read_text("utf-8"))

    def studies(self) -> list[Study]:
        """One for each scenario set and priority order."""
        groups = self.cells.groupby(["scenario_set", "variant"], sort=False)
        return [
            Study(
                f"scenario set {name}{f', order {order}' if order else ''}, {self.time_limit:g} s",
                f"-{number}-{name}-{order}" if len(groups) > 1 else "",
                self.grid[(self.grid["scenario_set"] == name) & (self.grid["variant"] == order)],
                cells,
                list(cells["map"].unique()),
                list(cells["algorithm"].unique()),
                self,
            )
            for number, ((name, order), cells) in enumerate(groups, start=1)
        ]

    def save(self, figure: "Figure", name: str) -> None:
        """Saves `figures/NAME.pdf` and `.png`, and shows the figure.

        `figures` is in the results folder if that is local, and otherwise in the current one.
        """
        from lexmapf.figures._style import save

        save(figure, self._folder.local or Path(), name)

    def _cell(self, cell_id: str) -> "pd.Series[Any]":
        found = self.verdicts[self.verdicts["cell_id"].str.startswith(cell_id)]
        if (count := found["cell_id"].nunique()) != 1:
            raise ValueError(f"{count} cell ids of {self.folder} start with {cell_id!r}, not one")
        return found.iloc[0]

    def _attempts(
        self, columns: Iterable[str] | None, of: str = "outcomes", ids: Sequence[str] | None = None
    ) -> pd.DataFrame:
        wanted = None if columns is None else list(columns)
        table = self._folder.table(
            of,
            lambda name: name not in BULKY if wanted is None else name in ("attempt_id", *wanted),
            ids,
        )
        if len(table):  # While a sweep compacts its files, a row can be in two of them.
            table = table.drop_duplicates("attempt_id", ignore_index=True)
            if unknown := set(wanted or []) - set(table.columns) - set(BULKY):
                raise KeyError(f"{of} has no column {', '.join(sorted(unknown))}")
        if wanted is None and table.columns.empty:
            wanted = ["attempt_id", *self.manifest.columns, "status", "host", "cause"]
        return table if wanted is None else table.reindex(columns=wanted)

    def _heading(self) -> str:
        known = self.verdicts["status"].count()
        cells = len(self.verdicts)
        return f"{self.folder}: {known:,} of {cells:,} cells are known at {self.time_limit:g} s"

    def _standings(self) -> pd.DataFrame:
        ranking = self.ranking
        rank = ranking["rank"].astype(str) + ranking["settled"].map({True: "", False: "?"})
        table = pd.DataFrame({"rank": rank, "algorithm": ranking["algorithm"]})
        for measure in ("success", "completion"):
            plus = ranking[f"{measure}_censored"].map({True: "+", False: ""})
            least, most = (ranking[f"{measure}_reach{end}"] for end in ("", "_most"))
            upper = most.map("–{:.1f}".format).where(most > least, "")
            table[f"{measure} reach"] = least.map("{:.1f}".format) + upper + plus
        ratios = ranking["suboptimality"].map("{:.4f}".format, na_action="ignore")
        return table.assign(suboptimality=ratios)

    def __repr__(self) -> str:
        ranking = (
            [self._standings().to_string(index=False, na_rep=""), RANKING_KEY]
            if len(self.ranking)
            else []
        )
        return "\n".join([self._heading(), *ranking, *(f"Warning: {w}" for w in self.warnings)])

    def _repr_html_(self) -> str:
        parts = [f"<p><b>{html.escape(self._heading())}</b></p>"]
        if len(self.ranking):
            parts += [self._standings().to_html(index=False, na_rep=""), f"<p>{RANKING_KEY}</p>"]
        parts += [f"<p><b>Warning:</b> {html.escape(warning)}</p>" for warning in self.warnings]
        return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'


def _vertices(path: str) -> list[Vertex]:
    start, on_grid, steps = path.partition(":")
    if not on_grid:
        return [unquote_plus(name) for name in path.split(",")]
    x, y = map(int, start.split(","))
    vertices = [(x, y)]
    for step in steps:
        x, y = x + STEPS[step][0], y + STEPS[step][1]
        vertices.append((x, y))
    return vertices
