package org.wearout.core.acceleration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wearout.core.RefusalException;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.run.Progress;

/**
 * A law fitted to a life test, with every test that applies.
 *
 * @param fit the fit under the baseline that was asked for
 * @param misfit the test of lack of fit to rely on; empty if there is an obstacle
 * @param location the mean of log life that {@code misfit} measures from
 * @param bandwidth that of the L2 tests; NaN without them
 * @param better a distribution that fits clearly better than the one asked for
 */
public record AccelerationResult(
    BaselineAnalysis fit,
    List<LawTest> tests,
    Optional<MisfitEvidence> misfit,
    double[] location,
    Obstacle obstacle,
    double bandwidth,
    Optional<LifeDistribution> better) {
  /** A lead in AIC that chance seldom gives. */
  private static final double CLEAR_LEAD = 4;

  /** A likelihood ratio below this is the rounding of two equal maxima. */
  private static final double NO_GAIN = 1e-3;

  /** Why lack of fit cannot be tested. */
  public enum Obstacle {
    NONE,
    /** Every law passes through two levels. */
    TWO_LEVELS,
    /** The covariates already give each level its own location. */
    CONFOUNDED,
    FEW_FAILURES,
    /** No unit lies in or near the range that trimming leaves. */
    EMPTY_MIDDLE,
    /** The levels are many, and the L2 tests need exact ages. */
    INTERVALS,
    /** The read-outs are so few that the law fits whatever they show. */
    FEW_READ_OUTS,
    /** Ages given as exact look rounded, enough to mislead the tests. */
    ROUNDED,
    /** The slope or the scale has no finite estimate. */
    NO_ESTIMATE,
    /** A step-stress test has too many levels to give each a life of its own. */
    MANY_STEPS
  }

  /** The least bandwidth for a life test. */
  public static double leastBandwidth(StressedUnits units) {
    return StressSmoother.LEAST_BANDWIDTH * (units.stress()[units.size() - 1] - units.stress()[0]);
  }

  /**
   * Whole lives get the tests that assume no distribution too, and lack of fit is then judged by
   * those.
   */
  public static AccelerationResult of(
      StressedUnits units, AccelerationRequest request, Progress progress) {
    MisfitGauge gauge = MisfitGauge.of(units, request, progress);
    if (request.baseline().isEmpty()) {
      BaselineAnalysis free = unspecified(units, request, gauge, progress);
      return of(free, free, free.tests(), gauge, Optional.empty());
    }
    ParametricLaw law = new ParametricLaw(units, request.baseline().get(), request, progress);
    boolean both = units.complete() && law.settled();
    BaselineAnalysis fit = law.analyse(gauge, progress.part(0, both ? 0.8 : 1));
    List<LawTest> tests = new ArrayList<>(fit.tests());
    BaselineAnalysis judge = fit;
    Optional<UnspecifiedLaw> free =
        both ? UnspecifiedLaw.of(units, request, progress) : Optional.empty();
    if (free.isPresent()) {
      judge = free.get().analyse(gauge, fit.coefficients(), progress.part(0.8, 1));
      tests.addAll(judge.tests());
      if (request.baseline().get() == LifeDistribution.LOGNORMAL) {
        tests.add(free.get().exactTest());
      }
    }
    AccelerationResult result =
        of(
            fit,
            judge,
            tests,
            gauge,
            law.settled() ? law.betterDistribution(gauge, CLEAR_LEAD) : Optional.empty());
    return units.lifetimes().hasIntervals()
            && result.misfit().filter(AccelerationResult::saturated).isPresent()
        ? result.untested(Obstacle.FEW_READ_OUTS)
        : result;
  }

  /** Whether a life per level adds nothing to the law, in the data or in most resamples. */
  private static boolean saturated(MisfitEvidence evidence) {
    return evidence.test().statistic() < NO_GAIN
        && 2 * Arrays.stream(evidence.resampled()).filter(ratio -> ratio < NO_GAIN).count()
            > evidence.resampled().length;
  }

  /** The same fit without its tests of lack of fit. */
  public AccelerationResult untested(Obstacle why) {
    return new AccelerationResult(
        fit,
        tests.stream().filter(test -> !test.kind().ofFit()).toList(),
        Optional.empty(),
        location,
        why,
        Double.NaN,
        Optional.empty());
  }

  private static BaselineAnalysis unspecified(
      StressedUnits units, AccelerationRequest request, MisfitGauge gauge, Progress progress) {
    if (units.lifetimes().hasIntervals()) {
      throw new RefusalException(
          "An unspecified baseline needs exact failure ages, but some are known only between two ages. Choose a distribution such as the Weibull.");
    }
    if (units.lifetimes().truncated() > 0) {
      throw new RefusalException(
          "An unspecified baseline needs every unit watched from new, but some entered late. Choose a distribution such as the Weibull.");
    }
    if (units.failingLevels() < 2) {
      throw new RefusalException(
          "Units failed at only one level of \""
              + units.name()
              + "\", so no law can be fitted. Run the test until units fail at a second level.");
    }
    List<Coefficient> guide =
        new ParametricLaw(units, LifeDistribution.EXPONENTIAL, request, progress).coefficients();
    if (!units.complete() && guide.get(1).status() != Coefficient.Status.ESTIMATED) {
      throw new RefusalException(
          "The failures do not tell the effect of \""
              + units.name()
              + "\" from that of the covariates. Use fewer covariates.");
    }
    return UnspecifiedLaw.of(units, request, progress)
        .orElseThrow(
            () ->
                new RefusalException(
                    "The failures are too few, or too alike, to show how lives spread about the law. Choose a distribution such as the Weibull, or use fewer covariates."))
        .analyse(gauge, guide, progress);
  }

  private static AccelerationResult of(
      BaselineAnalysis fit,
      BaselineAnalysis judge,
      List<LawTest> tests,
      MisfitGauge gauge,
      Optional<LifeDistribution> better) {
    Optional<MisfitEvidence> misfit =
        judge.misfit().filter(evidence -> !Double.isNaN(evidence.test().pValue()));
    return new AccelerationResult(
        fit,
        tests.stream().sorted(Comparator.comparing(LawTest::kind)).toList(),
        misfit,
        judge.location(),
        misfit.isEmpty() && gauge.obstacle() == Obstacle.NONE
            ? Obstacle.NO_ESTIMATE
            : gauge.obstacle(),
        gauge.smoother().map(StressSmoother::bandwidth).orElse(Double.NaN),
        better);
  }

  public Optional<LawTest> test(LawTest.Kind kind) {
    return tests.stream().filter(test -> test.kind() == kind).findFirst();
  }

  /** The law's slope. */
  public Coefficient slope() {
    return fit.coefficients().get(1);
  }

  /** The test of the slope whose limits to rely on; empty if the slope has no estimate. */
  public Optional<LawTest> slopeTest() {
    return test(LawTest.Kind.EXACT_F)
        .or(() -> test(LawTest.Kind.LIKELIHOOD_RATIO))
        .or(() -> test(LawTest.Kind.STUDENTISED_MODEL_BASED));
  }
}
