// What the figures see: one scenario set, one priority order and the algorithms that are ticked.

import { seconds } from "report/formats.js";
import { matching } from "report/section.js";

/** Okabe and Ito's colour-blind-safe colours. Markers and dashes tell them apart in grey. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const SYMBOLS = [d3.symbolCircle, d3.symbolSquare, d3.symbolTriangle, d3.symbolDiamond, d3.symbolCross];
const DASHES = [null, null, "5 2", "2 2", "6 2 1.5 2", "8 3"];

export function styleOf(index) {
  return {
    colour: COLOURS[index % COLOURS.length],
    symbol: SYMBOLS[index % SYMBOLS.length],
    dash: DASHES[index % DASHES.length],
  };
}

export function distinct(rows, field) {
  return [...new Set(rows.map((row) => row[field]))];
}

export function viewOf(data, { scenarioSet, order }, hidden) {
  const grid = matching(data.grid, { scenarioSet, order }).filter((row) => !hidden.has(row.algorithm));
  const present = new Set(distinct(grid, "algorithm"));
  const instances = matching(data.instances, { scenarioSet, order });
  const styled = data.algorithms.map((algorithm, index) => ({ ...algorithm, ...styleOf(index) }));
  const setting = [`scenario set ${scenarioSet}`, `time limit ${seconds(data.timeLimit)}`];
  if (order) setting.push(`order ${order}`);
  return {
    data,
    grid,
    instances,
    setting: setting.join(", "),
    suffix: instances.length < data.instances.length ? `-${scenarioSet} ${order}`.trim() : "",
    algorithms: styled.filter((algorithm) => present.has(algorithm.name)),
    maps: distinct(instances, "map"),
    agents: d3.sort(distinct(instances, "agents")),
    agentsOn: d3.rollup(
      instances,
      (own) => d3.sort(distinct(own, "agents")),
      (instance) => instance.map,
    ),
    summary: matching(data.studies, { scenarioSet, order })[0],
    objectives: d3.sort(distinct(instances, "objectives")),
  };
}

/** An algorithm's runs on an instance: one for each seed, or none if the sweep has no such cell. */
export function runsOn(instance, algorithm) {
  return instance.runs.filter((run) => run.algorithm === algorithm.name);
}

export function runsOf(instances, algorithm) {
  return instances.flatMap((instance) => runsOn(instance, algorithm));
}
