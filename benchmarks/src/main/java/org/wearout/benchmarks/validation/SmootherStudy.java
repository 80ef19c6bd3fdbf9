package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.Watch;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.core.smooth.BaselineAges;
import org.wearout.core.smooth.LocalLinear;
import org.wearout.core.smooth.LocalLinearModel;
import org.wearout.core.smooth.Pivots;
import org.wearout.core.smooth.SmoothCurve;
import org.wearout.core.smooth.Smoothing;
import org.wearout.core.smooth.SmoothingKernel;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;

/**
 * The local linear smoother's squared error against Kaplan-Meier's, and the coverage of its limits.
 */
@AutoService(Study.class)
public final class SmootherStudy implements Study {
  private static final int REPLICATES = 1000;
  private static final double[] SHAPES = {0.5, 1, 5};

  /** The shares failed at which curves are compared with the truth. */
  private static final double[] SHARES =
      IntStream.range(0, 50).mapToDouble(k -> (k + 0.5) / 50).toArray();

  private record Design(double shape, int units, double censored, double truncated) {
    WeibullDistribution life() {
      return new WeibullDistribution(null, shape, 1);
    }

    /** The upper end of a uniform age that comes after the given share of lives. */
    double uniformEnd(double share) {
      double[] lives =
          IntStream.range(0, 2000)
              .mapToDouble(k -> life().inverseCumulativeProbability((k + 0.5) / 2000))
              .toArray();
      return Math.exp(
          new BrentSolver()
              .solve(
                  200,
                  log ->
                      Arrays.stream(lives)
                              .map(t -> Math.max(0, 1 - t / Math.exp(log)))
                              .average()
                              .orElse(0)
                          - share,
                  -20,
                  20));
    }
  }

  @Override
  public String id() {
    return "smoother";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        "Squared error over Kaplan-Meier's, " + REPLICATES + " samples a row",
        "shape",
        "units",
        "censored",
        "truncated",
        "default, at fixed ages",
        "default, at the data's ages",
        "smoothed in age, at fixed ages",
        "coverage at S = 0.75",
        "Kaplan-Meier's coverage");
    for (double shape : SHAPES) {
      for (Design design :
          List.of(
              new Design(shape, 100, 0, 0),
              new Design(shape, 100, 0.3, 0),
              new Design(shape, 50, 0.3, 0.1),
              new Design(shape, 100, 0.1, 0.1),
              new Design(shape, 100, 0.3, 0.1),
              new Design(shape, 100, 0.45, 0.1),
              new Design(shape, 200, 0.3, 0.1),
              new Design(shape, 2000, 0.3, 0.1))) {
        double censoring =
            design.censored == 0
                ? Double.POSITIVE_INFINITY
                : design.uniformEnd(1 - design.censored);
        double entry = design.truncated == 0 ? 0 : design.uniformEnd(design.truncated);
        double[] mean =
            means(
                Resampler.run(
                    SEED,
                    REPLICATES,
                    Progress.NONE,
                    random -> errors(design, draw(design, censoring, entry, random))));
        sheet.row(
            Numbers.text(shape),
            String.valueOf(design.units),
            Words.percent(design.censored),
            Words.percent(design.truncated),
            sheet.held(mean[1] / mean[0], 2, 0, 1),
            sheet.held(mean[4] / mean[3], 2, 0, 1),
            Sheet.figure(mean[2] / mean[0], 2),
            Sheet.figure(mean[5], 3),
            Sheet.figure(mean[6], 3));
      }
    }
    sheet.table(
        "Coverage of a profile's 95% limits at its true S = 0.9, 2,000 units in a window",
        "covariate", "with the slope's error", "baseline's error alone");
    double[] covered =
        means(Resampler.run(SEED, REPLICATES, Progress.NONE, SmootherStudy::profiles));
    for (int x = 0; x < 3; x++) {
      sheet.row(
          String.valueOf(x - 1),
          sheet.held(covered[2 * x], 3, 0.92, 0.98),
          Sheet.figure(covered[2 * x + 1], 3));
    }
  }

  /** The mean of each figure over the replicates. */
  static double[] means(List<double[]> replicates) {
    return IntStream.range(0, replicates.get(0).length)
        .mapToDouble(
            j -> replicates.stream().mapToDouble(figures -> figures[j]).average().orElse(0))
        .toArray();
  }

  /** 1 if the limits hold the truth, otherwise 0. */
  static double covers(Limits limits, double truth) {
    return limits.lower() <= truth && truth <= limits.upper() ? 1 : 0;
  }

  private static Lifetimes draw(
      Design design, double censoring, double lastEntry, SplittableRandom random) {
    double[] entry = new double[design.units];
    double[] exit = new double[design.units];
    boolean[] failed = new boolean[design.units];
    for (int i = 0; i < design.units; i++) {
      do {
        double life = Math.pow(random.nextExponential(), 1 / design.shape);
        entry[i] = lastEntry * random.nextDouble();
        exit[i] = Math.min(life, censoring * (1 - random.nextDouble()));
        failed[i] = exit[i] == life;
      } while (exit[i] <= entry[i]);
    }
    return Lifetimes.ofExits(entry, exit, failed);
  }

  /**
   * Kaplan-Meier's, the default's and the age scale's error at fixed ages; the first two at the
   * data's; their coverages.
   */
  private static double[] errors(Design design, Lifetimes units) {
    WeibullDistribution life = design.life();
    Watch watch = Watch.of(units, 0);
    StepCurve steps = StepEstimate.productLimit(watch).curve();
    Optional<SmoothCurve> inLog = smooth(watch, steps, true);
    // A curve that falls to 0 at its first step cannot be smoothed, and keeps its error in every
    // column.
    DoubleUnaryOperator standard =
        inLog.<DoubleUnaryOperator>map(curve -> curve::survivalAt).orElse(steps::survivalAt);
    DoubleUnaryOperator inAge =
        smooth(watch, steps, false)
            .<DoubleUnaryOperator>map(curve -> curve::survivalAt)
            .orElse(steps::survivalAt);
    double[] fixed =
        Arrays.stream(SHARES)
            .map(life::inverseCumulativeProbability)
            .filter(age -> age <= watch.end())
            .toArray();
    double quartile = life.inverseCumulativeProbability(0.25);
    return new double[] {
      squaredError(steps::survivalAt, life, fixed),
      squaredError(standard, life, fixed),
      squaredError(inAge, life, fixed),
      squaredError(steps::survivalAt, life, units.lower()),
      squaredError(standard, life, units.lower()),
      inLog
          .map(
              curve ->
                  covers(
                      new LocalLinearModel.Life(curve, 1, age -> 0, CurveDoubt.NONE)
                          .survivalLimits(quartile, 0.95),
                      0.75))
          .orElse(0.0),
      covers(steps.limitsAt(quartile, 0.95), 0.75)
    };
  }

  private static double squaredError(
      DoubleUnaryOperator survival, WeibullDistribution life, double[] ages) {
    return Arrays.stream(ages)
        .map(age -> survival.applyAsDouble(age) - 1 + life.cumulativeProbability(age))
        .map(miss -> miss * miss)
        .average()
        .orElse(0);
  }

  private static Optional<SmoothCurve> smooth(Watch watch, StepCurve steps, boolean logAge) {
    return Smoothing.reference(
            SmoothingKernel.EPANECHNIKOV, logAge, steps, watch.lifetimes().failures())
        .map(
            smoothing -> {
              LocalLinear smoother = LocalLinear.of(watch, steps, smoothing, Progress.NONE);
              double[] grid = smoother.grid();
              return SmoothCurve.monotone(0, grid, smoother.at(grid, Progress.NONE));
            });
  }

  /**
   * Weibull lives of shape 2 and scale 80 exp(x / 2), laid over 60 years and watched for the last
   * 15.
   */
  private static double[] profiles(SplittableRandom random) {
    int n = 2000;
    double[] x = new double[n];
    double[] entry = new double[n];
    double[] exit = new double[n];
    boolean[] failed = new boolean[n];
    for (int i = 0; i < n; i++) {
      do {
        x[i] = random.nextDouble(-1, 1);
        double age = 60 * (1 - random.nextDouble());
        double life = 80 * Math.exp(x[i] / 2) * Math.sqrt(random.nextExponential());
        entry[i] = Math.max(0, age - 15);
        exit[i] = Math.min(age, life);
        failed[i] = life < age;
      } while (exit[i] <= entry[i]);
    }
    Lifetimes units = Lifetimes.ofExits(entry, exit, failed);
    CovariateData covariates = CovariateData.numeric(n, x);
    AcceleratedModel fitted =
        AftEstimator.fit(
                units,
                DesignMatrix.of(covariates, Progress.NONE),
                LifeDistribution.WEIBULL,
                Progress.NONE)
            .model();
    Watch watch = Watch.of(BaselineAges.of(units, covariates, fitted, Progress.NONE), 0);
    StepEstimate estimate = StepEstimate.productLimit(watch);
    SmoothCurve curve = smooth(watch, estimate.curve(), true).orElseThrow();
    LocalLinearModel model =
        new LocalLinearModel(
            fitted.predictor(),
            Pivots.of(watch, estimate, covariates, Progress.NONE),
            curve,
            units.ages(),
            CurveDoubt.NONE);
    double[] covered = new double[6];
    for (int p = 0; p < 3; p++) {
      double age = 80 * Math.exp((p - 1) / 2.0) * Math.sqrt(-Math.log(0.9));
      LocalLinearModel.Life life = model.curve(new double[] {p - 1});
      covered[2 * p] = covers(life.survivalLimits(age, 0.95), 0.9);
      covered[2 * p + 1] =
          covers(
              new LocalLinearModel.Life(curve, life.ratio(), unused -> 0, CurveDoubt.NONE)
                  .survivalLimits(age, 0.95),
              0.9);
    }
    return covered;
  }
}
