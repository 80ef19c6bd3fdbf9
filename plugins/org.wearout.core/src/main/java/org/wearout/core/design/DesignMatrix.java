package org.wearout.core.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The terms of a sample as columns with mean 0 and standard deviation 1, so that a fit does not
 * depend on the covariates' units. It has no intercept column. Constant terms, and terms that
 * earlier ones explain, get no column.
 */
public final class DesignMatrix {
  /** A term is collinear when earlier terms leave less than this share of its variance. */
  private static final double COLLINEAR = 1e-9;

  private final Coding coding;
  private final int rows;
  private final double[][] columns;
  private final int[] termOf;
  private final Spread[] spreads;

  private record Spread(double centre, double scale, double range) {}

  private DesignMatrix(
      Coding coding, int rows, double[][] columns, int[] termOf, Spread[] spreads) {
    this.coding = coding;
    this.rows = rows;
    this.columns = columns;
    this.termOf = termOf;
    this.spreads = spreads;
  }

  /** The terms of rows that all count alike. */
  public static DesignMatrix of(CovariateData data, Progress progress) {
    return build(data, null, progress);
  }

  /** The terms with a weighted mean and deviation, as if each row were repeated by its weight. */
  public static DesignMatrix of(CovariateData data, double[] weight, Progress progress) {
    return build(data, weight, progress);
  }

  private static DesignMatrix build(
      CovariateData data, double @Nullable [] weight, Progress progress) {
    Coding coding = data.coding();
    List<List<Coding.Factor>> sources = coding.factors();
    double[][] all = new double[sources.size()][];
    IntFunction<Spread> build =
        term -> {
          all[term] = data.term(sources.get(term));
          return standardise(all[term], weight);
        };
    Spread[] spreads =
        Parallel.forRows(data.rows(), () -> Parallel.map(all.length, progress.silent(), build))
            .toArray(Spread[]::new);
    int[] kept = independent(all, data.rows(), progress);
    double[][] columns = Arrays.stream(kept).mapToObj(t -> all[t]).toArray(double[][]::new);
    return new DesignMatrix(coding, data.rows(), columns, kept, spreads);
  }

  /** Centres and scales in place. A column that varies only by rounding becomes zeros. */
  private static Spread standardise(double[] column, double @Nullable [] weight) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double total = 0;
    for (int i = 0; i < column.length; i++) {
      double value = column[i];
      double w = weight == null ? 1 : weight[i];
      total += w;
      least = value < least ? value : least;
      most = value > most ? value : most;
      sum += w * (value - column[0]);
    }
    if (!Double.isFinite(sum)) {
      throw new IllegalArgumentException("A covariate is not finite");
    }
    double centre = column.length == 0 ? 0 : column[0] + sum / total;
    double range = most - least;
    if (!(range > 1e-14 * Math.abs(centre))) {
      Arrays.fill(column, 0);
      return new Spread(centre, 1, 0);
    }
    Blocks.standardise(column, 0, column.length, centre, range);
    double deviation = Math.sqrt(squares(column, weight) / total);
    Blocks.standardise(column, 0, column.length, 0, deviation);
    return new Spread(centre, deviation * range, range);
  }

  private static double squares(double[] column, double @Nullable [] weight) {
    double squares = 0;
    for (int i = 0; i < column.length; i++) {
      squares += (weight == null ? 1 : weight[i]) * column[i] * column[i];
    }
    return squares;
  }

  /** The columns that a Cholesky factorisation in order finds to add something. */
  private static int[] independent(double[][] all, int rows, Progress progress) {
    int p = all.length;
    double[] gram =
        Parallel.sum(
            rows,
            p * p,
            progress,
            () ->
                (from, to, sums) -> {
                  for (int j = 0; j < p; j++) {
                    for (int k = 0; k <= j; k++) {
                      sums[j * p + k] += Blocks.dot(all[j], from, all[k], from, to - from);
                    }
                  }
                });
    double[][] factor = new double[p][p];
    int[] kept = new int[p];
    int count = 0;
    for (int j = 0; j < p; j++) {
      double[] row = factor[count];
      for (int k = 0; k < count; k++) {
        row[k] =
            (gram[j * p + kept[k]] / rows - Blocks.dot(row, 0, factor[k], 0, k)) / factor[k][k];
      }
      double left = gram[j * p + j] / rows - Blocks.dot(row, 0, row, 0, count);
      if (left > COLLINEAR * gram[j * p + j] / rows) {
        row[count] = Math.sqrt(left);
        kept[count++] = j;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  public Coding coding() {
    return coding;
  }

  public int rows() {
    return rows;
  }

  /** The number of columns: the terms that can be estimated. */
  public int width() {
    return columns.length;
  }

  public double[][] columns() {
    return columns;
  }

  /** Which of the coding's terms a column is. */
  public int termOf(int column) {
    return termOf[column];
  }

  /**
   * The standard deviation of a column's term: a slope per unit is the column's slope over this.
   */
  public double scale(int column) {
    return spreads[termOf[column]].scale();
  }

  /** The distance from a column's least value to its greatest. */
  public double span(int column) {
    return spreads[termOf[column]].range() / scale(column);
  }

  /** The mean of each of the coding's terms. */
  public double[] centres() {
    return Arrays.stream(spreads).mapToDouble(Spread::centre).toArray();
  }

  /** Whether one of the coding's terms is constant. */
  public boolean constant(int term) {
    return spreads[term].range() == 0;
  }

  /** The given rows, with the same columns, centres and scales. */
  public DesignMatrix select(int[] chosen) {
    double[][] taken = new double[width()][];
    Arrays.setAll(taken, j -> Order.take(columns[j], chosen));
    return new DesignMatrix(coding, chosen.length, taken, termOf, spreads);
  }

  /** The given columns only, for a smaller model. */
  public DesignMatrix keep(int... chosen) {
    double[][] taken = Arrays.stream(chosen).mapToObj(j -> columns[j]).toArray(double[][]::new);
    return new DesignMatrix(
        coding, rows, taken, Arrays.stream(chosen).map(j -> termOf[j]).toArray(), spreads);
  }
}
