package org.wearout.core.warranty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wearout.core.life.LifeSample;
import org.wearout.core.lifetimes.Lifetimes;

/**
 * By kind and tick: the units that came back in it, and those whose watch or cover ends with it.
 */
public record AgeTally(Cover cover, double[][] returned, double[][] working) {
  private static final int BANDS = 12;
  private static final double LEAST_EXPECTED = 10;

  /** A span of ages with its returns. */
  public record Band(double from, double to, double observed, double expected) {
    public double chiSquare() {
      return (observed - expected) * (observed - expected) / expected;
    }
  }

  public int lastTick() {
    return returned[0].length - 1;
  }

  /** The last tick with a return; 0 if there is none. */
  public int lastReturn() {
    return IntStream.rangeClosed(1, lastTick())
        .filter(tick -> at(returned, tick) > 0)
        .max()
        .orElse(0);
  }

  private static double at(double[][] counts, int tick) {
    return Arrays.stream(counts).mapToDouble(kind -> kind[tick]).sum();
  }

  /** All kinds together. With {@code exact}, a return is a failure at the end of its tick. */
  LifeSample sample(boolean exact) {
    List<double[]> rows = new ArrayList<>();
    for (int tick = 1; tick <= lastTick(); tick++) {
      rows.add(
          new double[] {cover.age(exact ? tick : tick - 1), cover.age(tick), at(returned, tick)});
      rows.add(new double[] {cover.age(tick), Double.POSITIVE_INFINITY, at(working, tick)});
    }
    rows.removeIf(row -> !(row[2] > 0));
    IntFunction<double[]> column = c -> rows.stream().mapToDouble(row -> row[c]).toArray();
    return LifeSample.of(
        Lifetimes.of(new double[rows.size()], column.apply(0), column.apply(1), column.apply(2)));
  }

  /** For the share returned by each tick. */
  double logLikelihood(double[][] shares) {
    double sum = 0;
    for (int kind = 0; kind < shares.length; kind++) {
      for (int tick = 1; tick <= lastTick(); tick++) {
        sum +=
            returned[kind][tick] > 0
                ? returned[kind][tick] * Math.log(shares[kind][tick] - shares[kind][tick - 1])
                : 0;
        sum += working[kind][tick] > 0 ? working[kind][tick] * Math.log1p(-shares[kind][tick]) : 0;
      }
    }
    return sum;
  }

  /**
   * Up to a dozen spans of age, each with enough returns expected of the units at risk to judge a
   * fit.
   */
  public List<Band> bands(ReturnLaw law) {
    double[][] shares = law.shares(law.parameters(), lastTick());
    double[] expected = new double[lastTick() + 1];
    for (int kind = 0; kind < shares.length; kind++) {
      double atRisk = 0;
      for (int tick = lastTick(); tick > 0; tick--) {
        atRisk += returned[kind][tick] + working[kind][tick];
        expected[tick] +=
            atRisk > 0
                ? atRisk
                    * (shares[kind][tick] - shares[kind][tick - 1])
                    / (1 - shares[kind][tick - 1])
                : 0;
      }
    }
    double left = Arrays.stream(expected).sum();
    double enough = Math.max(LEAST_EXPECTED, left / (2 * BANDS));
    List<Band> bands = new ArrayList<>();
    int from = 0;
    double seen = 0;
    double due = 0;
    for (int tick = 1; tick <= lastTick(); tick++) {
      seen += at(returned, tick);
      due += expected[tick];
      left -= expected[tick];
      if (tick == lastTick() || (due >= enough && left >= LEAST_EXPECTED)) {
        bands.add(new Band(cover.age(from), cover.age(tick), seen, due));
        from = tick;
        seen = 0;
        due = 0;
      }
    }
    return bands;
  }
}
