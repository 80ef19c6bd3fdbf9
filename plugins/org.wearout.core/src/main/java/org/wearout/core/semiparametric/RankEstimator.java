package org.wearout.core.semiparametric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.aft.DistributionCheck;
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
 * late entry, and accepts only a root that the function rises through. Where that fit does not
 * follow the data, or the failures are too few to tell, its start cannot be trusted, and a second
 * search starts from the {@link LikelySlopes}. There the function may fall through the right root,
 * as it does when failures die away with age.
 *
 * <p>With residual ages e = log(exit) - x'b and l = log(entry) - x'b, unit j is at risk at failure
 * i if l_j is below e_i and e_j is not. The estimate is a root of U(b), the sum over failures of W
 * (x - the mean of x over those at risk), where W is 1 for log-rank and the number at risk for
 * Gehan. Its covariance is A^-1 V A^-T, with the {@link RankSlope} A and the martingale variance V
 * of U, or the variance over units where those are given. See Tsiatis (1990), Annals of Statistics
 * 18, and for late entry Lai and Ying (1991), Annals of Statistics 19.
 */
public final class RankEstimator {
  private static final int MAX_ROUNDS = 4;

  /** With fewer failures, a parametric fit can mislead without its misfit showing. */
  private static final double FAILURES_TO_TRUST = 500;

  /** A root whose log-likelihood is lower by this much is no rival. */
  private static final double DECISIVE = 5;

  /** A jump above this many standard deviations of the score is coarse. */
  private static final double COARSE_JUMP = 0.75;

  private final Lifetimes lifetimes;
  private final DesignMatrix design;
  private final RankWeight weighting;
  private final Ageing ageing;
  private final RankFunction function;

  /**
   * A place to start, and a guess at the scale of log life.
   *
   * @param signed whether a root that the function falls through is accepted
   */
  private record Start(double[] slopes, double scale, boolean signed) {}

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
      Lifetimes lifetimes,
      DesignMatrix design,
      RankWeight weighting,
      Ageing ageing,
      Progress progress) {
    this.ageing = ageing;
    this.lifetimes = lifetimes;
    this.design = design;
    this.weighting = weighting;
    function = new RankFunction(lifetimes, design, weighting, ageing, progress);
  }

  public static RankFit fit(
      Lifetimes lifetimes, DesignMatrix design, RankWeight weighting, Progress progress) {
    return fit(lifetimes, design, weighting, Ageing.BY_ROW, progress);
  }

  /** The same where several rows may be one unit. */
  public static RankFit fit(
      Lifetimes lifetimes,
      DesignMatrix design,
      RankWeight weighting,
      Ageing ageing,
      Progress progress) {
    Residuals.require(lifetimes);
    RankEstimator estimator = new RankEstimator(lifetimes, design, weighting, ageing, progress);
    Optional<ParametricAft> guide = estimator.guide(LifeDistribution.WEIBULL, progress);
    Found best = estimator.search(estimator.start(guide), progress.part(0.1, 0.8));
    if (best.demerit() > 0) {
      Found other =
          estimator.search(
              estimator.start(estimator.guide(LifeDistribution.LOGNORMAL, progress)),
              progress.part(0.8, 0.9));
      best = other.demerit() < best.demerit() ? other : best;
    }
    boolean doubtful =
        lifetimes.truncated() > 0
            && ageing.histories().isEmpty()
            && guide
                .filter(
                    model ->
                        lifetimes.failures() < FAILURES_TO_TRUST
                            || DistributionCheck.of(lifetimes, design, model, progress.silent())
                                .isPresent())
                .isPresent();
    // A term without failures has no finite slope, and every other value of it would count as far.
    boolean unbounded = best.demerit() == 0 && !best.unsettled().isEmpty();
    return doubtful && !unbounded
        ? estimator.choose(best, estimator.start(guide).scale(), progress.part(0.9, 1))
        : estimator.restate(best, List.of(), progress);
  }

  /**
   * The given family's fit, or the exponential's where it has no finite scale. Empty without terms.
   */
  private Optional<ParametricAft> guide(LifeDistribution distribution, Progress progress) {
    if (design.width() == 0) {
      return Optional.empty();
    }
    ParametricAft model = ageing.guide(lifetimes, design, distribution, progress.silent());
    return !model.sound() && distribution.freeScale()
        ? guide(LifeDistribution.EXPONENTIAL, progress)
        : Optional.of(model);
  }

  private Start start(Optional<ParametricAft> guide) {
    return guide
        .map(model -> new Start(model.predictor().slopesOf(design), model.scale(), false))
        .orElse(new Start(new double[0], 1, false));
  }

  /** Searches again from the likeliest slopes, and takes the likelier root. */
  private RankFit choose(Found first, double scale, Progress progress) {
    LikelySlopes likely = new LikelySlopes(lifetimes, design, progress);
    double[] start = likely.scan(first.point());
    if (first.root().found() && !RankChecks.far(start, first.point(), first.slope())) {
      return restate(first, List.of(), progress);
    }
    Found second = search(new Start(start, Math.min(1, scale), true), progress);
    double own = likely.logLikelihood(first.point());
    if (second.demerit() > 0
        || (first.root().found()
            && !RankChecks.far(second.point(), first.point(), first.slope()))) {
      boolean beaten = second.demerit() > 0 && likely.logLikelihood(start) > own + DECISIVE;
      return restate(first, beaten ? List.of(start) : List.of(), progress);
    }
    double gain = likely.logLikelihood(second.point()) - own;
    Found best = gain > 0 ? second : first;
    return restate(
        best,
        Math.abs(gain) > DECISIVE ? List.of() : List.of((gain > 0 ? first : second).point()),
        progress);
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
      slope = slope.measure(function, point, scale, start.signed(), progress);
      RankWalk walk = RankWalk.from(point, function, slope, lifetimes.failures());
      progress.report((round + 0.5) / (round + 1.5));
      point = walk.point();
      if (hasObjective() && !start.signed()) {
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
                .measure(function, point, scale, start.signed(), progress)
                .measure(function, point, scale, start.signed(), progress);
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

  /** Where life is used up along a history, U is the gradient of nothing. */
  private boolean hasObjective() {
    return weighting == RankWeight.GEHAN && ageing.histories().isEmpty();
  }

  private static RankFit.Root judge(RankSlope slope, RankWalk walk) {
    if (!slope.rising()) {
      return RankFit.Root.WEAK;
    }
    return walk.jump() > COARSE_JUMP ? RankFit.Root.COARSE : RankFit.Root.CLEAR;
  }

  /** The rivals are slopes that are known to fit about as well, or better. */
  private RankFit restate(Found found, List<double[]> rivals, Progress progress) {
    boolean checked = found.root() == RankFit.Root.CLEAR && found.slope().whitening().length > 0;
    RankChecks checks = new RankChecks(lifetimes, design, weighting, ageing, progress);
    List<Coefficient> rival =
        !found.root().found()
            ? List.of()
            : rivals.stream()
                .findFirst()
                .or(() -> checks.rival(found.point(), found.slope(), found.scale()))
                .map(checks::coefficients)
                .orElse(List.of());
    double[][] covariance =
        ageing
            .units()
            .map(
                units -> found.slope().covariance(function.at(found.point()).varianceByUnit(units)))
            .orElseGet(() -> found.slope().covariance(design.width()));
    for (int j = 0; j < covariance.length && !found.root().found(); j++) {
      Arrays.fill(covariance[j], Double.NaN);
    }
    List<Coefficient> table =
        LinearPredictor.estimate(design, false, found.point(), covariance, found.unsettled())
            .coefficients();
    RankFunction.At none = function.at(new double[design.width()]);
    SkippingCholesky variance =
        ageing
            .units()
            .map(none::varianceByUnit)
            .map(
                matrix ->
                    new SkippingCholesky(
                        matrix,
                        1e-10
                            * IntStream.range(0, matrix.length)
                                .mapToDouble(j -> matrix[j][j])
                                .sum()))
            .orElseGet(none::variance);
    return new RankFit(
        BaselineFit.of(
            lifetimes,
            design,
            found.point(),
            covariance,
            found.unsettled(),
            found.root().found() && rival.isEmpty()
                ? SemiparametricAft.Doubt.NONE
                : SemiparametricAft.Doubt.UNSETTLED,
            ageing),
        table,
        checked && checks.roundingMatters(found.point(), found.slope())
            ? RankFit.Root.COARSE
            : found.root(),
        rival,
        checks.fadesWithAge(),
        found.root().found() && design.width() > 0
            ? RankBalance.departures(function, design, found.point(), covariance)
            : List.of(),
        hasObjective() ? function.at(found.point()).objective() : Double.NaN,
        new ChiSquare(variance.inverseForm(none.score()), variance.rank()));
  }
}
