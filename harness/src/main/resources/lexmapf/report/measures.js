// The two things a run can achieve, with the fields that hold each in grid rows and in runs.

import { percent } from "report/formats.js";

const SUCCESS = {
  name: "Success",
  meaning: "a valid plan within the limit",
  rate: "success",
  known: "known",
  seconds: "successSeconds",
};

export const COMPLETION = {
  name: "Completion",
  meaning: "the search ended with a plan within the limit",
  rate: "completion",
  known: "completionKnown",
  seconds: "completionSeconds",
};

export const MEASURES = [SUCCESS, COMPLETION];

export const MEASURE_CHOICE = { title: "Measure", options: MEASURES.map((measure) => [measure, measure.name]) };

/** A grid row's rate in words. With unknown cells there is none, only its least and most. */
export function rateText(row, rate) {
  const { value, low, high, least, most, hits, trials, inferred } = row[rate];
  const counts = `${hits} of ${row.cells}${inferred > 0 ? `, ${inferred} inferred` : ""}`;
  return value === undefined
    ? `between ${percent(least)} and ${percent(most)} (${counts}, ${row.cells - trials} unknown)`
    : `${percent(value)} (${counts}; 95% interval ${percent(low)} to ${percent(high)})`;
}
