package lexmapf.exact.cuts;

import java.util.List;

/** Finds cuts of one kind that a fractional plan violates. */
public interface Separator {
  void separate(FractionalPlan plan, List<Cut> found);
}
