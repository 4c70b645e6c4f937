// Form controls.

/** A drop-down list of [value, label] pairs. With one pair there is no choice, and no control. */
export function dropDown(parent, title, options, selected, onChange) {
  if (options.length < 2) return;
  const label = parent.append("label");
  label.append("span").text(title);
  label
    .append("select")
    .attr("aria-label", title)
    .on("change", (event) => onChange(options[event.target.selectedIndex][0]))
    .selectAll("option")
    .data(options)
    .join("option")
    .property("selected", ([value]) => value === selected)
    .text(([, text]) => text);
}

export function checkBox(parent, title, checked, onChange) {
  const label = parent.append("label");
  label
    .append("input")
    .attr("type", "checkbox")
    .property("checked", checked)
    .on("change", (event) => onChange(event.target.checked));
  label.append("span").text(title);
}
