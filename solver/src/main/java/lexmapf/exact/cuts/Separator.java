package lexmapf.exact.cuts;

import java.util.List;

/** Finds cuts of one kind that a fractional breaks. */
public interface Separator {

  /** By how much a cut must be broken to be worth a row. */
  double MARGIN = 0.01;

  void separate(FractionalPlan fractional, List<Cut> found);
}
