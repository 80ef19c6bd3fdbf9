package org.wearout.core.acceleration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.AftRefit;
import org.wearout.core.aft.ErrorLaw;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/**
 * The tests under a named distribution of life: by likelihood, and by resampling from the fit.
 *
 * <p>The bootstrap limits and the L2 test follow Liero and Liero (2006), Testing the acceleration
 * function in life time models. Censored resamples and the tests by level are additions. A
 * likelihood ratio LR on q degrees of freedom is also given as F = (exp(LR / d) - 1) (d - p) / q,
 * for d failures and p parameters of location, which is exact for whole lognormal lives.
 */
final class ParametricLaw {
  private final StressedUnits units;
  private final LifeDistribution distribution;
  private final AccelerationRequest request;
  private final Progress progress;
  private final Lifetimes lifetimes;
  private final AftFit fit;
  private final double[] location;
  private final double[] logEntry;
  private final boolean complete;
  private final boolean intervals;

  /** In a reading by levels, the statistic is the likelihood ratio. */
  private record Refit(double slope, MisfitGauge.Reading reading) {}

  ParametricLaw(
      StressedUnits units,
      LifeDistribution distribution,
      AccelerationRequest request,
      Progress progress) {
    this.units = units;
    this.distribution = distribution;
    this.request = request;
    this.progress = progress.silent();
    lifetimes = units.levelled();
    logEntry = Arrays.stream(lifetimes.entry()).map(Math::log).toArray();
    complete = units.complete();
    intervals = lifetimes.hasIntervals();
    DesignMatrix design = units.design();
    fit = AftEstimator.fit(lifetimes, design, distribution, this.progress);
    double[] parameters = fit.model().predictor().parameters();
    location = new double[design.width() + 1];
    Arrays.setAll(
        location,
        j -> j == 0 ? parameters[0] : parameters[1 + design.termOf(j - 1)] * design.scale(j - 1));
  }

  List<Coefficient> coefficients() {
    return fit.coefficients();
  }

  /** Whether the slope and the scale have finite estimates. */
  boolean settled() {
    return fit.model().sound()
        && fit.coefficients().get(1).status() == Coefficient.Status.ESTIMATED;
  }

  /** The distribution with the least AIC, if that is lower by a clear margin. */
  Optional<LifeDistribution> betterDistribution(MisfitGauge gauge, double margin) {
    DesignMatrix design = gauge.byLevel().orElse(units.design());
    List<AftFit> fits =
        Arrays.stream(LifeDistribution.values())
            .filter(other -> other != distribution)
            .map(other -> AftEstimator.fit(lifetimes, design, other, progress))
            .toList();
    double own = AftEstimator.fit(lifetimes, design, distribution, progress).aic();
    return fits.stream()
        .filter(other -> other.model().sound() && other.aic() < own - margin)
        .min(Comparator.comparingDouble(AftFit::aic))
        .map(best -> best.model().distribution());
  }

  BaselineAnalysis analyse(MisfitGauge gauge, Progress reported) {
    List<LawTest> tests = new ArrayList<>();
    Optional<MisfitEvidence> misfit = Optional.empty();
    double[] slopes = {};
    if (settled()) {
      Coefficient slope = fit.coefficients().get(1);
      tests.add(LawTest.wald(LawTest.Kind.WALD, slope.estimate(), slope.stdError(), request));
      SlopeProfile profile =
          new SlopeProfile(lifetimes, units.design(), distribution, fit.logLikelihood(), progress);
      tests.add(profile.test(slope, request));
      if (units.design().width() > 1) {
        tests.addAll(
            ratioTests(
                LawTest.Kind.JOINT_LIKELIHOOD_RATIO,
                LawTest.Kind.JOINT_F,
                profile.joint(request),
                units.design().width()));
      }
      KeptCensoring censoring = new KeptCensoring(units);
      Function<LogLives, Lifetimes> observe =
          intervals ? new ReadOuts(units)::observe : this::exact;
      double[] fitted = units.fitted(location);
      List<Refit> refits =
          Resampler.run(
                  request.seed(),
                  request.replicates(),
                  reported,
                  random ->
                      refit(observe.apply(censoring.censor(draw(fitted, random), random)), gauge))
              .stream()
              .flatMap(Optional::stream)
              .toList();
      if (!intervals) {
        // The slope's spread depends on the true read-outs, which the intervals only hint at.
        slopes = refits.stream().mapToDouble(Refit::slope).toArray();
        tests.addAll(bootstraps(slope.estimate(), slopes));
      }
      if (gauge.obstacle() == AccelerationResult.Obstacle.NONE) {
        misfit =
            refit(intervals ? lifetimes : exact(units.lives()), gauge)
                .map(
                    seen ->
                        testFit(
                            gauge,
                            seen.reading(),
                            refits.stream().map(Refit::reading).toList(),
                            tests));
      }
    }
    double[] mean = location.clone();
    mean[0] += fit.model().scale() * ErrorMoments.mean(distribution.law());
    double logLikelihood =
        fit.logLikelihood()
            - IntStream.range(0, units.size())
                .filter(i -> lifetimes.lower()[i] == lifetimes.upper()[i])
                .mapToDouble(i -> units.offset()[i])
                .sum();
    ParametricAft life =
        new ParametricAft(
            distribution, fit.model().predictor(), units.lifetimes().ages(), fit.model().sound());
    return new BaselineAnalysis(
        new AccelerationModel.Parametric(units.law(), units.covariate(), life, false),
        fit.coefficients(),
        mean,
        fit.scale(),
        logLikelihood,
        life.sound(),
        tests,
        misfit,
        slopes);
  }

  private MisfitEvidence testFit(
      MisfitGauge gauge,
      MisfitGauge.Reading seen,
      List<MisfitGauge.Reading> resamples,
      List<LawTest> tests) {
    MisfitEvidence evidence =
        MisfitEvidence.of(
            gauge,
            LawTest.Kind.LEVELS_PARAMETRIC,
            LawTest.Kind.L2_T_PARAMETRIC,
            seen,
            resamples,
            request.level());
    if (gauge.byLevel().isPresent()) {
      ChiSquare ratio =
          new ChiSquare(seen.between(), gauge.byLevel().get().width() - units.design().width());
      tests.addAll(
          ratioTests(
              LawTest.Kind.LEVELS_LIKELIHOOD_RATIO,
              LawTest.Kind.LEVELS_F,
              ratio,
              gauge.byLevel().get().width()));
      tests.add(evidence.test());
    } else if (complete) {
      tests.add(
          LawTest.limiting(
              LawTest.Kind.L2_NORMAL_PARAMETRIC,
              seen.standardised(),
              Double.NaN,
              Normal.survival(seen.standardised())));
    }
    if (gauge.smoother().isPresent()) {
      tests.addAll(
          MisfitEvidence.distanceTests(
              LawTest.Kind.L2_Q_PARAMETRIC, LawTest.Kind.L2_T_PARAMETRIC, seen, resamples));
    }
    return evidence;
  }

  /**
   * A likelihood ratio whose larger model has so many slopes, with its correction if it has one.
   */
  private List<LawTest> ratioTests(
      LawTest.Kind limit, LawTest.Kind asF, ChiSquare ratio, int slopes) {
    LawTest plain = LawTest.limiting(limit, ratio.statistic(), ratio.degrees(), ratio.pValue());
    return distribution.freeScale() && !intervals && units.lives().failures() > slopes + 1
        ? List.of(plain, corrected(asF, ratio, slopes))
        : List.of(plain);
  }

  /**
   * The likelihood ratio as an F test, which it is exactly for whole lognormal lives. Failures
   * stand in for the sample size, since the chi-square limit rejects too often when they are few.
   */
  private LawTest corrected(LawTest.Kind kind, ChiSquare ratio, int slopes) {
    double failures = units.lives().failures();
    double spare = failures - slopes - 1;
    double f = Math.expm1(ratio.statistic() / failures) * spare / ratio.degrees();
    return LawTest.limiting(
        kind,
        f,
        ratio.degrees(),
        Beta.regularizedBeta(
            Math.exp(-ratio.statistic() / failures), spare / 2, ratio.degrees() / 2.0));
  }

  private List<LawTest> bootstraps(double estimate, double[] slopes) {
    LawTest normal =
        LawTest.wald(
            LawTest.Kind.BOOTSTRAP_NORMAL,
            2 * estimate - StatUtils.mean(slopes),
            slopes.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(slopes)),
            request);
    return List.of(
        LawTest.percentile(LawTest.Kind.BOOTSTRAP_NAIVE, estimate, slopes, request),
        new LawTest(
            normal.kind(),
            estimate,
            normal.limits(),
            normal.statistic(),
            Double.NaN,
            normal.pValue(),
            slopes.length),
        LawTest.percentile(
            LawTest.Kind.BOOTSTRAP_BASIC,
            estimate,
            Arrays.stream(slopes).map(slope -> 2 * estimate - slope).toArray(),
            request));
  }

  /** Whole log lives from the fit, each given that the unit reached its entry. */
  private double[] draw(double[] fitted, SplittableRandom random) {
    ErrorLaw law = distribution.law();
    double scale = fit.model().scale();
    double[] lives = new double[fitted.length];
    for (int i = 0; i < lives.length; i++) {
      double logTail = Math.log(random.nextDouble(Double.MIN_NORMAL, 1));
      if (lifetimes.entry()[i] > 0) {
        logTail += law.logSurvival((logEntry[i] - fitted[i]) / scale);
      }
      lives[i] =
          fitted[i]
              + scale
                  * (law == ErrorLaw.EXTREME
                      ? Math.log(-logTail)
                      : -law.quantile(Math.exp(Math.max(-700, logTail))));
    }
    return lives;
  }

  private Lifetimes exact(LogLives lives) {
    double[] exit = new double[units.size()];
    Arrays.setAll(
        exit,
        i ->
            Math.max(
                Math.exp(Math.max(-700, Math.min(700, lives.value()[i]))),
                Math.nextUp(lifetimes.entry()[i])));
    return Lifetimes.ofExits(lifetimes.entry(), exit, lives.failed());
  }

  /**
   * Empty where the slope or the scale has no finite estimate, as then the data would not be
   * tested.
   */
  private Optional<Refit> refit(Lifetimes sample, MisfitGauge gauge) {
    if (sample.failures() == 0) {
      return Optional.empty();
    }
    AftRefit law =
        AftRefit.of(
            sample,
            units.design().columns(),
            distribution,
            location,
            fit.model().scale(),
            progress);
    if (!law.sound() || !law.finite()[1]) {
      return Optional.empty();
    }
    double[] residuals = residuals(sample, law);
    double variance =
        complete
            ? law.scale() * law.scale() * ErrorMoments.variance(distribution.law())
            : Matrices.dot(residuals, residuals) / residuals.length;
    MisfitGauge.Reading reading = gauge.read(residuals, variance);
    if (gauge.byLevel().isPresent()) {
      AftRefit free =
          AftRefit.of(
              sample,
              gauge.byLevel().get().columns(),
              distribution,
              law.location(),
              law.scale(),
              progress);
      reading =
          new MisfitGauge.Reading(
              Math.max(0, 2 * (free.value() - law.value())),
              reading.distance(),
              reading.standardised(),
              reading.profile());
    }
    return Optional.of(new Refit(law.location()[1] / units.design().scale(0), reading));
  }

  /**
   * Each log life, or the one expected within its bounds, less what the fit expected at the unit's
   * entry.
   */
  private double[] residuals(Lifetimes sample, AftRefit law) {
    double[] residuals = units.fitted(law.location());
    for (int i = 0; i < residuals.length; i++) {
      double from = (Math.log(sample.lower()[i]) - residuals[i]) / law.scale();
      double to = (Math.log(sample.upper()[i]) - residuals[i]) / law.scale();
      double expected =
          ErrorMoments.meanAbove(distribution.law(), (logEntry[i] - residuals[i]) / law.scale());
      residuals[i] =
          law.scale() * (ErrorMoments.meanBetween(distribution.law(), from, to) - expected);
    }
    return residuals;
  }
}
