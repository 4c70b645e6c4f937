// Play, pause and scrub.

import { dropDown } from "page/controls.js";

const SPEEDS = [1, 2, 4, 8, 16, 64];

/** Calls `show(time)` whenever the time changes. While playing, time runs between the steps. */
export function addPlayer(parent, start, end, show) {
  const button = parent.append("button").attr("type", "button").attr("id", "play");
  const slider = parent.append("input").attr("type", "range").attr("aria-label", "Time step").attr("max", end);
  const output = parent.append("output");
  let speed = end > 200 ? 16 : 4;
  let time = 0;
  let timer = null;

  function seek(to) {
    time = Math.min(to, end);
    slider.property("value", Math.round(time));
    output.text(`Step ${Math.round(time)} of ${end}`);
    show(time);
  }

  function pauseAt(step) {
    timer?.stop();
    timer = null;
    button.text("Play");
    seek(step);
  }

  function play() {
    let before = 0;
    if (time === end) seek(0);
    button.text("Pause");
    timer = d3.timer((elapsed) => {
      seek(time + (speed * (elapsed - before)) / 1000);
      before = elapsed;
      if (time === end) pauseAt(end);
    });
  }

  button.on("click", () => (timer ? pauseAt(Math.round(time)) : play()));
  slider.on("input", (event) => pauseAt(event.target.valueAsNumber));
  dropDown(
    parent,
    "Steps a second",
    SPEEDS.map((value) => [value, value]),
    speed,
    (value) => {
      speed = value;
    },
  );
  pauseAt(start);
}
