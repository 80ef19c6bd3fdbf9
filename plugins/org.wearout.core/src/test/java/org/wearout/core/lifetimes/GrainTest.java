package org.wearout.core.lifetimes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;

/** Finding the grid of coarse ages, and spreading a hazard over it. */
public class GrainTest {
  private static Lifetimes failures(int count, IntToDoubleFunction age) {
    boolean[] failed = new boolean[count];
    Arrays.fill(failed, true);
    return Lifetimes.ofExits(
        new double[count], IntStream.range(0, count).mapToDouble(age).toArray(), failed);
  }

  @Test
  public void yearsAreFoundInAnyUnitAndAmongDates() {
    SplittableRandom random = new SplittableRandom(1);
    assertEquals(1, Grain.ofSteps(new double[] {3.5, 7.5, 11.5}).step(), 1e-12);
    assertEquals(
        365.25, Grain.of(failures(99, i -> 365.25 * (random.nextInt(80) + 0.5))).step(), 1e-9);
    assertEquals(
        1 / 12.0,
        Grain.of(failures(400, i -> Math.round(1e4 * (1 + random.nextInt(90)) / 12) / 1e4)).step(),
        1e-5);
    Lifetimes mixed =
        failures(
            900,
            i -> i % 3 == 0 ? random.nextInt(30) + 0.5 : (1 + random.nextInt(11_000)) / 365.25);
    assertEquals(1, Grain.of(mixed).step(), 1e-12);
    double[] middles = RoundedAges.find(mixed).orElseThrow().middles().lower();
    assertTrue(middles[0] < mixed.lower()[0]);
    assertEquals(mixed.lower()[1], middles[1], 0);
  }

  @Test
  public void exactAgesHaveNoGrain() {
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < 300; round++) {
      assertFalse(Grain.of(failures(4 + round, i -> random.nextExponential())).coarse());
    }
  }

  /** The oracle gives each step the share of its year that the horizon covers. */
  @Test
  public void aSpreadHazardIsThatOfEachYearInProportion() {
    SplittableRandom random = new SplittableRandom(3);
    double[] steps = random.doubles(20).toArray();
    DoubleBinaryOperator plain =
        (from, to) ->
            IntStream.range(0, 20)
                .filter(k -> from < k + 0.5 && k + 0.5 <= to)
                .mapToDouble(k -> steps[k])
                .sum();
    for (int round = 0; round < 2000; round++) {
      double from = round % 2 == 0 ? random.nextInt(12) + 0.5 : 12 * random.nextDouble();
      double to = from + 0.05 + 5 * random.nextDouble();
      double expected =
          IntStream.range(0, 20)
              .mapToDouble(
                  k ->
                      steps[k]
                          * Math.max(0, Math.min(to, k + 0.5) - Math.max(from, k - 0.5))
                          / (k == 0 ? 0.5 : 1))
              .sum();
      double found = new Grain(1, 7.5).spread(from, to, new AgeRange(0, 19.5), plain);
      boolean stands = found == plain.applyAsDouble(from, to);
      assertEquals(expected, found, stands ? 0.021 * expected + 0.004 : 0.004);
      assertTrue(found > 0);
    }
  }

  @Test
  public void unitsThatAllFailInTheLastYearDoSoEvenly() {
    double hazard =
        new Grain(1, 1)
            .spread(
                2, 2.25, new AgeRange(0, 3), (from, to) -> to >= 3 ? Double.POSITIVE_INFINITY : 0);
    assertEquals(0.25, -Math.expm1(-hazard), 1e-12);
  }

  @Test
  public void aFootingCountsWeightsAsUnits() {
    double[] exit = {5, 9, 7};
    Footing footing =
        Footing.of(Lifetimes.of(new double[3], exit, exit, new double[] {20, 2, 4}), Grain.NONE);
    assertEquals(new Footing(Grain.NONE, 26, 5, 7), footing);
  }
}
