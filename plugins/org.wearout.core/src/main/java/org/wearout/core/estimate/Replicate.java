package org.wearout.core.estimate;

import org.wearout.core.aft.ErrorLaw;

/**
 * One simulated test, on the scale y on which the truth is the standard law. Its likelihood is that
 * of z = a y - g, which is concave in (g, a), and the truth is (0, 1). An analysis makes some
 * hundred thousand searches on such samples, so they are written out here for two parameters, and
 * allocate nothing.
 */
final class Replicate {
  private static final int MOST_STEPS = 100;

  /** A step that promises less than this is added to the height, not taken. */
  private static final double SETTLED = 1e-5;

  private final ErrorLaw law;
  private final boolean fixedScale;
  private final double[] at = new double[3];
  private final double[] ys;
  private final double[] counts;
  private final int failures;

  // Where the search stands: the point, the value, the gradient and the information.
  private double g;
  private double a;
  private double value;
  private double dg;
  private double da;
  private double igg;
  private double iga;
  private double iaa;

  private double topG;
  private double topA;
  private double height;

  /** A count of 0 marks a failure; any other is of survivors, less the units that enter. */
  Replicate(ErrorLaw law, boolean fixedScale, double[] ys, double[] counts, int failures) {
    this.law = law;
    this.fixedScale = fixedScale;
    this.ys = ys;
    this.counts = counts;
    this.failures = failures;
  }

  /** Finds the maximum; false if there is none. */
  boolean fit() {
    height = fixedScale ? climb(1, 0) : climb(0, 0);
    topG = g;
    topA = a;
    return Double.isFinite(height);
  }

  /** The signed root at the true log scale; positive if that is above the estimate. */
  synchronized double rootOfScale() {
    return root(climb(1, 0), topA - 1);
  }

  /** The signed root at the true y of the given height, which is that height. */
  synchronized double rootOfAge(double score) {
    if (fixedScale) {
      move(0, 1);
    }
    return root(fixedScale ? value : climb(score, 1), score - (topG + score) / topA);
  }

  private double root(double held, double side) {
    return Math.copySign(Math.sqrt(2 * Math.max(0, height - held)), side);
  }

  /** The greatest value along a direction from the truth, or anywhere if that is 0; else NaN. */
  private double climb(double alongG, double alongA) {
    move(0, 1);
    for (int step = 0; step < MOST_STEPS; step++) {
      double stepG;
      double stepA;
      if (alongG == 0 && alongA == 0) {
        double determinant = igg * iaa - iga * iga;
        // Late entry can spoil concavity; then each coordinate goes by its own curvature.
        boolean concave = determinant > 0 && igg > 0;
        stepG = concave ? (iaa * dg - iga * da) / determinant : dg / Math.abs(igg);
        stepA = concave ? (igg * da - iga * dg) / determinant : da / Math.abs(iaa);
      } else {
        double bend = alongG * alongG * igg + 2 * alongG * alongA * iga + alongA * alongA * iaa;
        double length = (alongG * dg + alongA * da) / Math.abs(bend);
        stepG = length * alongG;
        stepA = length * alongA;
      }
      double promise = 0.5 * (stepG * dg + stepA * da);
      if (promise < SETTLED) {
        g += stepG;
        a += stepA;
        return value + promise;
      }
      if (!advance(stepG, stepA)) {
        break;
      }
    }
    return Double.NaN;
  }

  private boolean advance(double stepG, double stepA) {
    double fromG = g;
    double fromA = a;
    double from = value;
    for (double share = 1; share > 1e-12; share /= 2) {
      if (fromA + share * stepA > 0) {
        move(fromG + share * stepG, fromA + share * stepA);
        if (value > from) {
          return true;
        }
      }
    }
    return false;
  }

  private void move(double toG, double toA) {
    g = toG;
    a = toA;
    value = failures * Math.log(a);
    dg = 0;
    da = failures / a;
    igg = 0;
    iga = 0;
    iaa = da / a;
    for (int i = 0; i < ys.length; i++) {
      double y = ys[i];
      double count = counts[i];
      if (count == 0) {
        law.logDensity(a * y - g, at);
        count = 1;
      } else {
        law.logSurvival(a * y - g, at);
      }
      double first = count * at[1];
      double second = count * at[2];
      value += count * at[0];
      dg -= first;
      da += first * y;
      igg -= second;
      iga += second * y;
      iaa -= second * y * y;
    }
  }
}
