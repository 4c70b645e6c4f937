// One map and one algorithm: a quantity over agents (across) and objectives (up).

import { FAINT, label, rectangle } from "page/canvas.js";
import { count } from "report/formats.js";

export const BANDS = 10;
/** Samples across one grid square. Even, so that samples lie alike on both sides of its centre. */
const FINE = 8;

/** The slack keeps a level of exactly 0.3 from falling below its band by rounding. */
const SLACK = 1e-9;

function bandOf(level) {
  return Math.min(BANDS - 1, Math.floor((level + SLACK) * BANDS));
}

/** Bilinear interpolation among the known neighbours only, so that unknown never reads as zero. */
function interpolate(levels, x, y) {
  let [sum, weights] = [0, 0];
  for (const j of [Math.floor(y), Math.floor(y) + 1]) {
    for (const i of [Math.floor(x), Math.floor(x) + 1]) {
      const level = levels[j]?.[i] ?? null;
      const weight = level === null ? 0 : (1 - Math.abs(x - i)) * (1 - Math.abs(y - j));
      sum += weight * level;
      weights += weight;
    }
  }
  return weights > 0 ? sum / weights : 0;
}

function drawContours(panel, levels, shading, width, height) {
  const [across, up] = [levels[0].length * FINE, levels.length * FINE];
  const place = (sample) => (sample + 0.5) / FINE - 0.5;
  const samples = d3
    .range(across * up)
    .map((k) => interpolate(levels, place(k % across), place(Math.floor(k / across))));
  const thresholds = d3.range(BANDS).map((band) => band / BANDS - SLACK);
  const onPanel = d3.geoTransform({
    point(x, y) {
      this.stream.point((x * width) / across, height - (y * height) / up);
    },
  });
  panel
    .append("g")
    .selectAll("path")
    .data(d3.contours().size([across, up]).thresholds(thresholds)(samples))
    .join("path")
    .attr("d", d3.geoPath(onPanel).digits(1))
    .attr("fill", (_, band) => shading.colour(band));
}

export function drawUnknown(parent, x, y, width, height) {
  rectangle(parent, x, y, width, height).attr("fill", "url(#unknown)").attr("class", "unknown");
}

/** The least level below the diagonal, and the most above it. */
export function drawBounds(parent, shading, [least, most], x, y, width, height) {
  const square = parent.append("g").attr("class", "bounded").attr("shape-rendering", "auto");
  rectangle(square, x, y, width, height).attr("fill", shading.colour(bandOf(least)));
  square
    .append("path")
    .attr("d", `M${x},${y + height}V${y}h${width}z`)
    .attr("fill", shading.colour(bandOf(most)));
  square
    .append("path")
    .attr("d", `M${x},${y + height}L${x + width},${y}`)
    .attr("stroke", "white");
  return square;
}

export function boundsOf(row, shading) {
  return (row && shading.level(row) === null && shading.bounds?.(row)) || null;
}

function addTitle(square, row, shading) {
  square
    .append("title")
    .text(`${count(row.agents, "agent")}, ${count(row.objectives, "objective")}: ${shading.describe(row)}`);
}

export function defineUnknown(svg) {
  const pattern = svg
    .append("defs")
    .append("pattern")
    .attr("id", "unknown")
    .attr("width", 5)
    .attr("height", 5)
    .attr("patternUnits", "userSpaceOnUse");
  rectangle(pattern, 0, 0, 5, 5).attr("fill", "#f4f4f4");
  pattern.append("path").attr("d", "M-1,1L1,-1M0,5L5,0M4,6L6,4").attr("stroke", "#aaa").attr("stroke-width", 0.7);
}

export function drawCaveat(parent, caveat, x, y, colour) {
  parent
    .append("path")
    .attr("transform", `translate(${x},${y})`)
    .attr("d", caveat.shape)
    .attr("fill", "none")
    .attr("stroke", colour)
    .attr("stroke-width", 0.8);
}

/** `rows[j][i]` is the row of the jth objective count and the ith agent count, if any. */
export function contourPanel(panel, rows, { shading, smooth }, width, height) {
  const levels = rows.map((line) => line.map((row) => (row && shading.level(row)) ?? null));
  const [w, h] = [width / rows[0].length, height / rows.length];
  if (smooth) drawContours(panel, levels, shading, width, height);
  const squares = panel.append("g").attr("shape-rendering", "crispEdges");
  const marks = panel.append("g").attr("pointer-events", "none");
  for (const [j, i] of d3.cross(d3.range(rows.length), d3.range(rows[0].length))) {
    const [row, level, x, y] = [rows[j][i], levels[j][i], i * w, height - (j + 1) * h];
    if (level === null) {
      const bounds = boundsOf(row, shading);
      if (bounds) addTitle(drawBounds(squares, shading, bounds, x, y, w, h), row, shading);
      else drawUnknown(squares, x, y, w, h);
      continue;
    }
    const square = rectangle(squares, x, y, w, h).attr("pointer-events", "all");
    square.attr("fill", smooth ? "none" : shading.colour(bandOf(level)));
    addTitle(square, row, shading);
    const ink = d3.lab(shading.colour(bandOf(level))).l < 60 ? "white" : "black";
    const numbered = !smooth && w >= 5.3 * shading.digits && h >= 10;
    if (numbered) {
      const size = Math.min(11, w / (0.7 * shading.digits), h - 2);
      label(marks, shading.text(row), x + w / 2, y + h / 2 + size * 0.36, { size }).attr("fill", ink);
    }
    for (const caveat of shading.caveats.filter(({ holds }) => holds(row))) {
      drawCaveat(marks, caveat, numbered ? x + w - 3 : x + w / 2, numbered ? y + 3 : y + h / 2, ink);
    }
  }
  rectangle(panel, 0, 0, width, height).attr("fill", "none").attr("stroke", FAINT).attr("stroke-width", 0.6);
}
