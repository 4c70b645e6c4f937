// Suboptimality, a plan's first cost over the best lower bound: as contours, and against agents.

import {
  algorithmChoice,
  commonInstances,
  overCommon,
  shownAlgorithms,
  suboptimalityAxis,
  suboptimalityScale,
} from "report/common.js";
import { contourGrid, styleChoice } from "report/contour-grid.js";
import { BANDS } from "report/contour-panel.js";
import { figure } from "report/figure.js";
import { count } from "report/formats.js";
import { axes, panels, spacedTicks } from "report/panels.js";
import { matching, note, oneOf } from "report/section.js";
import { band, legend, legendEntry, line, marker } from "report/series.js";
import { fields, table } from "report/table.js";
import { runsOn } from "report/view.js";

/** The bands widen, since a thousandth matters near the optimum and a tenth far from it. */
const EDGES = [1, 1.001, 1.005, 1.01, 1.02, 1.05, 1.1, 1.2, 1.5, 2, 4];
const LEVEL = d3
  .scaleLinear(
    EDGES,
    EDGES.map((_, edge) => edge / BANDS),
  )
  .clamp(true);
const MEANING = "a plan's first cost over the best lower bound known for its instance";

const SHADING = {
  title: "Suboptimality",
  keyWidth: 360,
  tick: (level) => (level < 1 ? String(EDGES[Math.round(level * BANDS)]) : ""),
  missing: "no common instance",
  colour: (step) => d3.interpolateMagma(0.98 - (0.8 * step) / (BANDS - 1)),
  level: (row) => LEVEL(row.mean),
  digits: 5,
  text: (row) => d3.format(".4r")(row.mean),
  describe: (row) => `${row.mean.toFixed(4)} over ${count(row.instances, "instance")}`,
  caveats: [],
};

function meansOf(common, algorithms) {
  const keys = ["map", "objectives", "agents"].map((field) => (instance) => instance[field]);
  return d3.flatGroup(common, ...keys).flatMap(([map, objectives, agents, own]) =>
    algorithms.map((algorithm) => {
      const values = own.map((instance) => d3.mean(runsOn(instance, algorithm), (run) => run.suboptimality));
      const [least, most] = d3.extent(values);
      return {
        map,
        objectives,
        agents,
        algorithm: algorithm.name,
        instances: own.length,
        mean: d3.mean(values),
        least,
        most,
      };
    }),
  );
}

function drawPanel(panel, rows, counts, algorithms, width, height) {
  const x = d3.scaleLinear(d3.extent(counts), [9, width - 9]);
  const y = suboptimalityScale(
    d3.max(rows, (row) => row.most),
    height,
  );
  axes(
    panel,
    d3.axisBottom(x).tickValues(spacedTicks(counts, x)).tickFormat(String),
    suboptimalityAxis(y),
    width,
    height,
  );
  const at = (field) => (row) => y(row[field]);
  const across = (row) => x(row.agents);
  const bands = panel.append("g");
  for (const algorithm of algorithms) {
    const own = d3.sort(matching(rows, { algorithm: algorithm.name }), (row) => row.agents);
    band(bands, algorithm, d3.area(across, at("least"), at("most"))(own));
    line(panel, algorithm, d3.line(across, at("mean"))(own));
    for (const row of own) {
      marker(panel, algorithm, across(row), y(row.mean))
        .append("title")
        .text(`${algorithm.name}, ${count(row.agents, "agent")}: ${SHADING.describe(row)}`);
    }
  }
}

function drawCurves(svg, width, view, rows) {
  const [right, top] = legend(
    svg,
    view.algorithms.map((algorithm) => legendEntry(algorithm)),
    width,
  );
  const layout = {
    width,
    top,
    minimum: width < 500 ? 170 : 220,
    gutter: 48,
    title: String,
    xTitle: "Agents",
    yTitle: "Suboptimality",
  };
  const [used, height] = panels(svg, view.maps, layout, (panel, map, w, h) =>
    drawPanel(panel, matching(rows, { map }), view.agentsOn.get(map), view.algorithms, w, h),
  );
  return [Math.max(right, used), height];
}

export const quality = {
  id: "quality",
  title: "Suboptimality",
  choices: (view) => ({
    algorithms: algorithmChoice(view),
    smooth: styleChoice(view),
    objectives: oneOf("Objectives of the curves", view.objectives),
  }),
  draw(body, whole, { algorithms, smooth, objectives }) {
    const view = { ...whole, algorithms: shownAlgorithms(whole, algorithms) };
    const common = commonInstances(view.instances, view.algorithms);
    if (common.length === 0) {
      return note(
        body,
        "No instance has both a bound above 0 and a plan from every ticked algorithm. Untick the weakest at the top.",
      );
    }
    const rows = meansOf(common, view.algorithms);
    figure(
      body,
      `suboptimality-contours${view.suffix}`,
      `Suboptimality (${MEANING}) by agents and objectives; ${view.setting}. ${overCommon(common, view.instances)} ` +
        "1 is optimal in the first objective. The bound may be below the optimum, so a plan may be better than it shows.",
      (svg, width) => contourGrid(svg, width, view, rows, { smooth, shading: SHADING }),
    );
    const over = overCommon(matching(common, { objectives }), matching(view.instances, { objectives }));
    figure(
      body,
      `suboptimality-${objectives}-objectives${view.suffix}`,
      `Suboptimality with ${count(objectives, "objective")}; ${view.setting}. ${over} ` +
        "Bands run from the best scenario to the worst. Each panel has its own scale.",
      (svg, width) => drawCurves(svg, width, view, matching(rows, { objectives })),
    );
    const places = fields({
      Map: "map",
      Algorithm: "algorithm",
      Objectives: "objectives",
      Agents: "agents",
      Instances: "instances",
    });
    const values = fields({ Mean: "mean", Best: "least", Worst: "most" }).map((column) => ({ ...column, digits: 4 }));
    table(body, `suboptimality${view.suffix}`, [...places, ...values], rows);
  },
};
