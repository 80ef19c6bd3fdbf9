package org.wearout.core.timescale;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;

/**
 * Tests and limits from a criterion that is chi-square at the true weights: the rank statistic, or
 * the deviance. The other weights are profiled out, and the limits are the outermost values that
 * the test accepts.
 *
 * @param least what is taken off the criterion: its value at the estimate, or 0 at a root of the
 *     rank score
 */
record ChiSquareEvidence(ToDoubleFunction<double[]> function, double[] weights, double least)
    implements ScaleEvidence {
  @Override
  public double criterion(ShareContrast contrast, double value) {
    ShareSearch search =
        new ShareSearch(
            others -> function.applyAsDouble(contrast.weights(value, others)),
            contrast.others(weights),
            ShareSearch.COARSE);
    return Math.max(0, search.refine(1).value() - least);
  }

  @Override
  public double pValue(ShareContrast contrast, double value) {
    return new ChiSquare(criterion(contrast, value), 1).pValue();
  }

  @Override
  public double ageAlone() {
    double excess = function.applyAsDouble(ShareSearch.corner(weights.length, 0)) - least;
    return new ChiSquare(excess, weights.length - 1).pValue();
  }

  @Override
  public Limits limits(ShareContrast contrast, double level) {
    double critical = Normal.critical(level);
    return new Limits(limit(contrast, critical, 0), limit(contrast, critical, 1));
  }

  /** Walks in from one end of the range to the first accepted value. */
  private double limit(ShareContrast contrast, double critical, int end) {
    double estimate = contrast.of(weights);
    double outside = end;
    double inside = estimate;
    for (int s = 0; s <= steps(); s++) {
      double value = (end == 0 ? s : steps() - s) / (double) steps();
      if (Math.abs(value - end) >= Math.abs(estimate - end)) {
        break;
      }
      if (criterion(contrast, value) <= critical * critical) {
        inside = value;
        break;
      }
      outside = value;
    }
    if (inside == outside) {
      return inside;
    }
    double accepted = inside;
    return new BrentSolver(weights.length == 2 ? 1e-7 : 1e-4)
        .solve(
            Integer.MAX_VALUE,
            value ->
                value == accepted && value == estimate
                    ? -critical
                    : Math.sqrt(criterion(contrast, value)) - critical,
            Math.min(inside, outside),
            Math.max(inside, outside));
  }

  /** A profile over other weights is dear, so it is scanned more coarsely. */
  private int steps() {
    return weights.length == 2 ? ScoreRoot.STEPS : 4;
  }

  @Override
  public boolean gaps(ShareContrast contrast, double level) {
    Limits limits = limits(contrast, level);
    // A step function flickers about the critical value near a limit, which is no gap.
    double clear = Math.pow(Normal.critical(level) + 0.5, 2);
    return IntStream.range(1, steps())
        .mapToDouble(s -> s / (double) steps())
        .anyMatch(
            value ->
                value > limits.lower()
                    && value < limits.upper()
                    && criterion(contrast, value) > clear);
  }
}
