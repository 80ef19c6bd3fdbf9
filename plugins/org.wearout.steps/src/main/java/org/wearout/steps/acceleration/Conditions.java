package org.wearout.steps.acceleration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.steps.input.Sample;

/**
 * A life test's units by the condition that they ran at. Where the conditions are many, units are
 * gathered by stress level, or by quarters of the stresses, and the fit moves each one's ages to
 * its group's stress and to the covariates in use.
 */
record Conditions(List<Cell> cells, boolean moved) {
  private static final int MOST = 12;
  private static final int QUARTERS = 4;

  /** The values are the stress and then the covariates, as the model takes them. */
  record Cell(String name, double[] values, Lifetimes lifetimes) {}

  static Conditions of(LawRun run, double[] use) {
    Sample sample = run.sample();
    double[] stress = run.stresses();
    IntFunction<double[]> own =
        row ->
            DoubleStream.concat(
                    DoubleStream.of(stress[row]), Arrays.stream(sample.covariates().row(row)))
                .toArray();
    Map<double[], IntStream.Builder> rows = gather(stress.length, own);
    boolean moved = rows.size() > MOST || run.steps().isPresent();
    if (run.steps().isPresent()) {
      // A single level sees only scattered parts of life, which no plotting positions can show.
      rows = gather(stress.length, row -> at(run.highest(), use));
    } else if (moved) {
      double[] sorted = run.units().stress();
      boolean levels = run.units().levels().count() <= MOST;
      rows =
          gather(stress.length, row -> at(levels ? stress[row] : middle(sorted, stress[row]), use));
    }
    List<Cell> cells = new ArrayList<>();
    rows.forEach(
        (values, builder) -> {
          int[] chosen = builder.build().toArray();
          Lifetimes lifetimes = sample.lifetimes().select(chosen);
          if (moved) {
            double there = run.logLife(values);
            lifetimes =
                lifetimes.scaled(
                    Arrays.stream(chosen)
                        .mapToDouble(row -> Math.exp(there - run.logLife(own.apply(row))))
                        .toArray());
          }
          cells.add(
              new Cell(moved ? run.stress(values[0]) : run.condition(values), values, lifetimes));
        });
    return new Conditions(cells, moved);
  }

  /** The given condition at another stress. */
  static double[] at(double stress, double[] condition) {
    double[] values = condition.clone();
    values[0] = stress;
    return values;
  }

  /** It stops once there are too many. */
  private static Map<double[], IntStream.Builder> gather(int rows, IntFunction<double[]> key) {
    Map<double[], IntStream.Builder> cells = new TreeMap<>(Arrays::compare);
    for (int row = 0; row < rows && cells.size() <= MOST; row++) {
      cells.computeIfAbsent(key.apply(row), values -> IntStream.builder()).add(row);
    }
    return cells;
  }

  /** The middle stress of the quarter that holds a stress. */
  private static double middle(double[] sorted, double stress) {
    int quarter = 0;
    while (quarter < QUARTERS - 1 && stress >= sorted[(quarter + 1) * sorted.length / QUARTERS]) {
      quarter++;
    }
    return sorted[(2 * quarter + 1) * sorted.length / (2 * QUARTERS)];
  }
}
