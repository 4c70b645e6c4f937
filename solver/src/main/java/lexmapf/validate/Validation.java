package lexmapf.validate;

import lexmapf.problem.Cost;

/** What the validator makes of a plan. */
public sealed interface Validation {

  /** The plan keeps every rule, at this recomputed cost. */
  record Valid(Cost cost) implements Validation {}

  /** The first broken rule. Agents and time steps count from 0. */
  record Invalid(String reason) implements Validation {}
}
