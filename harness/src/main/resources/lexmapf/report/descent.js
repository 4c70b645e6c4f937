// Cost against time: how the plans of anytime runs improve.

import {
  algorithmChoice,
  commonInstances,
  overCommon,
  shownAlgorithms,
  suboptimalityAxis,
  suboptimalityScale,
} from "report/common.js";
import { figure } from "report/figure.js";
import { count } from "report/formats.js";
import { axes, panels, timeTicks } from "report/panels.js";
import { matching, note, oneOf } from "report/section.js";
import { legend, legendEntry, line, marker } from "report/series.js";
import { distinct, runsOf, runsOn } from "report/view.js";

/** A run's [seconds, suboptimality] steps. Without a trace, its cost is known only from its end. */
function stepsOf(run) {
  return run.descent ?? [[run.completionSeconds, run.suboptimality]];
}

/** The mean of several runs' steps, from when all have a plan: before that it has no meaning. */
export function meanSteps(runs) {
  const start = d3.max(runs, (steps) => steps[0][0]);
  const falls = runs.flatMap((steps) => d3.pairs(steps, (before, [seconds, value]) => [seconds, before[1] - value]));
  const mean = [[start, d3.mean(runs, (steps) => steps[0][1])]];
  for (const [seconds, fall] of d3.sort(falls, ([seconds]) => seconds)) {
    const last = mean.at(-1);
    if (seconds <= last[0]) last[1] -= fall / runs.length;
    else mean.push([seconds, last[1] - fall / runs.length]);
  }
  return mean;
}

function drawPanel(panel, instances, algorithms, limit, width, height) {
  const series = algorithms.map((algorithm) => meanSteps(runsOf(instances, algorithm).map(stepsOf)));
  const first = Math.min(
    d3.min(series, (steps) => steps[0][0]),
    limit / 3,
  );
  const x = d3.scaleLog([Math.max(first / 1.3, 0.001), limit], [0, width - 4]).clamp(true);
  const y = suboptimalityScale(
    d3.max(series, (steps) => steps[0][1]),
    height,
  );
  const xAxis = d3.axisBottom(x).tickValues(timeTicks(x, width)).tickFormat(d3.format("~r"));
  axes(panel, xAxis, suboptimalityAxis(y), width, height);
  for (const [algorithm, steps] of d3.zip(algorithms, series)) {
    const points = [...steps, [limit, steps.at(-1)[1]]].map(([seconds, value]) => [x(seconds), y(value)]);
    // One step a pixel keeps the drawing small, however many runs there are.
    const corners = points.filter(([left], k) => k === 0 || Math.floor(left) !== Math.floor(points[k + 1]?.[0]));
    line(panel, algorithm, d3.line().curve(d3.curveStepAfter).digits(1)(corners));
    marker(panel, algorithm, ...points[0]);
  }
}

/** The instances of which some run improved its plan, or was stopped with one. */
function anytimeInstances(view) {
  const isAnytime = (run) => run.descent?.length > 1 || run.result === "partial";
  return view.instances.filter((instance) =>
    view.algorithms.some((algorithm) => runsOn(instance, algorithm).some(isAnytime)),
  );
}

/** The most agents that every map has come first, since that is where plans differ. */
function agentCounts(view) {
  const shared = (agents) => view.maps.every((map) => view.agentsOn.get(map).includes(agents));
  return d3.sort(
    distinct(anytimeInstances(view), "agents"),
    (agents) => !shared(agents),
    (agents) => -agents,
  );
}

export const descent = {
  id: "descent",
  title: "Cost against time",
  choices: (view) => ({
    algorithms: algorithmChoice(view),
    agents: oneOf("Agents", agentCounts(view)),
    objectives: oneOf("Objectives", view.objectives),
  }),
  draw(body, view, chosen) {
    const { agents, objectives } = chosen;
    if (agents === undefined) return note(body, "No run improved its plan, or was stopped with one.");
    const algorithms = shownAlgorithms(view, chosen.algorithms);
    const instances = matching(view.instances, { agents, objectives });
    const common = commonInstances(instances, algorithms);
    if (common.length === 0) {
      return note(
        body,
        "No such instance has a plan from every shown algorithm. Choose fewer agents, or untick the weakest at the top.",
      );
    }
    const caption =
      `First cost over the best lower bound, by wall-clock time; ${count(agents, "agent")}, ${count(objectives, "objective")}, ${view.setting}. ` +
      `${overCommon(common, instances)} A curve starts when the algorithm has a plan for all of them. ` +
      "The cost of a solver that gives no trace is known only from when it answers.";
    figure(body, `cost-against-time-${agents}-agents${view.suffix}`, caption, (svg, width) => {
      const [right, top] = legend(
        svg,
        algorithms.map((algorithm) => legendEntry(algorithm)),
        width,
      );
      const layout = {
        width,
        top,
        minimum: 240,
        gutter: 48,
        title: String,
        xTitle: "Time (s)",
        yTitle: "Suboptimality",
      };
      const [used, height] = panels(svg, distinct(common, "map"), layout, (panel, map, w, h) =>
        drawPanel(panel, matching(common, { map }), algorithms, view.data.timeLimit, w, h),
      );
      return [Math.max(right, used), height];
    });
  },
};
