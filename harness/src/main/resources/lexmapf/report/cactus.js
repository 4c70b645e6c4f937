// Instances solved against time.

import { figure } from "report/figure.js";
import { count, whole } from "report/formats.js";
import { MEASURE_CHOICE } from "report/measures.js";
import { axes, panels, timeTicks } from "report/panels.js";
import { allOrOneOf, matching, note } from "report/section.js";
import { legend, legendEntry, line, marker } from "report/series.js";
import { runsOf } from "report/view.js";

const EARLIEST = 0.001;

function seriesOf(instances, algorithm, measure) {
  const runs = runsOf(instances, algorithm, measure);
  const times = runs.map((run) => run[measure.seconds]).filter(Number.isFinite);
  return { algorithm, known: runs.length, times: d3.sort(times) };
}

function drawPanel(panel, series, limit, width, height) {
  const first = Math.min(d3.min(series, ({ times }) => times[0]) ?? limit, limit / 5);
  const x = d3.scaleLog([Math.max(first / 1.3, EARLIEST), limit], [0, width]).clamp(true);
  const y = d3.scaleLinear([0, d3.max(series, ({ known }) => known)], [height, 4]);
  const xAxis = d3.axisBottom(x).tickValues(timeTicks(x, width)).tickFormat(d3.format("~r"));
  const yAxis = d3.axisLeft(y).tickValues(y.ticks(5).filter(Number.isInteger));
  axes(panel, xAxis, yAxis.tickFormat(d3.format(y.domain()[1] < 10000 ? "d" : "~s")), width, height);
  series.forEach(({ algorithm, times }, index) => {
    // One step a pixel keeps the drawing small, however many runs there are.
    const solvedAt = (pixel) => y(d3.bisectRight(times, pixel < width ? x.invert(pixel) : limit));
    const steps = [...d3.range(0, width), width].map((pixel) => [pixel, solvedAt(pixel)]);
    const corners = steps.filter(([pixel, level], k) => pixel === width || level !== steps[k - 1]?.[1]);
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
    if (series.every(({ known }) => known === 0)) return note(body, "No results yet.");
    const title = `${map ?? "All maps"}, ${objectives === null ? "all objective counts" : count(objectives, "objective")}`;
    const uneven = new Set(series.map(({ known }) => known)).size > 1;
    const caption =
      `${measure.name} (${measure.meaning}) by wall-clock time, process start included; ${view.setting}. ` +
      "The legend gives instances solved, out of those with a result." +
      (uneven ? " The algorithms have results on different numbers of instances, so compare heights with care." : "");
    figure(body, `solved-against-time${view.suffix}`, caption, (svg, available) => {
      const width = Math.min(available, 720);
      const entries = series.map(({ algorithm, times, known }) =>
        legendEntry(algorithm, `${algorithm.name}: ${whole(times.length)} of ${whole(known)}`),
      );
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
