"""Runs Lazy CBS as an external solver, and restates its plan as JSON.

Usage: lazy-cbs.py MAP SCEN AGENTS, with the executable lazy-cbs on the PATH.
"""

import json
import re
import subprocess
import sys

# It prints each agent's start, and then only its moves, as TIME:(ROW,COLUMN).
STEP = re.compile(r"(?:(\d+):)?\((\d+), ?(\d+)\)")


def path(line: str) -> list[list[int]]:
    squares: list[list[int]] = []
    for time, row, column in STEP.findall(line):
        squares += squares[-1:] * (int(time or 0) - len(squares))
        squares.append([int(column), int(row)])
    return squares


def main(map_file: str, scenario: str, agents: str) -> None:
    command = ["lazy-cbs", "--map", map_file, "--agents", scenario, "--upto", agents]
    output = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
    paths = [path(line) for line in output.splitlines() if line.startswith("Agent ")]
    print(json.dumps({"status": "solved", "paths": paths} if paths else {"status": "timeout"}))


if __name__ == "__main__":
    main(*sys.argv[1:])
