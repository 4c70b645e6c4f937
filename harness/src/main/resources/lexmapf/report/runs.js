// Runs travel as arrays, since a million would otherwise repeat their field names.

function named([cell, algorithm, result, known, completionKnown, ...measured]) {
  const [successSeconds, completionSeconds, cost, best, suboptimality, descent] = measured;
  return {
    cell,
    algorithm,
    result,
    known,
    completionKnown,
    successSeconds,
    completionSeconds,
    cost,
    best,
    suboptimality,
    descent,
  };
}

/** Gives the instances' runs the fields of `ComparedRun`, in place. */
export function nameRuns(instances) {
  for (const instance of instances) instance.runs = instance.runs.map(named);
}
