// What is wrong with an invalid plan, in words and on the map.

const RED = "#cf222e";

export function describeFault(parent, { fault, collision }) {
  const marked = !collision
    ? ""
    : fault.startsWith(collision.text)
      ? " The red ring marks this collision."
      : ` The red ring marks its first collision: ${collision.text}.`;
  parent.append("p").attr("class", "fault").text(`This plan is invalid: ${fault}.${marked}`);
}

/** A ring around the shared vertex, or around both ends of a swap. */
export function markCollision(parent, drawing, { places, text }) {
  const [[x1, y1], [x2, y2]] = places.map((place) => drawing.position(place));
  parent
    .append("circle")
    .attr("class", "collision")
    .attr("cx", (x1 + x2) / 2)
    .attr("cy", (y1 + y2) / 2)
    .attr("r", Math.hypot(x2 - x1, y2 - y1) / 2 + Math.max(1.35 * drawing.radius, drawing.width / 60))
    .attr("fill", "none")
    .attr("stroke", RED)
    .attr("stroke-width", drawing.radius / 3)
    .append("title")
    .text(text);
}
