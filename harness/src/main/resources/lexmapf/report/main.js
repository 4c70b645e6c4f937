// Builds the report, and draws it again when the selection or the width changes.

import { checkBox, dropDown } from "page/controls.js";
import { embeddedData } from "page/data.js";
import { cactus } from "report/cactus.js";
import { contours } from "report/contours.js";
import { curves } from "report/curves.js";
import { descent } from "report/descent.js";
import { failures } from "report/failures.js";
import { growth } from "report/growth.js";
import { headToHead } from "report/head-to-head.js";
import { hosts } from "report/hosts.js";
import { optimality } from "report/optimality.js";
import { provenance } from "report/provenance.js";
import { quality } from "report/quality.js";
import { ranking } from "report/ranking.js";
import { nameRuns } from "report/runs.js";
import { addSection } from "report/section.js";
import { drawSummary } from "report/summary.js";
import { viewOf } from "report/view.js";

const SECTIONS = [
  ranking,
  contours,
  curves,
  quality,
  descent,
  headToHead,
  cactus,
  growth,
  optimality,
  failures,
  hosts,
  provenance,
];

/** The pairs of scenario set and priority order that the sweep has. No figure mixes two. */
function studies(data) {
  return d3
    .flatGroup(
      data.instances,
      (row) => row.scenarioSet,
      (row) => row.order,
    )
    .map(([scenarioSet, order]) => [{ scenarioSet, order }, order ? `${scenarioSet}; ${order}` : scenarioSet]);
}

function drawSections(main, data) {
  const options = studies(data);
  const hidden = new Set();
  let study = options[0][0];
  main
    .append("nav")
    .selectAll("a")
    .data(SECTIONS)
    .join("a")
    .attr("href", ({ id }) => `#${id}`)
    .text(({ title }) => title);
  const controls = main.append("div").attr("class", "controls");
  const sections = SECTIONS.map((section) => addSection(main, section));
  const empty = main.insert("p", "section").text("Tick an algorithm that ran on this scenario set.");
  let width = 0;

  function draw() {
    const view = viewOf(data, study, hidden);
    const nothing = view.algorithms.length === 0;
    width = main.node().clientWidth;
    empty.property("hidden", !nothing);
    main.selectAll("section").property("hidden", nothing);
    for (const show of nothing ? [] : sections) show(view);
  }

  dropDown(
    controls,
    data.grid.some(({ order }) => order) ? "Scenario set and order" : "Scenario set",
    options,
    study,
    (value) => {
      study = value;
      draw();
    },
  );
  for (const { name } of data.algorithms) {
    checkBox(controls, name, true, (ticked) => {
      if (ticked) hidden.delete(name);
      else hidden.add(name);
      draw();
    });
  }
  draw();
  let pending;
  addEventListener("resize", () => {
    clearTimeout(pending);
    if (main.node().clientWidth !== width) pending = setTimeout(draw, 150);
  });
}

const data = await embeddedData();
nameRuns(data.instances);
const main = d3.select("main").text("");
document.title = data.title;
drawSummary(main, data);
if (data.grid.length > 0) drawSections(main, data);
main.attr("aria-busy", false);
