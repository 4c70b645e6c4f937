// How the sweep was run.

import { table } from "report/table.js";

export const provenance = {
  id: "provenance",
  title: "How the sweep was run",
  draw(body, { data }) {
    const columns = [
      { title: "Setting", value: (fact) => fact.name },
      { title: "Value", value: (fact) => fact.value, prose: true },
    ];
    table(body, "provenance", columns, data.facts);
    if (data.sweepFile) {
      body.append("h3").text("Sweep file");
      body.append("pre").text(data.sweepFile);
    }
  },
};
