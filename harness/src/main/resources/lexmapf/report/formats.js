// Numbers as the report writes them.

export const whole = d3.format(",");
export const percent = d3.format(".1~%");

export function count(number, noun) {
  return `${whole(number)} ${noun}${number === 1 ? "" : "s"}`;
}

export function seconds(value) {
  return `${d3.format(".4~r")(value)} s`;
}

export function vector(cost) {
  return `(${cost.join(", ")})`;
}
