package org.wearout.core.kernel;

import java.util.Arrays;
import org.wearout.core.design.Covariate;

/**
 * One covariate on the scale on which distances are measured: its logarithm where that is asked
 * for, and the position of the level for a category.
 *
 * @param centre the weighted mean, or the most common level
 * @param deviation the weighted standard deviation; NaN for a category
 */
public record KernelAxis(
    Covariate covariate, double[] values, double[] positions, double centre, double deviation) {
  /** A position with no unit within this many standard deviations lies in a gap. */
  private static final double GAP = 0.1;

  static KernelAxis of(Covariate covariate, double[] values, double[] weight) {
    if (covariate.kind() == Covariate.Kind.CATEGORICAL) {
      double[] units = unitsByLevel(covariate, values, weight);
      int common = 0;
      for (int level = 1; level < units.length; level++) {
        common = units[level] > units[common] ? level : common;
      }
      return new KernelAxis(covariate, values, values, common, Double.NaN);
    }
    double[] positions =
        covariate.kind() == Covariate.Kind.LOG
            ? Arrays.stream(values).map(Math::log).toArray()
            : values;
    double mean =
        new org.apache.commons.math3.stat.descriptive.moment.Mean().evaluate(positions, weight);
    double squares = 0;
    double total = 0;
    for (int i = 0; i < positions.length; i++) {
      squares += weight[i] * (positions[i] - mean) * (positions[i] - mean);
      total += weight[i];
    }
    return new KernelAxis(covariate, values, positions, mean, Math.sqrt(squares / total));
  }

  static double[] unitsByLevel(Covariate covariate, double[] values, double[] weight) {
    double[] units = new double[covariate.levels().size()];
    for (int i = 0; i < values.length; i++) {
      units[(int) values[i]] += weight[i];
    }
    return units;
  }

  static double position(Covariate covariate, double value) {
    return covariate.kind() == Covariate.Kind.LOG ? Math.log(value) : value;
  }

  public boolean categorical() {
    return covariate.kind() == Covariate.Kind.CATEGORICAL;
  }

  /** A position of the data's range, in the covariate's own units. */
  double value(double position) {
    double value = covariate.kind() == Covariate.Kind.LOG ? Math.exp(position) : position;
    return Math.max(covariate.least(), Math.min(covariate.most(), value));
  }

  /** A value moved by so many standard deviations, whether or not a unit lies there. */
  public double shifted(double value, double deviations) {
    double step = deviations * deviation;
    return covariate.kind() == Covariate.Kind.LOG ? value * Math.exp(step) : value + step;
  }

  /** How many standard deviations a value lies above the mean. */
  public double standardised(double value) {
    return (position(covariate, value) - centre) / deviation;
  }

  /**
   * The value at a position or, if that lies in a gap or outside the data, the nearest value that a
   * unit has. Only units strictly between the two bounds count; NaN if there is none.
   */
  double settled(double position, double above, double below) {
    double nearest = Double.NaN;
    double distance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < positions.length; i++) {
      double seen = positions[i];
      if (Math.abs(seen - position) < distance && seen > above && seen < below) {
        nearest = values[i];
        distance = Math.abs(seen - position);
        if (distance <= GAP * deviation) {
          return distance == 0 ? nearest : value(position);
        }
      }
    }
    return nearest;
  }

  double settled(double position) {
    return settled(position, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
