// An SVG drawing that needs no style sheet, and text that fits in it.

export const INK = "#1f2328";
export const FAINT = "#59636e";
const FONT = "Helvetica, Arial, sans-serif";
const ruler = document.createElement("canvas").getContext("2d");

export function createSvg(title) {
  return d3
    .create("svg")
    .attr("role", "img")
    .attr("aria-label", title)
    .attr("font-family", FONT)
    .attr("font-size", 11)
    .attr("fill", INK);
}

export function setSize(svg, width, height) {
  return svg.attr("width", width).attr("height", height).attr("viewBox", [0, 0, width, height]);
}

export function textWidth(text, size = 11, weight = "normal") {
  ruler.font = `${weight} ${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

/** Adds text. Past `room` pixels it shrinks, and then loses its middle: names differ at the ends. */
export function label(parent, text, x, y, options = {}) {
  const { size = 11, weight = "normal", anchor = "middle", room = Infinity } = options;
  const fitted = Math.max(Math.min(size, (size * room) / textWidth(text, size, weight)), 8);
  const letters = [...text];
  let shown = text;
  for (let keep = Math.min(letters.length >> 1, 80); keep > 0; keep--) {
    if (textWidth(shown, fitted, weight) <= room + 1) break;
    shown = `${letters.slice(0, keep).join("")}…${letters.slice(-keep).join("")}`;
  }
  const element = parent
    .append("text")
    .attr("x", x)
    .attr("y", y)
    .attr("text-anchor", anchor)
    .attr("font-size", fitted)
    .attr("font-weight", weight)
    .text(shown);
  if (shown !== text) element.append("title").text(text);
  return element;
}

/** Adds text that reads upwards, centred on (x, y). */
export function uprightLabel(parent, text, x, y, options) {
  return label(parent, text, 0, 0, options).attr("transform", `translate(${x},${y}) rotate(-90)`);
}

export function groupAt(parent, x, y) {
  return parent.append("g").attr("transform", `translate(${x},${y})`);
}

export function rectangle(parent, x, y, width, height) {
  return parent.append("rect").attr("x", x).attr("y", y).attr("width", width).attr("height", height);
}
