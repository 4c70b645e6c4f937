// Builds the animation of one plan.

import { drawAgents } from "animation/agents.js";
import { describeFault, markCollision } from "animation/fault.js";
import { gridDrawing } from "animation/grid.js";
import { addPlayer } from "animation/player.js";
import { roadmapDrawing } from "animation/roadmap.js";
import { drawKey, KEY_HEIGHT } from "animation/shade.js";
import { createSvg, groupAt, label, rectangle, setSize } from "page/canvas.js";
import { checkBox, dropDown } from "page/controls.js";
import { embeddedData } from "page/data.js";
import { downloadButton, svgFile } from "page/download.js";

const data = await embeddedData();
const drawing = data.drawing.rows ? gridDrawing(data.drawing) : roadmapDrawing(data.drawing);
const main = d3.select("main").text("");
document.title = data.title;
main.append("h1").text(data.title);
if (data.fault) {
  describeFault(main, data);
} else {
  const totals = data.objectives.map(({ name, total }) => `${name} ${total}`);
  main
    .append("p")
    .attr("class", "note")
    .text(`Cost: ${totals.join(", ")}.`);
}
const playing = main.append("div").attr("class", "controls");
const looking = main.append("div").attr("class", "controls");

const room = Math.max(main.node().clientWidth, 440);
const scale = Math.min(room / drawing.width, 640 / drawing.height);
const [width, height] = [Math.max(drawing.width * scale, 440), drawing.height * scale];
const svg = setSize(createSvg(data.title), width, height + KEY_HEIGHT);
main
  .append("div")
  .attr("class", "stage")
  .append(() => svg.node());
const zoomed = svg.append("g");
const world = groupAt(zoomed, (width - drawing.width * scale) / 2, 0)
  .append("g")
  .attr("transform", `scale(${scale})`);
const floor = world.append("g");
const { routes, moveTo } = drawAgents(world, drawing, data);
if (data.collision) markCollision(world, drawing, data.collision);
const footer = groupAt(svg, 0, height);
rectangle(footer, 0, 0, width, KEY_HEIGHT).attr("fill", "white");
const clock = label(footer, "", 10, 21, { size: 13, anchor: "start" });
const key = footer.append("g");
const frame = [
  [0, 0],
  [width, height],
];
svg.call(
  d3
    .zoom()
    .extent(frame)
    .translateExtent(frame)
    .scaleExtent([1, 64])
    .on("zoom", ({ transform }) => zoomed.attr("transform", transform)),
);

function shadeBy(objective) {
  const shade = drawing.draw(floor.text(""), objective?.costs);
  key.text("");
  if (objective) drawKey(key, objective.name, shade, width);
}

addPlayer(playing, data.collision?.time ?? 0, d3.max(data.paths, (path) => path.length - 1) ?? 0, (time) => {
  moveTo(time);
  clock.text(`Step ${Math.round(time)}`);
});
const layers = [...data.objectives.map((objective) => [objective, objective.name]), [null, "None"]];
dropDown(looking, "Layer", layers, data.objectives[data.shaded], shadeBy);
checkBox(looking, "Routes", true, (shown) => routes.attr("display", shown ? null : "none"));
downloadButton(looking, "SVG", "plan.svg", () => svgFile(svg));
shadeBy(data.objectives[data.shaded]);
main
  .append("p")
  .attr("class", "note")
  .text(`Discs are agents and squares their goals. Scroll or pinch to zoom. ${data.drawing.remark ?? ""}`);
main.attr("aria-busy", false);
