// The success contours.

import { contourGrid, styleChoice } from "report/contour-grid.js";
import { BANDS } from "report/contour-panel.js";
import { figure } from "report/figure.js";
import { percent } from "report/formats.js";
import { MEASURE_CHOICE, rateText } from "report/measures.js";

function shadingOf({ name, rate }) {
  return {
    title: `${name} rate`,
    keyWidth: 220,
    tick: percent,
    missing: "unknown",
    colour: (band) => d3.interpolateViridis(band / (BANDS - 1)),
    level: (row) => row[rate].value ?? null,
    bounds: (row) => (row[rate].trials > 0 ? [row[rate].least, row[rate].most] : null),
    digits: 3,
    text: (row) => d3.format(".0f")(100 * row[rate].value),
    describe: (row) => rateText(row, rate),
    caveats: [{ text: "some cells inferred", shape: "M-2,-2L2,2M-2,2L2,-2", holds: (row) => row[rate].inferred > 0 }],
  };
}

export const contours = {
  id: "contours",
  title: "Success contours",
  choices: (view) => ({ measure: MEASURE_CHOICE, smooth: styleChoice(view) }),
  draw(body, view, chosen) {
    const { name, meaning } = chosen.measure;
    const caption =
      `${name} rate (${meaning}) by agents and objectives; ${view.setting}. ` +
      `The axes step evenly through the measured counts${chosen.smooth ? ", and contours interpolate between them" : ""}. ` +
      "Hatched squares have no result under this limit; they are not failures. " +
      "A split square has some unknown cells: below its diagonal is the least that the rate can be, and above it the most.";
    figure(body, `${name.toLowerCase()}-contours${view.suffix}`, caption, (svg, width) =>
      contourGrid(svg, width, view, view.grid, { smooth: chosen.smooth, shading: shadingOf(chosen.measure) }),
    );
  },
};
