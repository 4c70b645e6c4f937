import shlex
import subprocess

import nbformat
import pandas as pd
import pytest

from tiny_sweep import FAULTY, MAP, ROOT, STUDIES

NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))


@pytest.fixture(scope="module")
def figures(results):
    """Runs every notebook, side by side."""
    runs = [subprocess.Popen([ROOT / "notebooks/run", results, path.stem]) for path in NOTEBOOKS]
    assert [run.wait(timeout=900) for run in runs] == [0] * len(runs)
    return results / "figures"


def outputs(path):
    return [output for cell in nbformat.read(path, 4).cells for output in cell.get("outputs", [])]


def printed(path):
    return "".join(output.get("text", "") for output in outputs(path))


def test_pandas_reads_outcomes_and_grid(results):
    outcomes = pd.read_parquet(results / "outcomes")
    grid = pd.read_parquet(results / "grid")
    assert outcomes["status"].value_counts().to_dict() == {
        "solved": 30,
        "timeout": 8,
        "invalid": 6,
        "crashed": 4,
    }
    assert set(outcomes["map"]) == {MAP}
    assert [4, 0.5] in [list(cost) for cost in outcomes["cost"].dropna()]
    assert grid.groupby("algorithm")["success_rate"].mean().to_dict() == {
        "lcbs-plus": 1,
        FAULTY: 0.25,
    }


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_is_stored_without_outputs_and_runs_without_warnings(path, figures):
    assert outputs(path) == []
    assert [out for out in outputs(figures / path.name) if out.get("name") == "stderr"] == []


@pytest.mark.parametrize(
    "name",
    [
        "success-contours",
        "success-surfaces",
        "success-3-objectives",
        "solved-against-time",
        "run-time-2-agents",
        "results",
    ],
)
def test_each_study_has_its_own_figure_as_pdf_and_png(name, figures):
    for extension, magic in (("pdf", b"%PDF"), ("png", b"\x89PNG")):
        starts = [path.read_bytes()[:4] for path in figures.glob(f"{name}-*.{extension}")]
        assert starts == [magic] * len(STUDIES)


def test_the_quality_notebook_draws_what_all_algorithms_solved(figures):
    assert printed(figures / "quality.ipynb").count(": 3 common instances\n") == 2
    for name in ("suboptimality-contours", "suboptimality-3-objectives"):
        assert len(list(figures.glob(f"{name}-*near*.pdf"))) == 2
    assert len(list(figures.glob("cost-against-time-*near-time*.pdf"))) == 1


def test_the_optimality_notebook_finds_the_reports_disagreements(figures):
    assert "Refuted claims: 6\n" in printed(figures / "optimality.ipynb")


def test_the_claims_notebook_counts_each_cell_once_and_finds_the_false_optima(figures):
    text = printed(figures / "claims.ipynb")
    assert "48 of 48 cells are known at 60 s" in str(outputs(figures / "claims.ipynb"))
    assert "Plans below a claimed optimum: 6\n" in text
    assert "Instances by last deciding objective: {0: 6, 1: 2}\n" in text


def test_the_claims_notebook_pairs_the_instances(figures):
    paired = pd.read_csv(figures / "paired.csv", index_col=["measure", "objectives"])
    columns = ["wins", "ties", "losses", "p"]
    assert list(paired.loc[("success", "all"), columns]) == [18, 6, 0, 0.5]
    assert list(paired.loc[("success", "3"), columns]) == [6, 2, 0, 0.5]
    assert list(paired.loc[("cost", "all"), columns]) == [6, 0, 0, 1]


def test_the_failures_notebook_ends_in_a_command_that_reruns_them(figures, lexmapf):
    program, *arguments = shlex.split(printed(figures / "failures.ipynb").splitlines()[-1])
    assert program == "./lexmapf"
    assert "10 of 48 cells" in lexmapf(*arguments, "--dry-run")
