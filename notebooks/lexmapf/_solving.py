"""Solves one instance, and checks a plan."""

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from lexmapf._animation import Animation
from lexmapf._instance import (
    Agents,
    File,
    Instance,
    Number,
    Objectives,
    Vertex,
    WaitCost,
    instance_of,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Status = Literal["solved", "partial", "timeout", "out_of_memory", "unsolvable"]
Cost = dict[str, Decimal]
Paths = list[list[Vertex]]

# Exit codes that come with an answer.
SOLVER_ANSWERS = (0, 3, 4, 5)
VALIDATOR_ANSWERS = (0, 6)


@dataclass(frozen=True)
class _Drawable:
    _instance: Instance = field(repr=False, compare=False)
    #: A plan as JSON, or its file.
    _plan: str | Path | None = field(repr=False, compare=False)

    def animate(self) -> Animation:
        """A page that plays the plan. A notebook shows it inline."""
        return self._animation

    def plot(
        self,
        ax: "Axes | None" = None,
        layer: str | None = None,
        pos: Mapping[Vertex, Any] | None = None,
    ) -> "Axes":
        """The routes over the costs of the objective `layer`, by default the first.

        `pos` places a graph's nodes, as in networkx. Nodes that are pairs `(x, y)` need none.
        """
        return self._animation.plot(ax, layer, pos)

    @cached_property
    def _animation(self) -> Animation:
        if self._plan is None:
            raise ValueError("there is no plan to draw")
        file, text = _plan_file(self._plan)
        arguments = ["animate", "--plan", file, "--out", "out"]
        page = self._instance.run(arguments, plan=text, warn=False)
        return Animation(page, self._instance.nodes)


@dataclass(frozen=True)
class Solution(_Drawable):
    """The solver's answer. Costs are exact, and in priority order."""

    status: Status
    #: Of the best plan. None without a plan, as is `paths`.
    cost: Cost | None
    #: Each agent's vertex at each time step, up to its last arrival.
    paths: Paths | None = field(repr=False)
    lower_bound: Cost | None = field(repr=False)
    #: How many leading objectives are proven optimal, and the relative gap in the next.
    proven_objectives: int | None = field(repr=False)
    gap: Decimal | None = field(repr=False)
    #: A Pareto algorithm's plans.
    front: list[tuple[Cost, Paths]] = field(repr=False)
    #: Why the instance is unsolvable.
    reason: str | None
    seconds: float
    #: The whole JSON answer.
    details: dict[str, Any] = field(repr=False, compare=False)


@dataclass(frozen=True)
class Validation(_Drawable):
    """True if the plan is valid. An invalid one can be drawn too, with its first collision."""

    valid: bool
    cost: Cost | None
    reason: str | None

    def __bool__(self) -> bool:
        return self.valid


def solve(
    blocked: Any,  # noqa: ANN401
    agents: Agents,
    objectives: Objectives = None,
    time_limit: float | str = 10,
    *,
    algorithm: str | None = None,
    agent_count: int | None = None,
    wait_cost: WaitCost = None,
    turn_cost: Mapping[str, Number] | None = None,
    two_way: bool = False,
    decimals: int | None = None,
    **parameters: Number | str | Iterable[Number | str],
) -> Solution:
    """Searches for the lexicographically cheapest plan, for `time_limit` seconds at most.

    Args:
        blocked: A boolean array [y, x], a networkx graph, a `.map` file, or a graph's file.
        agents: Pairs of a start and a goal, each `(x, y)` or a node; or a scenario file.
        objectives: A dict in priority order. On a grid, a value is an array, one number for
            every step, a `.cost` file, or a layer such as "random:1". On a networkx graph it is an
            edge attribute's name or one number, and a list of attributes will do. For a graph's
            file, a list of its objectives gives their order.
        algorithm: By default `lcbs-plus`.
        agent_count: Use only the first so many agents.
        wait_cost: On a graph, for each node without a loop: a dict by objective, one number for
            all, or "none" to forbid waiting.
        turn_cost: On a grid, one objective's charge for a change of direction.
        two_way: Each edge leads both ways. An undirected networkx graph's do anyway.
        decimals: Round the costs to so many places.
        parameters: The algorithm's, named as its flags: `epsilon`, `gap`, `seed`, `weights`, ...

    Raises:
        ValueError: Bad input, with the solver's message.
        SetupError: There is no Java 17 or later.
    """
    instance = instance_of(
        blocked, agents, objectives, agent_count, wait_cost, turn_cost, two_way, decimals
    )
    arguments = ["solve", "--json", "--exit-with-stdin"]
    for name, value in {"time_limit": time_limit, "algorithm": algorithm, **parameters}.items():
        if value is not None:
            values = (
                value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
            )
            arguments += ["--" + name.replace("_", "-"), ",".join(map(_plain, values))]
    answer = parsed(instance.run(arguments, SOLVER_ANSWERS))

    def paths(plan: dict[str, Any]) -> Paths:
        return [[instance.vertex(step) for step in path] for path in plan["paths"]]

    def cost(values: list[Any]) -> Cost:
        return _cost(answer, objectives, values)

    return Solution(
        instance,
        json.dumps({"paths": answer["paths"]}) if "paths" in answer else None,
        status=answer["status"],
        cost=cost(answer["cost"]) if "cost" in answer else None,
        paths=paths(answer) if "paths" in answer else None,
        lower_bound=cost(answer["lower_bound"]) if "lower_bound" in answer else None,
        proven_objectives=answer.get("proven_objectives"),
        gap=Decimal(answer["gap"]) if "gap" in answer else None,
        front=[(cost(plan["cost"]), paths(plan)) for plan in answer.get("plans", [])],
        reason=answer.get("reason"),
        seconds=float(answer["seconds"]),
        details=answer,
    )


def validate(
    blocked: Any,  # noqa: ANN401
    agents: Agents,
    objectives: Objectives,
    paths: Iterable[Iterable[Vertex]] | File,
    *,
    agent_count: int | None = None,
    wait_cost: WaitCost = None,
    turn_cost: Mapping[str, Number] | None = None,
    two_way: bool = False,
    decimals: int | None = None,
) -> Validation:
    """Checks a plan, and adds up its exact cost. The instance is given as for `solve`.

    `paths` has each agent's vertex at each time step, or is a plan file in any known format.
    """
    instance = instance_of(
        blocked, agents, objectives, agent_count, wait_cost, turn_cost, two_way, decimals
    )
    if paths is None:
        raise ValueError("there is no plan to check: paths is None")
    plan = (
        Path(paths).expanduser().absolute()
        if isinstance(paths, str | os.PathLike)
        else json.dumps({"paths": instance.written(paths)})
    )
    file, text = _plan_file(plan)
    answer = parsed(instance.run(["validate", "--json", "--plan", file], VALIDATOR_ANSWERS, text))
    cost = _cost(answer, objectives, answer["cost"]) if answer["valid"] else None
    return Validation(instance, plan, answer["valid"], cost, answer.get("reason"))


def _plan_file(plan: str | Path) -> tuple[str, str | None]:
    return (str(plan), None) if isinstance(plan, Path) else ("paths", plan)


def parsed(output: str) -> dict[str, Any]:
    """The JVM prints its own warnings to standard output, so only the answer's line is read."""
    line = next((line for line in output.splitlines() if line.startswith("{")), None)
    if line is None:
        raise RuntimeError(f"the solver gave no answer: {output.strip()}")
    answer: dict[str, Any] = json.loads(line, parse_float=Decimal)
    return answer


def _cost(answer: dict[str, Any], objectives: Objectives, values: list[Any]) -> Cost:
    """Under the caller's own names where it gave them all, since the solver tidies names."""
    names = objectives if objectives and len(objectives) == len(values) else answer["objectives"]
    return dict(zip(names, map(Decimal, values), strict=True))


def _plain(value: object) -> str:
    return format(Decimal(str(value)), "f") if isinstance(value, float | Decimal) else str(value)
