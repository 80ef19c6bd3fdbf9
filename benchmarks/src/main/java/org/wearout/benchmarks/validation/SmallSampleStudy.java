package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wearout.core.estimate.EstimatedLife;
import org.wearout.core.estimate.FittedLife;
import org.wearout.core.estimate.LimitMethod;
import org.wearout.core.estimate.Quantity;
import org.wearout.core.fit.Limits;
import org.wearout.core.life.Life;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeFitter;
import org.wearout.core.life.LifeSample;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** How often the default limits of Life Data Analysis miss on each side, with few failures. */
@AutoService(Study.class)
public final class SmallSampleStudy implements Study {
  private static final int SAMPLES = Integer.getInteger("wearout.samples", 1500);
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** How a test ends. */
  private enum Stop {
    COUNT,
    TIME,
    /** Each unit has its own end, uniform up to a time. */
    STAGGERED
  }

  /** The failures are those at which the test stops, or those that it expects. */
  private record Design(LifeFamily family, int units, Stop stop, int failures) {
    Life truth() {
      return family.life(new double[] {Math.log(100), Math.log(0.5)});
    }

    /** The time by which the failures are expected. */
    double end() {
      double share = failures / (double) units;
      DoubleUnaryOperator expected =
          end ->
              IntStream.range(0, 200)
                  .mapToDouble(i -> -Math.expm1(truth().logSurvival(end * (i + 0.5) / 200)))
                  .average()
                  .orElseThrow();
      return switch (stop) {
        case COUNT -> NEVER;
        case TIME -> truth().quantile(share);
        case STAGGERED ->
            new BrentSolver().solve(200, end -> expected.applyAsDouble(end) - share, 1, 1e4);
      };
    }
  }

  private static final List<Design> DESIGNS =
      List.of(
          new Design(LifeFamily.WEIBULL, 3, Stop.COUNT, 3),
          new Design(LifeFamily.WEIBULL, 20, Stop.COUNT, 3),
          new Design(LifeFamily.WEIBULL, 10, Stop.COUNT, 5),
          new Design(LifeFamily.WEIBULL, 8, Stop.COUNT, 8),
          new Design(LifeFamily.LOGNORMAL, 10, Stop.COUNT, 4),
          new Design(LifeFamily.WEIBULL, 10, Stop.TIME, 5),
          new Design(LifeFamily.WEIBULL, 20, Stop.TIME, 5),
          new Design(LifeFamily.WEIBULL, 50, Stop.TIME, 5),
          new Design(LifeFamily.WEIBULL, 200, Stop.TIME, 5),
          new Design(LifeFamily.WEIBULL, 20, Stop.TIME, 8),
          new Design(LifeFamily.WEIBULL, 20, Stop.STAGGERED, 6));

  @Override
  public String id() {
    return "small-sample";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        "Percent of "
            + SAMPLES
            + " samples that 95% limits cover (lower limit too high, upper too low)",
        "life",
        "units",
        "stopped at",
        "failures",
        "refused",
        "B10",
        "shape",
        "mean life",
        "B10, likelihood ratio",
        "B10, Wald");
    for (int d = 0; d < DESIGNS.size(); d++) {
      Design design = DESIGNS.get(d);
      double end = design.end();
      List<int[]> sides =
          Resampler.run(SEED + d, SAMPLES, Progress.NONE, random -> sides(design, end, random))
              .stream()
              .filter(found -> found.length > 0)
              .toList();
      sheet.row(
          design.family().name().toLowerCase(Locale.ROOT),
          String.valueOf(design.units()),
          design.stop().name().toLowerCase(Locale.ROOT),
          String.valueOf(design.failures()),
          Sheet.figure(100 - 100.0 * sides.size() / SAMPLES, 1),
          sheet.held(cell(sides, 0), Math.abs(percent(sides, 0, 0) - 95) <= 2),
          cell(sides, 1),
          cell(sides, 2),
          cell(sides, 3),
          cell(sides, 4));
    }
    sheet.note("A sample with no failure is refused, and left out of the shares.");
  }

  private static String cell(List<int[]> sides, int column) {
    return Sheet.figure(percent(sides, column, 0), 1)
        + " ("
        + Sheet.figure(percent(sides, column, -1), 1)
        + ", "
        + Sheet.figure(percent(sides, column, 1), 1)
        + ")";
  }

  private static double percent(List<int[]> sides, int column, int side) {
    return 100.0 * sides.stream().filter(found -> found[column] == side).count() / sides.size();
  }

  /** For each column, -1 if the truth is below the limits, 1 if above, and 0 if within. */
  private static int[] sides(Design design, double end, SplittableRandom random) {
    LifeSample sample = LifeSample.of(draw(design, end, random));
    Optional<LifeFit> found = new LifeFitter(sample, Progress.NONE).fit(design.family());
    if (found.isEmpty()) {
      return new int[0];
    }
    LifeFit fit = found.get();
    Life truth = design.truth();
    Function<LimitMethod, EstimatedLife> by =
        method -> EstimatedLife.of(FittedLife.of(fit, method), Progress.NONE);
    EstimatedLife usual = by.apply(LimitMethod.suitedTo(fit));
    double b10 = truth.quantile(0.1);
    return new int[] {
      side(usual.quantileLimits(0.1, 0.95), b10),
      side(usual.limits(Quantity.spread("beta", 1, true), 0.95), 2),
      side(usual.limits(Quantity.mean(truth), 0.95), truth.mean()),
      side(by.apply(LimitMethod.LIKELIHOOD_RATIO).quantileLimits(0.1, 0.95), b10),
      side(by.apply(LimitMethod.WALD).quantileLimits(0.1, 0.95), b10)
    };
  }

  private static int side(Limits limits, double truth) {
    return limits.lower() > truth ? -1 : limits.upper() < truth ? 1 : 0;
  }

  private static Lifetimes draw(Design design, double end, SplittableRandom random) {
    double[] lives =
        random.doubles(design.units()).map(design.truth()::quantile).sorted().toArray();
    double last = design.stop() == Stop.COUNT ? lives[design.failures() - 1] : end;
    boolean[] failed = new boolean[lives.length];
    for (int i = 0; i < lives.length; i++) {
      double own = design.stop() == Stop.STAGGERED ? last * (1 - random.nextDouble()) : last;
      failed[i] = lives[i] <= own;
      lives[i] = Math.min(lives[i], own);
    }
    return Lifetimes.ofExits(new double[lives.length], lives, failed);
  }
}
