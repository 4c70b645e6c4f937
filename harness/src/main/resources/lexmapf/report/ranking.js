// The algorithms by reach: the most agents up to which every count of a scenario succeeded.

import { count } from "report/formats.js";
import { MEASURES } from "report/measures.js";
import { note } from "report/section.js";
import { fields, table } from "report/table.js";

function reachColumn(title, reachOf) {
  return {
    title,
    value: (row) => reachOf(row)?.agents,
    digits: 1,
    suffix(row) {
      const { agents, most, censored } = reachOf(row);
      return (most > agents ? ` to ${most.toFixed(1)}` : "") + (censored ? "+" : "");
    },
  };
}

function drawByMap(body, view, measure) {
  body.append("h3").text(`${measure.name} reach by map`);
  const columns = view.algorithms.map(({ name }) =>
    reachColumn(name, ({ standings }) => standings.find(({ algorithm }) => algorithm === name)?.[measure.rate]),
  );
  const places = fields({ Map: "map", Objectives: "objectives" });
  table(body, `reach-${measure.rate}${view.suffix}`, [...places, ...columns], view.summary.maps);
}

export const ranking = {
  id: "ranking",
  title: "Ranking",
  draw(body, view) {
    const { standings, commonInstances } = view.summary.ranking;
    const columns = [
      ...fields({ Rank: "rank", Algorithm: "algorithm" }),
      ...MEASURES.map(({ name, rate }) => reachColumn(`${name} reach`, (row) => row[rate])),
      { title: "Suboptimality", value: (row) => row.suboptimality, digits: 4 },
    ];
    const rows = standings.map((standing, index) => ({ ...standing, rank: view.summary.ranks[index] }));
    table(body, `ranking${view.suffix}`, columns, rows);
    note(
      body,
      "Reach is the most agents up to which every count of a scenario had a plan (success) or ended its search (completion), " +
        `as a mean over scenarios and objective counts; ${view.setting}. + It may be higher: on some scenarios, no count is known to fail. ` +
        "With unknown cells, a reach runs from its least to its most. Ranks go by the least, and ? marks one that could change. " +
        `Suboptimality is the mean on the ${count(commonInstances, "instance")} where all algorithms that show one have a plan of known cost.`,
    );
    const details = body.append("details");
    details.append("summary").text("Reach by map");
    for (const measure of MEASURES) drawByMap(details, view, measure);
  },
};
