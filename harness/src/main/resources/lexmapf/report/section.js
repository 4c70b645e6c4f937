// A section of the report: its choices, and a body that is drawn again when one changes.

import { dropDown } from "page/controls.js";

/**
 * A section is {id, title, choices(view), draw(body, view, chosen)}. A choice is {title, options}.
 * `chosen` outlives the view, so that a choice survives a change of scenario set or of width.
 */
export function addSection(parent, section) {
  const element = parent.append("section").attr("id", section.id);
  element.append("h2").text(section.title);
  const controls = element.append("div").attr("class", "controls");
  const body = element.append("div");
  const chosen = {};

  return (view) => {
    const draw = () => section.draw(body.text(""), view, chosen);
    controls.text("");
    for (const [key, { title, options }] of Object.entries(section.choices?.(view) ?? {})) {
      if (!options.some(([value]) => value === chosen[key])) chosen[key] = options[0]?.[0];
      dropDown(controls, title, options, chosen[key], (value) => {
        chosen[key] = value;
        draw();
      });
    }
    draw();
  };
}

export function oneOf(title, values) {
  return { title, options: values.map((value) => [value, String(value)]) };
}

/** A choice of one value, or of null for all of them. */
export function allOrOneOf(title, values) {
  const { options } = oneOf(title, values);
  return { title, options: values.length > 1 ? [[null, "All"], ...options] : options };
}

/** The rows whose fields have the chosen values. */
export function matching(rows, wanted) {
  const fixed = Object.entries(wanted).filter(([, value]) => value !== null);
  return rows.filter((row) => fixed.every(([field, value]) => row[field] === value));
}

export function note(parent, text) {
  parent.append("p").attr("class", "note").text(text);
}
