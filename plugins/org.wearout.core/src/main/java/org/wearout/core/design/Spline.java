package org.wearout.core.design;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.lifetimes.Order;

/**
 * A basis of the natural cubic splines on some knots: cubic between them, with two continuous
 * derivatives, and straight outside them. There is a term for each knot but the middle one. It is 1
 * at its own knot and 0 at the others, so its slope compares that knot with the middle one.
 */
public final class Spline {
  private static final double[] QUARTILES = {0, 0.25, 0.5, 0.75, 1};

  /** Values closer than this share of their range are one knot. */
  private static final double APART = 1e-9;

  private final double[] knots;

  /** For each term, its second derivative at each knot, with the knots' range as the unit. */
  private final double[][] bends;

  /** The knots must be three to five, and ascend. */
  public Spline(double[] knots) {
    if (knots.length < 3
        || knots.length > QUARTILES.length
        || !Arrays.equals(knots, apart(knots))
        || !Arrays.stream(knots).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("Impossible knots");
    }
    this.knots = knots.clone();
    bends = new double[knots.length - 1][];
    Arrays.setAll(bends, term -> bends(knotOf(term)));
  }

  /**
   * Knots at the ends and the quartiles, as R's {@code ns(x, df = 4)} has. Where ties would join
   * two, up to five different values are all knots, and of more, the quartiles are those of the
   * values between the ends. Empty with fewer than three different values.
   */
  static Optional<Spline> through(double[] values, double[] weight) {
    double[] knots = apart(Quantiles.of(values, weight, QUARTILES));
    if (knots.length < QUARTILES.length) {
      double[] different = apart(Arrays.stream(values).sorted().toArray());
      knots = different.length <= QUARTILES.length ? different : between(values, weight, different);
    }
    return knots.length < 3 ? Optional.empty() : Optional.of(new Spline(knots));
  }

  private static double[] between(double[] values, double[] weight, double[] different) {
    int last = different.length - 1;
    int[] inner =
        IntStream.range(0, values.length)
            .filter(i -> values[i] >= different[1] && values[i] < different[last])
            .toArray();
    double[] knots = Quantiles.of(Order.take(values, inner), Order.take(weight, inner), QUARTILES);
    knots[0] = different[0];
    knots[knots.length - 1] = different[last];
    return apart(knots);
  }

  private static double[] apart(double[] sorted) {
    double least = APART * Math.abs(sorted[sorted.length - 1] - sorted[0]);
    double[] kept = new double[sorted.length];
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value - kept[count - 1] > least) {
        kept[count++] = value;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Solves the tridiagonal equations that make the slope continuous at the inner knots. */
  private double[] bends(int own) {
    int last = knots.length - 1;
    double[] factor = new double[last];
    double[] bend = new double[last + 1];
    for (int k = 1; k < last; k++) {
      double before = width(k - 1);
      double after = width(k);
      double turn =
          (unit(own, k + 1) - unit(own, k)) / after - (unit(own, k) - unit(own, k - 1)) / before;
      double pivot = 2 * (before + after) - before * factor[k - 1];
      factor[k] = after / pivot;
      bend[k] = (6 * turn - before * bend[k - 1]) / pivot;
    }
    for (int k = last - 1; k > 0; k--) {
      bend[k] -= factor[k] * bend[k + 1];
    }
    return bend;
  }

  private double width(int piece) {
    return (knots[piece + 1] - knots[piece]) / (knots[knots.length - 1] - knots[0]);
  }

  private static double unit(int own, int knot) {
    return own == knot ? 1 : 0;
  }

  private int knotOf(int term) {
    return term < knots.length / 2 ? term : term + 1;
  }

  public double[] knots() {
    return knots.clone();
  }

  /** The knot at which every term is 0. */
  public double middle() {
    return knots[knots.length / 2];
  }

  /** The knot at which a term is 1. */
  public double knot(int term) {
    return knots[knotOf(term)];
  }

  int termCount() {
    return bends.length;
  }

  double term(int term, double x) {
    int piece = 0;
    while (piece < knots.length - 2 && x > knots[piece + 1]) {
      piece++;
    }
    double right = (x - knots[piece]) / (knots[piece + 1] - knots[piece]);
    double left = 1 - right;
    int own = knotOf(term);
    return left * unit(own, piece)
        + right * unit(own, piece + 1)
        + (sag(left) * bends[term][piece] + sag(right) * bends[term][piece + 1])
            * width(piece)
            * width(piece)
            / 6;
  }

  /** It goes on straight below 0. Above 1 it belongs to an end knot, whose bend is 0. */
  private static double sag(double share) {
    return share < 0 || share > 1 ? -share : share * share * share - share;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Spline spline && Arrays.equals(knots, spline.knots);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(knots);
  }

  @Override
  public String toString() {
    return "Spline" + Arrays.toString(knots);
  }
}
