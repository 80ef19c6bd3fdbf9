package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.curve.Dikta;
import org.wearout.core.curve.GroupComparison;
import org.wearout.core.curve.IntervalGrid;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.TurnbullSteps;
import org.wearout.core.curve.Watch;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/**
 * The limits of the step curves, the warning on Dikta's, and the size of the log-rank test, all
 * with late entry.
 */
@AutoService(Study.class)
public final class SurvivalCurveStudy implements Study {
  private static final int REPLICATES = 1000;
  private static final int UNITS = 500;

  /** Lives are Weibull with shape 2 and scale 10. */
  private static final double AGE = 7;

  private static final double TRUTH = Math.exp(-0.49);

  @Override
  public String id() {
    return "survival-curve";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        "Survival at a true "
            + Sheet.figure(TRUTH, 3)
            + ", "
            + UNITS
            + " units, "
            + REPLICATES
            + " samples a row",
        "method",
        "watch ends",
        "bias",
        "root mean squared error",
        "coverage",
        "misfit warnings");
    ToDoubleFunction<SplittableRandom> gradual = random -> 12 * random.nextExponential();
    ToDoubleFunction<SplittableRandom> warranty = random -> random.nextBoolean() ? 4 : 12;
    row(
        sheet,
        "product-limit",
        "at random",
        true,
        random -> StepEstimate.productLimit(Watch.of(draw(random, gradual), 0)).curve());
    dikta(sheet, "at random", true, gradual);
    dikta(sheet, "at age 4 or 12", false, warranty);
    row(
        sheet,
        "Turnbull, yearly inspections",
        "at random",
        true,
        random -> turnbull(inspected(random, true)));
    row(
        sheet,
        "Turnbull, irregular inspections",
        "at random",
        false,
        random -> turnbull(inspected(random, false)));
    sheet.table("Log-rank test of three equal groups at 5%", "failure ages", "size");
    for (boolean exact : new boolean[] {true, false}) {
      int[] group = IntStream.range(0, UNITS).map(i -> i % 3).toArray();
      double[] size =
          SmootherStudy.means(
              Resampler.run(
                  SEED,
                  REPLICATES,
                  Progress.NONE,
                  random -> {
                    Lifetimes units =
                        exact
                            ? draw(random, gradual)
                            : IntervalGrid.midpoints(inspected(random, true));
                    return new double[] {
                      GroupComparison.logRank(units, group, 3, Progress.NONE).test().pValue() < 0.05
                          ? 1
                          : 0
                    };
                  }));
      sheet.row(exact ? "exact" : "yearly inspections", sheet.held(size[0], 3, 0.02, 0.08));
    }
  }

  private static void row(
      Sheet sheet,
      String method,
      String ends,
      boolean held,
      Function<SplittableRandom, StepCurve> fit) {
    print(
        sheet,
        method,
        ends,
        held,
        Resampler.run(
            SEED, REPLICATES, Progress.NONE, random -> figures(fit.apply(random), Double.NaN)));
  }

  private static void dikta(
      Sheet sheet, String ends, boolean held, ToDoubleFunction<SplittableRandom> end) {
    print(
        sheet,
        "Dikta, log exit age",
        ends,
        held,
        Resampler.run(
            SEED,
            REPLICATES,
            Progress.NONE,
            random -> {
              Watch watch = Watch.of(draw(random, end), 0);
              StepCurve curve =
                  Dikta.fit(
                          watch,
                          CovariateData.numeric(UNITS),
                          "exit",
                          Covariate.Kind.LOG,
                          Progress.NONE)
                      .estimate()
                      .curve();
              return figures(
                  curve,
                  StepEstimate.productLimit(watch)
                          .curve()
                          .firstDeparture(curve::survivalAt)
                          .isPresent()
                      ? 1
                      : 0);
            }));
  }

  private static double[] figures(StepCurve curve, double warned) {
    double miss = curve.survivalAt(AGE) - TRUTH;
    return new double[] {
      miss, miss * miss, SmootherStudy.covers(curve.limitsAt(AGE, 0.95), TRUTH), warned
    };
  }

  private static void print(
      Sheet sheet, String method, String ends, boolean held, List<double[]> replicates) {
    double[] mean = SmootherStudy.means(replicates);
    sheet.row(
        method,
        ends,
        Sheet.figure(mean[0], 4),
        Sheet.figure(Math.sqrt(mean[1]), 4),
        held ? sheet.held(mean[2], 3, 0.92, 0.98) : Sheet.figure(mean[2], 3),
        Double.isNaN(mean[3]) ? "" : Sheet.figure(mean[3], 3));
  }

  private static StepCurve turnbull(Lifetimes units) {
    return TurnbullSteps.fit(Watch.of(units, 0), units, Progress.NONE).estimate().curve();
  }

  /** Half the units enter at a whole age up to 3. */
  private static Lifetimes draw(SplittableRandom random, ToDoubleFunction<SplittableRandom> end) {
    double[] entry = new double[UNITS];
    double[] exit = new double[UNITS];
    boolean[] failed = new boolean[UNITS];
    for (int i = 0; i < UNITS; i++) {
      do {
        double life = 10 * Math.sqrt(random.nextExponential());
        entry[i] = Math.max(0, random.nextInt(-2, 4));
        exit[i] = Math.min(life, end.applyAsDouble(random));
        failed[i] = exit[i] == life;
      } while (exit[i] <= entry[i]);
    }
    return Lifetimes.ofExits(entry, exit, failed);
  }

  /**
   * Each unit is inspected a random number of times after its entry, every year or at gaps of 0.5
   * to 3.5 years.
   */
  private static Lifetimes inspected(SplittableRandom random, boolean yearly) {
    Lifetimes lives = draw(random, unused -> Double.POSITIVE_INFINITY);
    double[] lower = lives.entry().clone();
    double[] upper = new double[UNITS];
    for (int i = 0; i < UNITS; i++) {
      upper[i] = Double.POSITIVE_INFINITY;
      do {
        double next = lower[i] + (yearly ? 1 : random.nextDouble(0.5, 3.5));
        if (next >= lives.upper()[i]) {
          upper[i] = next;
          break;
        }
        lower[i] = next;
      } while (random.nextDouble() > 0.1);
    }
    return Lifetimes.of(lives.entry(), lower, upper, lives.weight());
  }
}
