package org.wearout.core.roc;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.Weights;

/**
 * How well a score parts the units that failed from the rest. Point k flags the units whose score
 * is at least {@code thresholds[k]}; these descend, and the last flags every unit.
 *
 * <p>A unit's place is the share of the other kind that score above it, with ties as half. The
 * area's variance adds, for the two kinds, the sample variance of their places over their number:
 * DeLong, DeLong and Clarke-Pearson (1988), Biometrics 44.
 *
 * @param area the chance that a failed unit scores higher than another, with ties as half
 * @param stdError that of the area, by DeLong's method; NaN with a single unit of either kind
 * @param positives the weight of the units that failed
 */
public record RocCurve(
    double[] thresholds,
    double[] falseRate,
    double[] trueRate,
    double area,
    double stdError,
    double positives,
    double negatives) {
  /**
   * Weights act as {@link Weights} says. Without units of both kinds, the curve has no points and
   * no area.
   */
  public static RocCurve of(double[] score, IntPredicate failed, double[] weight) {
    double[] thresholds = new double[score.length];
    double[][] counts = new double[2][score.length];
    double[] totals = new double[2];
    double[][] squares = new double[2][score.length];
    boolean whole = Weights.areCounts(weight);
    int[] order = Order.of(score);
    int points = 0;
    for (int at = order.length - 1; at >= 0; at--) {
      int i = order[at];
      points += points > 0 && Ties.same(thresholds[points - 1], score[i]) ? 0 : 1;
      thresholds[points - 1] = score[i];
      int kind = failed.test(i) ? 1 : 0;
      counts[kind][points - 1] += weight[i];
      squares[kind][points - 1] += whole ? weight[i] : weight[i] * weight[i];
    }
    for (int k = 0; k < points; k++) {
      totals[0] += counts[0][k];
      totals[1] += counts[1][k];
    }
    if (totals[0] == 0 || totals[1] == 0) {
      return new RocCurve(
          new double[0],
          new double[0],
          new double[0],
          Double.NaN,
          Double.NaN,
          totals[1],
          totals[0]);
    }
    double[] falseRate = shares(counts[0], points, totals[0]);
    double[] trueRate = shares(counts[1], points, totals[1]);
    double area = 0;
    for (int k = 0; k < points; k++) {
      area += counts[0][k] * middle(trueRate, k);
    }
    area /= totals[0];
    double variance =
        variance(squares[0], trueRate, area, totals[0])
            + variance(squares[1], falseRate, 1 - area, totals[1]);
    return new RocCurve(
        Arrays.copyOf(thresholds, points),
        falseRate,
        trueRate,
        area,
        Math.sqrt(variance),
        totals[1],
        totals[0]);
  }

  private static double[] shares(double[] counts, int points, double total) {
    double[] shares = new double[points];
    double sum = 0;
    for (int k = 0; k < points; k++) {
      sum += counts[k];
      shares[k] = sum / total;
    }
    return shares;
  }

  /** The share that scores above point k, with half of those tied with it. */
  private static double middle(double[] shares, int k) {
    return (shares[k] + (k == 0 ? 0 : shares[k - 1])) / 2;
  }

  /** The variance of the mean place of units of one kind among those of the other. */
  private static double variance(double[] squares, double[] others, double mean, double total) {
    double sum = 0;
    double own = 0;
    for (int k = 0; k < others.length; k++) {
      double gap = middle(others, k) - mean;
      sum += squares[k] * gap * gap;
      own += squares[k];
    }
    return Ties.before(own, total * total) ? sum / (total * total - own) : Double.NaN;
  }

  /** Limits of the area, taken on the logit scale; none where it has no spread to judge by. */
  public Limits limits(double level) {
    return stdError > 0 && area > 0 && area < 1
        ? Limits.wald(Math.log(area / (1 - area)), stdError / (area * (1 - area)), level)
            .map(v -> 1 / (1 + Math.exp(-v)))
        : Limits.NONE;
  }

  /** The point farthest above the diagonal (Youden's), if any is above it. */
  public OptionalInt best() {
    return IntStream.range(0, thresholds.length)
        .filter(k -> trueRate[k] > falseRate[k])
        .reduce((a, b) -> trueRate[b] - falseRate[b] > trueRate[a] - falseRate[a] ? b : a);
  }
}
