package org.wearout.core.timescale;

import java.util.List;
import org.wearout.core.fit.Limits;

/**
 * What is known of one usage measure. Its numbers are NaN if the data cannot tell it from age or
 * from the measures before it.
 *
 * @param eta its weight in the paper's terms, which on the linear scale depends on the units
 * @param share its share of the ageing of a unit used at the fleet's rate
 * @param exchange on the linear scale, the age that one unit of usage is worth
 * @param pValue the test of the requested eta
 * @param gaps whether the test rejects some shares between the limits
 * @param curve the method's criterion along the share
 */
public record ScaleTerm(
    Estimate eta,
    Estimate share,
    Estimate exchange,
    double pValue,
    boolean gaps,
    List<Point> curve) {
  static final ScaleTerm NONE =
      new ScaleTerm(Estimate.NONE, Estimate.NONE, Estimate.NONE, Double.NaN, false, List.of());

  /** A value with its confidence limits. */
  public record Estimate(double value, Limits limits) {
    static final Estimate NONE = new Estimate(Double.NaN, Limits.NONE);

    Estimate map(java.util.function.DoubleUnaryOperator rising) {
      return new Estimate(rising.applyAsDouble(value), limits.map(rising));
    }
  }

  /**
   * A point of the curve.
   *
   * @param eta NaN with several measures on the linear scale, where a share does not fix it
   * @param score the standardised rank score, for the rank method with one measure
   * @param criterion a chi-square with one degree of freedom, or the coefficient of variation
   */
  public record Point(double share, double eta, double score, double criterion) {}

  public boolean estimated() {
    return !Double.isNaN(share.value());
  }

  /** Whether the share is 0 or 1. */
  public boolean boundary() {
    return share.value() == 0 || share.value() == 1;
  }

  /** Whether the limits run from no weight to all of it. */
  public boolean undecided() {
    return share.limits().lower() == 0 && share.limits().upper() == 1;
  }
}
