// A grid map as drawn. A place is a square's index, row by row.

import { shadeOf } from "animation/shade.js";

const WALL = "#59636e";

function picture({ width, height, rows }, costs, shade) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pixels = new ImageData(width, height);
  const colours = new Map();
  let vertex = 0;
  for (let square = 0; square < width * height; square++) {
    const open = rows[Math.floor(square / width)][square % width] === ".";
    const cost = open ? (costs?.[vertex++] ?? "none") : "wall";
    if (!colours.has(cost)) {
      const { r, g, b } = d3.rgb(open ? (shade?.(cost) ?? "white") : WALL);
      colours.set(cost, [r, g, b, 255]);
    }
    pixels.data.set(colours.get(cost), 4 * square);
  }
  canvas.getContext("2d").putImageData(pixels, 0, 0);
  return canvas.toDataURL();
}

export function gridDrawing(grid) {
  const { width, height } = grid;
  return {
    width,
    height,
    radius: Math.max(0.42, Math.max(width, height) / 220),
    lane: 0.09,
    position: (square) => [(square % width) + 0.5, Math.floor(square / width) + 0.5],
    describe: (square) => `(${square % width}, ${Math.floor(square / width)})`,
    draw(parent, costs) {
      const shade = costs && shadeOf(costs, "#fffdf8", "#ecc083");
      parent
        .append("image")
        .attr("width", width)
        .attr("height", height)
        .attr("href", picture(grid, costs, shade))
        .attr("image-rendering", "optimizeSpeed")
        .style("image-rendering", "pixelated");
      return shade;
    },
  };
}
