// Each algorithm's cost vector, on the instances where all succeeded.

import { count, vector, whole } from "report/formats.js";
import { allOrOneOf, matching, note } from "report/section.js";
import { fields, table } from "report/table.js";
import { runsOn } from "report/view.js";

/** A randomised solver shows its first seed, never the best of several. */
function runOf(instance, algorithm) {
  return runsOn(instance, algorithm)[0];
}

function allSucceeded(view, instance) {
  return view.algorithms.every((algorithm) => runOf(instance, algorithm)?.cost);
}

function costColumn(algorithm, onPick) {
  const run = (instance) => runOf(instance, algorithm);
  const marks = ({ best, completionSeconds }) => (best ? "" : "*") + (Number.isFinite(completionSeconds) ? "" : "†");
  return {
    title: algorithm.name,
    value: (instance) => vector(run(instance).cost) + marks(run(instance)),
    marked: (instance) => !run(instance).best,
    pick: (instance) => onPick(run(instance).cell),
  };
}

function drawAgreement(body, view, instances) {
  const columns = [
    { title: "Algorithm", value: (algorithm) => algorithm.name },
    { title: "Exact", value: (algorithm) => (algorithm.exact ? "yes" : "no") },
    { title: "Instances", value: () => instances.length },
    { title: "Best known cost", value: (algorithm) => instances.filter((i) => runOf(i, algorithm).best).length },
    { title: "Worse", value: (algorithm) => instances.filter((i) => !runOf(i, algorithm).best).length },
  ];
  body.append("h3").text("Agreement, over all of those instances");
  table(body, `agreement${view.suffix}`, columns, view.algorithms);
}

/** As in the paper's tables, what every row shares has no column. */
function placeColumns(rows, named) {
  const scenario = ({ map, scenario }) => (scenario.startsWith(`${map}-`) ? scenario.slice(map.length + 1) : scenario);
  const varying = fields({ Agents: "agents", Objectives: "objectives" }).filter(
    ({ value }) => new Set(rows.map(value)).size > 1,
  );
  const costs = named ? [] : [{ title: "Costs", value: (instance) => vector(instance.objectiveNames) }];
  return [...fields({ Map: "map" }), { title: "Scenario", value: scenario }, ...varying, ...costs];
}

function drawCosts(body, view, rows) {
  const names = new Set(rows.map((instance) => vector(instance.objectiveNames)));
  const longest = d3.greatest(names, (text) => text.length);
  const named = [...names].every((text) => text === longest || longest.startsWith(`${text.slice(0, -1)}, `));
  const holder = body.append("div");
  note(
    body,
    `${named ? `Costs stand in the order ${longest}. ` : ""}* Worse than the best plan that any algorithm found. ` +
      "† The search did not end within the limit. A solver with several seeds shows its first. Click a cost for the command that animates its plan.",
  );
  const command = body.append("pre").property("hidden", true);
  const show = (cell) => command.property("hidden", false).text(`${view.data.animate} ${cell}`);
  const costs = view.algorithms.map((algorithm) => costColumn(algorithm, show));
  table(holder, `optimality${view.suffix}`, [...placeColumns(rows, named), ...costs], rows);
}

const SCENARIOS = new Map([
  [false, "First of each map"],
  [true, "All"],
]);

export const optimality = {
  id: "optimality",
  title: "Optimality",
  choices: (view) => ({
    agents: allOrOneOf("Agents", view.agents),
    objectives: allOrOneOf("Objectives", view.objectives),
    every: { title: "Scenarios", options: [...SCENARIOS] },
  }),
  draw(body, view, { agents, objectives, every }) {
    const chosen = matching(view.instances, { agents, objectives });
    const keys = ["objectives", "agents", "map"].map((field) => (instance) => instance[field]);
    const instances = d3.sort(
      chosen.filter((instance) => allSucceeded(view, instance)),
      keys[0],
      keys[1],
    );
    const span = (field) => `${field}: ${[...new Set(d3.extent(instances, (i) => i[field]))].join(" to ")}`;
    const found = `All ticked algorithms have a cost on ${whole(instances.length)} of ${count(chosen.length, "instance")}`;
    if (instances.length === 0) return note(body, `${found}. Untick the weakest at the top to compare the others.`);
    note(body, `${found} (${span("agents")}; ${span("objectives")}); ${view.setting}. These are their cost vectors.`);
    const firsts = d3.flatRollup(instances, ([first]) => first, ...keys).map((group) => group.at(-1));
    drawCosts(body, view, every ? instances : firsts);
    drawAgreement(body, view, instances);
  },
};
