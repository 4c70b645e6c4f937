import signal
import subprocess
import sys
import time
from decimal import Decimal

import networkx as nx
import numpy as np
import psutil
import pytest
from matplotlib.figure import Figure

from lexmapf import solve, validate
from tiny_sweep import ROOT

WAREHOUSE = ROOT / "examples/warehouse"
RING = np.array([[0, 0, 0, 0], [0, 1, 1, 0], [0, 0, 0, 0]], dtype=bool)
ACROSS = [((0, 0), (3, 0))]
PATIENT = 120


def risk(dtype=float):
    """Dear along the top, and no number on the obstacles."""
    return np.array([[0, 5, 5, 0.1], [0.1, np.nan, np.inf, 0.1], [0.1, 0.1, 0.1, 0.1]], dtype)


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_costs_are_exact_and_squares_are_x_then_y(dtype):
    solution = solve(RING, np.array(ACROSS), {"risk": risk(dtype), "time": 2.5}, PATIENT)
    assert solution.status == "solved"
    assert list(solution.cost.items()) == [("risk", Decimal("0.7")), ("time", Decimal("17.5"))]
    assert solution.paths == [[(0, 0), (0, 1), (0, 2), (1, 2), (2, 2), (3, 2), (3, 1), (3, 0)]]


def test_a_pareto_algorithm_gives_its_front_under_any_names():
    objectives = {"-t 'é'": 1, "@risk": risk()}
    solution = solve(RING, ACROSS, objectives, PATIENT, algorithm="bb-mo-cbs-eps", epsilon=1e-7)
    assert [(cost, len(paths[0])) for cost, paths in solution.front] == [
        ({"-t 'é'": 3, "@risk": Decimal("10.1")}, 4),
        ({"-t 'é'": 7, "@risk": Decimal("0.7")}, 8),
    ]


def test_files_and_arrays_mix():
    objectives = {"energy": WAREHOUSE / "energy.cost", "time": 0.5, "none": np.zeros((9, 13))}
    solution = solve(WAREHOUSE / "floor.map", WAREHOUSE / "orders.scen", objectives, PATIENT)
    assert solution.cost == {"energy": 28, "time": 20, "none": 0}


def test_a_graphs_file_takes_an_order_and_agents_by_name(tmp_path):
    (tmp_path / "g.csv").write_text("id,source,target,length\n1,a,c,100\n2,a,b,1\n3,b,c,1\n")
    with pytest.warns(UserWarning, match=r"\(id\): the column is read as an objective"):
        solution = solve(
            tmp_path / "g.csv", [("a", "c")], ["length"], PATIENT, wait_cost="none", two_way=True
        )
    assert (solution.cost, solution.paths) == ({"length": 2, "id": 5}, [["a", "b", "c"]])


@pytest.mark.parametrize(
    "nodes",
    [
        [(0, 0), (0, 1), (1, 1), (-1, 0)],
        [0, 1, 2, -3],
        ["start", "goal", "NA", "to"],
        [1, "1", '#a\t"b"\n', frozenset({"É"})],
    ],
)
def test_a_graph_keeps_its_nodes_whatever_they_are(nodes):
    a, b, c, d = nodes
    graph = nx.Graph()
    graph.add_edges_from([(a, b), (b, c), (c, d)], toll=Decimal("0.1"))
    graph.add_edge(a, d, toll=np.float32(0.4))
    solution = solve(
        graph, [(d, a)], {"target": "toll", "time": 1}, PATIENT, wait_cost={"target": 0}
    )
    assert solution.cost == {"target": Decimal("0.3"), "time": 3}
    assert solution.paths == [[d, c, b, a]]


def test_no_plan_is_an_answer():
    solution = solve([[0, 1, 0]], [((0, 0), (2, 0))], {"time": 1}, PATIENT)
    assert (solution.status, solution.cost, solution.paths) == ("unsolvable", None, None)
    assert "agent 0" in solution.reason
    with pytest.raises(ValueError, match="no plan to draw"):
        solution.plot()


def line(**attributes):
    return nx.Graph([("a", "b", attributes)])


@pytest.mark.parametrize(
    ("blocked", "agents", "objectives", "message"),
    [
        (RING, [*ACROSS, ((1, 1), (0, 2))], {"t": 1}, r"^agents\[1\]: .*\(1, 1\)"),
        (RING, ACROSS, {"t": -risk()}, r"^objectives\['t'\], row 0: .*negative"),
        (RING, ACROSS, {"t": np.ma.masked_equal(risk(), 5)}, r"^objectives\['t'\], row 0: "),
        (RING, ACROSS, {"t": np.vstack([range(4), risk()])}, r"shape \(4, 4\)"),
        (RING, ACROSS, {"t": [["1 2"] * 4] * 3}, "must hold numbers"),
        (RING, ACROSS, {"a=b": 1}, "name"),
        (RING, [((0.5, 0), (3, 0))], {"t": 1}, "whole numbers"),
        (risk(), ACROSS, {"t": 1}, "boolean array"),
        ("missing.map", ACROSS, {"t": 2}, "missing.map"),
        (line(t=1), [("a", "b")], ["t"], "wait_cost"),
        (line(t=-1), [("a", "b")], ["t"], r"^the graph's edge \('a', 'b'\): .*negative"),
        (line(t=1), [("a", "b")], ["u"], "no attribute 'u'"),
        (line(t=1), [("a", "c")], ["t"], "'c' is no node"),
    ],
)
def test_bad_input_raises_with_its_place_and_cause(blocked, agents, objectives, message):
    with pytest.raises(ValueError, match=message):
        solve(blocked, agents, objectives, PATIENT)


def test_validate_costs_a_plan_or_says_what_is_wrong():
    top = [[(0, 0), (1, 0), (2, 0), (3, 0)]]
    assert validate(RING, ACROSS, {"risk": risk()}, top).cost == {"risk": Decimal("10.1")}
    graph = nx.path_graph(3)
    swap = validate(graph, [(0, 1), (1, 0)], {"time": 1}, [[0, 1], [1, 0]])
    assert not swap
    assert swap.reason == "agents 0 and 1 swap between 0 and 1 at time 1"
    panel = swap.plot(pos={0: (0, 0), 1: (4, 0), 2: (8, 0)})
    assert [patch.center for patch in panel.patches] == [(2, 0)]


def test_a_plot_shows_the_routes_over_a_layer_on_the_callers_axes():
    solution = solve(RING, ACROSS, {"time": 1, "$risk^$": risk()}, PATIENT)
    panel = Figure().subplots()
    assert solution.plot(panel, layer="$risk^$") is panel
    assert panel.images[0].get_array().tolist()[:2] == [[0, 5, 5, 0.1], [0.1, None, None, 0.1]]
    assert panel.lines[0].get_xydata().round().tolist() == [[0, 0], [1, 0], [2, 0], [3, 0]]
    panel.figure.draw_without_rendering()


@pytest.mark.parametrize("sign", [signal.SIGINT, signal.SIGKILL])
def test_a_solver_does_not_outlive_an_interrupt_or_its_caller(sign, tmp_path):
    script = """
import os, signal, psutil, lexmapf
signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job ignores it.
agents = [((x, y), (11 - x, 11 - y)) for x in range(12) for y in range(9)]
try:
    lexmapf.solve([[0] * 12] * 12, agents, {"a": "random:1", "b": 1}, 600)
except KeyboardInterrupt:
    print(psutil.Process().children(), os.listdir(os.environ["TMPDIR"]))
"""
    command = ["env", f"TMPDIR={tmp_path}", sys.executable, "-c", script]
    with subprocess.Popen(command, cwd=ROOT / "notebooks", stdout=subprocess.PIPE) as caller:
        solvers = []
        while not solvers and caller.poll() is None:
            time.sleep(0.05)
            solvers = [c for c in psutil.Process(caller.pid).children() if c.name() == "java"]
        caller.send_signal(sign)
        assert caller.communicate(timeout=PATIENT)[0] == (
            b"[] []\n" if sign == signal.SIGINT else b""
        )
    deadline = time.monotonic() + PATIENT
    while running(solvers[0]):
        assert time.monotonic() < deadline, solvers[0].kill()
        time.sleep(0.05)


def running(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
