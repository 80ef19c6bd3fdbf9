package org.wearout.core.semiparametric;

import java.util.Arrays;
import java.util.List;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/**
 * The Gehan and log-rank estimators under right censoring, late entry and case weights.
 *
 * <p>With late entry neither function is monotone, and both vanish wherever the slopes pull the
 * units' watches apart. So the search is local: it starts from a parametric fit, which allows for
 * late entry, and accepts only a root that the function rises through.
 */
public final class RankEstimator {
  private static final int MAX_ROUNDS = 4;

  /** A jump above this many standard deviations of the score is coarse. */
  private static final double COARSE_JUMP = 0.75;

  private final Lifetimes lifetimes;
  private final DesignMatrix design;
  private final RankWeight weighting;
  private final RankFunction function;

  /** A place to start, and a guess at the scale of log life. */
  private record Start(double[] slopes, double scale) {}

  /**
   * {@code lost} says that the search ran to where the ranks inform fewer terms than at its start.
   */
  private record Found(
      double[] point,
      List<double[]> unsettled,
      RankFit.Root root,
      boolean lost,
      RankSlope slope,
      double scale) {
    int demerit() {
      return switch (root) {
        case CLEAR, COARSE -> lost ? 1 : 0;
        case WEAK -> 2;
        case NONE -> 3;
      };
    }
  }

  private RankEstimator(
      Lifetimes lifetimes, DesignMatrix design, RankWeight weighting, Progress progress) {
    this.lifetimes = lifetimes;
    this.design = design;
    this.weighting = weighting;
    function = new RankFunction(lifetimes, design, weighting, progress);
  }

  public static RankFit fit(
      Lifetimes lifetimes, DesignMatrix design, RankWeight weighting, Progress progress) {
    Residuals.require(lifetimes);
    RankEstimator estimator = new RankEstimator(lifetimes, design, weighting, progress);
    Found best =
        estimator.search(
            estimator.start(LifeDistribution.WEIBULL, progress), progress.part(0.1, 0.9));
    if (best.demerit() > 0) {
      Found other =
          estimator.search(
              estimator.start(LifeDistribution.LOGNORMAL, progress), progress.part(0.9, 1));
      best = other.demerit() < best.demerit() ? other : best;
    }
    return estimator.restate(best, progress);
  }

  /** The given family's fit, or the exponential's where it has no finite scale. */
  private Start start(LifeDistribution distribution, Progress progress) {
    double[] slopes = new double[design.width()];
    if (slopes.length == 0) {
      return new Start(slopes, 1);
    }
    ParametricAft model =
        AftEstimator.fit(lifetimes, design, distribution, progress.silent()).model();
    if (!model.sound() && distribution.freeScale()) {
      return start(LifeDistribution.EXPONENTIAL, progress);
    }
    Arrays.setAll(
        slopes, j -> model.predictor().parameters()[1 + design.termOf(j)] * design.scale(j));
    return new Start(slopes, model.scale());
  }

  private Found search(Start start, Progress progress) {

    double[] point = start.slopes();
    RankFunction.At first = function.at(point);
    double scale = start.scale() * first.typicalWeight();
    SkippingCholesky variance = first.variance();
    int informed = variance.rank();
    RankSlope slope = RankSlope.guess(variance.whitening(), scale);
    RankFit.Root root = RankFit.Root.NONE;
    for (int round = 0;
        round < MAX_ROUNDS && variance.rank() > 0 && root == RankFit.Root.NONE;
        round++) {
      progress.report(round / (round + 1.0));
      slope = slope.measure(function, point, scale, progress);
      RankWalk walk = RankWalk.from(point, function, slope, lifetimes.failures());
      progress.report((round + 0.5) / (round + 1.5));
      point = walk.point();
      if (weighting == RankWeight.GEHAN) {
        point =
            GehanDescent.from(
                point, function, slope, lifetimes.truncated() > 0 ? 1 : Double.POSITIVE_INFINITY);
      }
      int[] before = variance.kept();
      variance = function.at(point).variance();
      if (!Arrays.equals(before, variance.kept())) {
        slope = RankSlope.guess(variance.whitening(), scale);
        continue;
      }
      slope = slope.with(variance.whitening());
      if (walk.arrived()) {
        slope =
            slope
                .measure(function, point, scale, progress)
                .measure(function, point, scale, progress);
        root = judge(slope, walk);
      }
    }
    return new Found(
        point,
        variance.nullDirections(),
        variance.rank() == 0 ? RankFit.Root.CLEAR : root,
        variance.rank() < informed,
        slope,
        scale);
  }

  private static RankFit.Root judge(RankSlope slope, RankWalk walk) {
    if (!slope.rising()) {
      return RankFit.Root.WEAK;
    }
    return walk.jump() > COARSE_JUMP ? RankFit.Root.COARSE : RankFit.Root.CLEAR;
  }

  private RankFit restate(Found found, Progress progress) {
    boolean checked = found.root() == RankFit.Root.CLEAR && found.slope().whitening().length > 0;
    RankChecks checks = new RankChecks(lifetimes, design, weighting, progress);
    List<Coefficient> rival =
        found.root().found()
            ? checks.rival(found.point(), found.slope(), found.scale())
            : List.of();
    double[][] covariance = found.slope().covariance(design.width());
    for (int j = 0; j < covariance.length && !found.root().found(); j++) {
      Arrays.fill(covariance[j], Double.NaN);
    }
    List<Coefficient> table =
        LinearPredictor.estimate(design, false, found.point(), covariance, found.unsettled())
            .coefficients();
    RankFunction.At none = function.at(new double[design.width()]);
    SkippingCholesky variance = none.variance();
    return new RankFit(
        BaselineFit.of(
            lifetimes,
            design,
            found.point(),
            covariance,
            found.unsettled(),
            found.root().found() && rival.isEmpty()
                ? SemiparametricAft.Doubt.NONE
                : SemiparametricAft.Doubt.UNSETTLED),
        table,
        checked && checks.roundingMatters(found.point(), found.slope())
            ? RankFit.Root.COARSE
            : found.root(),
        rival,
        checks.fadesWithAge(),
        found.root().found() && design.width() > 0
            ? RankBalance.departures(function, design, found.point(), covariance)
            : List.of(),
        weighting == RankWeight.GEHAN ? function.at(found.point()).objective() : Double.NaN,
        new ChiSquare(variance.inverseForm(none.score()), variance.rank()));
  }
}
