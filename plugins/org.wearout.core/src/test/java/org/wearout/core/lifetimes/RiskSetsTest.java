package org.wearout.core.lifetimes;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;

/** Risk sets against their definition, and the product-limit curve by hand. */
public class RiskSetsTest {
  @Test
  public void sumsAreThoseOfTheDefinition() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 50; trial++) {
      int n = 1 + random.nextInt(120);
      double[] entry = random.ints(n, 0, 8).asDoubleStream().toArray();
      double[] exit = Arrays.stream(entry).map(age -> age + 1 + random.nextInt(6)).toArray();
      boolean[] failed = new boolean[n];
      IntStream.range(0, n).forEach(i -> failed[i] = random.nextBoolean());
      double[] value = random.doubles(n).toArray();
      RiskSets sets = RiskSets.of(Lifetimes.ofExits(entry, exit, failed));
      assertArrayEquals(
          IntStream.range(0, n)
              .filter(i -> failed[i])
              .mapToDouble(i -> exit[i])
              .distinct()
              .sorted()
              .toArray(),
          sets.times(),
          0);
      assertArrayEquals(
          Arrays.stream(sets.times())
              .map(
                  t ->
                      IntStream.range(0, n)
                          .filter(i -> entry[i] < t && t <= exit[i])
                          .mapToDouble(i -> value[i])
                          .sum())
              .toArray(),
          sets.atRisk(value),
          1e-12);
    }
  }

  @Test
  public void aHugeValueThatHasLeftDoesNotDrownTheRest() {
    RiskSets sets =
        RiskSets.of(
            Lifetimes.ofExits(
                new double[] {0, 2, 0}, new double[] {1, 3, 4}, new boolean[] {true, true, true}));
    assertArrayEquals(
        new double[] {0.4, 1e20, 0.3}, sets.atRisk(new double[] {0.1, 1e20, 0.3}), 1e-15);
  }

  /** At 0.3 two of four fail (the late unit is not yet at risk), and at 2 one of two. */
  @Test
  public void roundingTiesButAShortIntervalDoesNot() {
    ProductLimit curve =
        ProductLimit.of(
            Lifetimes.ofExits(
                new double[] {0, 0, 0, 0, 0.3},
                new double[] {2, 0.1 + 0.2, 0.3, 0.3, 5},
                new boolean[] {true, true, true, false, false}));
    assertArrayEquals(new double[] {0.5, 0.25}, curve.survival(), 1e-15);
    assertArrayEquals(new double[] {0.25, 0.75}, curve.greenwood(), 1e-15);
    assertEquals(0.5, curve.survivalAt(0.7 - 0.4), 0);
    assertFalse(Ties.same(1.7e9, 1.7e9 + 1));
    assertFalse(Ties.same(0, 1e-300));
  }

  @Test
  public void impossibleLifetimesAreRejected() {
    for (double[] unit :
        new double[][] {{Double.NaN, 1}, {0, Double.NaN}, {-1, 1}, {2, 1}, {1, 1}}) {
      assertThrows(
          IllegalArgumentException.class,
          () -> Lifetimes.ofExits(new double[] {unit[0]}, new double[] {unit[1]}, new boolean[1]));
    }
  }
}
