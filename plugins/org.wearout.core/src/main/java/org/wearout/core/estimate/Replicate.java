package org.wearout.core.estimate;

import org.wearout.core.aft.ErrorLaw;

/**
 * One simulated test, on the scale y on which the truth is the standard law. Its likelihood is that
 * of z = a y - g, which is concave in (g, a), and the truth is (0, 1). An analysis makes many
 * thousand searches on such samples, so they are written out here for two parameters.
 */
final class Replicate {
  private static final int MOST_STEPS = 100;

  /** A step that promises less than this is added to the height, not taken. */
  private static final double SETTLED = 1e-5;

  private final ErrorLaw law;
  private final boolean fixedScale;
  private final double[] ys;
  private final double[] counts;
  private final int failures;
  private final double failedYs;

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
  private double greatestRoot;

  /** Every search starts at the truth, so what the likelihood is there is kept. */
  private Terms truth = Terms.NONE;

  private record Terms(double value, double dg, double da, double igg, double iga, double iaa) {
    static final Terms NONE = new Terms(Double.NaN, 0, 0, 0, 0, 0);
  }

  /** A count of 0 marks a failure; any other is of survivors, less the units that enter. */
  Replicate(ErrorLaw law, boolean fixedScale, double[] ys, double[] counts, int failures) {
    this.law = law;
    this.fixedScale = fixedScale;
    this.ys = ys;
    this.counts = counts;
    this.failures = failures;
    double sum = 0;
    for (int i = 0; i < ys.length; i++) {
      sum += counts[i] == 0 ? ys[i] : 0;
    }
    failedYs = sum;
  }

  /** Finds the maximum; false if there is none. */
  boolean fit() {
    move(0, 1);
    truth = new Terms(value, dg, da, igg, iga, iaa);
    height = climb(fixedScale ? 1 : 0, 0, Double.POSITIVE_INFINITY);
    topG = g;
    topA = a;
    greatestRoot = root(truth.value());
    return Double.isFinite(height);
  }

  /** The root with every parameter held at the truth, which no other root exceeds. */
  double greatestRoot() {
    return greatestRoot;
  }

  /**
   * The size of the root at the true log scale, if that lies on the given side of the estimate. A
   * root of the other side, or one that does not exceed the floor, is only known to be no larger.
   */
  double rootOfScale(double side, double floor) {
    return side * (topA - 1) > 0 ? rootAlong(1, 0, floor) : 0;
  }

  /** Likewise at the true y of the given height, which is that height. */
  double rootOfAge(double score, double side, double floor) {
    if (side * (score - (topG + score) / topA) <= 0) {
      return 0;
    }
    return fixedScale ? greatestRoot : rootAlong(score, 1, floor);
  }

  private synchronized double rootAlong(double alongG, double alongA, double floor) {
    g = 0;
    a = 1;
    value = truth.value();
    dg = truth.dg();
    da = truth.da();
    igg = truth.igg();
    iga = truth.iga();
    iaa = truth.iaa();
    return root(climb(alongG, alongA, height - floor * floor / 2));
  }

  private double root(double held) {
    return Math.sqrt(2 * Math.max(0, height - held));
  }

  /**
   * The greatest value along a direction from here, or anywhere if that is 0; NaN if there is none.
   * The search ends early at a value that is high enough.
   */
  private double climb(double alongG, double alongA, double enough) {
    for (int step = 0; step < MOST_STEPS; step++) {
      if (value > enough) {
        return value;
      }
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
    if (law == ErrorLaw.EXTREME) {
      addExtremeTerms();
    } else {
      addTerms();
    }
  }

  /** Under this law every unit adds -exp(z), and a failure z as well. */
  private void addExtremeTerms() {
    double hazard = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < ys.length; i++) {
      double y = ys[i];
      double own = Math.exp(a * y - g) * (counts[i] == 0 ? 1 : counts[i]);
      hazard += own;
      first += own * y;
      second += own * y * y;
    }
    value += a * failedYs - failures * g - hazard;
    dg += hazard - failures;
    da += failedYs - first;
    igg += hazard;
    iga -= first;
    iaa += second;
  }

  private void addTerms() {
    double[] at = new double[3];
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
