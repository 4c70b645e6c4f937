import re

import pandas as pd
from playwright.sync_api import expect

from lexmapf import validate


def places(page):
    transforms = [agent.get_attribute("transform") for agent in page.locator(".agent").all()]
    return [re.match(r"translate\((.*?)\)", transform)[1] for transform in transforms]


def test_a_stored_cell_scrubs_and_plays(open_page, lexmapf, results, tmp_path):
    cell = pd.read_parquet(results / "outcomes").query(
        "algorithm == 'lcbs-plus' and scenario_set == 'near' and agents == 2 and objectives == 2"
    )
    lexmapf("animate", results, cell["cell_id"].iloc[0][:10], "--out", tmp_path / "plan.html")
    page = open_page(tmp_path / "plan.html", width=360)
    assert places(page) == ["0.5,0.5", "0.5,2.5"]
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    page.get_by_label("Time step").fill("2")
    assert places(page) == ["1.5,0.5", "2.5,2.5"]
    page.get_by_role("button", name="Play").click()
    expect(page.locator("output")).to_have_text("Step 3 of 3")
    expect(page.locator("#play")).to_have_text("Play")
    assert places(page) == ["1.5,0.5", "3.5,2.5"]

    shadings = set()
    for layer in ("time", "<i>risk", "None"):
        page.get_by_label("Layer", exact=True).select_option(label=layer)
        shadings.add(page.locator("image").get_attribute("href"))
    assert len(shadings) == 3
    assert page.locator("main :is(b, i)").count() == 0


def test_agents_move_between_the_vertices_of_a_solved_graph(open_page, lexmapf, tmp_path):
    (tmp_path / "site.edges").write_text("from to time\na <b> 1\n<b> c 2.5\n")
    (tmp_path / "trips.txt").write_text("a c\n")
    instance = ["--graph", tmp_path / "site.edges", "--wait-cost", "1"]
    instance += ["--scen", tmp_path / "trips.txt"]
    (tmp_path / "plan.json").write_text(lexmapf("solve", *instance, "--json"))
    lexmapf("animate", *instance, "--plan", tmp_path / "plan.json", "--out", tmp_path / "plan.html")
    page = open_page(tmp_path / "plan.html")

    expect(page.get_by_text("Cost: time 3.5.")).to_be_visible()
    page.get_by_label("Time step").fill("1")
    vertex = page.locator("circle", has_text="<b>")
    assert places(page) == [f"{vertex.get_attribute('cx')},{vertex.get_attribute('cy')}"]


def test_an_invalid_plan_plays_inline_and_opens_at_its_marked_collision(open_page, tmp_path):
    agents = [((0, 0), (2, 0)), ((2, 0), (0, 0))]
    paths = [[(0, 0), (1, 0), (2, 0)], [(2, 0), (1, 0), (0, 0)]]
    animation = validate([[0, 0, 0]], agents, {"<b>'time\"": 1}, paths).animate()
    notebook = tmp_path / "notebook.html"
    notebook.write_text(f'<main aria-busy="false">{animation._repr_html_()}</main>')
    page = open_page(notebook).frame_locator("iframe")

    expect(page.get_by_text("invalid: agents 0 and 1 are both at (1, 0) at time 1")).to_be_visible()
    expect(page.locator("output")).to_have_text("Step 1 of 2")
    assert places(page) == ["1.5,0.5"] * 2
    ring = page.locator(".collision")
    assert [ring.get_attribute("cx"), ring.get_attribute("cy")] == ["1.5", "0.5"]
    assert page.get_by_text("Cost:").count() == 0
    page.get_by_role("button", name="Play").click()
    expect(page.locator("output")).to_have_text("Step 2 of 2")
