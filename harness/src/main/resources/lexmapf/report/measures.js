// The two things a run can achieve, with the fields that hold each in grid rows and in runs.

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
