import pandas as pd
import pytest

from lexmapf.tables._deciding import last_among

# Both routes from a to d take 2 steps and cost 2 in toll. Only noise tells them apart.
EDGES = """from,to,time,toll,noise
a,b 1,1,1,0
b 1,d,1,1,0
a,c,1,0,4
c,d,1,2,0
a,a,1,0,0
"""
FLOOR = "type octile\nheight 2\nwidth 2\nmap\n..\n..\n"
ROADMAP = ["--graph", "roads.csv", "--scen", "trips.txt"]
GRID = ["--map", "x.map", "--scen", "x.scen", "--cost", "unit", "--cost", "risk.cost"]


@pytest.mark.parametrize(
    ("problem", "runs", "last"),
    [
        (ROADMAP, [("a,b+1,d", (2, 2, 0))], 0),
        (ROADMAP, [("a,b+1,d", (2, 2, 0)), ("a,b+1,d", (2,)), ("a,a,c,d", (3,))], 1),
        (ROADMAP, [("a,b+1,d", (2, 2, 0)), ("a,c,d", (2,)), ("a,a,c,d", (3, 2))], 3),
        (GRID, [("0,0:RD", (2, 0)), ("0,0:DR", (2,))], 2),
    ],
)
def test_a_plan_for_fewer_objectives_is_costed_in_the_rest(problem, runs, last, tmp_path):
    files = {
        "roads.csv": EDGES,
        "trips.txt": "a d\n",
        "x.map": FLOOR,
        "x.scen": "version 1\n0 x.map 2 2 0 0 1 1 2\n",
        "risk.cost": "0 0\n0.5 0\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    plans = pd.DataFrame(
        {"plan": plan, "cost": cost, "objectives": len(cost), "problem_arguments": problem}
        for plan, cost in runs
    )
    assert last_among(plans.iloc[0], plans, str(tmp_path)) == last
