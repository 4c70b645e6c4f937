"""Prioritised planning: each agent in turn takes its lexicographically cheapest path that avoids
the agents before it. It is neither optimal nor complete. See docs/walkthrough.md.

Usage: prioritised.py MAP SCEN LAYER...
"""

import heapq
import json
import sys
from decimal import Decimal
from pathlib import Path

Vertex = tuple[int, int]
Costs = dict[Vertex, tuple[Decimal, ...]]


def lines(file: str) -> list[str]:
    return [line for line in Path(file).read_text().splitlines() if not line.startswith("#")]


def read_costs(map_file: str, layer_files: list[str]) -> Costs:
    """For each passable vertex, the cost of a step that ends there."""
    layers = [[row.split() for row in lines(file)] for file in layer_files]
    return {
        (x, y): tuple(Decimal(layer[y][x]) for layer in layers)
        for y, row in enumerate(lines(map_file)[4:])
        for x, square in enumerate(row)
        if square == "."
    }


def find_path(
    costs: Costs, start: Vertex, goal: Vertex, others: list[list[Vertex]]
) -> list[Vertex] | None:
    """Dijkstra's algorithm over vertices and times. Tuples compare lexicographically."""
    horizon = max(map(len, others), default=0)  # From then on, the others stand still.
    moves = [
        {path[min(time + 1, len(path) - 1)]: path[min(time, len(path) - 1)] for path in others}
        for time in range(horizon + 1)
    ]
    last_visit = max((t for path in others for t, at in enumerate(path) if at == goal), default=-1)
    queue = [((Decimal(0),) * len(costs[start]), [start])]
    closed = set()
    while queue:
        cost, path = heapq.heappop(queue)
        (x, y), time = path[-1], min(len(path) - 1, horizon)
        if (x, y) == goal and time > last_visit:
            return path
        if (x, y, time) in closed:
            continue
        closed.add((x, y, time))
        came_from = moves[time]
        for step in ((x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1), (x, y)):
            if step in costs and step not in came_from and came_from.get((x, y)) != step:
                total = tuple(a + b for a, b in zip(cost, costs[step], strict=True))
                heapq.heappush(queue, (total, [*path, step]))
    return None


def main(map_file: str, scenario_file: str, *layer_files: str) -> None:
    costs = read_costs(map_file, list(layer_files))
    paths: list[list[Vertex]] = []
    for row in lines(scenario_file)[1:]:
        start_x, start_y, goal_x, goal_y = map(int, row.split()[4:8])
        path = find_path(costs, (start_x, start_y), (goal_x, goal_y), paths)
        if path is None:
            return
        paths.append(path)
    print(json.dumps({"paths": paths}))


if __name__ == "__main__":
    main(*sys.argv[1:])
