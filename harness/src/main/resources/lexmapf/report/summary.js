// The top of the page: how far the sweep is, and what a reader must know before the figures.

import { count, seconds } from "report/formats.js";
import { fields, table } from "report/table.js";

function drawDisagreements(parent, disagreements) {
  const alert = parent.append("div").attr("class", "alert").attr("role", "alert");
  alert
    .append("h3")
    .text(
      `An exact algorithm is contradicted on ${count(new Set(disagreements.map((d) => d.instance)).size, "instance")}`,
    );
  alert
    .append("p")
    .text(
      "A checked plan is better than what it reported as the best possible, so it has a fault. Do not publish these costs.",
    );
  const columns = fields({
    Instance: "instance",
    "Exact algorithm": "algorithm",
    Reported: "claim",
    "Contradicted by": "witness",
    "Its cost": "witnessCost",
    Cell: "cell",
  });
  table(alert, "disagreements", columns, disagreements);
}

export function drawSummary(parent, data) {
  const cells = d3.sum(data.grid, (row) => row.cells);
  parent.append("h1").text(data.title);
  if (cells === 0) {
    parent.append("p").text("This folder holds no cells yet.");
    return;
  }
  parent
    .append("p")
    .attr("class", "note")
    .text(`${count(cells, "cell")} under a time limit of ${seconds(data.timeLimit)}. Written ${data.written}.`);
  if (data.disagreements.length > 0) drawDisagreements(parent, data.disagreements);
  for (const warning of data.warnings) parent.append("p").attr("class", "warning").text(warning);
}
