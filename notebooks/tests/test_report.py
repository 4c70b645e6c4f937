import csv
import io
import shutil
from xml.etree import ElementTree

import pandas as pd
import pytest
from playwright.sync_api import expect

from tiny_sweep import FAULTY, MAP, STUDIES

OVERLAPPING_TICKS = """[...document.querySelectorAll(".tick + .tick")].filter((tick) => {
    const [a, b] = [tick.previousSibling, tick]
        .map((t) => t.querySelector("text").getBoundingClientRect());
    return a.right > b.left && b.right > a.left && a.bottom > b.top && b.bottom > a.top;
}).map((tick) => tick.textContent)"""

# Draws sections anew from the page's data, once the function `change` has edited it.
REDRAW = """async ([change, sections]) => {
    const data = await (await import("page/data.js")).embeddedData();
    (await import("report/runs.js")).nameRuns(data.instances);
    const source = `data:text/javascript,export default ${encodeURIComponent(change)}`;
    (await import(source)).default(data);
    const view = (await import("report/view.js")).viewOf(data, data.instances[0], new Set());
    const { addSection } = await import("report/section.js");
    const main = d3.select("main").text("");
    for (const name of sections) addSection(main, (await import(`report/${name}.js`))[name])(view);
}"""


@pytest.fixture
def page(open_page, results):
    return open_page(results / "report/index.html")


def download(box, label):
    with box.page.expect_download() as saved:
        box.get_by_role("button", name=label, exact=True).click()
    return saved.value.path().read_text(encoding="utf-8-sig")


def table(page, name):
    return page.locator(f"[data-table^='{name}']")


def exported(page, name):
    return list(csv.DictReader(io.StringIO(download(table(page, name), "CSV"))))


def choose(page, scenario_set, order):
    page.get_by_label("Scenario set and order").select_option(label=f"{scenario_set}; {order}")


def test_each_study_shows_its_own_rows_of_the_grid(page, results):
    grid = pd.read_parquet(results / "grid")
    for scenario_set, order in STUDIES:
        choose(page, scenario_set, order)
        own = grid[(grid["scenario_set"] == scenario_set) & (grid["variant"] == order)]
        shown = [
            [row["Algorithm"].lstrip("'"), row["Agents"], row["Success rate"], row["Success low"]]
            for row in exported(page, "rates")
        ]
        assert sorted(shown) == sorted(
            [row.algorithm, str(row.agents), f"{row.success_rate:.3f}", f"{row.success_low:.3f}"]
            for row in own.itertuples()
        )


def test_a_disagreement_stands_at_the_top_with_exact_decimals(page):
    assert (
        page.locator("[role=alert]").bounding_box()["y"] < page.locator("nav").bounding_box()["y"]
    )
    rows = exported(page, "disagreements")
    assert len(rows) == 6
    assert ("(0.3, 2)", "(0.2, 1)") in [(row["Reported"], row["Its cost"]) for row in rows]


def test_costs_are_compared_where_all_ticked_algorithms_succeeded(page):
    choose(page, "near", "time > <i>risk")
    rows = exported(page, "optimality")
    assert [(row["lcbs-plus"], row[f"'{FAULTY}"]) for row in rows[:2]] == [
        ("(1)", "(2)*"),
        ("(1, 0.2)", "(2, 0.3)*"),
    ]
    assert len(rows) == 3
    page.get_by_role("checkbox", name=FAULTY).uncheck()
    assert len(exported(page, "optimality")) == 6
    table(page, "optimality").get_by_text("(1, 0.2)").click()
    expect(page.locator("#optimality pre")).to_contain_text("./lexmapf animate '")


def test_unfinished_runs_are_counted_and_give_no_time(page):
    page.locator("#growth").get_by_label("Agents", exact=True).select_option("2")
    rows = exported(page, "run-time")
    assert [(row["Unfinished"], row["Median (s)"] == "unfinished") for row in rows] == (
        [("0", False)] * 3 + [("1", True)] * 3
    )


def test_run_time_statistics(page):
    assert page.evaluate("""async () => {
        const { censoredQuantile, fitLine } = await import("report/statistics.js");
        const times = [1, 3, 5, Infinity];
        return [
            [0.25, 0.5, 0.75].map((share) => censoredQuantile(times, share)),
            fitLine([[1, 1], [2, 3], [3, 2]]),
            fitLine([[1, 1], [2, 3]]),
        ];
    }""") == [[2.5, 4, float("inf")], {"slope": 0.5, "intercept": 1, "r2": 0.25}, None]


def test_names_stay_text_in_the_page_and_in_every_export(page):
    assert page.locator("main :is(b, i, u, img, script)").count() == 0
    causes = exported(page, "causes")
    assert {row["Status"] for row in causes} == {"crashed", "invalid"}
    assert {row["Algorithm"] for row in causes} == {f"'{FAULTY}"}
    assert "'=cmd|<u>boom</u>" in [row["End of its standard error"] for row in causes]
    assert exported(page, "rates")[0]["Map"] == f"'{MAP}"
    latex = download(table(page, "rates"), "LaTeX")
    assert r"=\textless{}b\textgreater{}\$x\_1\$ \& 50\% \{a\} & " in latex
    assert r"\textbackslash{}input\{\$\textbackslash{}frac\$\}" in latex


def test_the_ranking_heads_the_figures_and_agrees_with_the_reach_table(page, results):
    choose(page, "near", "time > <i>risk")
    assert page.locator("section").first.get_attribute("id") == "ranking"
    assert [list(row.values()) for row in exported(page, "ranking")] == [
        ["1", "lcbs-plus", "2.0+", "2.0+", "1.0000"],
        ["2", f"'{FAULTY}", "1.0", "1.0", "2.0000"],
    ]
    reach = pd.read_parquet(results / "reach").query("scenario_set == 'near'")
    assert reach.groupby("algorithm")["success_reach"].mean().to_dict() == {
        "lcbs-plus": 2,
        FAULTY: 1,
    }


def test_suboptimality_is_averaged_over_what_all_ticked_algorithms_solved(page):
    choose(page, "near", "<i>risk > time")
    rows = exported(page, "suboptimality")
    assert {(row["Algorithm"], row["Agents"], row["Mean"]) for row in rows} == {
        ("lcbs-plus", "1", "1.0000"),
        (f"'{FAULTY}", "1", "1.5000"),
    }
    expect(page.locator("#quality figcaption").first).to_contain_text(
        "known cost at this limit: 3 of 6 instances"
    )
    page.get_by_role("checkbox", name=FAULTY).uncheck()
    assert {row["Agents"] for row in exported(page, "suboptimality")} == {"1", "2"}


def test_head_to_head_counts_and_shows_failures_on_the_edge(page):
    choose(page, "near", "time > <i>risk")
    success, _, cost = exported(page, "head-to-head")
    assert list(success.values())[:5] == ["Success", "3", "3", "0", "0.25"]
    assert list(cost.values())[:4] == ["Lexicographic cost", "3", "0", "0"]
    assert [list(row.values()) for row in exported(page, "deciding")] == [["1", "time", "3", "0"]]
    expect(page.locator("#head-to-head svg")).to_contain_text("only lcbs-plus: 3")


def test_the_mean_cost_starts_when_every_run_has_a_plan(page):
    assert page.evaluate("""async () => {
        const { meanSteps } = await import("report/descent.js");
        return meanSteps([[[1, 3], [2, 2], [5, 1]], [[3, 4], [4, 2]]]);
    }""") == [[3, 3], [4, 2], [5, 1.5]]


def test_every_figure_downloads_as_svg(page):
    figures = page.locator("figure").all()
    assert len(figures) == 8
    for figure in figures:
        svg = ElementTree.fromstring(download(figure, "SVG"))
        assert svg.tag == "{http://www.w3.org/2000/svg}svg"
        assert "lcbs-plus" in "".join(svg.itertext())


@pytest.mark.parametrize("width", [360, 1280])
def test_every_choice_draws_within_the_window(open_page, results, width):
    page = open_page(results / "report/index.html", width)
    for select in page.locator("section select").all():
        for index in range(select.locator("option").count()):
            select.select_option(index=index)
            assert page.evaluate("document.documentElement.scrollWidth") <= width
            assert page.evaluate(OVERLAPPING_TICKS) == []
    for box in page.get_by_role("checkbox").all():
        box.uncheck()
    expect(page.get_by_text("Tick an algorithm")).to_be_visible()


def test_time_outs_are_unknown_under_a_longer_limit(page, open_page, lexmapf, results, tmp_path):
    hatched = "#contours .unknown"
    in_the_key = page.locator(hatched).count()
    lexmapf("report", results, "--time-limit", "1h", "--out", tmp_path / "longer.html")
    longer = open_page(tmp_path / "longer.html")
    assert longer.locator(hatched).count() == in_the_key + 2
    expect(longer.locator(".warning", has_text="shorter limit")).to_contain_text("8 of 24 cells")


def test_a_rate_with_unknown_cells_is_drawn_only_as_its_least_and_most(page):
    survivors = """(data) => {
        const rate = { hits: 1, trials: 1, inferred: 0, least: 0.1, most: 1 };
        for (const row of data.grid) Object.assign(row, { cells: 10, success: rate });
    }"""
    page.evaluate(REDRAW, [survivors, ["contours", "curves"]])
    for section, marks in [("#contours", 12), ("#curves", 4)]:
        assert page.locator(f"{section} .bounded > title").count() == marks
        titles = page.locator(f"{section} :is(rect, path, g) > title").all_text_contents()
        assert {title.split(": ")[-1] for title in titles if "agent" in title} == {
            "between 10% and 100% (1 of 10, 9 unknown)"
        }
    assert {
        (row["Success rate"], row["Success low"], row["Success least"], row["Success most"])
        for row in exported(page, "rates")
    } == {("", "", "0.100", "1.000")}


def test_unknown_runs_stay_in_counts_and_hide_a_median_that_they_could_move(page):
    two_more_seeds = """(data) => {
        const unknown = { algorithm: "lcbs-plus", known: false, completionKnown: false };
        for (const instance of data.instances) instance.runs.push(unknown, unknown);
    }"""
    page.evaluate(REDRAW, [two_more_seeds, ["cactus", "growth", "quality"]])
    expect(page.locator("#solved svg")).to_contain_text("lcbs-plus: 2 to 6 of 6")
    own = [row for row in exported(page, "run-time") if row["Algorithm"] == "lcbs-plus"]
    assert {(row["Runs"], row["Unknown"], row["Median (s)"]) for row in own} == {
        ("3", "2", "unknown")
    }
    expect(page.locator("#quality")).to_contain_text("No instance has")


def test_the_hosts_agree_with_their_table(page, results):
    stored = pd.read_parquet(results / "hosts")
    assert [(row["Host"], row["Attempts"], row["Faults"]) for row in exported(page, "hosts")] == [
        (host.host, str(host.attempts), str(host.faults)) for host in stored.itertuples()
    ]


@pytest.mark.parametrize("width", [360, 1280])
def test_a_hundred_hosts_fit_one_screen(open_page, results, width):
    page = open_page(results / "report/index.html", width)
    hundred = """(data) => {
        const { row } = data.hosts[0];
        data.hosts = d3.range(100).map((k) => (
            { row: { ...row, host: `<b>${k}` }, speed: 0.5 + k / 200, finding: k ? "" : "too slow" }
        ));
    }"""
    page.evaluate(REDRAW, [hundred, ["hosts"]])
    assert page.locator("#hosts rect > title").count() == 200
    assert page.locator("#hosts b").count() == 0
    assert len(exported(page, "hosts")) == 100
    assert page.locator("#hosts").bounding_box()["height"] < 1200
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_sweep_with_no_outcome_yet(open_page, lexmapf, results, tmp_path):
    folder = tmp_path / "started"
    shutil.copytree(results, folder, ignore=shutil.ignore_patterns("outcomes", "tries", "report"))
    lexmapf("report", folder)
    page = open_page(folder / "report/index.html")
    assert [row["unknown"] for row in exported(page, "results")] == ["24", "24"]
    assert {row["Success rate"] for row in exported(page, "rates")} == {""}
