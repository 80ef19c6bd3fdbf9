package org.wearout.benchmarks.speed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wearout.benchmarks.validation.Study;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;

/**
 * Simulated Weibull lives of shape 2 with seven covariates, four of them continuous. 43% of the
 * units fail, or 22% with late entry. Exact ages have six decimals, so few are tied.
 */
record RaceData(
    Watching watching, double[] entry, double[] lower, double[] upper, double[][] covariates) {
  /** No unit is watched beyond this age. */
  static final int LAST_AGE = 50;

  private static final double[] SLOPES = {0.3, -0.2, 0.1, 0, 0.4, -0.3, 0.2};
  private static final int CONTINUOUS = 4;

  /** How the units are watched. */
  enum Watching {
    FROM_NEW,
    /** Three units in four come under watch late. */
    LATE_ENTRY,
    /** From new, with inspections at whole ages from 1 to 5 apart. */
    INSPECTED
  }

  static RaceData simulate(Watching watching, int rows) {
    SplittableRandom random = new SplittableRandom(Study.SEED);
    RaceData data =
        new RaceData(
            watching,
            new double[rows],
            new double[rows],
            new double[rows],
            new double[SLOPES.length][rows]);
    int row = 0;
    while (row < rows) {
      double logLife = 3.4 + Math.log(random.nextExponential()) / 2;
      for (int j = 0; j < SLOPES.length; j++) {
        data.covariates[j][row] =
            j < CONTINUOUS ? rounded(random.nextGaussian()) : random.nextDouble() < 0.4 ? 1 : 0;
        logLife += SLOPES[j] * data.covariates[j][row];
      }
      double life = rounded(Math.exp(logLife));
      if (watching == Watching.INSPECTED) {
        data.inspect(row++, life, random);
      } else if (data.watch(row, life, random)) {
        row++;
      }
    }
    return data;
  }

  /** False if the unit failed before its entry, and so is never seen. */
  private boolean watch(int row, double life, SplittableRandom random) {
    entry[row] =
        watching == Watching.LATE_ENTRY ? rounded(Math.max(0, random.nextDouble(-10, 30))) : 0;
    double end =
        rounded(
            entry[row] + random.nextDouble(0.01, watching == Watching.LATE_ENTRY ? 20 : LAST_AGE));
    lower[row] = Math.min(life, end);
    upper[row] = life <= end ? life : Double.POSITIVE_INFINITY;
    return life > entry[row];
  }

  private void inspect(int row, double life, SplittableRandom random) {
    int end = 1 + random.nextInt(LAST_AGE);
    int age = 0;
    while (age < end && (age == 0 || age < life)) {
      lower[row] = age;
      age = Math.min(end, age + 1 + random.nextInt(5));
    }
    lower[row] = age < life ? age : lower[row];
    upper[row] = age < life ? Double.POSITIVE_INFINITY : age;
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }

  int rows() {
    return entry.length;
  }

  Lifetimes lifetimes() {
    double[] weight = new double[rows()];
    Arrays.fill(weight, 1);
    return Lifetimes.of(entry, lower, upper, weight);
  }

  DesignMatrix design() {
    return DesignMatrix.of(CovariateData.numeric(rows(), covariates), Progress.NONE);
  }

  /** The table that both sides read, with the builders' column names. */
  Frame frame() {
    List<Column> columns = new ArrayList<>(List.of(NumberColumn.of("entry", entry)));
    if (watching == Watching.INSPECTED) {
      columns.add(NumberColumn.of("lower", lower));
      columns.add(
          NumberColumn.of(
              "upper",
              Arrays.stream(upper).map(age -> Double.isFinite(age) ? age : Double.NaN).toArray()));
    } else {
      columns.add(NumberColumn.of("exit", lower));
      columns.add(
          NumberColumn.of(
              "event", Arrays.stream(upper).map(age -> Double.isFinite(age) ? 1 : 0).toArray()));
    }
    for (int j = 0; j < covariates.length; j++) {
      columns.add(NumberColumn.of("x" + (j + 1), covariates[j]));
    }
    return new Frame(rows(), columns);
  }
}
