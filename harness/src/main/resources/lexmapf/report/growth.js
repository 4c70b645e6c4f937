// Run time against objectives. Runs that did not finish stay in, as longer than any that did.

import { FAINT, INK, label } from "page/canvas.js";
import { figure } from "report/figure.js";
import { count, seconds } from "report/formats.js";
import { COMPLETION } from "report/measures.js";
import { axes, panels, spacedTicks } from "report/panels.js";
import { allOrOneOf, matching, oneOf } from "report/section.js";
import { legend, line, marker } from "report/series.js";
import { certainQuantile, fitLine } from "report/statistics.js";
import { fields, table } from "report/table.js";
import { runsOf } from "report/view.js";

const FIT = { colour: INK, dash: "4 3" };
const BEYOND = { colour: FAINT, symbol: d3.symbolTriangle };

function pointOf(instances, algorithm, objectives) {
  const runs = runsOf(matching(instances, { objectives }), algorithm);
  const known = runs.filter((run) => run[COMPLETION.known]);
  const times = d3.sort(known.map((run) => run.completionSeconds ?? Infinity));
  const unknown = runs.length - known.length;
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => certainQuantile(times, unknown, share));
  const unfinished = times.filter((time) => time === Infinity).length;
  return { algorithm: algorithm.name, objectives, runs: runs.length, unfinished, unknown, low, median, high };
}

function seriesOf(instances, algorithm, view) {
  const points = view.objectives.map((d) => pointOf(instances, algorithm, d)).filter(({ runs }) => runs > 0);
  const measured = points.filter(({ median }) => median < Infinity);
  return { algorithm, points, measured, fit: fitLine(measured.map((p) => [p.objectives, p.median])) };
}

function drawPoint(panel, algorithm, point, x, y) {
  const { runs, unfinished, unknown, low, median, high } = point;
  const tally = `${unfinished} of ${runs} unfinished, ${unknown} unknown`;
  if (Number.isNaN(median)) {
    label(panel, "?", x, 9).attr("class", "unknown").append("title").text(tally);
    return;
  }
  if (median === Infinity) {
    marker(panel, BEYOND, x, 4, true).append("title").text(tally);
    return;
  }
  const quartiles = `M${x},${y(low || 0)}V${high < Infinity ? y(high) : 0}`;
  line(panel, { colour: algorithm.colour }, quartiles).attr("stroke-width", 5).attr("opacity", 0.25);
  marker(panel, algorithm, x, y(median))
    .append("title")
    .text(`median ${seconds(median)}, ${tally}`);
}

function drawFit(panel, { slope, intercept, r2 }, measured, x, y) {
  // Where the line would run below zero seconds, it ends on the axis.
  const ends = d3
    .extent(measured, (p) => p.objectives)
    .map((d) => (intercept + slope * d < 0 ? -intercept / slope : d));
  line(panel, FIT, d3.line(x, (d) => y(intercept + slope * d))(ends)).attr("stroke-width", 1);
  const text = `${d3.format("+.2~r")(slope)} s per objective, R² = ${r2.toFixed(2)}`;
  label(panel, text, d3.mean(x.range()), -19, { size: 10 });
}

function share(parent, text, x, y) {
  label(parent, text, x, y, { size: 9 }).attr("fill", FAINT);
}

function drawPanel(panel, { algorithm, points, measured, fit }, view, width, height) {
  const longest = d3.max(measured, (p) => (p.high < Infinity ? p.high : p.median));
  const x = d3.scaleLinear(d3.extent(view.objectives), [10, width - 10]);
  const y = d3.scaleLinear([0, longest * 1.15 || view.data.timeLimit], [height, 10]);
  const ticks = spacedTicks(view.objectives, x);
  axes(panel, d3.axisBottom(x).tickValues(ticks).tickFormat(String), d3.axisLeft(y).ticks(4, "~r"), width, height);
  const medians = points.map((p) => [x(p.objectives), y(p.median)]);
  line(panel, { colour: algorithm.colour }, d3.line().defined((_, i) => points[i].median < Infinity)(medians));
  for (const point of points) {
    const { objectives, unfinished, unknown, runs } = point;
    drawPoint(panel, algorithm, point, x(objectives), y);
    const text = `${Math.ceil((100 * unfinished) / runs)}${unknown > 0 ? "+" : ""}`;
    if (ticks.includes(objectives)) share(panel, text, x(objectives), -4);
  }
  if (fit) drawFit(panel, fit, measured, x, y);
}

function draw(svg, width, view, series) {
  const entries = [
    { text: "least-squares line", swatch: (group) => line(group, FIT, "M-12,0H12").attr("stroke-width", 1) },
    { text: "runs unfinished (%)", swatch: (group) => share(group, "20", 6, 3) },
    { text: "half or more unfinished", swatch: (group) => marker(group, BEYOND, 6, 1, true) },
  ];
  const [right, top] = legend(svg, entries, width);
  const layout = {
    width,
    top,
    minimum: 230,
    above: 48,
    title: (s) => s.algorithm.name,
    xTitle: "Objectives",
    yTitle: "Median run time (s)",
  };
  const [used, height] = panels(svg, series, layout, (panel, one, w, h) => drawPanel(panel, one, view, w, h));
  return [Math.max(right, used), height];
}

export const growth = {
  id: "growth",
  title: "Run time against objectives",
  choices: (view) => ({ map: allOrOneOf("Map", view.maps), agents: oneOf("Agents", view.agents) }),
  draw(body, view, { map, agents }) {
    const instances = matching(view.instances, { map, agents });
    const series = view.algorithms.map((algorithm) => seriesOf(instances, algorithm, view));
    const caption =
      `Median and quartiles of wall-clock time, process start included; ${map ?? "all maps"}, ${count(agents, "agent")}, ${view.setting}. ` +
      "No run is dropped: one that did not complete counts as longer than all that did, and their share stands above each panel. " +
      "A median that unknown cells could move is shown as ?, and + marks a share that they could raise. " +
      "Linear growth follows the dashed line, which needs three medians. Each panel has its own scale.";
    figure(body, `run-time-${agents}-agents${view.suffix}`, caption, (svg, width) => draw(svg, width, view, series));
    const time = (title, field) => ({
      title: `${title} (s)`,
      value: (p) => (p[field] < Infinity ? p[field] : Number.isNaN(p[field]) ? "unknown" : "unfinished"),
      digits: 3,
    });
    const counts = fields({
      Algorithm: "algorithm",
      Objectives: "objectives",
      Runs: "runs",
      Unfinished: "unfinished",
      Unknown: "unknown",
    });
    const times = [time("Lower quartile", "low"), time("Median", "median"), time("Upper quartile", "high")];
    table(
      body,
      `run-time-${agents}-agents${view.suffix}`,
      [...counts, ...times],
      series.flatMap(({ points }) => points),
    );
  },
};
