// A figure with its caption and its download.

import { createSvg, setSize } from "page/canvas.js";
import { downloadButton, svgFile } from "page/download.js";

/** The download is laid out for a two-column page, whatever the width of the window. */
const PRINT_WIDTH = 960;

/** `draw(svg, width)` returns the [width, height] that it used. */
export function figure(parent, name, caption, draw) {
  function drawn(width) {
    const svg = createSvg(caption);
    return setSize(svg, ...draw(svg, width));
  }
  const box = parent.append("figure").attr("data-figure", name);
  box.append(() => drawn(parent.node().clientWidth).node());
  box.append("figcaption").attr("class", "note").text(caption);
  const controls = box.append("div").attr("class", "controls");
  downloadButton(controls, "SVG", `${name}.svg`, () => svgFile(drawn(PRINT_WIDTH)));
}
