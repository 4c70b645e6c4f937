// The rate against agents, a panel per map, with Wilson intervals.

import { FAINT, rectangle } from "page/canvas.js";
import { figure } from "report/figure.js";
import { count } from "report/formats.js";
import { MEASURE_CHOICE, MEASURES, rateText } from "report/measures.js";
import { axes, panels, spacedTicks } from "report/panels.js";
import { matching, note, oneOf } from "report/section.js";
import { legend, legendEntry, line, marker } from "report/series.js";
import { fields, table } from "report/table.js";

/** Only a rate without unknown cells is on the line. Any other is a box from its least to its most. */
function drawCurve(panel, algorithm, rows, { rate }, x, y) {
  const measured = (row) => row[rate].value !== undefined;
  const path = d3.line(
    (row) => x(row.agents),
    (row) => y(row[rate].value),
  );
  line(panel, algorithm, path.defined(measured)(rows));
  for (const row of rows.filter((one) => one[rate].trials > 0)) {
    const { value, low, high, least, most, inferred } = row[rate];
    const across = x(row.agents);
    if (measured(row)) {
      line(panel, { colour: algorithm.colour }, `M${across},${y(low)}V${y(high)}`)
        .attr("stroke-width", 0.8)
        .attr("opacity", 0.5);
    }
    const mark = measured(row)
      ? marker(panel, algorithm, across, y(value), inferred > 0)
      : drawBox(panel, algorithm, across, y(least), y(most));
    mark.append("title").text(`${algorithm.name}, ${count(row.agents, "agent")}: ${rateText(row, rate)}`);
  }
}

function drawBox(parent, { colour }, x, bottom, top) {
  return rectangle(parent, x - 1.5, top, 3, bottom - top)
    .attr("class", "bounded")
    .attr("fill", colour)
    .attr("fill-opacity", 0.2)
    .attr("stroke", colour)
    .attr("stroke-width", 0.6);
}

function draw(svg, width, view, rows, measure) {
  const entries = view.algorithms.map((algorithm) => legendEntry(algorithm));
  const rates = rows.map((row) => row[measure.rate]);
  const style = { colour: FAINT, symbol: d3.symbolCircle };
  if (rates.some(({ value, inferred }) => value !== undefined && inferred > 0)) {
    entries.push({ text: "some cells inferred", swatch: (group) => marker(group, style, 6, 0, true) });
  }
  if (rates.some(({ value, trials }) => value === undefined && trials > 0)) {
    entries.push({ text: "least to most, with unknown cells", swatch: (group) => drawBox(group, style, 6, 6, -6) });
  }
  const [right, top] = legend(svg, entries, width);
  const layout = {
    width,
    top,
    minimum: width < 500 ? 160 : 185,
    title: String,
    xTitle: "Agents",
    yTitle: `${measure.name} rate (%)`,
  };
  const [used, height] = panels(svg, view.maps, layout, (panel, map, w, h) => {
    const counts = view.agentsOn.get(map);
    const x = d3.scaleLinear(d3.extent(counts), [9, w - 9]);
    const y = d3.scaleLinear([0, 1], [h - 5, 3]);
    const xAxis = d3.axisBottom(x).tickValues(spacedTicks(counts, x)).tickFormat(String);
    axes(
      panel,
      xAxis,
      d3
        .axisLeft(y)
        .tickValues([0, 0.25, 0.5, 0.75, 1])
        .tickFormat((rate) => 100 * rate),
      w,
      h,
    );
    // Curves that coincide would hide each other, so each moves sideways by a pixel or two.
    const spread = Math.min(w / counts.length / 2, 16) / view.algorithms.length;
    for (const [index, algorithm] of [...view.algorithms.entries()].reverse()) {
      const shift = (index - (view.algorithms.length - 1) / 2) * spread;
      const own = d3.sort(matching(rows, { map, algorithm: algorithm.name }), (row) => row.agents);
      drawCurve(panel, algorithm, own, measure, (agents) => x(agents) + shift, y);
    }
  });
  return [Math.max(right, used), height];
}

function rateColumns({ name, rate }) {
  const column = (title, part) => ({ title, value: (row) => row[rate][part], digits: 3 });
  return [
    column(`${name} rate`, "value"),
    ...["low", "high", "least", "most"].map((part) => column(`${name} ${part}`, part)),
  ];
}

export const curves = {
  id: "curves",
  title: "Success against agents",
  choices: (view) => ({ objectives: oneOf("Objectives", view.objectives), measure: MEASURE_CHOICE }),
  draw(body, view, { objectives, measure }) {
    const rows = matching(view.grid, { objectives });
    const caption =
      `${measure.name} rate (${measure.meaning}) with ${count(objectives, "objective")}; ${view.setting}. ` +
      "Bars are 95% Wilson intervals over the scenarios. A rate with unknown cells is a box from the least to the most that it can be. Curves are shifted slightly sideways to stay apart.";
    figure(body, `${measure.name.toLowerCase()}-${objectives}-objectives${view.suffix}`, caption, (svg, width) =>
      draw(svg, width, view, rows, measure),
    );
    body.append("h3").text("Rates and intervals, for every objective count");
    note(
      body,
      "Low and high are the 95% interval. Least and most count every unknown cell as a failure, and as a success.",
    );
    const columns = fields({
      Map: "map",
      Algorithm: "algorithm",
      Objectives: "objectives",
      Agents: "agents",
      Cells: "cells",
      Known: "known",
      Inferred: "inferred",
    });
    table(body, `rates${view.suffix}`, [...columns, ...MEASURES.flatMap(rateColumns)], view.grid);
  },
};
