package org.wearout.core.fit;

import java.util.Optional;
import org.wearout.core.design.DesignMatrix;

/**
 * A score test that one term's effect is not of the kind that a model assumes.
 *
 * <p>For an efficient score U of variance V, the p-value is that of U / sqrt(V) under the normal
 * law, times the number of terms (Bonferroni's bound). It is reported below 0.001, if the change U
 * / V is large and rests on enough failures.
 *
 * @param change a one-step estimate of the log of the factor by which the assumption is off,
 *     between a level and the other units, or over two standard deviations of a number
 * @param pValue multiplied by the number of terms tested
 */
public record Departure(String term, double change, double pValue) {
  /** The chance of a false alarm that is allowed over all terms. */
  private static final double LEVEL = 0.001;

  /**
   * With less information on the change, about six failures' worth, the score is far from normal.
   */
  private static final double LEAST_INFORMATION = 1.5;

  /** Numbers are clipped at this many standard deviations, so that no outlier decides a test. */
  private static final double CLIP = 3;

  /**
   * A part of the units rules out a change that lies this many of its errors from what it shows.
   */
  private static final double SURE = 5;

  /** The columns to test in place of the design's. */
  public static double[][] columns(DesignMatrix design) {
    double[][] columns = design.columns().clone();
    for (int j = 0; j < columns.length; j++) {
      if (!indicator(design, j) && design.span(j) > CLIP) {
        columns[j] = clipped(columns[j]);
      }
    }
    return columns;
  }

  /** A copy only if a value has to change. */
  private static double[] clipped(double[] column) {
    double[] clipped = column;
    for (int i = 0; i < column.length; i++) {
      if (Math.abs(column[i]) > CLIP) {
        clipped = clipped == column ? column.clone() : clipped;
        clipped[i] = Math.copySign(CLIP, column[i]);
      }
    }
    return clipped;
  }

  /** Whether a column takes only two values. */
  private static boolean indicator(DesignMatrix design, int column) {
    double[] values = design.columns()[column];
    double other = values[0];
    for (double value : values) {
      if (value != values[0] && value != other) {
        if (other != values[0]) {
          return false;
        }
        other = value;
      }
    }
    return true;
  }

  private static double contrast(DesignMatrix design, int column) {
    return indicator(design, column) ? design.span(column) : 2;
  }

  /**
   * Whether the efficient score of a random part of the units shows that all of them would not
   * depart by the given factor.
   */
  public static boolean ruledOut(
      DesignMatrix part,
      int column,
      double score,
      double information,
      double variance,
      double factor) {
    return contrast(part, column) * (Math.abs(score) + SURE * Math.sqrt(variance))
        < information * Math.log(factor);
  }

  /**
   * The departure that a column's efficient score shows, if it is beyond doubt and amounts to at
   * least the given factor.
   */
  public static Optional<Departure> of(
      DesignMatrix design, int column, double score, double variance, double factor) {
    return of(design, column, score, variance, variance, factor);
  }

  /**
   * The same for a score whose variance is not its information. The change is the score over the
   * information: a sandwich grows with the departure, and would hide a large one.
   */
  public static Optional<Departure> of(
      DesignMatrix design,
      int column,
      double score,
      double information,
      double variance,
      double factor) {
    double pValue =
        variance > 0 ? design.width() * Normal.twoSided(score / Math.sqrt(variance)) : 1;
    if (!(pValue < LEVEL)) {
      return Optional.empty();
    }
    double contrast = contrast(design, column);
    double change = contrast * score / (information > 0 ? information : variance);
    return variance >= LEAST_INFORMATION * contrast * contrast
            && Math.abs(change) >= Math.log(factor)
        ? Optional.of(
            new Departure(design.coding().terms().get(design.termOf(column)), change, pValue))
        : Optional.empty();
  }
}
