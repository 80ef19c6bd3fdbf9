package org.wearout.core.aft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Newton;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Subsample;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Fits a parametric AFT model to any mix of late entry and right, left and interval censoring.
 *
 * <p>The model is log T = b0 + x'b + scale e, where e has an {@link ErrorLaw}. The estimate
 * maximises the sum of w log(L / S(entry)), with L the density of an exact failure and otherwise
 * S(lower) - S(upper). The model-based covariance is the inverse of the observed information. See
 * Meeker and Escobar (1998), Statistical Methods for Reliability Data.
 */
public final class AftEstimator {
  /** From this many rows on, a search starts where one on a sample of them ended. */
  private static final int PILOT_FROM = 50_000;

  /** That sample has one row in so many. */
  private static final int PILOT_SPACING = 16;

  private final LogTimes times;
  private final AgeRange ages;
  private final LifeDistribution distribution;
  private final boolean truncated;
  private final Progress progress;
  private final Newton.Maximum plain;

  /** Fits the model without covariates, from which any other starts. */
  public AftEstimator(Lifetimes lifetimes, LifeDistribution distribution, Progress progress) {
    if (IntStream.range(0, lifetimes.size()).noneMatch(lifetimes::failed)) {
      throw new RefusalException("No unit failed, so there is nothing to fit.");
    }
    this.distribution = distribution;
    this.progress = progress;
    times = LogTimes.of(lifetimes, distribution.freeScale(), progress);
    ages = lifetimes.ages();
    truncated = lifetimes.truncated() > 0;
    plain = search(new double[0][], start(distribution));
  }

  /** The fit with errors from its information. */
  public static AftFit fit(
      Lifetimes lifetimes, DesignMatrix design, LifeDistribution distribution, Progress progress) {
    return scored(lifetimes, design, distribution, StandardErrors.MODEL, progress).fit();
  }

  /** The fit with errors of a given kind, and its score residuals. */
  public static ScoreResiduals.Scored<AftFit> scored(
      Lifetimes lifetimes,
      DesignMatrix design,
      LifeDistribution distribution,
      StandardErrors errors,
      Progress progress) {
    return new AftEstimator(lifetimes, distribution, progress).scored(design, errors);
  }

  /** The same for the lifetimes of this estimator. */
  public ScoreResiduals.Scored<AftFit> scored(DesignMatrix design, StandardErrors errors) {
    Newton.Maximum full =
        design.width() == 0
            ? plain
            : search(design.columns(), settled(plain) ? plain.point() : start(distribution));
    ScoreResiduals scores =
        new AftLikelihood(times, design.columns(), distribution, progress).scores(full);
    double[][] covariance = errors.covariance(full, () -> scores, progress);
    return new ScoreResiduals.Scored<>(restate(design, full, covariance), scores);
  }

  /** The slope 1, and the intercept at which a Weibull expects as many failures as were seen. */
  private double[] start(LifeDistribution distribution) {
    double[] lower = times.lower();
    double[] upper = times.upper();
    double[] entry = times.entry();
    double[] weight = times.weight();
    double top = (Math.log(ages.last()) - times.centre()) / times.spread();
    double[] totals =
        Parallel.sum(
            lower.length,
            2,
            progress,
            () ->
                (from, to, sums) -> {
                  for (int i = from; i < to; i++) {
                    boolean failed = upper[i] != Double.POSITIVE_INFINITY;
                    double exposure =
                        Math.exp((failed ? upper[i] : lower[i]) - top) - Math.exp(entry[i] - top);
                    sums[0] += weight[i] * exposure;
                    sums[1] += failed ? weight[i] : 0;
                  }
                });
    double intercept = top + Math.log(totals[0] / totals[1]);
    return distribution.freeScale() ? new double[] {intercept, 1} : new double[] {intercept};
  }

  /**
   * With late entry, lognormal and log-logistic likelihoods have a plateau towards very short
   * lives. A second search from the Weibull fit, which has none, keeps the better end.
   */
  private Newton.Maximum search(double[][] columns, double[] from) {
    Newton.Maximum best = climb(columns, distribution, widen(from, columns.length));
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
    AftLikelihood likelihood = new AftLikelihood(times, columns, distribution, progress);
    return pilot(columns, distribution, start)
        .flatMap(near -> Newton.tryToMaximise(likelihood, near, reported))
        .filter(AftEstimator::settled)
        .orElseGet(() -> Newton.maximise(likelihood, start, reported));
  }

  /**
   * The maximum on a sample of a large table, if there is one. It saves most passes over the whole.
   */
  private Optional<double[]> pilot(
      double[][] columns, LifeDistribution distribution, double[] start) {
    if (times.lower().length < PILOT_FROM) {
      return Optional.empty();
    }
    int[] rows = Subsample.oneOfEach(times.lower().length, PILOT_SPACING);
    double[][] sampled =
        Arrays.stream(columns).map(column -> Order.take(column, rows)).toArray(double[][]::new);
    AftLikelihood likelihood =
        new AftLikelihood(times.select(rows), sampled, distribution, progress);
    return Newton.tryToMaximise(likelihood, start, progress.silent())
        .filter(AftEstimator::settled)
        .map(Newton.Maximum::point);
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
  private AftFit restate(DesignMatrix design, Newton.Maximum found, double[][] atMaximum) {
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
    double[][] covariance = Matrices.sandwich(map, atMaximum);
    List<double[]> unsettled = new ArrayList<>();
    for (double[] direction : found.unsettled()) {
      // Drift in log time is judged against the scale, however small that is.
      double[] change = Matrices.times(map, direction);
      Arrays.setAll(change, j -> j < last ? change[j] / scale : change[j]);
      unsettled.add(change);
    }
    LinearPredictor.Estimate estimate =
        LinearPredictor.estimate(design, true, usual, covariance, unsettled);
    Coefficient logScale = logScale(distribution, usual[last], covariance[last][last], unsettled);
    boolean sound = found.converged() && logScale.status() == Coefficient.Status.ESTIMATED;
    double constant = densityConstant();
    return new AftFit(
        new ParametricAft(distribution, estimate.predictor(), ages, sound),
        estimate.coefficients(),
        logScale,
        found.value() + constant,
        plain.value() + constant,
        design.width(),
        found.iterations(),
        found.converged());
  }

  /** The log scale is the last element of each unsettled direction. */
  static Coefficient logScale(
      LifeDistribution distribution, double estimate, double variance, List<double[]> unsettled) {
    return unsettled.stream().anyMatch(change -> LinearPredictor.moves(change[change.length - 1]))
        ? Coefficient.without("log(scale)", Coefficient.Status.NOT_FINITE)
        : Coefficient.of(
            "log(scale)", estimate, distribution.freeScale() ? Math.sqrt(variance) : Double.NaN);
  }

  /** The log of dy/dt, summed over exact failures. */
  private double densityConstant() {
    double shift = times.centre() + Math.log(times.spread());
    double[] lower = times.lower();
    double[] upper = times.upper();
    return Parallel.sum(
        lower.length,
        1,
        progress,
        () ->
            (from, to, sums) -> {
              for (int i = from; i < to; i++) {
                if (lower[i] == upper[i]) {
                  sums[0] -= times.weight()[i] * (lower[i] * times.spread() + shift);
                }
              }
            })[0];
  }
}
