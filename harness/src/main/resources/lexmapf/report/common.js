// The instances on which several algorithms all have a plan, so that their means can be compared.

import { count, whole } from "report/formats.js";
import { runsOn } from "report/view.js";

/** An algorithm is strong if it has a plan on this share of the instances on which anyone has. */
const NEARLY_ALL = 0.9;

function hasValue(instance, algorithm) {
  const runs = runsOn(instance, algorithm);
  return runs.length > 0 && runs.every((run) => Number.isFinite(run.suboptimality));
}

export function commonInstances(instances, algorithms) {
  return instances.filter((instance) => algorithms.every((algorithm) => hasValue(instance, algorithm)));
}

function strongAlgorithms({ instances, algorithms }) {
  const solved = instances.filter((instance) => algorithms.some((algorithm) => hasValue(instance, algorithm)));
  return algorithms.filter((algorithm) => commonInstances(solved, [algorithm]).length >= NEARLY_ALL * solved.length);
}

/** One weak algorithm would leave only the easiest instances, so it is left out at first. */
export function algorithmChoice(view) {
  const strong = strongAlgorithms(view).length;
  const options = [
    ["strong", "Those that nearly always have a plan"],
    ["all", "All that are ticked"],
  ];
  return { title: "Algorithms", options: strong > 1 && strong < view.algorithms.length ? options : options.slice(1) };
}

export function shownAlgorithms(view, choice) {
  return choice === "strong" ? strongAlgorithms(view) : view.algorithms;
}

export function overCommon(common, all) {
  return `Means are over the instances on which all shown algorithms have a plan with a known cost at this limit: ${whole(common.length)} of ${count(all.length, "instance")}.`;
}

/** A linear axis from 1, with room above the highest value. */
export function suboptimalityScale(highest, height) {
  return d3.scaleLinear([1, Math.max(highest ?? 1, 1.004)], [height - 5, 3]).nice(4);
}

export function suboptimalityAxis(scale) {
  return d3.axisLeft(scale).ticks(4);
}
