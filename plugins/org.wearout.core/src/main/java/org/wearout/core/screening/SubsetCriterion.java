package org.wearout.core.screening;

import org.wearout.core.run.Progress;

/** A way to judge subsets of covariates. */
public interface SubsetCriterion {
  /** Sees a subset's estimated cost. */
  @FunctionalInterface
  interface Estimates {
    void accept(int subset, double cost);
  }

  /** The exact fit. It may be called from several threads. */
  SubsetFit fit(int subset, Progress progress);

  /** Estimates every subset's {@link #cost}, but for a constant, without reading the rows again. */
  void estimateAll(Estimates estimates, Progress progress);

  /** What ranks the subsets of one size, the lowest first. */
  double cost(SubsetFit fit);
}
