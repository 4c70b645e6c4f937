// An algorithm's line, markers and legend entry.

import { groupAt, label, textWidth } from "page/canvas.js";

export function line(parent, algorithm, path) {
  return parent
    .append("path")
    .attr("d", path)
    .attr("fill", "none")
    .attr("stroke", algorithm.colour)
    .attr("stroke-width", 1.5)
    .attr("stroke-dasharray", algorithm.dash);
}

export function band(parent, algorithm, path) {
  return parent.append("path").attr("d", path).attr("fill", algorithm.colour).attr("opacity", 0.12);
}

export function marker(parent, algorithm, x, y, hollow = false, area = 20) {
  return parent
    .append("path")
    .attr("transform", `translate(${x},${y})`)
    .attr("d", d3.symbol(algorithm.symbol, area)())
    .attr("fill", hollow ? "white" : algorithm.colour)
    .attr("stroke", algorithm.colour);
}

/** Flows {text, swatch(group)} entries into rows from `top`. Returns the [width, bottom] used. */
export function legend(svg, entries, width, top = 0) {
  let [x, y, right] = [2, top + 9, 0];
  for (const { text, swatch } of entries) {
    const length = Math.min(textWidth(text, 12), width - 34);
    if (x > 2 && x + 30 + length > width) [x, y] = [2, y + 18];
    swatch(groupAt(svg, x + 12, y));
    label(svg, text, x + 30, y + 4, { size: 12, anchor: "start", room: length });
    right = Math.max(right, x + length + 32);
    x += length + 46;
  }
  return [right, y + 12];
}

export function legendEntry(algorithm, text = algorithm.name) {
  function swatch(group) {
    line(group, algorithm, "M-12,0H12");
    marker(group, algorithm, 0, 0);
  }
  return { text, swatch };
}
