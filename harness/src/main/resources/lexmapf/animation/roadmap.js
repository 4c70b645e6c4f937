// A roadmap as drawn. Its file has no coordinates, so forces lay it out, the same way each time.

import { shadeOf } from "animation/shade.js";
import { FAINT, label } from "page/canvas.js";

const LINK = 30;
const MARGIN = 16;
const MOST_NAMED = 150;

function layOut({ names, edges }) {
  const nodes = names.map((name) => ({ name }));
  const links = edges.map(([source, target]) => ({ source, target }));
  d3.forceSimulation(nodes)
    .force("link", d3.forceLink(links).distance(LINK))
    .force("charge", d3.forceManyBody().strength(-60))
    .force("x", d3.forceX().strength(0.02))
    .force("y", d3.forceY().strength(0.03))
    .stop()
    .tick(nodes.length > 1000 ? 100 : 300);
  const [left, top] = [d3.min(nodes, (node) => node.x), d3.min(nodes, (node) => node.y)];
  return nodes.map(({ x, y }) => [x - left + MARGIN, y - top + MARGIN]);
}

/** Half an arrow, to one side of the straight line, so that both directions of a pair show. */
function harpoon([x1, y1], [x2, y2], radius) {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const [dx, dy] = [(x2 - x1) / length, (y2 - y1) / length];
  const at = (along, aside) => [x1 + dx * along - dy * aside * radius, y1 + dy * along + dx * aside * radius];
  return d3.line()([at(1.3 * radius, 0.45), at(length - 1.3 * radius, 0.45), at(length - 2 * radius, 0.85)]);
}

export function roadmapDrawing(roadmap) {
  const places = layOut(roadmap);
  const [width, height] = [0, 1].map((axis) => d3.max(places, (place) => place[axis]) + MARGIN);
  const radius = Math.max(4, Math.max(width, height) / 160);
  return {
    width,
    height,
    radius,
    lane: 0.08 * radius,
    position: (vertex) => places[vertex],
    describe: (vertex) => roadmap.names[vertex],
    draw(parent, costs) {
      const shade = costs && shadeOf(costs, "#c8d0d8", "#1f2328");
      roadmap.edges.forEach(([from, to], edge) => {
        parent
          .append("path")
          .attr("d", harpoon(places[from], places[to], radius))
          .attr("fill", "none")
          .attr("stroke", shade?.(costs[edge]) ?? "#afb8c1")
          .attr("stroke-width", radius / 7)
          .append("title")
          .text(`${roadmap.names[from]} → ${roadmap.names[to]}${costs ? `: ${costs[edge]}` : ""}`);
      });
      places.forEach(([x, y], vertex) => {
        const name = roadmap.names[vertex];
        parent
          .append("circle")
          .attr("cx", x)
          .attr("cy", y)
          .attr("r", radius / 2)
          .attr("fill", FAINT)
          .append("title")
          .text(name);
        if (places.length > MOST_NAMED) return;
        label(parent, name, 0, 0, { room: 80 })
          .attr("stroke", "white")
          .attr("stroke-width", 2)
          .attr("paint-order", "stroke")
          .attr("transform", `translate(${x},${y - 1.4 * radius}) scale(${radius / 11})`);
      });
      return shade;
    },
  };
}
