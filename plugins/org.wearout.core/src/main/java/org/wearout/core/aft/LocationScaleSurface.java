package org.wearout.core.aft;

import java.util.Arrays;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.profile.Surface;
import org.wearout.core.run.Progress;

/**
 * The likelihood of y = location + scale * error, where y is an age or its logarithm. The usual
 * parameters are the intercept, a slope for each column, and the log scale.
 */
public final class LocationScaleSurface implements Surface {
  private final LogTimes times;
  private final AftLikelihood likelihood;
  private final int slopes;
  private final boolean free;

  private LocationScaleSurface(
      LogTimes times, double[][] columns, ErrorLaw law, boolean free, Progress progress) {
    LifeDistribution family =
        switch (law) {
          case EXTREME -> free ? LifeDistribution.WEIBULL : LifeDistribution.EXPONENTIAL;
          case NORMAL -> LifeDistribution.LOGNORMAL;
          case LOGISTIC -> LifeDistribution.LOGLOGISTIC;
        };
    this.times = times;
    this.likelihood = new AftLikelihood(times, columns, family, progress);
    this.slopes = columns.length;
    this.free = free;
  }

  /** That of an AFT model, whose columns should be of order 1. */
  public static LocationScaleSurface ofRegression(
      Lifetimes lifetimes, double[][] columns, LifeDistribution distribution, Progress progress) {
    boolean free = distribution.freeScale();
    return new LocationScaleSurface(
        LogTimes.of(lifetimes, free, progress), columns, distribution.law(), free, progress);
  }

  /**
   * That of one sample whose y lie in (lower, upper]. A late entry is a survivor of negative
   * weight. The bounds are taken over and changed.
   *
   * @param knownScale NaN unless the scale is fixed, which only the extreme value law allows
   */
  public static LocationScaleSurface ofSample(
      double[] lower,
      double[] upper,
      double[] weight,
      ErrorLaw law,
      double knownScale,
      Progress progress) {
    double units = 0;
    double centre = 0;
    double squares = 0;
    for (int i = 0; i < lower.length; i++) {
      if (weight[i] > 0) {
        double gap = (Double.isFinite(upper[i]) ? upper[i] : lower[i]) - centre;
        units += weight[i];
        centre += gap * (weight[i] / units);
        squares += weight[i] * gap * gap * (1 - weight[i] / units);
      }
    }
    boolean free = Double.isNaN(knownScale);
    double spread = !free ? knownScale : squares > 0 ? Math.sqrt(squares / units) : 1;
    for (int i = 0; i < lower.length; i++) {
      lower[i] = (lower[i] - centre) / spread;
      upper[i] = (upper[i] - centre) / spread;
    }
    double[] entry = new double[lower.length];
    Arrays.fill(entry, Double.NEGATIVE_INFINITY);
    LogTimes times = new LogTimes(entry, lower, upper, weight, centre, spread);
    return new LocationScaleSurface(times, new double[0][], law, free, progress);
  }

  /** A point at which the extreme value law expects as many failures as were seen. */
  public double[] start() {
    double[] exit = times.upper().clone();
    Arrays.setAll(exit, i -> Double.isFinite(exit[i]) ? exit[i] : times.lower()[i]);
    double top = Arrays.stream(exit).max().orElse(0);
    double slope = free && top > 5 ? 5 / top : 1;
    double exposure = 0;
    double failures = 0;
    for (int i = 0; i < exit.length; i++) {
      exposure += times.weight()[i] * Math.exp(slope * (exit[i] - top));
      failures += Double.isFinite(times.upper()[i]) ? times.weight()[i] : 0;
    }
    double[] point = new double[slopes + (free ? 2 : 1)];
    point[point.length - 1] = slope;
    point[0] = slope * top + Math.log(exposure / failures);
    return point;
  }

  @Override
  public Evaluation apply(double[] point) {
    return likelihood.apply(point);
  }

  @Override
  public double[] usual(double[] point) {
    double scale = times.spread() / (free ? point[slopes + 1] : 1);
    double[] usual = new double[slopes + 2];
    for (int j = 0; j <= slopes; j++) {
      usual[j] = point[j] * scale;
    }
    usual[slopes + 1] = Math.log(scale);
    usual[0] += times.centre();
    return usual;
  }

  @Override
  public double[] point(double[] usual) {
    double scale = Math.exp(usual[slopes + 1]);
    double[] point = Arrays.copyOf(usual, slopes + (free ? 2 : 1));
    point[0] -= times.centre();
    Arrays.setAll(point, j -> (j <= slopes ? point[j] : times.spread()) / scale);
    return point;
  }

  @Override
  public double[] scales(double[] point) {
    double[] scales = new double[point.length];
    Arrays.setAll(scales, j -> j <= slopes ? 1 : point[j]);
    return scales;
  }
}
