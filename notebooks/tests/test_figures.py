"""On skipping/sweep.yaml, where a rate of the survivors would be 100% with three agents."""

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from lexmapf import Results, figures, tables

NAN = np.nan


@pytest.fixture
def finished(skipping):
    yield skipping[1]
    plt.close("all")


@pytest.fixture
def stand_in(finished):
    return finished.studies()[0].only(algorithms="stand-in")


def heights(line):
    return pytest.approx(list(line.get_ydata()), nan_ok=True)


def test_a_contour_colours_only_measured_points_and_splits_the_others(stand_in):
    panel = figures.contours(stand_in).axes[0]
    assert panel.collections[0].get_array().tolist() == [[1, 1, None]] * 2
    assert max(path.vertices[:, 0].max(initial=0) for path in panel.collections[1].get_paths()) == 2
    halves = next(each for each in panel.collections if isinstance(each, PolyCollection))
    assert list(halves.get_array()) == [0.5, 0.5, 1, 1]

    panel = figures.contours(stand_in, "completion").axes[0]
    assert panel.collections[0].get_array().tolist() == [[1, 0.5, 0.5]] * 2


def test_curves_and_surfaces_stop_where_a_rate_is_a_range(stand_in, finished):
    panel = figures.rates(stand_in).axes[0]
    assert heights(panel.lines[0]) == [1, 1, NAN]
    assert [bar.tolist() for bar in panel.collections[-1].get_segments()] == [[[3, 0.5], [3, 1]]]

    success, completion = figures.pooled_rates(finished, "agents").axes
    assert heights(success.lines[1]) == [1, 1, NAN]
    assert heights(completion.lines[1]) == [1, 0.5, 0.5]

    dots, *ranges = figures.surfaces(stand_in).axes[0].lines
    assert set(dots.get_data_3d()[0]) == {1, 2}
    assert [list(line.get_data_3d()[2]) for line in ranges] == [[0.5, 1]] * 2


def test_tables_count_the_unknown_cells(finished, stand_in):
    assert list(tables.percentages(finished).loc["stand-in"]) == ["100.0", "100.0", "50.0–100.0"]
    paired = tables.paired(finished).query("objectives == 'all'").set_index("measure")
    counted = ["wins", "ties", "losses", "unknown"]
    assert list(paired.loc["completed", counted]) == [4, 8, 0, 0]
    assert list(paired.loc["success", counted]) == [0, 10, 0, 2]
    assert np.isnan(paired.loc["success", "p"])

    figure = figures.solved_against_time(stand_in)
    assert figure.axes[0].lines[0].get_ydata()[-1] == 10 / 12
    assert figure.legends[0].texts[0].get_text() == "stand-in: 10 of 12, 2 unknown"


def test_a_cost_from_a_shorter_limit_is_in_no_comparison(finished):
    longer = Results(finished.folder, time_limit=200)
    for results, instances in ((finished, 10), (longer, 8)):
        assert (
            tables.common_plans(results, results.algorithms)["instance_id"].nunique() == instances
        )
        assert tables.against_optimum(results).xs("stand-in", level=1)["plans"].sum() == instances
        cost = tables.paired(results).query("objectives == 'all' and measure == 'cost'")
        assert list(cost.iloc[0][["ties", "unknown"]]) == [instances, 12 - instances]


def test_no_median_or_square_is_given_for_runs_of_unknown_completion(results):
    longer = Results(results, time_limit=120)
    study = longer.studies()[0].only(algorithms=longer.algorithms[1])
    assert [text.get_text() for text in figures.run_time(study).axes[0].texts] == ["100", "?", "?"]
    panel = figures.pooled_completion(longer).axes[1]
    assert panel.images[0].get_array().tolist() == [[0.5, 0], [0.5, None], [0.5, None]]
    plt.close("all")


@pytest.mark.parametrize(
    ("draw", "panels"),
    [
        (figures.contours, 2),
        (figures.cost_against_time, 1),
        (figures.pooled_completion, 2),
        (figures.pooled_rates, 2),
        (figures.rates, 1),
        (figures.run_time, 2),
        (figures.solved_against_time, 1),
        (figures.statuses, 1),
        (figures.suboptimality, 1),
        (figures.suboptimality_contours, 2),
        (figures.surfaces, 2),
    ],
)
def test_a_figure_draws_on_the_callers_axes_and_leaves_their_settings(draw, panels, finished):
    settings, figure = dict(plt.rcParams), Figure()
    kind = {"projection": "3d"} if draw is figures.surfaces else {}
    axes = figure.subplots(1, panels, subplot_kw=kind)
    assert draw(finished, ax=axes) is figure
    assert all(panel.has_data() for panel in np.ravel(axes))
    assert plt.get_fignums() == []
    assert dict(plt.rcParams) == settings
    with pytest.raises(ValueError, match=f"has 3 Axes, but the figure has {panels} panels"):
        draw(finished, ax=Figure().subplots(3))


def test_no_figure_mixes_scenario_sets(results):
    with pytest.raises(ValueError, match="choose one of results.studies.*scenario set far"):
        figures.contours(Results(results))


def test_an_instance_counts_once_whatever_its_seeds_and_its_scenarios_name(finished):
    results = Results(finished.folder)
    cells = results.cells.assign(scenario="one name")
    ours = cells[cells["algorithm"] == "lcbs-plus"]
    failing = ours.assign(seed=2, success=False, completed=False)
    results.cells = pd.concat([cells, failing], ignore_index=True)

    paired = tables.paired(results).query("objectives == 'all'").set_index("measure")
    assert list(paired.loc["completed", ["wins", "ties", "losses"]]) == [4, 0, 8]
    assert list(tables.run_times(results)["series"]) == [6, 4]
    assert tables.common_plans(results)["instance_id"].nunique() == 10
