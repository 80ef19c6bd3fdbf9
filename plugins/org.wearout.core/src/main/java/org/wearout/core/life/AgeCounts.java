package org.wearout.core.life;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Ascending ages above 0, each with its number of units.
 *
 * <p>Many ages are condensed. They fall into bins whose width is a small share of their distance
 * from the first failure, or from 0 before it, and each bin is replaced by the two nodes of its
 * Gauss rule, which have its first four moments. A sum of a smooth function is then right to about
 * (shape * share)^4 / 4320, and exactly so where a bin holds two distinct ages or one.
 */
public record AgeCounts(double[] ages, double[] counts) {
  /** Per bin: its first age, then the sums of 1, u, u^2 and u^3 for u = age / first - 1. */
  private static final int SUMS = 5;

  private static final int MANTISSA_BITS = 52;

  public AgeCounts {
    boolean sound = ages.length == counts.length;
    for (int i = 0; sound && i < ages.length; i++) {
      sound = ages[i] > 0 && counts[i] > 0 && Double.isFinite(ages[i] + counts[i]);
      sound &= i == 0 || ages[i] >= ages[i - 1];
    }
    if (!sound) {
      throw new IllegalArgumentException("Impossible ages or counts");
    }
  }

  /**
   * The chosen rows: exactly if there are at most so many, and otherwise in bins whose width is at
   * most 2^-bits of their distance from the origin.
   */
  static AgeCounts of(
      double[] ages, double[] counts, IntPredicate chosen, double origin, int most, int bits) {
    int rows = 0;
    double nearest = Double.POSITIVE_INFINITY;
    double farthest = 0;
    for (int i = 0; i < ages.length; i++) {
      if (chosen.test(i)) {
        rows++;
        double distance = ages[i] > origin ? ages[i] - origin : ages[i];
        nearest = distance < nearest ? distance : nearest;
        farthest = distance > farthest ? distance : farthest;
      }
    }
    TreeMap<Double, Double> merged = new TreeMap<>();
    if (rows <= most) {
      IntStream.range(0, ages.length)
          .filter(chosen)
          .forEach(i -> merged.merge(ages[i], counts[i], Double::sum));
    } else {
      long first = bin(nearest, bits);
      int side = (int) (bin(farthest, bits) - first) + 1;
      double[] sums = new double[SUMS * (2 * side + 1)];
      for (int i = 0; i < ages.length; i++) {
        if (chosen.test(i)) {
          boolean after = ages[i] > origin;
          long bin = bin(after ? ages[i] - origin : ages[i], bits) - first + (after ? side : 0);
          add(sums, SUMS * (ages[i] == origin ? 2 * side : (int) bin), ages[i], counts[i]);
        }
      }
      for (int at = 0; at < sums.length; at += SUMS) {
        addNodes(sums, at, merged);
      }
    }
    return new AgeCounts(array(merged.keySet()), array(merged.values()));
  }

  /** Numbers that share their exponent and the leading bits of their mantissa share a bin. */
  static long bin(double distance, int bits) {
    return Double.doubleToRawLongBits(distance) >>> (MANTISSA_BITS - bits);
  }

  private static void add(double[] sums, int at, double age, double count) {
    if (sums[at] == 0) {
      sums[at] = age;
    }
    double u = (age - sums[at]) / sums[at];
    sums[at + 1] += count;
    sums[at + 2] += count * u;
    sums[at + 3] += count * u * u;
    sums[at + 4] += count * u * u * u;
  }

  private static void addNodes(double[] sums, int at, Map<Double, Double> nodes) {
    double count = sums[at + 1];
    if (count == 0) {
      return;
    }
    double mean = sums[at + 2] / count;
    double square = sums[at + 3] / count;
    double variance = square - mean * mean;
    if (!(variance > 1e-9 * square)) {
      nodes.merge(sums[at] * (1 + mean), count, Double::sum);
      return;
    }
    double lean = (sums[at + 4] / count - mean * (3 * variance + mean * mean)) / (2 * variance);
    double far = lean + Math.copySign(Math.sqrt(lean * lean + variance), lean);
    double near = -variance / far;
    nodes.merge(sums[at] * (1 + mean + far), count * near / (near - far), Double::sum);
    nodes.merge(sums[at] * (1 + mean + near), count * far / (far - near), Double::sum);
  }

  private static double[] array(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** These ages in wider bins, if there are more than so many. */
  AgeCounts condensed(double origin, int most, int bits) {
    return size() <= most ? this : of(ages, counts, i -> true, origin, most, bits);
  }

  public int size() {
    return ages.length;
  }

  public double total() {
    return Arrays.stream(counts).sum();
  }

  /** The greatest age, or 0. */
  public double last() {
    return size() == 0 ? 0 : ages[size() - 1];
  }

  /** The sum of a function of age over the units. */
  public double sum(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < ages.length; i++) {
      sum += counts[i] * function.applyAsDouble(ages[i]);
    }
    return sum;
  }
}
