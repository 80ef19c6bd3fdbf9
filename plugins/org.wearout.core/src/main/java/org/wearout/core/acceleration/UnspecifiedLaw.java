package org.wearout.core.acceleration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.core.semiparametric.SemiparametricAft;
import org.wearout.core.semiparametric.StepBaseline;

/**
 * The tests that assume no distribution of life: by least squares, and by resampling residuals or
 * cases.
 *
 * <p>They follow Liero and Liero (2006), Testing the acceleration function in life time models.
 * Studentised limits are the quantiles of b - se (b* - b) / se*, where the star marks a resample.
 * Unlike in the paper, the variance is divided by its degrees of freedom, resamples are drawn
 * around the estimate, and survivors are allowed for by {@link BuckleyJames}.
 */
final class UnspecifiedLaw {
  private static final int MAX_STEPS = 50_000;

  /** A variance of log life below this is rounding. */
  private static final double NO_SPREAD = 1e-16;

  private final StressedUnits units;
  private final AccelerationRequest request;
  private final Progress progress;
  private final BuckleyJames squares;
  private final BuckleyJames.Line line;
  private final boolean complete;

  private record Refit(double[] location, double error, MisfitGauge.Reading reading) {}

  private UnspecifiedLaw(
      StressedUnits units, AccelerationRequest request, BuckleyJames squares, Progress progress) {
    this.units = units;
    this.request = request;
    this.squares = squares;
    this.progress = progress.silent();
    complete = units.complete();
    line = squares.fit(units.lives(), new double[units.design().width() + 1], this.progress);
  }

  /** Empty if the failures leave no spread about the law to resample. No unit may enter late. */
  static Optional<UnspecifiedLaw> of(
      StressedUnits units, AccelerationRequest request, Progress progress) {
    if (units.lives().failures() < units.design().width() + 3) {
      return Optional.empty();
    }
    return BuckleyJames.of(units, units.lifetimes().weight())
        .map(squares -> new UnspecifiedLaw(units, request, squares, progress))
        .filter(law -> law.line.variance() > NO_SPREAD);
  }

  /** The F test of the slope, exact for whole lognormal lives. */
  LawTest exactTest() {
    TDistribution student = new TDistribution(null, units.size() - units.design().width() - 1);
    double t = (slope() - request.nullSlope()) / error();
    double half = student.inverseCumulativeProbability((1 + request.level()) / 2) * error();
    return new LawTest(
        LawTest.Kind.EXACT_F,
        slope(),
        new Limits(slope() - half, slope() + half),
        t * t,
        student.getDegreesOfFreedom(),
        2 * student.cumulativeProbability(-Math.abs(t)),
        Double.NaN);
  }

  private double slope() {
    return line.location()[1] / units.design().scale(0);
  }

  private double error() {
    return line.error() / units.design().scale(0);
  }

  /**
   * @param guide the coefficients of a parametric fit, which tell the terms that have no finite
   *     estimate
   */
  BaselineAnalysis analyse(MisfitGauge gauge, List<Coefficient> guide, Progress reported) {
    double[] raw = squares.residuals(units.lives(), line.location());
    Lifetimes residuals =
        Lifetimes.ofExits(
            new double[raw.length],
            Arrays.stream(raw).map(Math::exp).toArray(),
            units.lives().failed());
    ProductLimit curve = ProductLimit.of(residuals);
    double top = Arrays.stream(raw).max().orElseThrow();
    List<Refit> modelBased =
        resampleResiduals(
            gauge,
            complete ? modifiedResiduals() : productLimitResiduals(curve, top),
            reported.part(0, 0.5));
    List<Refit> cases = resampleCases(gauge, reported.part(0.5, 1));
    double[][] covariance = covariance(modelBased);
    List<LawTest> tests = new ArrayList<>();
    tests.add(
        LawTest.wald(
            LawTest.Kind.LEAST_SQUARES,
            slope(),
            Math.sqrt(covariance[1][1]) / units.design().scale(0),
            request));
    tests.add(studentised(LawTest.Kind.STUDENTISED_MODEL_BASED, modelBased));
    tests.add(studentised(LawTest.Kind.STUDENTISED_CASES, cases));
    if (units.design().width() > 1) {
      tests.add(joint(modelBased));
    }
    Optional<MisfitEvidence> misfit =
        gauge.obstacle() == AccelerationResult.Obstacle.NONE
            ? Optional.of(testFit(gauge, modelBased, cases, tests))
            : Optional.empty();

    LinearPredictor.Estimate estimate =
        LinearPredictor.estimate(units.design(), true, line.location(), covariance, List.of());
    List<Coefficient> coefficients =
        IntStream.range(0, guide.size())
            .mapToObj(t -> lost(guide.get(t)) ? guide.get(t) : estimate.coefficients().get(t))
            .toList();
    boolean clear = line.converged() && guide.stream().noneMatch(this::lost);
    SemiparametricAft life =
        new SemiparametricAft(
            estimate.predictor(),
            new double[0][],
            baseline(curve, residuals),
            units.lifetimes().ages(),
            clear ? SemiparametricAft.Doubt.NONE : SemiparametricAft.Doubt.UNSETTLED);
    return new BaselineAnalysis(
        new AccelerationModel.Unspecified(units.law(), units.covariate(), life, false),
        coefficients,
        line.location(),
        Math.sqrt(line.variance()),
        Double.NaN,
        line.converged(),
        tests,
        misfit,
        modelBased.stream()
            .mapToDouble(refit -> refit.location()[1] / units.design().scale(0))
            .toArray());
  }

  private boolean lost(Coefficient coefficient) {
    return !complete && coefficient.status() == Coefficient.Status.NOT_FINITE;
  }

  private StepBaseline baseline(ProductLimit curve, Lifetimes residuals) {
    int count = curve.times().length;
    int steps = Math.min(count, MAX_STEPS);
    int[] kept =
        IntStream.range(0, steps)
            .map(k -> (int) (k * (count - 1L) / Math.max(1, steps - 1)))
            .toArray();
    double life = Math.exp(line.location()[0]);
    Footing own = Footing.of(residuals, Grain.NONE);
    return new StepBaseline(
        Arrays.stream(kept).mapToDouble(k -> life * curve.times()[k]).toArray(),
        Order.take(curve.survival(), kept),
        new AgeRange(0, life * residuals.ages().last()),
        new Footing(
            Grain.of(units.lifetimes()), own.units(), life * own.fewFrom(), life * own.bareFrom()));
  }

  private MisfitEvidence testFit(
      MisfitGauge gauge, List<Refit> modelBased, List<Refit> cases, List<LawTest> tests) {
    MisfitGauge.Reading seen = gauge.read(line.residuals(), line.variance());
    List<MisfitGauge.Reading> resamples = modelBased.stream().map(Refit::reading).toList();
    MisfitEvidence evidence =
        MisfitEvidence.of(
            gauge,
            LawTest.Kind.LEVELS_MODEL_BASED,
            LawTest.Kind.L2_T_MODEL_BASED,
            seen,
            resamples,
            request.level());
    if (gauge.byLevel().isPresent()) {
      tests.add(evidence.test());
    } else if (complete) {
      tests.add(
          LawTest.limiting(
              LawTest.Kind.L2_NORMAL_LEAST_SQUARES,
              seen.standardised(),
              Double.NaN,
              Normal.survival(seen.standardised())));
    }
    if (gauge.smoother().isPresent()) {
      tests.addAll(
          MisfitEvidence.distanceTests(
              LawTest.Kind.L2_Q_MODEL_BASED, LawTest.Kind.L2_T_MODEL_BASED, seen, resamples));
      if (request.casesForFit()) {
        tests.addAll(
            MisfitEvidence.distanceTests(
                LawTest.Kind.L2_Q_CASES,
                LawTest.Kind.L2_T_CASES,
                seen,
                cases.stream().map(Refit::reading).toList()));
      }
    }
    return evidence;
  }

  /**
   * Draws from the residuals over sqrt(1 - leverage), centred. A unit that its own term fits
   * exactly has none.
   */
  private ToDoubleFunction<SplittableRandom> modifiedResiduals() {
    double[] free =
        IntStream.range(0, units.size()).mapToDouble(i -> 1 - squares.leverage(i)).toArray();
    double[] pool =
        IntStream.range(0, free.length)
            .filter(i -> free[i] > 1e-9)
            .mapToDouble(i -> line.residuals()[i] / Math.sqrt(free[i]))
            .toArray();
    double mean = Arrays.stream(pool).average().orElseThrow();
    return random -> pool[random.nextInt(pool.length)] - mean;
  }

  /**
   * Draws from the product-limit curve of residuals. What it leaves over lies just beyond the
   * largest.
   */
  private static ToDoubleFunction<SplittableRandom> productLimitResiduals(
      ProductLimit curve, double top) {
    double[] reached = Arrays.stream(curve.survival()).map(survival -> 1 - survival).toArray();
    double[] values =
        DoubleStream.concat(
                Arrays.stream(curve.times()).map(Math::log),
                DoubleStream.of(top + 1000 * BuckleyJames.TIED))
            .toArray();
    return random -> values[Ties.countUpTo(reached, random.nextDouble())];
  }

  private List<Refit> resampleResiduals(
      MisfitGauge gauge, ToDoubleFunction<SplittableRandom> errors, Progress reported) {
    KeptCensoring censoring = new KeptCensoring(units);
    double[] fitted = units.fitted(line.location());
    return Resampler.run(
            request.seed(),
            request.replicates(),
            reported,
            random -> {
              double[] lives = new double[fitted.length];
              Arrays.setAll(lives, i -> fitted[i] + errors.applyAsDouble(random));
              return refit(
                  squares, censoring.censor(lives, random), units.lifetimes().weight(), gauge);
            })
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private List<Refit> resampleCases(MisfitGauge gauge, Progress reported) {
    MisfitGauge none = MisfitGauge.blocked(units.levels(), gauge.obstacle());
    return Resampler.run(
            ~request.seed(),
            request.replicates(),
            reported,
            random -> {
              double[] counts = new double[units.size()];
              Resampler.drawCounts(random, counts);
              return BuckleyJames.of(units, counts)
                  .flatMap(
                      drawn ->
                          refit(
                              drawn,
                              units.lives(),
                              counts,
                              request.casesForFit() ? gauge.counted(counts) : none));
            })
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** Empty unless units failed at two stresses and the fit leaves some spread. */
  private Optional<Refit> refit(
      BuckleyJames fitter, LogLives lives, double[] counts, MisfitGauge gauge) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < counts.length; i++) {
      if (lives.failed()[i] && counts[i] > 0) {
        least = Math.min(least, units.stress()[i]);
        most = units.stress()[i];
      }
    }
    if (!(least < most)) {
      return Optional.empty();
    }
    BuckleyJames.Line again = fitter.fit(lives, line.location(), progress);
    return again.variance() > NO_SPREAD
        ? Optional.of(
            new Refit(
                again.location(), again.error(), gauge.read(again.residuals(), again.variance())))
        : Optional.empty();
  }

  private LawTest studentised(LawTest.Kind kind, List<Refit> refits) {
    return LawTest.percentile(
        kind,
        slope(),
        refits.stream()
            .mapToDouble(
                refit ->
                    slope() - error() * (refit.location()[1] - line.location()[1]) / refit.error())
            .toArray(),
        request);
  }

  /**
   * The F statistic of all slopes against those to try, ranked among those of the resamples against
   * the fit.
   */
  private LawTest joint(List<Refit> refits) {
    double[] tried = new double[line.location().length];
    tried[1] = request.nullSlope() * units.design().scale(0);
    return LawTest.ranked(
        LawTest.Kind.JOINT_MODEL_BASED,
        fStatistic(line.location(), tried, line.error()),
        refits.stream()
            .mapToDouble(refit -> fStatistic(refit.location(), line.location(), refit.error()))
            .toArray());
  }

  /** The variance of log life follows from the error of the first slope. */
  private double fStatistic(double[] location, double[] tried, double error) {
    double[] gap = new double[location.length];
    Arrays.setAll(gap, j -> location[j] - tried[j]);
    double explained = StatUtils.variance(units.fitted(gap)) * (units.size() - 1);
    return explained / (gap.length - 1) * squares.inverse()[1][1] / (error * error);
  }

  /** The formula of least squares for whole lives; with survivors, that of the resampled fits. */
  private double[][] covariance(List<Refit> refits) {
    if (!complete && refits.size() > 1) {
      return new Covariance(refits.stream().map(Refit::location).toArray(double[][]::new))
          .getCovarianceMatrix()
          .getData();
    }
    double variance = complete ? line.variance() : Double.NaN;
    return Arrays.stream(squares.inverse())
        .map(row -> Arrays.stream(row).map(value -> value * variance).toArray())
        .toArray(double[][]::new);
  }
}
