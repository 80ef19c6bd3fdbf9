package org.wearout.core.lifetimes;

import static org.junit.Assert.assertArrayEquals;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;

/** The radix sort against the JDK's stable sort. */
public class OrderTest {
  @Test
  public void agreesWithAStableSort() {
    SplittableRandom random = new SplittableRandom(1);
    double[] odd = {
      0.0,
      -0.0,
      Double.NaN,
      Double.POSITIVE_INFINITY,
      Double.NEGATIVE_INFINITY,
      Double.MIN_VALUE,
      -1e300
    };
    List<java.util.function.DoubleSupplier> kinds =
        List.of(
            random::nextGaussian,
            () -> random.nextInt(5),
            () -> 1 + 1e-15 * random.nextInt(1000),
            () ->
                random.nextInt(10) == 0
                    ? odd[random.nextInt(odd.length)]
                    : 1e9 + random.nextDouble());
    for (int n : new int[] {0, 1, 48, 49, 1000, 20_000}) {
      for (java.util.function.DoubleSupplier kind : kinds) {
        double[] values = DoubleStream.generate(kind).limit(n).toArray();
        int[] expected =
            IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i] + 0.0))
                .mapToInt(i -> i)
                .toArray();
        assertArrayEquals(expected, Order.of(values));
      }
    }
  }
}
