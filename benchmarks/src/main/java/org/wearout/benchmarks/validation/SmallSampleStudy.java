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
import org.wearout.core.life.Ranking;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.steps.life.Distribution;

/** How often the default limits of Life Data Analysis miss on each side, with few failures. */
@AutoService(Study.class)
public final class SmallSampleStudy implements Study {
  private static final int SAMPLES = 1200;
  private static final double LAST_ENTRY = 80;
  private static final int OTHER_FAMILY = 2;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** How a test ends. */
  private enum Stop {
    COUNT,
    TIME,
    /** Each unit has its own end, uniform up to a time. */
    STAGGERED,
    /** Each unit enters at an age uniform up to {@link #LAST_ENTRY}, and is watched for a time. */
    LATE
  }

  /** The failures are those at which the test stops, or those that it expects. */
  private record Design(LifeFamily family, int units, Stop stop, int failures) {
    Life truth() {
      return family.life(new double[] {Math.log(100), Math.log(0.5)});
    }

    /** The chance of failing for a unit at a position from 0 to 1 among the ends or the entries. */
    double chance(double position, double end) {
      double entry = stop == Stop.LATE ? position * LAST_ENTRY : 0;
      double exit = stop == Stop.LATE ? entry + end : position * end;
      return -Math.expm1(truth().logSurvival(exit) - truth().logSurvival(entry));
    }

    /** The time by which the failures are expected. */
    double end() {
      double share = failures / (double) units;
      DoubleUnaryOperator expected =
          end ->
              IntStream.range(0, 200)
                  .mapToDouble(i -> chance((i + 0.5) / 200, end))
                  .average()
                  .orElseThrow();
      return switch (stop) {
        case COUNT -> NEVER;
        case TIME -> truth().quantile(share);
        case STAGGERED, LATE ->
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
          new Design(LifeFamily.WEIBULL, 20, Stop.STAGGERED, 6),
          new Design(LifeFamily.WEIBULL, 30, Stop.LATE, 8));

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
          Resampler.run(
                  SEED + 100L * (d + 1),
                  SAMPLES,
                  Progress.NONE,
                  random -> sides(design, end, random))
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
    sheet.note(
        "A refused sample is left out of the shares. One for which another family is chosen has no shape, and counts as not covered there.");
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
    // With these few failures the automatic choice is among the families of two parameters.
    Optional<LifeFit> found =
        new LifeFitter(sample, Progress.NONE)
            .fit(design.family())
            .map(
                named ->
                    design.family() != LifeFamily.WEIBULL
                        ? named
                        : Ranking.of(List.of(sample), Distribution.SIMPLE, Progress.NONE)
                            .preferred()
                            .orElseThrow()
                            .fits()
                            .get(0));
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
      fit.family() == design.family()
          ? side(usual.limits(Quantity.spread("beta", 1, true), 0.95), 2)
          : OTHER_FAMILY,
      side(usual.limits(Quantity.mean(fit.life()), 0.95), truth.mean()),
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
    double[] entry = new double[lives.length];
    for (int i = 0; i < lives.length; i++) {
      double own = design.stop() == Stop.STAGGERED ? last * (1 - random.nextDouble()) : last;
      if (design.stop() == Stop.LATE) {
        entry[i] = random.nextDouble(LAST_ENTRY);
        lives[i] =
            design
                .truth()
                .quantile(1 - random.nextDouble() * Math.exp(design.truth().logSurvival(entry[i])));
        own += entry[i];
      }
      failed[i] = lives[i] <= own;
      lives[i] = Math.min(lives[i], own);
    }
    return Lifetimes.ofExits(entry, lives, failed);
  }
}
