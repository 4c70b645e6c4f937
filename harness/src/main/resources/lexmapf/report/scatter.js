// Two algorithms' times on the same instances, on logarithmic axes with the failures on the edges.

import { FAINT, groupAt, INK, label, rectangle, uprightLabel } from "page/canvas.js";
import { whole } from "report/formats.js";
import { axis, timeTicks } from "report/panels.js";
import { legend, line, marker } from "report/series.js";
import { distinct, runsOn, styleOf } from "report/view.js";

const LEFT = 52;
/** The width of the strips beyond the limit. */
const EDGE = 20;
const MOST_MAP_STYLES = 7;

/** Two algorithms' runs on each instance. Seeds pair in order, and a solver without any meets them all. */
export function pairedRuns(instances, algorithms) {
  return instances.flatMap((instance) => {
    const sides = algorithms.map((algorithm) => runsOn(instance, algorithm));
    if (sides.some((runs) => runs.length === 0)) return [];
    const seeds = d3.range(d3.max(sides, (runs) => runs.length));
    return seeds.map((seed) => ({ map: instance.map, runs: sides.map((runs) => runs[seed % runs.length]) }));
  });
}

export function isKnown({ runs }, measure) {
  return runs.every((run) => run[measure.known]);
}

function pointsOf(instances, algorithms, measure) {
  return pairedRuns(instances, algorithms)
    .filter((pair) => isKnown(pair, measure))
    .map(({ map, runs }) => ({ map, times: runs.map((run) => run[measure.seconds] ?? Infinity) }));
}

function drawFrame(panel, scale, size) {
  const full = size + EDGE;
  rectangle(panel, 0, 0, full, EDGE).attr("fill", "#eef0f3");
  rectangle(panel, size, 0, EDGE, full).attr("fill", "#eef0f3");
  const [first, limit] = scale.domain();
  const guide = (from, to, dash) =>
    line(
      panel,
      { colour: FAINT, dash },
      d3.line(
        ([x]) => scale(x),
        ([, y]) => full - scale(y),
      )([from, to]),
    ).attr("stroke-width", 0.7);
  guide([first, first], [limit, limit], null);
  if (limit > 10 * first) {
    guide([10 * first, first], [limit, limit / 10], "2 3");
    guide([first, 10 * first], [limit / 10, limit], "2 3");
  }
  const ticked = (generator) => generator.tickValues(timeTicks(scale, size)).tickFormat(d3.format("~r"));
  axis(groupAt(panel, 0, full), ticked(d3.axisBottom(scale)));
  axis(panel, ticked(d3.axisLeft(scale.copy().range([full, EDGE]))));
  label(panel, "failed", size + 12, full + 13.5, { size: 10, anchor: "start" });
  label(panel, "failed", -6, EDGE / 2 + 1, { size: 10, anchor: "end" });
  rectangle(panel, 0, 0, full, full).attr("fill", "none").attr("stroke", FAINT).attr("stroke-width", 0.8);
}

/** The edges' points lie on top of each other, so their numbers stand beside them. */
function drawCounts(panel, points, [a, b], size) {
  const failed = (inA, inB) =>
    whole(points.filter(({ times }) => (times[0] === Infinity) === inA && (times[1] === Infinity) === inB).length);
  const options = { size: 10, room: size - 50 };
  label(panel, `only ${a.name}: ${failed(false, true)}`, 0, -5, { ...options, anchor: "start" });
  uprightLabel(panel, `only ${b.name}: ${failed(true, false)}`, size + EDGE + 13, size + EDGE, {
    ...options,
    anchor: "start",
  });
  label(panel, `neither: ${failed(true, true)}`, size + EDGE, -5, { size: 10, anchor: "end" });
}

export function drawScatter(svg, width, view, algorithms, measure) {
  const points = pointsOf(view.instances, algorithms, measure);
  const maps = distinct(points, "map");
  const apart = maps.length > 1 && maps.length <= MOST_MAP_STYLES;
  const styleFor = (map) => (apart ? styleOf(maps.indexOf(map)) : { colour: INK, symbol: d3.symbolCircle });
  const size = Math.min(360, width - LEFT - EDGE - 20);
  const used = LEFT + size + EDGE + 20;
  const entries = maps.map((map) => ({ text: map, swatch: (group) => marker(group, styleFor(map), 8, 0, true, 32) }));
  const top = 18 + (apart ? legend(svg, entries, used)[1] : 0);
  const limit = view.data.timeLimit;
  const first = Math.min(d3.min(points, ({ times }) => Math.min(...times)) ?? limit, limit / 5);
  const scale = d3.scaleLog([Math.max(first / 1.3, 0.001), limit], [0, size]).clamp(true);
  const place = (time) => Math.round(time === Infinity ? size + EDGE / 2 : scale(time));
  const panel = groupAt(svg, LEFT, top);
  drawFrame(panel, scale, size);
  // One marker a pixel and map keeps the drawing small, however many runs there are.
  const spots = d3.flatGroup(
    points,
    ({ map }) => (apart ? map : ""),
    ({ times }) => place(times[0]),
    ({ times }) => place(times[1]),
  );
  for (const [map, x, y] of spots) {
    marker(panel, styleFor(map), x, size + EDGE - y, true, spots.length < 500 ? 32 : 12)
      .attr("fill", "none")
      .attr("stroke-width", 1.2)
      .attr("opacity", 0.85);
  }
  drawCounts(panel, points, algorithms, size);
  const options = { size: 12, room: size };
  label(panel, `${algorithms[0].name} (s)`, size / 2, size + EDGE + 32, options);
  uprightLabel(svg, `${algorithms[1].name} (s)`, 11, top + EDGE + size / 2, options);
  return [used, top + size + EDGE + 38];
}
