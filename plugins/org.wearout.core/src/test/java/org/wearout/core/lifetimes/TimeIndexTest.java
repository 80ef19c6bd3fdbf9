package org.wearout.core.lifetimes;

import static org.junit.Assert.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.Test;

/** The index against a search by halves. */
public class TimeIndexTest {
  @Test
  public void countsAsTheSearchByHalvesDoesOnAnySpreadOfTimes() {
    SplittableRandom random = new SplittableRandom(1);
    for (double spread : new double[] {1e-10, 1e-3, 1, 100}) {
      for (int size : new int[] {0, 1, 2, 50, 3000}) {
        double[] times =
            DoubleStream.generate(() -> Math.exp(spread * random.nextGaussian()))
                .limit(size)
                .sorted()
                .distinct()
                .toArray();
        double[] ages =
            DoubleStream.concat(
                    DoubleStream.of(0, -0.0, 1, Double.MAX_VALUE),
                    Arrays.stream(times)
                        .flatMap(
                            t ->
                                DoubleStream.of(
                                    t, t * (1 - 1e-12), t * (1 - 1e-10), t * random.nextDouble(2))))
                .toArray();
        int[] counts = new int[ages.length];
        new TimeIndex(times).countUpTo(ages, 0, ages.length, counts);
        assertArrayEquals(
            Arrays.stream(ages).mapToInt(age -> Ties.countUpTo(times, age)).toArray(), counts);
      }
    }
  }
}
