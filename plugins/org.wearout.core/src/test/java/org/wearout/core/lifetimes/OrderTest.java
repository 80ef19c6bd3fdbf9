package org.wearout.core.lifetimes;

import static org.junit.Assert.assertArrayEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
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

  private static List<double[]> kindsOfColumn(Random random, int size) {
    return List.of(
        random.doubles(size).map(u -> Math.rint(1e4 * Math.log(u / (1 - u))) / 1e4 + 0.0).toArray(),
        random.ints(size, 0, 2).asDoubleStream().toArray(),
        random.ints(size, -3, 5000).asDoubleStream().toArray(),
        random.doubles(size).map(u -> 1950 + u / 1000).toArray());
  }

  @Test
  public void wholeNumbersAndDecimalsSortAndRankAsJavaSortsThem() {
    Random random = new Random(3);
    for (int size : new int[] {1, 40, 3000, 70_000}) {
      for (double[] values : kindsOfColumn(random, size)) {
        int[] expected =
            IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        assertArrayEquals(expected, Order.of(values));
        int[] places = {size - 1, 0, size / 3, size / 3, random.nextInt(size)};
        assertArrayEquals(
            Arrays.stream(places).mapToDouble(place -> values[expected[place]]).toArray(),
            Order.ranked(values, places),
            0);
      }
    }
  }

  @Test
  public void timesAreCountedUpToEachAgeAsAScanCountsThem() {
    Random random = new Random(4);
    for (int size : new int[] {0, 1, 2, 11, 300}) {
      double[] times = IntStream.range(0, size).mapToDouble(k -> k / 2 * 0.1).toArray();
      double[] ages =
          random
              .ints(2000, 0, 400)
              .mapToDouble(k -> k / 20.0 * (1 + 1e-13 * random.nextGaussian()))
              .toArray();
      int[] expected =
          Arrays.stream(ages)
              .mapToInt(
                  age -> (int) Arrays.stream(times).filter(time -> time <= age + 1e-6).count())
              .toArray();
      assertArrayEquals(expected, Ties.countUpTo(times, ages));
      assertArrayEquals(
          expected, Arrays.stream(ages).mapToInt(age -> Ties.countUpTo(times, age)).toArray());
    }
  }
}
