package lexmapf.lexicographic.cuts;

import lexmapf.lexicographic.pricing.Toll;
import lexmapf.lexicographic.pricing.Tolls;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Path;

/** A set of paths of which a collision-free plan takes at most one. */
public interface Cut {

  boolean covers(Traveller traveller, Path path);

  /** Lays {@code toll} so that exactly the agent's covered paths pay it, once. */
  void charge(Traveller traveller, Tolls tolls, Toll toll);
}
