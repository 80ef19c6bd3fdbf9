package org.wearout.core.acceleration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.CumulativeEstimator;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.profile.Profile;
import org.wearout.core.profile.Surface;
import org.wearout.core.run.Progress;

/**
 * A law fitted to a test in which the stress of a unit changes, by Nelson's cumulative exposure.
 *
 * <p>Each step uses life up at the rate of its own stress, and the unit fails by the sum: Nelson
 * (1980), Accelerated life testing - step-stress models and data analyses, IEEE Transactions on
 * Reliability 29.
 *
 * @param ages each row's, for a unit that had always run at that row's stress and is as worn
 * @param units the rows at those ages, each as a unit that entered late
 * @param likelihood that of the real histories
 */
public record StepStress(
    Lifetimes ages, StressedUnits units, AccelerationResult result, Surface likelihood) {
  /** The most stress levels that the test of lack of fit gives a life each. */
  public static final int MOST_LEVELS = 12;

  /** With fewer failures for each level, the chi-square limit of that test does not hold. */
  private static final int FAILURES_PER_LEVEL = 5;

  /**
   * Fits the law and tests it.
   *
   * @param real the rows as they were run
   * @param order each unit's rows, of which only the last may be a failure
   * @param request it must name a distribution
   */
  public static StepStress of(
      AccelerationLaw law,
      String name,
      Lifetimes real,
      UnitOrder order,
      double[] stress,
      CovariateData covariates,
      AccelerationRequest request,
      Progress progress) {
    LifeDistribution distribution = request.baseline().orElseThrow();
    double[] term = Arrays.stream(stress).map(law::term).toArray();
    double[] offset = Arrays.stream(stress).map(law::offset).toArray();
    CovariateData terms =
        CovariateData.single(
                Covariate.spanning(law.termName(name), Covariate.Kind.NUMERIC, term), term)
            .beside(covariates);
    DesignMatrix design = DesignMatrix.of(terms, real.weight(), progress);
    Refit refit =
        (columns, known) ->
            new CumulativeEstimator(real, order, columns, known, distribution, progress.silent());
    CumulativeEstimator estimator = refit.with(design, offset);
    AftFit fit = estimator.fit(StandardErrors.MODEL);
    ParametricAft life = fit.model();
    double[] logRatio = new double[real.size()];
    Arrays.setAll(logRatio, row -> life.logTimeRatio(terms.row(row)) + offset[row]);
    Lifetimes ages = CumulativeEstimator.equivalentAges(real, order, logRatio);
    StressedUnits units = StressedUnits.of(law, name, ages, stress, covariates, progress);

    List<LawTest> tests = new ArrayList<>();
    Optional<MisfitEvidence> misfit = Optional.empty();
    Coefficient slope = fit.coefficients().get(1);
    AccelerationResult.Obstacle obstacle = AccelerationResult.Obstacle.NO_ESTIMATE;
    if (life.sound() && slope.status() == Coefficient.Status.ESTIMATED) {
      double[] tied = new double[offset.length];
      Arrays.setAll(
          tied, row -> offset[row] + request.nullSlope() * (term[row] - design.centres()[0]));
      double atNull =
          refit.logLikelihood(design.keep(IntStream.range(1, design.width()).toArray()), tied);
      tests.add(LawTest.wald(LawTest.Kind.WALD, slope.estimate(), slope.stdError(), request));
      tests.add(ratioTest(fit, estimator.surface(), atNull, request.level()));
      DesignMatrix free =
          units.levels().count() > MOST_LEVELS
              ? design
              : byLevel(terms, stress, units.levels(), real, progress);
      obstacle = obstacle(units.levels().count(), free.width() - design.width(), real.failures());
      if (obstacle == AccelerationResult.Obstacle.NONE) {
        ChiSquare ratio =
            ChiSquare.ofLikelihoods(
                refit.logLikelihood(free, offset),
                fit.logLikelihood(),
                free.width() - design.width());
        LawTest test =
            LawTest.limiting(
                LawTest.Kind.LEVELS_LIKELIHOOD_RATIO,
                ratio.statistic(),
                ratio.degrees(),
                ratio.pValue());
        tests.add(test);
        double[] none = {};
        misfit = Optional.of(new MisfitEvidence(test, true, none, none, none, List.of()));
      }
    }
    double[] mean =
        DoubleStream.concat(
                DoubleStream.of(
                    life.predictor().parameters()[0]
                        + life.scale() * ErrorMoments.mean(distribution.law())),
                Arrays.stream(life.predictor().slopesOf(units.design())))
            .toArray();
    BaselineAnalysis analysis =
        new BaselineAnalysis(
            new AccelerationModel.Parametric(law, units.covariate(), life, false),
            fit.coefficients(),
            mean,
            fit.scale(),
            fit.logLikelihood(),
            life.sound(),
            tests,
            misfit);
    return new StepStress(
        ages,
        units,
        new AccelerationResult(
            analysis, tests, misfit, mean, obstacle, Double.NaN, Optional.empty()),
        estimator.surface());
  }

  /** The same histories under other terms and offsets. */
  private interface Refit {
    CumulativeEstimator with(DesignMatrix design, double[] offset);

    default double logLikelihood(DesignMatrix design, double[] offset) {
      return with(design, offset).fit(StandardErrors.MODEL).logLikelihood();
    }
  }

  private static LawTest ratioTest(AftFit fit, Surface surface, double atNull, double level) {
    Profile profile = new Profile(surface, fit.model().predictor().parameters());
    double root = Normal.critical(level);
    ChiSquare ratio = ChiSquare.ofLikelihoods(fit.logLikelihood(), atNull, 1);
    return new LawTest(
        LawTest.Kind.LIKELIHOOD_RATIO,
        fit.coefficients().get(1).estimate(),
        new Limits(profile.limit(p -> p[1], -root), profile.limit(p -> p[1], root)),
        ratio.statistic(),
        1,
        ratio.pValue(),
        Double.NaN);
  }

  private static DesignMatrix byLevel(
      CovariateData terms,
      double[] stress,
      StressLevels levels,
      Lifetimes real,
      Progress progress) {
    double[] codes =
        Arrays.stream(stress).map(value -> Ties.countUpTo(levels.values(), value) - 1).toArray();
    List<String> names = IntStream.range(0, levels.count()).mapToObj(String::valueOf).toList();
    return DesignMatrix.of(
        terms.beside(CovariateData.single(Covariate.categorical("level", names), codes)),
        real.weight(),
        progress);
  }

  private static AccelerationResult.Obstacle obstacle(int levels, int degrees, double failures) {
    if (levels > MOST_LEVELS) {
      return AccelerationResult.Obstacle.MANY_STEPS;
    }
    if (degrees < 1) {
      return levels < 3
          ? AccelerationResult.Obstacle.TWO_LEVELS
          : AccelerationResult.Obstacle.CONFOUNDED;
    }
    return failures < FAILURES_PER_LEVEL * levels
        ? AccelerationResult.Obstacle.FEW_FAILURES
        : AccelerationResult.Obstacle.NONE;
  }
}
