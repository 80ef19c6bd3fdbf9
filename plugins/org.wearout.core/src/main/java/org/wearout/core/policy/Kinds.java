package org.wearout.core.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Rows of covariates, gathered into kinds of one life each.
 *
 * @param ofRow negative for a row with a missing value
 * @param values for each kind, those of one of its rows
 * @param exact whether a kind's rows are all the same. If there are too many for that, they are
 *     those whose log cumulative hazards nearly agree, at a young and at an old age
 */
public record Kinds(int[] ofRow, List<double[]> values, boolean exact) {
  /**
   * The columns are as {@link SurvivalModel#curve} takes them. At most {@code gathered} kinds are
   * made of too many.
   */
  public static Kinds of(
      SurvivalModel model,
      double[][] columns,
      int rows,
      int mostExact,
      int gathered,
      Progress progress) {
    Map<List<Double>, Integer> seen = new HashMap<>();
    List<double[]> values = new ArrayList<>();
    int[] ofRow = new int[rows];
    for (int row = 0; row < rows && columns.length > 0; row++) {
      double[] own = row(columns, row);
      ofRow[row] =
          !complete(own)
              ? -1
              : seen.computeIfAbsent(
                  Arrays.stream(own).boxed().toList(),
                  key -> {
                    values.add(own);
                    return values.size() - 1;
                  });
      if (values.size() > mostExact) {
        return gathered(model, columns, gathered, progress);
      }
      if (row % 65_536 == 0) {
        progress.check();
      }
    }
    return new Kinds(ofRow, columns.length == 0 ? List.of(new double[0]) : values, true);
  }

  static double[] row(double[][] columns, int row) {
    double[] values = new double[columns.length];
    for (int c = 0; c < values.length; c++) {
      values[c] = columns[c][row];
    }
    return values;
  }

  private static boolean complete(double[] values) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        return false;
      }
    }
    return true;
  }

  private static Kinds gathered(
      SurvivalModel model, double[][] columns, int most, Progress progress) {
    double[][] marks = new double[2][columns[0].length];
    AgeRange ages = model.ages();
    Parallel.forBlocks(
        marks[0].length,
        progress,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            double[] own = row(columns, row);
            marks[0][row] = Double.NaN;
            if (complete(own)) {
              LifeCurve curve = model.curve(own);
              marks[0][row] = mark(curve, 0.7 * ages.first() + 0.3 * ages.last());
              marks[1][row] = mark(curve, 0.2 * ages.first() + 0.8 * ages.last());
            }
          }
        });
    Optional<Kinds> kinds = Optional.empty();
    for (double width = 0.001; kinds.isEmpty(); width *= 1.3) {
      progress.check();
      kinds = cells(columns, marks, width, most);
    }
    return kinds.get();
  }

  private static double mark(LifeCurve curve, double age) {
    double mark = Math.log(-curve.logSurvival(age));
    return Double.isNaN(mark) ? 100 : Math.max(-50, Math.min(50, mark));
  }

  /**
   * Each cell takes the values of the row nearest its centre. It is empty if the cells are too
   * many.
   */
  private static Optional<Kinds> cells(
      double[][] columns, double[][] marks, double width, int most) {
    Map<Long, Integer> seen = new HashMap<>();
    int[] ofRow = new int[marks[0].length];
    int[] nearest = new int[most];
    double[] distances = new double[most];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int row = 0; row < ofRow.length; row++) {
      ofRow[row] = -1;
      if (!Double.isNaN(marks[0][row])) {
        double level = marks[1][row] / width;
        double slope = (marks[1][row] - marks[0][row]) / width;
        int kind =
            seen.computeIfAbsent(
                1_000_003 * Math.round(level) + Math.round(slope), key -> seen.size());
        if (kind == most) {
          return Optional.empty();
        }
        double distance = Math.abs(level - Math.rint(level));
        nearest[kind] = distance < distances[kind] ? row : nearest[kind];
        distances[kind] = Math.min(distance, distances[kind]);
        ofRow[row] = kind;
      }
    }
    return Optional.of(
        new Kinds(
            ofRow,
            Arrays.stream(nearest, 0, seen.size()).mapToObj(row -> row(columns, row)).toList(),
            false));
  }
}
