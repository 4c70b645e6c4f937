import shutil
import subprocess
import sys
from decimal import Decimal

import pandas as pd
import pyarrow.fs as pafs
import pyarrow.parquet as pq
import pytest

import lexmapf_results
from lexmapf import Results, SetupError, figures, tables
from lexmapf._folder import Folder
from tiny_sweep import FAULTY, ROOT

FIXTURES = ROOT / "harness/src/test/fixtures"


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def no_java(monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))


def test_a_finished_sweep_needs_no_java_and_its_plans_stay_on_disk(results, no_java):
    read = Results(results.as_uri())
    pd.testing.assert_frame_equal(read.grid, pd.read_parquet(results / "grid"))
    assert len(read.cells) == len(read.outcomes) == len(read.manifest) == 48
    assert len(read.tries[["cell_id", "host", "cause"]]) == read.hosts["lost_tries"].sum()
    assert read.hosts["attempts"].sum() == 48
    assert list(read.ranking["algorithm"]) == ["lcbs-plus", FAULTY]
    assert {"plan", "trace_cost"}.isdisjoint([*read.outcomes, *read.cells])
    assert read.table("outcomes", ["plan"])["plan"].count() == 30


def test_a_cell_gives_its_paths(results):
    read = Results(results)
    cells = read.cells.query("scenario_set == 'near' and agents == 2").set_index("algorithm")
    assert read.paths(cells.loc["lcbs-plus", "cell_id"].iloc[0][:10]) == [
        [(0, 0), (1, 0)],
        [(0, 2), (1, 2), (2, 2), (3, 2)],
    ]
    with pytest.raises(ValueError, match="has no plan: its status is crashed"):
        read.paths(cells.loc[FAULTY, "cell_id"].iloc[0])
    assert Results.decode("3,4:WUL;0,0:") == [[(3, 4), (3, 4), (3, 3), (2, 3)], [(0, 0)]]
    assert Results.decode("a%3A1,b+%C3%A9;c") == [["a:1", "b é"], ["c"]]


def test_a_notebook_shows_the_ranking_and_javas_warnings_as_text(results):
    read = Results(results, time_limit=120)
    assert read.grid["unknown"].sum() == 8
    assert any("unknown" in warning for warning in read.warnings)
    shown = read._repr_html_()
    assert "40 of 48 cells are known at 120 s" in shown
    assert shown.count("Warning:") == len(read.warnings)
    assert "&lt;img" in shown
    assert "<img" not in shown


def test_a_running_sweep_is_read_as_far_as_it_has_come(skipping):
    running, finished = skipping
    assert 0 < running.cells["status"].count() < finished.cells["status"].count()
    assert len(running.cells) == len(finished.cells) == 24
    assert running.grid["known"].sum() == running.cells["status"].count()


def test_stored_tables_are_not_used_once_the_attempts_differ(results, tmp_path):
    copy = shutil.copytree(results, tmp_path / "copy")
    attempts = pq.read_table(copy / "outcomes")
    footer = pq.read_schema(next((copy / "outcomes").glob("*.parquet"))).metadata
    shutil.rmtree(copy / "outcomes")
    (copy / "outcomes").mkdir()
    for name in ("part-1", "part-2"):  # as a compaction that was killed leaves them
        file = copy / f"outcomes/{name}.parquet"
        pq.write_table(attempts[:40].replace_schema_metadata(footer), file)
    read = Results(copy)
    assert len(read.outcomes) == read.grid["known"].sum() == 40


def test_no_row_is_lost_when_files_are_compacted_during_a_read(tmp_path):
    (tmp_path / "outcomes").mkdir()

    def write(name, *ids):
        pd.DataFrame({"attempt_id": ids}).to_parquet(tmp_path / f"outcomes/{name}.parquet")

    def compact(_):
        if (tmp_path / "outcomes/b.parquet").exists():
            write("0", "a", "b")
            (tmp_path / "outcomes/b.parquet").unlink()
        return True

    write("a", "a")
    write("b", "b")
    assert set(Folder(tmp_path).table("outcomes", compact)["attempt_id"]) == {"a", "b"}


@pytest.mark.parametrize("version", [1, 2])
def test_an_old_folder_on_another_file_system_gets_todays_rules_and_stays_unchanged(version):
    name = f"results-v{version}"
    before = contents(FIXTURES / name)
    read = Results(name, filesystem=pafs.SubTreeFileSystem(str(FIXTURES), pafs.LocalFileSystem()))
    assert len(read.outcomes) == len(pd.read_parquet(FIXTURES / name / "outcomes"))
    assert read.grid["success_least"].notna().all()
    assert read.cells["suboptimality"].count() > 0
    assert len(read.reach) > 0
    assert contents(FIXTURES / name) == before


def test_without_java_old_tables_come_with_a_warning_and_draw_nothing(no_java):
    with pytest.warns(UserWarning, match="out of date.*Install Java 17"):
        read = Results(FIXTURES / "results-v2")
    assert "out of date" in repr(read)
    for summary in (
        figures.pooled_completion,
        tables.paired,
        lambda r: figures.rates(r.studies()[0]),
    ):
        with pytest.raises(ValueError, match="earlier release"):
            summary(read)


def test_a_folder_that_cannot_be_read_says_why(tmp_path, no_java):
    with pytest.raises(FileNotFoundError, match="holds no sweep"):
        Results(tmp_path)
    shutil.copy(FIXTURES / "results-v2/manifest.parquet", tmp_path)
    with pytest.raises(SetupError, match="has no grid yet.*Install Java 17"):
        Results(tmp_path)
    (tmp_path / "format-version").write_text("99\n")
    with pytest.raises(ValueError, match="use a newer release"):
        Results(tmp_path)


def test_a_program_for_the_old_module_runs_from_a_checkout_without_java(results, tmp_path, no_java):
    copy = shutil.copytree(FIXTURES / "results-v2", tmp_path / "old")
    program = f"""
import sys
sys.path.insert(0, {str(ROOT / "notebooks")!r})
from lexmapf_results import PAGE_WIDTH, Results, Study, panels, use_paper_style, with_costs
use_paper_style()
results = Results("old")
results.cells["mine"] = 1
study = results.studies()[0]
figure, axes = panels(study.maps, "x", "y")
axes[0].plot(study.cells["mine"], **results.style(study.algorithms[0]))
results.add_legend(figure, results.algorithms)
results.save(figure, "my figure")
print(len(results.reach()), len(results.grid), results.folder.name, type(results.traces()))
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True)
    sizes = [len(pd.read_parquet(copy / table)) for table in ("reach", "grid")]
    expected = "figures/my-figure.pdf\n{} {} old <class 'dict'>\n".format(*sizes)
    assert (done.stdout.decode(), done.stderr) == (expected, b"")
    plans = lexmapf_results.Results(results).cells.dropna(subset="cost_exact")
    assert (4, Decimal("0.5")) in list(lexmapf_results.with_costs(plans)["cost"])
