"""Turns arrays, graphs and paths into the flags and files that state an instance."""

import os
import re
import tempfile
import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np

from lexmapf._launcher import run

#: A square `(x, y)`, or a graph's node.
Vertex = Any
Number = float | Decimal
File = str | os.PathLike[str]
Agents = Iterable[Sequence[Vertex]] | File
Objectives = Mapping[str, Any] | Sequence[str] | None
WaitCost = Mapping[str, Number] | Number | str | None

GENERATED_LAYER = re.compile(r"unit|[a-z]+:-?\d+")
PLAIN_NAME = re.compile(r"[A-Za-z0-9(-][A-Za-z0-9_(), -]*(?<! )")


@dataclass
class Instance:
    """The solver reads and checks all of it, so the rules are those of the command line."""

    flags: list[str] = field(default_factory=list)
    files: dict[str, str] = field(default_factory=dict)
    #: For each of `files`, what a message calls it, and what it calls line n + 1.
    origins: dict[str, tuple[str, Sequence[str]]] = field(default_factory=dict)
    #: A networkx graph's nodes, by their names in `files`.
    nodes: dict[str, Hashable] = field(default_factory=dict)
    on_grid: bool = True

    def add_file(self, name: str, lines: Iterable[str], origin: str, rows: Sequence[str]) -> str:
        self.files[name] = "".join(f"{line}\n" for line in lines)
        self.origins[name] = origin, rows
        return name

    def run(
        self,
        arguments: Sequence[str],
        answers: Sequence[int] = (0,),
        plan: str | None = None,
        warn: bool = True,
    ) -> str:
        """A command's output, or its file `out`. `plan` becomes the file `paths`."""
        with tempfile.TemporaryDirectory(prefix="lexmapf-") as name:
            folder = Path(name)
            for file, text in (self.files | ({"paths": plan} if plan else {})).items():
                (folder / file).write_text(text, encoding="utf-8")
            try:
                out, err = run([*arguments, *self.flags], folder, answers)
            except ValueError as error:
                raise ValueError(self.in_python_terms(str(error))) from None
            for line in err.splitlines():
                if warn and line.startswith("warning: "):
                    warnings.warn(self.in_python_terms(line[len("warning: ") :]), stacklevel=3)
            return (folder / "out").read_text("utf-8") if (folder / "out").exists() else out

    def in_python_terms(self, message: str) -> str:
        """Names the caller's arguments in place of the files and flags that were made of them."""

        def origin(found: re.Match[str]) -> str:
            name, rows = self.origins.get(found[1], (found[0], []))
            line = int(found[2] or 0)
            return name + (rows[line - 1] if 0 < line <= len(rows) else "")

        message = re.sub(r"(?<![\w/.-])(from-python[\w.-]*\w)(?::(\d+))?", origin, message)
        flags = r"--(wait-cost|turn-cost|two-way|decimals|time-limit|algorithm)\b"
        return re.sub(flags, lambda found: found[1].replace("-", "_"), message)

    def vertex(self, written: Any) -> Vertex:  # noqa: ANN401
        """A vertex of the solver's JSON, as the caller gave it."""
        if self.on_grid:
            return int(written[0]), int(written[1])
        return self.nodes.get(written, written)

    def written(self, paths: Iterable[Iterable[Vertex]]) -> list[list[Any]]:
        """Paths for the solver's JSON. A node that the graph lacks gets a name that it lacks."""
        if self.on_grid:
            return [[_square(square, "a step of a path") for square in path] for path in paths]
        names = {node: name for name, node in self.nodes.items()}
        unknown = "<{}>" if names else "{}"
        return [[names.get(node) or unknown.format(node) for node in path] for path in paths]


def instance_of(
    blocked: Any,  # noqa: ANN401
    agents: Agents,
    objectives: Objectives,
    agent_count: int | None,
    wait_cost: WaitCost,
    turn_cost: Mapping[str, Number] | None,
    two_way: bool,
    decimals: int | None,
) -> Instance:
    instance = Instance()
    if hasattr(blocked, "is_directed"):
        two_way = two_way or not blocked.is_directed()
        wait_cost = _add_graph(instance, blocked, objectives, wait_cost)
    elif isinstance(blocked, str | os.PathLike) and Path(blocked).suffix.lower() != ".map":
        _add_edge_list(instance, blocked, objectives)
    else:
        _add_grid(instance, blocked, objectives)
    _add_agents(instance, agents)
    if isinstance(wait_cost, Mapping):
        raise ValueError("a dict as wait_cost is for networkx graphs: for a file, give '1,0.5'")
    for name, cost in (turn_cost or {}).items():
        instance.flags += ["--turn-cost", f"{name}={_number(cost, 'turn_cost')}"]
    options = {"--agents": agent_count, "--wait-cost": wait_cost, "--decimals": decimals}
    for flag, value in options.items():
        instance.flags += [] if value is None else [flag, str(value)]
    instance.flags += ["--two-way"] if two_way else []
    return instance


def _add_grid(instance: Instance, blocked: Any, objectives: Objectives) -> None:  # noqa: ANN401
    if isinstance(blocked, str | os.PathLike):
        instance.flags += ["--map", _path(blocked)]
        shape = None
    else:
        walls = np.asarray(blocked)
        if walls.ndim != 2 or walls.dtype.kind not in "biuf" or not np.isin(walls, (0, 1)).all():
            raise ValueError("blocked must be a boolean array [y, x], a networkx graph or a file")
        shape = walls.shape
        lines = ["type octile", f"height {shape[0]}", f"width {shape[1]}", "map"]
        lines += ["".join(row) for row in np.where(walls, "@", ".").tolist()]
        instance.flags += ["--map", instance.add_file("from-python.map", lines, "blocked", [])]
    if objectives is not None and not (isinstance(objectives, Mapping) and objectives):
        raise ValueError("on a grid, objectives must be a dict of one or more names and layers")
    for name, layer in dict(objectives or {}).items():
        if not isinstance(name, str) or not name or "=" in name or "/" in name or "\\" in name:
            raise ValueError(f"an objective's name is text without =, / or \\, unlike {name!r}")
        if isinstance(layer, str) and GENERATED_LAYER.fullmatch(layer):
            source = layer
        elif isinstance(layer, str | os.PathLike):
            source = _path(layer)
        elif np.ndim(layer) == 0 and layer == 1:
            source = "unit"
        else:
            whole = np.ndim(layer) == 0
            source = _add_layer(instance, name, layer, shape or _size(blocked, whole, layer))
        instance.flags += ["--cost", f"{name}={source}"]


def _size(map_file: File, needed: bool, layer: Any) -> tuple[int, ...]:  # noqa: ANN401
    """A map file's height and width. If they cannot be read, the solver will say why."""
    try:
        with Path(map_file).open("rb") as file:
            head = file.read(4096).replace(b"\0", b"")
    except OSError:
        head = b""
    found = [re.search(word + rb"\W+(\d+)", head, re.I) for word in (b"height", b"width")]
    size = tuple(int(each[1]) for each in found if each)
    return size if len(size) == 2 else (1, 1) if needed else np.shape(layer)


def _add_layer(instance: Instance, name: str, layer: Any, shape: tuple[int, ...]) -> str:  # noqa: ANN401
    origin = f"objectives[{name!r}]"
    values = np.asarray(layer)
    # The solver would take a surplus row or column for a table's header or index.
    if values.shape not in ((), shape):
        raise ValueError(f"{origin} has the shape {values.shape}, but the map's [y, x] is {shape}")
    if values.dtype.kind == "O":
        texts = np.vectorize(lambda cost: _number(cost, origin), otypes=[object])(values)
    elif values.dtype.kind in "biuf":
        texts = (values.astype(int) if values.dtype.kind == "b" else values).astype(str)
    else:
        raise ValueError(f"{origin} must hold numbers, not {values.dtype}")
    texts = np.broadcast_to(np.where(np.ma.getmaskarray(layer), "nan", texts), shape)
    rows = [f", row {y}" for y in range(shape[0])] if values.ndim else []
    file = f"from-python-{len(instance.files)}.cost"
    return instance.add_file(file, map(" ".join, texts.tolist()), origin, rows)


def _add_edge_list(instance: Instance, file: File, objectives: Objectives) -> None:
    if isinstance(objectives, Mapping | str):
        raise ValueError(
            f"{file} is no .map file, so it is read as a graph with costs of its own: "
            "objectives may only be a list of their names, highest priority first"
        )
    instance.on_grid = False
    instance.flags += ["--graph", _path(file)]
    instance.flags += ["--order", ",".join(objectives)] if objectives else []


def _add_graph(instance: Instance, graph: Any, objectives: Objectives, wait: WaitCost) -> WaitCost:  # noqa: ANN401
    """Returns the cost of a wait as the solver's flag takes it."""
    if not objectives or isinstance(objectives, str):
        raise ValueError("on a graph, objectives must be a list of edge attributes, or a dict")
    costs = dict(objectives) if isinstance(objectives, Mapping) else {k: k for k in objectives}
    instance.on_grid = False
    instance.nodes = dict(zip(_names(graph), graph, strict=True))
    names = {node: _quoted(name) for name, node in instance.nodes.items()}
    lines = ["\t".join(["from", "to", *map(_quoted, costs)])]
    rows = [""]
    for source, target, attributes in graph.edges(data=True):
        edge = f"edge {(source, target)!r}"
        if missing := [k for k in costs.values() if isinstance(k, str) and k not in attributes]:
            raise ValueError(f"the {edge} has no attribute {missing[0]!r}")
        values = [_number(attributes[k] if isinstance(k, str) else k, edge) for k in costs.values()]
        lines.append("\t".join([names[source], names[target], *values]))
        rows.append(f"'s {edge}")
    instance.flags += ["--graph", instance.add_file("from-python.edges", lines, "the graph", rows)]
    if isinstance(wait, str):
        return wait
    if wait is not None and not isinstance(wait, Mapping):
        wait = dict.fromkeys(costs, wait)
    # One number is for every step, so for a wait too.
    waits = {name: k for name, k in costs.items() if not isinstance(k, str)} | dict(wait or {})
    if waits.keys() == costs.keys():
        return ",".join(_number(waits[name], "wait_cost") for name in costs)
    if wait is not None:
        raise ValueError(f"wait_cost has {list(wait)}, but the objectives are {list(costs)}")
    return None


def _names(nodes: Iterable[Hashable]) -> list[str]:
    """The nodes as text, numbered if a file could not keep them all apart."""
    names = [str(node) for node in nodes]
    distinct = len({name.lower() for name in names}) == len(names)
    if distinct and all(map(PLAIN_NAME.fullmatch, names)):
        return names
    shown = ("".join(filter(str.isprintable, name))[:40] for name in names)
    return [f"[{index}: {name}]" for index, name in enumerate(shown)]


def _add_agents(instance: Instance, agents: Agents) -> None:
    if isinstance(agents, str | os.PathLike):
        instance.flags += ["--scen", _path(agents)]
        return
    names = {node: name for name, node in instance.nodes.items()}
    lines = ["version 1" if instance.on_grid else "start\tgoal"]
    for index, agent in enumerate(agents):
        origin = f"agents[{index}]"
        try:
            start, goal = agent
        except (TypeError, ValueError):
            raise ValueError(f"{origin} must be a start and a goal, not {agent!r}") from None
        if instance.on_grid:
            map_name = Path(instance.flags[1]).name
            ends = [
                *_square(start, f"the start of {origin}"),
                *_square(goal, f"the goal of {origin}"),
            ]
            lines.append("\t".join(map(str, [0, _quoted(map_name), 0, 0, *ends, 0])))
            continue
        for end in (start, goal) if names else ():
            if not isinstance(end, Hashable) or end not in names:
                raise ValueError(f"{origin}: {end!r} is no node of the graph")
        lines.append("\t".join(_quoted(names.get(end, str(end))) for end in (start, goal)))
    rows = ["", *(f"[{index}]" for index in range(len(lines) - 1))]
    instance.flags += ["--scen", instance.add_file("from-python.scen", lines, "agents", rows)]


def _square(square: Any, origin: str) -> tuple[int, int]:  # noqa: ANN401
    try:
        x, y = square
        if x == int(x) and y == int(y):
            return int(x), int(y)
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"{origin} must be two whole numbers (x, y), not {square!r}")


def _number(value: object, origin: str) -> str:
    if isinstance(value, bool | np.bool_):
        return str(int(value))
    if not isinstance(value, Real | Decimal):
        raise ValueError(f"{origin}: a cost must be a number, not {value!r}")
    return str(value)


def _quoted(name: object) -> str:
    return '"' + str(name).replace('"', '""') + '"'


def _path(file: File) -> str:
    return str(Path(file).expanduser().absolute())
