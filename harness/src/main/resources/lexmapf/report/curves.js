// The rate against agents, a panel per map, with Wilson intervals.

import { FAINT } from "page/canvas.js";
import { figure } from "report/figure.js";
import { count, percent } from "report/formats.js";
import { MEASURE_CHOICE, MEASURES } from "report/measures.js";
import { axes, panels, spacedTicks } from "report/panels.js";
import { matching, oneOf } from "report/section.js";
import { legend, legendEntry, line, marker } from "report/series.js";
import { fields, table } from "report/table.js";

function incomplete(row, measure) {
  return row[measure.rate]?.trials < row.cells || row.inferred > 0;
}

function drawCurve(panel, algorithm, rows, measure, x, y) {
  const rateOf = (row) => row[measure.rate];
  line(
    panel,
    algorithm,
    d3
      .line(
        (row) => x(row.agents),
        (row) => y(rateOf(row).value),
      )
      .defined(rateOf)(rows),
  );
  for (const row of rows.filter(rateOf)) {
    const { value, low, high, hits, trials } = rateOf(row);
    line(panel, { colour: algorithm.colour }, `M${x(row.agents)},${y(low)}V${y(high)}`)
      .attr("stroke-width", 0.8)
      .attr("opacity", 0.5);
    marker(panel, algorithm, x(row.agents), y(value), incomplete(row, measure))
      .append("title")
      .text(
        `${algorithm.name}, ${count(row.agents, "agent")}: ${hits} of ${trials} (${percent(low)} to ${percent(high)})`,
      );
  }
}

function draw(svg, width, view, rows, measure) {
  const entries = view.algorithms.map((algorithm) => legendEntry(algorithm));
  if (rows.some((row) => incomplete(row, measure))) {
    const style = { colour: FAINT, symbol: d3.symbolCircle };
    entries.push({ text: "some unknown or inferred", swatch: (group) => marker(group, style, 6, 0, true) });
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
  const column = (title, part) => ({ title, value: (row) => row[rate]?.[part], digits: 3 });
  return [column(`${name} rate`, "value"), column(`${name} low`, "low"), column(`${name} high`, "high")];
}

export const curves = {
  id: "curves",
  title: "Success against agents",
  choices: (view) => ({ objectives: oneOf("Objectives", view.objectives), measure: MEASURE_CHOICE }),
  draw(body, view, { objectives, measure }) {
    const rows = matching(view.grid, { objectives });
    const caption =
      `${measure.name} rate (${measure.meaning}) with ${count(objectives, "objective")}; ${view.setting}. ` +
      "Bars are 95% Wilson intervals over the scenarios with a result. Curves are shifted slightly sideways to stay apart.";
    figure(body, `${measure.name.toLowerCase()}-${objectives}-objectives${view.suffix}`, caption, (svg, width) =>
      draw(svg, width, view, rows, measure),
    );
    body.append("h3").text("Rates and intervals, for every objective count");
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
