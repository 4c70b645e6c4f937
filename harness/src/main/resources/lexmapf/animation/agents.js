// The agents on the map: a route, a square at the goal and a numbered disc each.

import { rectangle } from "page/canvas.js";

/** Hues a golden angle apart, dark enough for white numbers and for the shaded map. */
function colourOf(agent) {
  return d3.hcl(250 + agent * 137.508, 60, agent % 2 ? 52 : 40).formatHex();
}

function positionAt(drawing, path, time) {
  const step = Math.floor(time);
  const at = (t) => drawing.position(path[Math.min(t, path.length - 1)]);
  return d3.interpolateArray(at(step), at(step + 1))(time - step);
}

/** Returns the group of routes, and a function that moves the agents to a time. */
export function drawAgents(parent, drawing, { paths, goals }) {
  const { radius } = drawing;
  const routes = parent.append("g").attr("fill", "none").attr("stroke-linejoin", "round");
  paths.forEach((path, agent) => {
    // Routes that share a corridor lie side by side.
    const shift = (((agent * 3) % 5) - 2) * drawing.lane;
    routes
      .append("path")
      .attr("d", d3.line()(path.map((place) => drawing.position(place).map((value) => value + shift))))
      .attr("stroke", colourOf(agent))
      .attr("stroke-width", radius / 3.5)
      .attr("opacity", 0.75);
    const [x, y] = drawing.position(goals[agent]);
    rectangle(parent, x - radius, y - radius, 2 * radius, 2 * radius)
      .attr("fill", "none")
      .attr("stroke", colourOf(agent))
      .attr("stroke-width", radius / 3.5);
  });
  const discs = parent.append("g").selectAll("g").data(paths).join("g").attr("class", "agent");
  discs
    .append("circle")
    .attr("r", 10)
    .attr("fill", (_, agent) => colourOf(agent))
    .attr("stroke", "white");
  discs
    .append("text")
    .attr("dy", "0.35em")
    .attr("text-anchor", "middle")
    .attr("font-size", paths.length > 100 ? 9 : 12)
    .attr("fill", "white")
    .text((_, agent) => agent);
  discs
    .append("title")
    .text(
      (path, agent) =>
        `Agent ${agent}: ${drawing.describe(path[0])} to ${drawing.describe(path.at(-1))}, arrives at step ${path.length - 1}`,
    );
  function moveTo(time) {
    discs.attr("transform", (path) => `translate(${positionAt(drawing, path, time)}) scale(${radius / 10})`);
  }
  return { routes, moveTo };
}
