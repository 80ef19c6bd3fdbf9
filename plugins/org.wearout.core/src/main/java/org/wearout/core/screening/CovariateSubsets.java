package org.wearout.core.screening;

import java.util.stream.IntStream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.CovariateData;

/** Subsets of covariates as bit masks: bit c stands for the covariate at position c. */
public final class CovariateSubsets {
  private CovariateSubsets() {}

  public static IntStream members(int subset) {
    return IntStream.range(0, Integer.SIZE).filter(c -> has(subset, c));
  }

  public static boolean has(int subset, int covariate) {
    return (subset >> covariate & 1) == 1;
  }

  /** The subset of all of so many covariates. */
  public static int all(int count) {
    return (1 << count) - 1;
  }

  /** A subset's data, without copying. */
  public static CovariateData take(CovariateData data, int subset) {
    return new CovariateData(
        new Coding(members(subset).mapToObj(data.coding().covariates()::get).toList()),
        data.rows(),
        members(subset).mapToObj(c -> data.values()[c]).toArray(double[][]::new));
  }
}
