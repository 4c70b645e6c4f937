package lexmapf.search;

import lexmapf.problem.Instance;

/** A search method with its parameters. It keeps no state between runs. */
public interface Algorithm {

  /**
   * Searches to the end, handing each result to {@code findings} as soon as it is known. Returning
   * with no plan claims that none exists. A limit ends the search by {@link Deadline.Passed} or
   * {@link OutOfMemoryError}, which {@link Search} catches.
   */
  void search(Instance instance, Deadline deadline, Findings findings);
}
