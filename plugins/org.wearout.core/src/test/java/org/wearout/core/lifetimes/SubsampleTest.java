package org.wearout.core.lifetimes;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;

/** A part stands for the whole, by sums over the whole. */
public class SubsampleTest {
  /** Row i leaves at the age i + 1. */
  private static Lifetimes table(int rows, IntPredicate failed, IntToDoubleFunction weight) {
    double[] lower = IntStream.range(0, rows).mapToDouble(i -> i + 1).toArray();
    double[] upper = new double[rows];
    Arrays.setAll(upper, i -> failed.test(i) ? lower[i] : Double.POSITIVE_INFINITY);
    return Lifetimes.of(
        new double[rows], lower, upper, IntStream.range(0, rows).mapToDouble(weight).toArray());
  }

  private static double units(Lifetimes lifetimes, IntPredicate originalRow) {
    return IntStream.range(0, lifetimes.size())
        .filter(i -> originalRow.test((int) lifetimes.lower()[i] - 1))
        .mapToDouble(i -> lifetimes.weight()[i])
        .sum();
  }

  @Test
  public void everyRunOfRowsKeepsItsShareOfTheUnits() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 30; round++) {
      double failing = random.nextDouble(0.05, 0.95);
      double share = random.nextDouble(0.01, 0.9);
      double spread = round % 3;
      Lifetimes all =
          table(
              5000,
              i -> random.nextDouble() < failing,
              i -> Math.exp(spread * random.nextGaussian()));
      Subsample part = Subsample.ofShare(all, share);
      assertEquals(share * all.failures(), part.lifetimes().failures(), 1);
      int cut = random.nextInt(5000);
      assertEquals(share * units(all, i -> i < cut), units(part.lifetimes(), i -> i < cut), 2);
      assertArrayEquals(Order.take(all.upper(), part.rows()), part.lifetimes().upper(), 0);
    }
  }

  @Test
  public void aPatternInTheOrderOfTheRowsDoesNotSlantIt() {
    Lifetimes part = Subsample.ofShare(table(100_000, i -> false, i -> 1), 0.1).lifetimes();
    // Binomial: 10,000 draws with a chance of a tenth have a standard deviation of 30.
    assertEquals(1000, units(part, i -> i % 10 == 0), 120);
    assertEquals(
        1000,
        (double) Arrays.stream(Subsample.oneOfEach(100_000, 10)).filter(i -> i % 10 == 0).count(),
        120);
  }

  @Test
  public void standInsAreFewAndKeepTheTotalsBesideAHeavyRow() {
    Lifetimes all = table(50_000, i -> i % 5 == 0, i -> i == 7 ? 1e9 : 3);
    Lifetimes part = Subsample.standingIn(all, 500, 800).lifetimes();
    assertEquals(500, part.failedCount(), 1);
    assertEquals(800, part.size() - part.failedCount(), 1);
    assertEquals(3 * 39_999, units(part, i -> i != 7) - part.failures(), 3 * 39_999 / 799.0 + 1e-6);
    assertEquals(30_000, part.failures(), 30_000 / 500.0);
    assertEquals(1e9, units(part, i -> i == 7), 1e-3);
  }

  @Test
  public void standInsFillTheirPlacesHoweverUnevenTheWeights() {
    SplittableRandom random = new SplittableRandom(2);
    for (double spread : new double[] {0, 1, 5, 30}) {
      Lifetimes all = table(3000, i -> true, i -> Math.exp(spread * random.nextGaussian()));
      Lifetimes part = Subsample.standingIn(all, 300, 300).lifetimes();
      // A row across two stretches may be drawn from both.
      assertTrue(part.size() + " rows", part.size() > 270 && part.size() <= 301);
      assertEquals(1, part.units() / all.units(), 1 / 300.0 + 1e-9);
    }
  }

  @Test
  public void fewRowsStayWholeWithTheFailedFirst() {
    Subsample part = Subsample.standingIn(table(5, i -> i % 2 == 1, i -> 0.1 * (i + 1)), 2, 3);
    assertArrayEquals(new int[] {1, 3, 0, 2, 4}, part.rows());
    assertArrayEquals(new double[] {0.2, 0.4, 0.1, 0.3, 0.5}, part.lifetimes().weight(), 1e-15);
  }
}
