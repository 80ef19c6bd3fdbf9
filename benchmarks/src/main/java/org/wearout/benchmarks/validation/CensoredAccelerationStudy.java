package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.wearout.core.acceleration.AccelerationRequest;
import org.wearout.core.acceleration.AccelerationResult;
import org.wearout.core.acceleration.LawTest;
import org.wearout.core.aft.ErrorLaw;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.lifetimes.Lifetimes;

/**
 * The size, power and coverage of the Acceleration Test on life tests with 30% of the units
 * censored.
 */
@AutoService(Study.class)
public final class CensoredAccelerationStudy implements Study {
  private static final int SAMPLES = 1000;
  private static final int POWER_SAMPLES = 200;
  private static final int REPLICATES = 79;
  private static final double SLOPE = -2;
  private static final double SCALE = 0.5;
  private static final double FAILING = 0.7;

  /**
   * The wrong law adds this much to log life in the middle of the range, and nothing at its ends.
   */
  private static final double BULGE = 0.5;

  private enum Stop {
    COMMON,
    PER_LEVEL,
    BY_COUNT,
    RANDOM,
    LATE_ENTRY
  }

  /** Stress lies in [0, 1]; with 0 levels it is uniform. */
  private record Design(String name, int units, int levels, Stop stop, ErrorLaw errors) {}

  @Override
  public String id() {
    return "acceleration-censored";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        "Tests at 5% and 95% limits, in %",
        "design",
        "censored",
        "baseline",
        "size, plain chi-square (not held)",
        "size, corrected",
        "size, summary",
        "power, summary",
        "limits miss");
    for (Design design :
        List.of(
            new Design("4 levels of 10, one stop", 40, 4, Stop.COMMON, ErrorLaw.EXTREME),
            new Design("3 levels of 10, a stop per level", 30, 3, Stop.PER_LEVEL, ErrorLaw.EXTREME),
            new Design(
                "4 levels of 10, stop at the 7th failure", 40, 4, Stop.BY_COUNT, ErrorLaw.EXTREME),
            new Design("3 levels of 20, random stops", 60, 3, Stop.RANDOM, ErrorLaw.EXTREME),
            new Design("4 levels of 15, late entry", 60, 4, Stop.LATE_ENTRY, ErrorLaw.EXTREME),
            new Design("100 stresses, one stop", 100, 0, Stop.COMMON, ErrorLaw.EXTREME),
            new Design("100 stresses, random stops", 100, 0, Stop.RANDOM, ErrorLaw.EXTREME),
            new Design(
                "4 levels of 10, one stop, lognormal lives",
                40,
                4,
                Stop.COMMON,
                ErrorLaw.NORMAL))) {
      row(sheet, design, Optional.of(LifeDistribution.WEIBULL));
      if (design.errors() == ErrorLaw.NORMAL) {
        row(sheet, design, Optional.of(LifeDistribution.LOGNORMAL));
      }
      if (design.stop() != Stop.LATE_ENTRY) {
        row(sheet, design, Optional.empty());
      }
    }
  }

  private static void row(Sheet sheet, Design design, Optional<LifeDistribution> baseline) {
    double limit = limit(design);
    LongFunction<AccelerationRequest> request =
        seed ->
            new AccelerationRequest(
                baseline,
                SLOPE,
                LifeTestTrials.LEVEL,
                OptionalDouble.empty(),
                0.125,
                false,
                REPLICATES,
                seed);
    LifeTestTrials right =
        LifeTestTrials.run(SAMPLES, random -> simulate(design, 0, limit, random), request);
    LifeTestTrials wrong =
        LifeTestTrials.run(
            POWER_SAMPLES, random -> simulate(design, BULGE, limit, random), request);
    boolean held = baseline.map(chosen -> chosen.law() == design.errors()).orElse(true);
    DoubleFunction<String> cell =
        value -> held ? sheet.held(value, 1, 2, 8) : Sheet.figure(value, 1);
    sheet.row(
        design.name(),
        Sheet.figure(100 * (1 - failing(design, limit)), 0),
        baseline.map(chosen -> chosen.name().toLowerCase(Locale.ROOT)).orElse("unspecified")
            + (held ? "" : " (wrong; not held)"),
        baseline.isPresent() && design.levels() > 0
            ? Sheet.figure(right.rejected(LawTest.Kind.LEVELS_LIKELIHOOD_RATIO), 1)
            : "",
        baseline.isPresent() && design.levels() > 0
            ? cell.apply(right.rejected(LawTest.Kind.LEVELS_F))
            : "",
        cell.apply(right.rejectedByMain()),
        Sheet.figure(wrong.rejectedByMain(), 0),
        cell.apply(right.missed(AccelerationResult::slopeTest, SLOPE)));
  }

  /** The log age of the stops at which the wanted share fails. */
  private static double limit(Design design) {
    double low = -5;
    double high = 5;
    while (high - low > 1e-3) {
      double middle = (low + high) / 2;
      if (failing(design, middle) < FAILING) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double failing(Design design, double limit) {
    SplittableRandom random = new SplittableRandom(SEED);
    return IntStream.range(0, 200)
        .mapToDouble(
            i -> simulate(design, 0, limit, random).lifetimes().failures() / design.units())
        .average()
        .orElseThrow();
  }

  private static LifeTestTrials.Data simulate(
      Design design, double bulge, double limit, SplittableRandom random) {
    int n = design.units();
    int each = n / Math.max(1, design.levels());
    double[] x = new double[n];
    double[] entry = new double[n];
    double[] life = new double[n];
    for (int i = 0; i < n; i++) {
      x[i] =
          design.levels() == 0
              ? random.nextDouble()
              : Math.floorDiv(i, each) / (design.levels() - 1.0);
      entry[i] =
          design.stop() == Stop.LATE_ENTRY ? 0.4 * random.nextDouble() * Math.exp(SLOPE * x[i]) : 0;
      while (life[i] <= entry[i]) {
        life[i] =
            Math.exp(
                SLOPE * x[i]
                    + 4 * bulge * x[i] * (1 - x[i])
                    + SCALE * design.errors().quantile(random.nextDouble()));
      }
    }
    double[] exit = new double[n];
    boolean[] failed = new boolean[n];
    for (int i = 0; i < n; i++) {
      int first = i / each * each;
      double stop =
          switch (design.stop()) {
            case COMMON -> Math.exp(limit);
            case PER_LEVEL -> Math.exp(limit + SLOPE * x[i]);
            case BY_COUNT ->
                Arrays.stream(life, first, first + each)
                    .sorted()
                    .toArray()[(int) Math.round(FAILING * each) - 1];
            case RANDOM -> Math.exp(limit) * random.nextExponential();
            case LATE_ENTRY -> entry[i] + Math.exp(limit + SLOPE * x[i]);
          };
      exit[i] = Math.min(life[i], stop);
      failed[i] = life[i] <= stop;
    }
    return new LifeTestTrials.Data(x, Lifetimes.ofExits(entry, exit, failed));
  }
}
