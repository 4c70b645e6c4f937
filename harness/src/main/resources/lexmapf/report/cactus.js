// Instances solved against time.

import { figure } from "report/figure.js";
import { count } from "report/formats.js";
import { MEASURE_CHOICE } from "report/measures.js";
import { axes, panels, timeTicks } from "report/panels.js";
import { allOrOneOf, matching, note } from "report/section.js";
import { band, legend, legendEntry, line, marker } from "report/series.js";
import { runsOn } from "report/view.js";

const EARLIEST = 0.001;

/** With several seeds, each run counts as its share of an instance. */
function seriesOf(instances, algorithm, measure) {
  const runs = instances.flatMap((instance) =>
    runsOn(instance, algorithm).map((run, _, seeds) => ({
      time: run[measure.seconds],
      known: run[measure.known],
      share: 1 / seeds.length,
    })),
  );
  const share = (run) => run.share;
  const solved = runs.filter(({ time }) => Number.isFinite(time)).sort((a, b) => a.time - b.time);
  return {
    algorithm,
    times: solved.map(({ time }) => time),
    heights: d3.cumsum([0, ...solved.map(share)]),
    total: Math.round(d3.sum(runs, share)),
    unknown: d3.sum(runs, (run) => (run.known ? 0 : run.share)),
    started: runs.some(({ known }) => known),
  };
}

function legendText({ algorithm, heights, total, unknown }) {
  const number = d3.format(",.1~f");
  const solved = heights.at(-1);
  return `${algorithm.name}: ${number(solved)}${unknown > 0 ? ` to ${number(solved + unknown)}` : ""} of ${number(total)}`;
}

function drawPanel(panel, series, limit, width, height) {
  const first = Math.min(d3.min(series, ({ times }) => times[0]) ?? limit, limit / 5);
  const x = d3.scaleLog([Math.max(first / 1.3, EARLIEST), limit], [0, width]).clamp(true);
  const y = d3.scaleLinear([0, d3.max(series, ({ total }) => total)], [height, 4]);
  const xAxis = d3.axisBottom(x).tickValues(timeTicks(x, width)).tickFormat(d3.format("~r"));
  const yAxis = d3.axisLeft(y).tickValues(y.ticks(5).filter(Number.isInteger));
  axes(panel, xAxis, yAxis.tickFormat(d3.format(y.domain()[1] < 10000 ? "d" : "~s")), width, height);
  series.forEach(({ algorithm, times, heights, unknown }, index) => {
    // One step a pixel keeps the drawing small, however many runs there are.
    const solvedAt = (pixel) => y(heights[d3.bisectRight(times, pixel < width ? x.invert(pixel) : limit)]);
    const steps = [...d3.range(0, width), width].map((pixel) => [pixel, solvedAt(pixel)]);
    const corners = steps.filter(([pixel, level], k) => pixel === width || level !== steps[k - 1]?.[1]);
    if (unknown > 0) {
      const most = ([, level]) => level + y(unknown) - y(0);
      band(
        panel,
        algorithm,
        d3
          .area()
          .y0(most)
          .y1(([, level]) => level)
          .curve(d3.curveStepAfter)(corners),
      );
    }
    line(panel, algorithm, d3.line().curve(d3.curveStepAfter)(corners));
    for (const pixel of d3.range(((index + 1) / (series.length + 1)) * (width / 4), width, width / 4)) {
      marker(panel, algorithm, pixel, solvedAt(pixel));
    }
  });
}

export const cactus = {
  id: "solved",
  title: "Instances solved against time",
  choices: (view) => ({
    map: allOrOneOf("Map", view.maps),
    objectives: allOrOneOf("Objectives", view.objectives),
    measure: MEASURE_CHOICE,
  }),
  draw(body, view, { map, objectives, measure }) {
    const instances = matching(view.instances, { map, objectives });
    const series = view.algorithms.map((algorithm) => seriesOf(instances, algorithm, measure));
    if (series.every(({ started }) => !started)) return note(body, "No results yet.");
    const title = `${map ?? "All maps"}, ${objectives === null ? "all objective counts" : count(objectives, "objective")}`;
    const caption =
      `${measure.name} (${measure.meaning}) by wall-clock time, process start included; ${view.setting}. ` +
      "The legend gives instances solved, out of all, as a mean over any seeds." +
      (series.some(({ unknown }) => unknown > 0)
        ? " A line is the least that an algorithm solves, and its band reaches the most, if every unknown cell is solved."
        : "");
    figure(body, `solved-against-time${view.suffix}`, caption, (svg, available) => {
      const width = Math.min(available, 720);
      const entries = series.map((one) => legendEntry(one.algorithm, legendText(one)));
      const [, top] = legend(svg, entries, width);
      const layout = {
        width,
        top,
        minimum: width,
        maximum: width,
        title: String,
        xTitle: "Time (s)",
        yTitle: "Instances solved",
      };
      return panels(svg, [title], layout, (panel, _, w, h) => drawPanel(panel, series, view.data.timeLimit, w, h));
    });
  },
};
