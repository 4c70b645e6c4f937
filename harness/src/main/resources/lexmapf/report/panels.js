// Small multiples: panels in rows, with axes.

import { FAINT, groupAt, INK, label, uprightLabel } from "page/canvas.js";

const LEFT = 12;
const RIGHT = 10;
const BELOW = 24;

/**
 * Lays out a titled panel for each item, from `top` down, with the axis titles outside.
 * `draw(panel, item, width, height)` fills a panel. Returns the [width, height] used.
 */
export function panels(svg, items, layout, draw) {
  const { width, top, minimum, maximum = 460, above = 24, aspect = 0.72, gutter = 38, title, xTitle, yTitle } = layout;
  const fitting = Math.max(1, Math.floor((width - LEFT) / minimum));
  const rows = Math.ceil(items.length / fitting);
  const columns = Math.ceil(items.length / rows);
  const step = Math.min(maximum, (width - LEFT) / columns);
  const inner = step - gutter - RIGHT;
  const height = Math.round(Math.min(Math.max(inner * aspect, 130), 340));
  const rowHeight = above + height + BELOW;
  items.forEach((item, index) => {
    const x = LEFT + gutter + (index % columns) * step;
    const panel = groupAt(svg, x, top + above + Math.floor(index / columns) * rowHeight);
    label(panel, title(item), inner / 2, 15 - above, { size: 12, weight: "bold", room: inner + 2 * RIGHT });
    draw(panel, item, inner, height);
  });
  const bottom = top + rows * rowHeight;
  label(svg, xTitle, LEFT + (gutter - RIGHT + columns * step) / 2, bottom + 10, { size: 12 });
  for (const row of d3.range(rows)) {
    uprightLabel(svg, yTitle, 11, top + row * rowHeight + above + height / 2, { size: 12 });
  }
  return [LEFT + columns * step, bottom + 16];
}

/** Every nth value, so that each has about `room` pixels of an axis that is `length` long. */
export function thinned(values, length, room) {
  const every = Math.ceil((values.length * room) / length);
  return values.filter((_, index) => index % every === 0);
}

/** The measured values as ticks of a scale, without those that would touch the one before. */
export function spacedTicks(values, scale) {
  let last = -Infinity;
  return values.filter((value) => {
    const fits = scale(value) - last >= 8 + 4 * String(value).length;
    if (fits) last = scale(value);
    return fits;
  });
}

/** Round multiples of each power of ten, as many as fit. */
export function timeTicks(x, width) {
  const [first, last] = x.domain();
  const ticks = (digits) =>
    d3
      .cross(d3.range(-3, 8), digits, (power, digit) => Number(`${digit}e${power}`))
      .filter((tick) => tick >= first && tick <= last);
  if (width / Math.log10(last / first) >= 240) return ticks([1, 2, 3, 5, 7]);
  return ticks([1, 2, 5]).length * 36 <= width ? ticks([1, 2, 5]) : ticks([1]);
}

export function axis(parent, generator) {
  const group = parent.append("g").call(generator.tickSizeInner(3).tickSizeOuter(0));
  group.attr("font-family", null).attr("color", FAINT).selectAll("text").attr("fill", INK);
  return group;
}

/** Draws d3 axes at the left and the bottom, with a light rule at each y tick. */
export function axes(panel, xAxis, yAxis, width, height) {
  const ticks = axis(panel, yAxis).selectAll(".tick");
  ticks.append("line").attr("x1", 1).attr("x2", width).attr("stroke", "#e6e9ed");
  axis(groupAt(panel, 0, height), xAxis)
    .select(".domain")
    .attr("d", `M0,0.5H${width}`);
}
