package org.wearout.core.life;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Failures known only to lie in (lower, upper], each span with its number of units. */
public record Spans(double[] lower, double[] upper, double[] counts) {
  /** With this many bits a bin holds one number. */
  static final int EXACT = 52;

  public Spans {
    boolean sound = lower.length == upper.length && lower.length == counts.length;
    for (int i = 0; sound && i < lower.length; i++) {
      sound = lower[i] >= 0 && upper[i] > lower[i] && counts[i] > 0;
      sound &= Double.isFinite(upper[i] + counts[i]);
    }
    if (!sound) {
      throw new IllegalArgumentException("Impossible intervals");
    }
  }

  private record Cell(long start, long width) {}

  /** The chosen rows. Those whose start and width agree to so many bits become their mean. */
  static Spans of(double[] lower, double[] upper, double[] counts, IntPredicate chosen, int bits) {
    Map<Cell, double[]> cells = new LinkedHashMap<>();
    for (int i = 0; i < lower.length; i++) {
      if (chosen.test(i)) {
        double[] mean =
            cells.computeIfAbsent(
                new Cell(AgeCounts.bin(lower[i], bits), AgeCounts.bin(upper[i] - lower[i], bits)),
                cell -> new double[3]);
        mean[2] += counts[i];
        mean[0] += (lower[i] - mean[0]) * (counts[i] / mean[2]);
        mean[1] += (upper[i] - mean[1]) * (counts[i] / mean[2]);
      }
    }
    IntFunction<double[]> part = j -> cells.values().stream().mapToDouble(c -> c[j]).toArray();
    return new Spans(part.apply(0), part.apply(1), part.apply(2));
  }

  public int size() {
    return lower.length;
  }

  public double total() {
    return Arrays.stream(counts).sum();
  }
}
