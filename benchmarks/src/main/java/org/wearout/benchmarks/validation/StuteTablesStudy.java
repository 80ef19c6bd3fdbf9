package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.core.semiparametric.StuteEstimator;

/**
 * The AFT column of Tables A.1 to A.3 of López-Montoya, Gámiz-Pérez and Martínez-Miranda (2015):
 * the squared error of the Stute estimate, summed over both slopes. The logs of the censoring and
 * the truncation times are uniform from 0, with upper ends that give the paper's rates.
 */
@AutoService(Study.class)
public final class StuteTablesStudy implements Study {
  private static final int REPLICATES = 2000;
  private static final int PILOT = 200_000;
  private static final double TRUNCATED = 0.1;
  private static final double TOLERANCE = 0.35;
  private static final int[] SIZES = {50, 100, 200};
  private static final double[] CENSORED = {0.1, 0.3, 0.45};
  private static final String[] TABLES = {"A.1", "A.2", "A.3"};
  private static final double[] SHAPES = {1, 5, 0.5};

  /** By table, size and censoring. */
  private static final double[][][] PAPER = {
    {{0.1368, 0.1763, 0.2458}, {0.0770, 0.0772, 0.1197}, {0.0444, 0.0503, 0.0671}},
    {{0.0048, 0.0072, 0.0108}, {0.0028, 0.0033, 0.0048}, {0.0016, 0.0018, 0.0027}},
    {{0.5983, 0.8357, 0.9948}, {0.3712, 0.3959, 0.5001}, {0.2166, 0.2309, 0.3046}}
  };

  private record Unit(double x1, double x2, double logLife) {
    static Unit draw(double shape, SplittableRandom random) {
      double x1 = random.nextDouble(0, 2);
      double x2 = random.nextDouble(3, 9);
      return new Unit(x1, x2, x1 + 3 * x2 + Math.log(random.nextExponential()) / shape);
    }
  }

  private record Scheme(double shape, double censorEnd, double entryEnd) {
    static Scheme of(double shape, double censored, SplittableRandom random) {
      double[] lives =
          DoubleStream.generate(() -> Unit.draw(shape, random).logLife()).limit(PILOT).toArray();
      double censorEnd =
          solve(censored, end -> average(lives, life -> Math.min(1, Math.max(0, life) / end)));
      double[] exits =
          Arrays.stream(lives).map(life -> Math.min(life, random.nextDouble(censorEnd))).toArray();
      return new Scheme(
          shape,
          censorEnd,
          solve(TRUNCATED, end -> average(exits, exit -> Math.max(0, 1 - exit / end))));
    }

    double squaredError(int size, SplittableRandom random) {
      double[][] columns = new double[4][size];
      boolean[] failed = new boolean[size];
      int kept = 0;
      for (int i = 0; i < size; i++) {
        Unit unit = Unit.draw(shape, random);
        double exit = Math.min(unit.logLife(), random.nextDouble(censorEnd));
        double entry = random.nextDouble(entryEnd);
        if (entry < exit) {
          columns[0][kept] = Math.exp(entry);
          columns[1][kept] = Math.exp(exit);
          columns[2][kept] = unit.x1();
          columns[3][kept] = unit.x2();
          failed[kept++] = exit == unit.logLife();
        }
      }
      int n = kept;
      Arrays.setAll(columns, c -> Arrays.copyOf(columns[c], n));
      double[] slopes =
          new StuteEstimator(
                  Lifetimes.ofExits(columns[0], columns[1], Arrays.copyOf(failed, n)),
                  DesignMatrix.of(CovariateData.numeric(n, columns[2], columns[3]), Progress.NONE))
              .slopes();
      return Math.pow(slopes[0] - 1, 2) + Math.pow(slopes[1] - 3, 2);
    }
  }

  private static double average(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).average().orElseThrow();
  }

  private static double solve(double target, DoubleUnaryOperator rate) {
    return new BrentSolver(1e-4).solve(100, end -> rate.applyAsDouble(end) - target, 0.1, 1000);
  }

  @Override
  public String id() {
    return "stute-tables";
  }

  @Override
  public void run(Sheet sheet) {
    SplittableRandom seeds = new SplittableRandom(SEED);
    sheet.table(
        "Mean squared error of the Stute slopes, " + REPLICATES + " samples a cell",
        "table",
        "Weibull shape",
        "censored, %",
        "n",
        "paper",
        "measured",
        "ratio");
    for (int t = 0; t < TABLES.length; t++) {
      for (int c = 0; c < CENSORED.length; c++) {
        Scheme scheme = Scheme.of(SHAPES[t], CENSORED[c], seeds.split());
        for (int s = 0; s < SIZES.length; s++) {
          int size = SIZES[s];
          double error =
              Resampler.run(
                      seeds.nextLong(),
                      REPLICATES,
                      Progress.NONE,
                      random -> scheme.squaredError(size, random))
                  .stream()
                  .mapToDouble(e -> e)
                  .average()
                  .orElseThrow();
          sheet.row(
              TABLES[t],
              Sheet.figure(SHAPES[t], 1),
              Sheet.figure(100 * CENSORED[c], 0),
              String.valueOf(size),
              Sheet.figure(PAPER[t][s][c], 4),
              Sheet.figure(error, 4),
              sheet.held(error / PAPER[t][s][c], 2, 1 - TOLERANCE, 1 + TOLERANCE));
        }
      }
    }
  }
}
