// A table that shows its first rows and exports them all.

import { downloadButton } from "page/download.js";
import { csv, latex } from "report/exports.js";
import { whole } from "report/formats.js";

const FIRST_ROWS = 12;
const MORE_ROWS = 500;

function entry(column, row) {
  const value = column.value(row) ?? "";
  return typeof value === "number" ? value.toFixed(column.digits ?? 0) + (column.suffix?.(row) ?? "") : value;
}

/**
 * A column is {title, value(row)}. It may have digits after the point, a suffix(row) for its number,
 * marked(row), pick(row) for a click, and prose, which lets its text wrap. `name` names the
 * exported files.
 */
export function table(parent, name, columns, rows) {
  const header = columns.map((column) => column.title);
  const numeric = columns.map((column) => rows.some((row) => Number.isFinite(column.value(row))));
  const values = () => rows.map((row) => columns.map((column) => entry(column, row)));
  const box = parent.append("div").attr("data-table", name);
  const element = box.append("div").attr("class", "scroll").attr("tabindex", 0).append("table");
  element
    .append("thead")
    .append("tr")
    .selectAll("th")
    .data(header)
    .join("th")
    .classed("number", (_, i) => numeric[i])
    .text(String);
  const body = element.append("tbody");
  const controls = box.append("div").attr("class", "controls");
  downloadButton(controls, "CSV", `${name}.csv`, () => csv(header, values()));
  downloadButton(controls, "LaTeX", `${name}.tex`, () => latex(header, values(), numeric));
  const more = controls.append("button").attr("type", "button");

  function show(from, to) {
    for (const row of rows.slice(from, to)) {
      body
        .append("tr")
        .selectAll("td")
        .data(columns)
        .join("td")
        .classed("number", (_, i) => numeric[i])
        .classed("prose", (column) => column.prose)
        .classed("marked", (column) => column.marked?.(row))
        .classed("pickable", (column) => column.pick)
        .on("click", (_, column) => column.pick?.(row))
        .text((column) => entry(column, row));
    }
    if (to >= rows.length) more.remove();
    more.text(`Show more (${whole(to)} of ${whole(rows.length)} rows)`);
    more.on("click", () => show(to, to + MORE_ROWS));
  }
  show(0, FIRST_ROWS);
}

/** Columns that show fields of the rows as they are, from {title: field}. */
export function fields(titles) {
  return Object.entries(titles).map(([title, field]) => ({ title, value: (row) => row[field] }));
}
