package org.wearout.core.aft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearout.core.RefusalException;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Newton;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** Fits a parametric AFT model to any mix of late entry and right, left and interval censoring. */
public final class AftEstimator {
  private final LogTimes times;
  private final Progress progress;

  private AftEstimator(LogTimes times, Progress progress) {
    this.times = times;
    this.progress = progress;
  }

  public static AftFit fit(
      Lifetimes lifetimes, DesignMatrix design, LifeDistribution distribution, Progress progress) {
    if (!(lifetimes.failures() > 0)) {
      throw new RefusalException("No unit failed, so there is nothing to fit.");
    }
    LogTimes times = LogTimes.of(lifetimes, distribution.freeScale(), progress);
    AftEstimator estimator = new AftEstimator(times, progress);
    boolean truncated = lifetimes.truncated() > 0;
    double[][] none = {};
    Newton.Maximum plain =
        estimator.search(none, distribution, estimator.start(distribution), truncated);
    Newton.Maximum full = plain;
    if (design.width() > 0) {
      double[] from = settled(plain) ? plain.point() : estimator.start(distribution);
      full = estimator.search(design.columns(), distribution, from, truncated);
    }
    return estimator.restate(lifetimes, design, distribution, full, plain.value());
  }

  /** The slope 1, and the intercept at which a Weibull expects as many failures as were seen. */
  private double[] start(LifeDistribution distribution) {
    double[] lower = times.lower();
    double[] upper = times.upper();
    double latest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < lower.length; i++) {
      latest = Math.max(latest, Double.isFinite(upper[i]) ? upper[i] : lower[i]);
    }
    double top = latest;
    double[] totals =
        Parallel.sum(
            lower.length,
            2,
            progress,
            () ->
                (from, to, sums) -> {
                  for (int i = from; i < to; i++) {
                    boolean failed = Double.isFinite(upper[i]);
                    double exposure =
                        Math.exp((failed ? upper[i] : lower[i]) - top)
                            - Math.exp(times.entry()[i] - top);
                    sums[0] += times.weight()[i] * exposure;
                    sums[1] += failed ? times.weight()[i] : 0;
                  }
                });
    double intercept = top + Math.log(totals[0] / totals[1]);
    return distribution.freeScale() ? new double[] {intercept, 1} : new double[] {intercept};
  }

  /**
   * With late entry, lognormal and log-logistic likelihoods have a plateau towards very short
   * lives. A second search from the Weibull fit, which has none, keeps the better end.
   */
  private Newton.Maximum search(
      double[][] columns, LifeDistribution distribution, double[] plain, boolean truncated) {
    Newton.Maximum best = climb(columns, distribution, widen(plain, columns.length));
    if (truncated && distribution.law() != ErrorLaw.EXTREME) {
      LifeDistribution weibull = LifeDistribution.WEIBULL;
      Newton.Maximum guide = climb(columns, weibull, widen(start(weibull), columns.length));
      double stretch = distribution.law() == ErrorLaw.LOGISTIC ? 1.5 : 0.8;
      Newton.Maximum other =
          climb(
              columns, distribution, Arrays.stream(guide.point()).map(v -> v * stretch).toArray());
      if (other.value() > best.value() + (settled(best) ? 1e-7 : -1e-7)) {
        best = other;
      }
    }
    return best;
  }

  private Newton.Maximum climb(double[][] columns, LifeDistribution distribution, double[] start) {
    Progress reported = columns.length > 0 ? progress : progress.silent();
    return Newton.maximise(
        new AftLikelihood(times, columns, distribution, progress), start, reported);
  }

  private static double[] widen(double[] plain, int slopes) {
    double[] point = new double[plain.length + slopes];
    point[0] = plain[0];
    System.arraycopy(plain, 1, point, 1 + slopes, plain.length - 1);
    return point;
  }

  private static boolean settled(Newton.Maximum maximum) {
    return maximum.converged()
        && maximum.unsettled().stream()
            .flatMapToDouble(Arrays::stream)
            .noneMatch(LinearPredictor::moves);
  }

  /** From (g0, g, a) to the usual intercept, slopes and log scale. */
  private AftFit restate(
      Lifetimes lifetimes,
      DesignMatrix design,
      LifeDistribution distribution,
      Newton.Maximum found,
      double plain) {
    int last = design.width() + 1;
    boolean free = distribution.freeScale();
    double slope = free ? found.point()[last] : 1;
    double scale = times.spread() / slope;
    double[] usual = new double[last + 1];
    double[][] map = new double[last + 1][found.point().length];
    for (int j = 0; j < last; j++) {
      usual[j] = found.point()[j] * scale;
      map[j][j] = scale;
      if (free) {
        map[j][last] = -usual[j] / slope;
      }
    }
    usual[0] += times.centre();
    usual[last] = Math.log(scale);
    if (free) {
      map[last][last] = -1 / slope;
    }
    double[][] covariance = Matrices.sandwich(map, found.covariance());
    List<double[]> unsettled = new ArrayList<>();
    for (double[] direction : found.unsettled()) {
      // Drift in log time is judged against the scale, however small that is.
      double[] change = Matrices.times(map, direction);
      Arrays.setAll(change, j -> j < last ? change[j] / scale : change[j]);
      unsettled.add(change);
    }
    LinearPredictor.Estimate estimate =
        LinearPredictor.estimate(design, true, usual, covariance, unsettled);
    Coefficient logScale =
        unsettled.stream().anyMatch(change -> LinearPredictor.moves(change[last]))
            ? Coefficient.without("log(scale)", Coefficient.Status.NOT_FINITE)
            : Coefficient.of(
                "log(scale)", usual[last], free ? Math.sqrt(covariance[last][last]) : Double.NaN);
    boolean sound = found.converged() && logScale.status() == Coefficient.Status.ESTIMATED;
    double constant = densityConstant(lifetimes);
    return new AftFit(
        new ParametricAft(distribution, estimate.predictor(), lifetimes.ages(), sound),
        estimate.coefficients(),
        logScale,
        found.value() + constant,
        plain + constant,
        design.width(),
        found.iterations(),
        found.converged());
  }

  /** The log of dy/dt, summed over exact failures. */
  private double densityConstant(Lifetimes lifetimes) {
    double logSpread = Math.log(times.spread());
    double sum = 0;
    for (int i = 0; i < lifetimes.size(); i++) {
      if (times.lower()[i] == times.upper()[i]) {
        sum -= times.weight()[i] * (times.lower()[i] * times.spread() + times.centre() + logSpread);
      }
    }
    return sum;
  }
}
