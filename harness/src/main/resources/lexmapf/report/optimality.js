// Each algorithm's cost vector, on the instances where all succeeded.

import { count, vector } from "report/formats.js";
import { allOrOneOf, matching, note } from "report/section.js";
import { fields, table } from "report/table.js";
import { runOf } from "report/view.js";

function allSucceeded(view, instance) {
  return view.algorithms.every((algorithm) =>
    Number.isFinite(runOf(instance, algorithm)?.successSeconds),
  );
}

function costColumn(algorithm) {
  const run = (instance) => runOf(instance, algorithm);
  const marks = ({ best, completionSeconds }) =>
    (best ? "" : "*") + (Number.isFinite(completionSeconds) ? "" : "†");
  return {
    title: algorithm.name,
    value: (instance) => vector(run(instance).cost) + marks(run(instance)),
    marked: (instance) => !run(instance).best,
    hint: (instance) => `cell ${run(instance).cell}`,
  };
}

function drawAgreement(body, view, instances) {
  const columns = [
    { title: "Algorithm", value: (algorithm) => algorithm.name },
    { title: "Exact", value: (algorithm) => (algorithm.exact ? "yes" : "no") },
    { title: "Instances", value: () => instances.length },
    {
      title: "Best known cost",
      value: (algorithm) => instances.filter((i) => runOf(i, algorithm).best).length,
    },
    {
      title: "Worse",
      value: (algorithm) => instances.filter((i) => !runOf(i, algorithm).best).length,
    },
  ];
  body.append("h3").text("Agreement, over all of those instances");
  table(body, "agreement", columns, view.algorithms);
}

export const optimality = {
  id: "optimality",
  title: "Optimality",
  choices: (view) => ({
    agents: allOrOneOf("Agents", view.agents),
    objectives: allOrOneOf("Objectives", view.objectives),
    every: {
      title: "Scenarios",
      options: [
        [false, "First of each map"],
        [true, "All"],
      ],
    },
  }),
  draw(body, view, { agents, objectives, every }) {
    const chosen = matching(view.instances, { agents, objectives });
    const instances = d3.sort(
      chosen.filter((instance) => allSucceeded(view, instance)),
      (i) => i.objectives,
      (i) => i.agents,
    );
    if (instances.length === 0) {
      return note(
        body,
        "There is no such instance on which all ticked algorithms succeeded. Untick the weakest at the top to compare the others.",
      );
    }
    const firsts = d3.flatRollup(
      instances,
      ([first]) => first,
      (i) => i.objectives,
      (i) => i.agents,
      (i) => i.map,
    );
    const place = fields({
      Map: "map",
      Scenario: "scenario",
      Agents: "agents",
      Objectives: "objectives",
    });
    const names = new Set(instances.map((instance) => instance.objectiveNames.join(", ")));
    const longest = d3.greatest(names, (text) => text.length);
    const named = [...names].every((text) => longest.startsWith(text));
    if (!named)
      place.push({ title: "Costs", value: (instance) => vector(instance.objectiveNames) });
    note(
      body,
      `Cost vectors${named ? ` (${longest})` : ""} where all ticked algorithms succeeded: ${count(instances.length, "instance")} of ${chosen.length}; ${view.setting}. ` +
        "* Lexicographically worse than the best plan that any algorithm found. † The search did not end within the limit.",
    );
    table(
      body,
      "optimality",
      [...place, ...view.algorithms.map(costColumn)],
      every ? instances : firsts.map((group) => group.at(-1)),
    );
    drawAgreement(body, view, instances);
  },
};
