// A grid of contour panels: a row per map, a column per algorithm, one colour scale.

import { groupAt, INK, label, rectangle, textWidth, uprightLabel } from "page/canvas.js";
import {
  BANDS,
  boundsOf,
  contourPanel,
  defineUnknown,
  drawBounds,
  drawCaveat,
  drawUnknown,
} from "report/contour-panel.js";
import { axis, thinned } from "report/panels.js";
import { legend } from "report/series.js";

const GAP = 8;
const NARROWEST = 88;
const WIDEST = 230;

function drawKey(svg, rows, shading, width) {
  const bar = groupAt(svg, 100, 3);
  const scale = d3.scaleLinear([0, 1], [0, Math.min(shading.keyWidth, width - 120)]);
  label(bar, shading.title, -8, 9, { size: 12, anchor: "end" });
  for (const band of d3.range(BANDS)) {
    rectangle(bar, scale(band / BANDS), 0, scale(1 / BANDS), 10)
      .attr("fill", shading.colour(band))
      .attr("shape-rendering", "crispEdges");
  }
  const edges = d3.range(0, BANDS + 1, scale(1) < 300 ? 2 : 1).map((edge) => edge / BANDS);
  axis(groupAt(bar, 0, 10), d3.axisBottom(scale).tickValues(edges).tickFormat(shading.tick));
  const entries = [
    { text: shading.missing, swatch: (group) => drawUnknown(group, -6, -6, 18, 12) },
    ...(rows.some((row) => boundsOf(row, shading))
      ? [{ text: "least and most", swatch: (group) => drawBounds(group, shading, [0.3, 0.9], -6, -6, 18, 12) }]
      : []),
    ...shading.caveats
      .filter(({ holds }) => rows.some((row) => shading.level(row) !== null && holds(row)))
      .map((caveat) => ({ text: caveat.text, swatch: (group) => drawCaveat(group, caveat, 8, 0, INK) })),
  ];
  const [x, y] = width > 800 ? [scale(1) + 130, 0] : [0, 32];
  const [right, bottom] = legend(groupAt(svg, x, y), entries, width - x);
  return [Math.max(x + right, scale(1) + 118), Math.max(y + bottom, 32)];
}

function countAxis(generator, values, range, room) {
  const ticks = thinned(values, Math.abs(range[1] - range[0]), room);
  return generator(d3.scaleBand(values, range)).tickValues(ticks);
}

/** Where the algorithms do not fit side by side, each map takes several rows under a heading. */
function layoutFor(view, width) {
  const wraps = (width - 56) / view.algorithms.length < NARROWEST + GAP;
  const left = wraps ? 36 : 56;
  const fitting = Math.max(1, Math.floor((width - left) / (NARROWEST + GAP)));
  const columns = Math.min(fitting, view.algorithms.length);
  const w = Math.floor(Math.min(WIDEST, (width - left - 2 + GAP) / columns - GAP));
  const twoLines = view.algorithms.some(({ name }) => name.includes("(") && textWidth(name, 12, "bold") > w);
  return { wraps, left, columns, twoLines, w, h: Math.round(Math.max(w * 0.8, 84)) };
}

/** On two lines, an algorithm's parameters stand below its name. */
function drawTitle(panel, name, { wraps, twoLines, w }) {
  const split = twoLines && name.indexOf("(") > 0 ? name.indexOf("(") : name.length;
  const options = { size: 12, weight: wraps ? "normal" : "bold", room: w };
  label(panel, name.slice(0, split), w / 2, split < name.length ? -18 : -5, options);
  label(panel, name.slice(split), w / 2, -5, { room: w });
}

/** Draws some algorithms' panels of one map from `top` down, and returns where they end. */
function drawRow(svg, top, map, algorithms, { view, chosen, index, ...layout }) {
  const { wraps, left, twoLines, w, h } = layout;
  const titled = wraps || map === view.maps[0];
  const counts = view.agentsOn.get(map);
  const next = view.maps[view.maps.indexOf(map) + 1];
  const ticked = wraps || String(counts) !== String(view.agentsOn.get(next));
  const y = top + (titled ? 18 : 0) + (titled && twoLines ? 13 : 0);
  const agentAxis = countAxis(d3.axisBottom, counts, [0, w], 5 + 6 * String(counts.at(-1)).length);
  algorithms.forEach(({ name }, column) => {
    const panel = groupAt(svg, left + column * (w + GAP), y);
    const own = index.get(map)?.get(name);
    const rows = view.objectives.map((d) => counts.map((agents) => own?.get(d)?.get(agents)));
    contourPanel(panel, rows, chosen, w, h);
    if (titled) drawTitle(panel, name, layout);
    if (ticked) axis(groupAt(panel, 0, h), agentAxis);
    if (ticked) label(panel, "Agents", w / 2, h + 27);
    if (column === 0) axis(panel, countAxis(d3.axisLeft, view.objectives, [h, 0], 12));
  });
  uprightLabel(svg, "Objectives", left - 24, y + h / 2);
  if (!wraps) uprightLabel(svg, map, 12, y + h / 2, { size: 12, weight: "bold", room: h + GAP - 2 });
  return y + h + (ticked ? 34 : GAP);
}

/** Contours need a few counts along both axes, so a coarser sweep starts with squares. */
export function styleChoice(view) {
  const styles = [
    [true, "Contours"],
    [false, "Squares"],
  ];
  const dense = view.agents.length > 2 && view.objectives.length > 2;
  return { title: "Style", options: dense ? styles : styles.reverse() };
}

/**
 * Draws `rows`, which have a map, an algorithm, objectives and agents. `chosen` is {smooth, shading}.
 * A shading has level(row), from 0 to 1 or null, colour(band), text(row) of some digits for a
 * square, describe(row), caveats, and for its key a title, keyWidth, tick(level) and missing.
 * It may have bounds(row): the least and most level of a row that has none, or null.
 */
export function contourGrid(svg, width, view, rows, chosen) {
  const keys = ["map", "algorithm", "objectives", "agents"].map((field) => (row) => row[field]);
  const context = { view, chosen, index: d3.index(rows, ...keys), ...layoutFor(view, width) };
  const { wraps, left, columns, w } = context;
  defineUnknown(svg);
  let [keyRight, y] = drawKey(svg, rows, chosen.shading, width);
  for (const map of view.maps) {
    if (wraps) {
      y += 22;
      label(svg, map, 0, y - 3, { size: 13, weight: "bold", anchor: "start", room: width });
    }
    for (const first of d3.range(0, view.algorithms.length, columns)) {
      y = drawRow(svg, y, map, view.algorithms.slice(first, first + columns), context);
    }
  }
  return [Math.max(left + columns * (w + GAP) - GAP + 2, keyRight), y];
}
