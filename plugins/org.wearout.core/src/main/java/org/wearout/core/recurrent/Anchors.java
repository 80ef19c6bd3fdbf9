package org.wearout.core.recurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;

/**
 * Gives a rate to kinds of unit that have never failed, whose estimate would be 0.
 *
 * <p>Such a level's rate over that of its covariate's other levels gets an exponential prior of
 * mean 1. Where those would have had E failures, it then has about 1 / (1 + E) of their rate.
 */
final class Anchors {
  /** For each such level, the weights on the parameters that give the log of that ratio. */
  private final List<double[]> contrasts = new ArrayList<>();

  private final RepeatedFailures data;
  private final double[][] columns;

  Anchors(RepeatedFailures data, DesignMatrix design) {
    this.data = data;
    columns = design.columns();
    List<String> terms = design.coding().terms();
    for (Covariate covariate : design.coding().covariates()) {
      int[] own =
          IntStream.range(0, columns.length)
              .filter(j -> covariate.terms().contains(terms.get(design.termOf(j))))
              .toArray();
      if (own.length > 0 && Arrays.stream(own).allMatch(j -> twoValued(columns[j]))) {
        add(own);
      }
    }
  }

  private static boolean twoValued(double[] column) {
    return Arrays.stream(column).distinct().limit(3).count() == 2;
  }

  /** The columns are centred, so each is positive just for its own level. */
  private void add(int[] own) {
    int[] level = new int[data.size()];
    for (int k = 0; k < own.length; k++) {
      for (int unit = 0; unit < level.length; unit++) {
        level[unit] = columns[own[k]][unit] > 0 ? k + 1 : level[unit];
      }
    }
    BitSet failed = new BitSet();
    int[] example = new int[own.length + 1];
    Arrays.fill(example, -1);
    for (int unit = 0; unit < level.length; unit++) {
      example[level[unit]] = unit;
      if (data.count(unit) > 0) {
        failed.set(level[unit]);
      }
    }
    IntPredicate known = unit -> failed.get(level[unit]);
    for (int k = failed.nextClearBit(0); k <= own.length; k = failed.nextClearBit(k + 1)) {
      if (example[k] >= 0) {
        double[] contrast = new double[1 + columns.length + ProcessParameters.FURTHER];
        for (int j : own) {
          contrast[1 + j] =
              columns[j][example[k]]
                  - IntStream.range(0, level.length)
                      .filter(known)
                      .mapToDouble(unit -> columns[j][unit])
                      .average()
                      .orElseThrow();
        }
        contrasts.add(contrast);
      }
    }
  }

  boolean isEmpty() {
    return contrasts.isEmpty();
  }

  /** A point from which to climb, without the slopes that have run away. */
  double[] restart(double[] point, double intercept) {
    double[] start = point.clone();
    Arrays.fill(start, 1, 1 + columns.length, 0);
    start[0] = intercept;
    start[1 + columns.length + ProcessParameters.AGE] = 0;
    return start;
  }

  /** Adds the log prior to a log-likelihood. */
  Evaluation add(Evaluation likelihood, double[] point) {
    double value = likelihood.value();
    for (double[] contrast : Double.isFinite(value) ? contrasts : List.<double[]>of()) {
      double log = Matrices.dot(contrast, point);
      double ratio = Math.exp(log);
      value += log - ratio;
      for (int j = 0; j < point.length; j++) {
        likelihood.gradient()[j] += (1 - ratio) * contrast[j];
        for (int k = 0; k < point.length; k++) {
          likelihood.information()[j][k] += ratio * (contrast[j] * contrast[k]);
        }
      }
    }
    return new Evaluation(value, likelihood.gradient(), likelihood.information());
  }
}
