// The shading of one objective's costs, and its key.

import { groupAt, label, rectangle } from "page/canvas.js";

export const KEY_HEIGHT = 34;
const STEPS = 24;

/** A scale from costs to colours. They are muted, so that the agents stand out. */
export function shadeOf(costs, cheapest, dearest) {
  const [least, most] = d3.extent(costs);
  const colour = d3.interpolateLab(cheapest, dearest);
  return d3.scaleSequential([least ?? 0, most ?? 0], most > least ? colour : () => colour(0));
}

export function drawKey(parent, name, shade, width) {
  const [least, most] = shade.domain();
  const bar = groupAt(parent, width - 190, 11);
  if (most === least) {
    label(parent, `${name}: ${least} everywhere`, width - 10, 21, { size: 13, anchor: "end", room: width / 2 });
    return;
  }
  label(bar, `${name}: ${least}`, -6, 10, { size: 13, anchor: "end", room: width - 290 });
  for (const step of d3.range(STEPS)) {
    rectangle(bar, step * 5, 0, 5.5, 12).attr("fill", shade(least + ((most - least) * step) / (STEPS - 1)));
  }
  label(bar, String(most), STEPS * 5 + 6, 10, { size: 13, anchor: "start", room: 60 });
}
