// Two algorithms on the same instances. The statistics are those of `lexmapf compare`.

import { figure } from "report/figure.js";
import { count, whole } from "report/formats.js";
import { MEASURE_CHOICE, MEASURES } from "report/measures.js";
import { drawScatter, isKnown, pairedRuns } from "report/scatter.js";
import { note } from "report/section.js";
import { fields, table } from "report/table.js";

function probability({ p }) {
  return p < 1e-300 ? "< 1e-300" : d3.format(p < 0.001 ? ".1e" : ".2r")(p);
}

function ratio(estimate, digits) {
  if (!estimate) return "";
  const text = d3.format(`.${digits}r`);
  return text(estimate.ratio) + (estimate.low ? ` (${text(estimate.low)} to ${text(estimate.high)})` : "");
}

function rowsOf(pair) {
  const achieved = MEASURES.map(({ name, rate }) => {
    const { both, neither, byInstance, byScenario, time, open } = pair[rate];
    return {
      name,
      ...byInstance,
      ties: both + neither,
      unknown: open.instances,
      mayGo: open.instances > 0 ? `${whole(open.mayBeOnlyA)} : ${whole(open.mayBeOnlyB)}` : "",
      byInstance,
      byScenario,
      ratio: time ? `time: ${ratio(time, 3)}` : "",
    };
  });
  const { wins, ties, losses, byScenario, firstCost, unknown } = pair.cost;
  const first = firstCost ? `first cost: ${ratio(firstCost, 4)}` : "";
  return [...achieved, { name: "Lexicographic cost", a: wins, b: losses, ties, unknown, byScenario, ratio: first }];
}

function drawTables(body, view, pair) {
  const columns = [
    ...fields({ Measure: "name", "A better": "a", Ties: "ties", "B better": "b" }),
    { title: "p by instance", value: (row) => row.byInstance && probability(row.byInstance) },
    { title: "Scenarios A : B", value: ({ byScenario }) => `${whole(byScenario.a)} : ${whole(byScenario.b)}` },
    { title: "p by scenario", value: (row) => probability(row.byScenario) },
    ...fields({ "A / B (95% interval)": "ratio", Unknown: "unknown", "May go to A : B": "mayGo" }),
  ];
  note(body, `A is ${pair.a} and B is ${pair.b}, on ${count(pair.instances, "instance")}; ${view.setting}.`);
  table(body, `head-to-head${view.suffix}`, columns, rowsOf(pair));
  note(
    body,
    "Each p is from an exact two-sided sign test, which by instance is McNemar's. The instances of a scenario share agents, so quote the p by scenario. " +
      "Ratios are geometric means where both got that far, and their intervals count whole scenarios. Costs are compared where both have a plan. An instance counts once, whatever its seeds, and an unknown one is in no p or ratio.",
  );
  if (pair.cost.decidedBy.length === 0) return;
  body.append("h3").text("The objective that decided between the costs");
  const decisions = fields({ Priority: "objective", Objective: "name", "A better": "wins", "B better": "losses" });
  table(body, `deciding-objectives${view.suffix}`, decisions, pair.cost.decidedBy);
}

export const headToHead = {
  id: "head-to-head",
  title: "Head to head",
  choices(view) {
    const ticked = new Set(view.algorithms.map(({ name }) => name));
    const pairs = view.summary.pairs.filter(({ a, b }) => ticked.has(a) && ticked.has(b));
    const options = pairs.map((pair) => [pair, `${pair.a} against ${pair.b}`]);
    return { pair: { title: "Pair", options }, measure: MEASURE_CHOICE };
  },
  draw(body, view, { pair, measure }) {
    if (!pair) return note(body, "This needs two algorithms.");
    const algorithms = [pair.a, pair.b].map((wanted) => view.algorithms.find(({ name }) => name === wanted));
    const unknown = pairedRuns(view.instances, algorithms).filter((runs) => !isKnown(runs, measure)).length;
    const caption =
      `Wall-clock time to ${measure.rate} (${measure.meaning}), process start included; ${view.setting}. ` +
      `Each point is an instance, or one of its seeds, and above the diagonal ${pair.a} is faster. Any dotted lines mark a factor of 10. ` +
      "Time-outs and other failures stand on the grey edges." +
      (unknown > 0 ? ` Not drawn, since a side is unknown: ${count(unknown, "point")}.` : "");
    figure(body, `${measure.rate}-times${view.suffix}`, caption, (svg, width) =>
      drawScatter(svg, width, view, algorithms, measure),
    );
    drawTables(body, view, pair);
  },
};
