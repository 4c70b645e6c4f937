package lexmapf.cli;

import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.problem.Instance;
import lexmapf.search.Result;
import org.jspecify.annotations.Nullable;

/** What a run has to say. There is no instance if a limit was hit while it was being read. */
record SolveOutput(
    AlgorithmSpec algorithm, @Nullable Instance instance, Result result, boolean interrupted) {}
