// Speed and results by host.

import { FAINT, rectangle } from "page/canvas.js";
import { figure } from "report/figure.js";
import { count, percent } from "report/formats.js";
import { axes, panels } from "report/panels.js";
import { note } from "report/section.js";
import { legend } from "report/series.js";
import { fields, table } from "report/table.js";

const FLAGGED = "#d55e00";

function failedShare({ attempts, faults, lostTries }) {
  return (faults + lostTries) / (attempts + lostTries || 1);
}

const QUANTITIES = [
  { title: "Speed, of the fastest host's", value: (host) => host.speed ?? 0 },
  { title: "Tries that were faults or lost", value: failedShare },
];

/** A bar for each host, and names only in tooltips, so that hundreds fit. */
function drawBars(panel, hosts, { value }, width, height) {
  const x = d3.scaleBand(d3.range(hosts.length), [2, width]).paddingInner(width / hosts.length > 3 ? 0.2 : 0);
  const y = d3.scaleLinear([0, 1], [height, 3]);
  const yAxis = d3
    .axisLeft(y)
    .ticks(4)
    .tickFormat((share) => 100 * share);
  axes(panel, d3.axisBottom(x).tickValues([]), yAxis, width, height);
  hosts.forEach((host, index) => {
    rectangle(panel, x(index), y(value(host)), x.bandwidth(), height - y(value(host)))
      .attr("fill", host.finding ? FLAGGED : FAINT)
      .append("title")
      .text(`${host.host}: ${percent(value(host))}${host.finding && `, ${host.finding}`}`);
  });
}

function drawFigure(svg, width, hosts) {
  const swatch = (group) => rectangle(group, 0, -5, 12, 10).attr("fill", FLAGGED);
  const flagged = hosts.some(({ finding }) => finding);
  const top = flagged ? legend(svg, [{ text: "has a finding in the table", swatch }], width)[1] : 0;
  const layout = {
    width,
    top,
    minimum: 330,
    maximum: 640,
    aspect: 0.3,
    title: ({ title }) => title,
    xTitle: "Hosts, slowest first",
    yTitle: "Percent",
  };
  const bySpeed = d3.sort(hosts, ({ speed }) => speed ?? 0);
  return panels(svg, QUANTITIES, layout, (panel, quantity, w, h) => drawBars(panel, bySpeed, quantity, w, h));
}

export const hosts = {
  id: "hosts",
  title: "Hosts",
  draw(body, { data }) {
    const rows = data.hosts.map(({ row, speed, finding }) => ({ ...row, speed, finding }));
    if (rows.length === 0) return note(body, "No host has run a cell yet.");
    if (rows.length > 1) {
      const caption =
        `${count(rows.length, "host")}, over the whole sweep. Speed is measured on a fixed piece of work, ` +
        "and no time is rescaled by it. Point at a bar for its host.";
      figure(body, "hosts", caption, (svg, width) => drawFigure(svg, width, rows));
    }
    const columns = [
      ...fields({ Host: "host", Finding: "finding" }).map((column) => ({ ...column, marked: (host) => host.finding })),
      { title: "Speed (%)", value: ({ speed }) => speed && 100 * speed },
      ...fields({
        Attempts: "attempts",
        Successes: "successes",
        Completions: "completions",
        Faults: "faults",
        "Lost tries": "lostTries",
        "Set aside": "setAside",
        CPU: "cpuModel",
      }),
    ];
    table(body, "hosts", columns, rows);
    note(
      body,
      "Hosts with a finding come first, then the slowest. Faults are crashes, invalid plans and lack of memory. " +
        "Lost tries, and results that are set aside, count in no rate.",
    );
  },
};
