// What became of the cells, and why some failed.

import { whole } from "report/formats.js";
import { note } from "report/section.js";
import { fields, table } from "report/table.js";
import { distinct } from "report/view.js";

function drawCounts(body, data) {
  const runs = data.instances.flatMap((instance) => instance.runs);
  const counts = d3.rollup(
    runs,
    (group) => group.length,
    (run) => run.algorithm,
    (run) => run.result,
  );
  const seen = new Set(distinct(runs, "result"));
  const columns = data.results
    .filter((result) => seen.has(result))
    .map((result) => ({ title: result, value: ({ name }) => counts.get(name)?.get(result) ?? 0 }));
  table(body, "results", [...fields({ Algorithm: "name" }), ...columns], data.algorithms);
}

export const failures = {
  id: "failures",
  title: "Failures",
  draw(body, { data }) {
    note(body, "Cells by result, over the whole sweep: every scenario set, order and algorithm.");
    drawCounts(body, data);
    if (data.failures.length === 0) {
      note(body, "No cell crashed, ran out of memory or returned an invalid plan.");
    } else {
      const listed =
        data.failures.length < data.causes ? `: the commonest ${data.failures.length} of ${whole(data.causes)}` : "";
      body.append("h3").text(`Causes${listed}`);
      const prose = (title, field) => ({ title, value: (failure) => failure[field], prose: true });
      const columns = fields({ Algorithm: "algorithm", Status: "status", Cells: "cells" });
      table(
        body,
        "causes",
        [
          ...columns,
          prose("Cause", "cause"),
          prose("First seen on", "instance"),
          ...fields({ "Its cell": "cell" }),
          prose("End of its standard error", "stderrTail"),
        ],
        data.failures,
      );
    }
    if (data.commands.length > 0) {
      body.append("h3").text("What to run next");
      note(body, "If the sweep had --conf flags, add them: they are not stored.");
    }
    for (const { purpose, command } of data.commands) {
      note(body, purpose);
      body.append("pre").text(command);
    }
  },
};
