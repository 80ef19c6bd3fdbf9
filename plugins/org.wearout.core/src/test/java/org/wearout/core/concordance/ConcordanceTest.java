package org.wearout.core.concordance;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** The sweep against a count of every pair, on small data full of ties. */
public class ConcordanceTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static Lifetimes simulate(Random random, boolean intervals, boolean fractions) {
    int n = 20 + random.nextInt(30);
    double[][] a = new double[4][n];
    for (int i = 0; i < n; i++) {
      a[0][i] = random.nextBoolean() ? 0 : random.nextInt(6);
      double exit = a[0][i] + 1 + random.nextInt(8);
      boolean failed = random.nextInt(3) > 0;
      a[1][i] = failed && intervals ? Math.max(a[0][i], exit - random.nextInt(4)) : exit;
      a[2][i] = failed ? exit : NEVER;
      a[3][i] = fractions ? 0.1 + random.nextDouble() : 1 + random.nextInt(3);
    }
    return Lifetimes.of(a[0], a[1], a[2], a[3]);
  }

  private static double[] scores(Random random, int n) {
    return random.ints(n, 0, 2 + random.nextInt(40)).asDoubleStream().toArray();
  }

  private static PairCounts everyPair(Lifetimes l, double[] weight, double[] risk) {
    double[] c = new double[5];
    for (int i = 0; i < l.size(); i++) {
      for (int j = 0; l.failed(i) && j < l.size(); j++) {
        double t = l.upper()[i];
        if (l.upper()[j] == t) {
          c[risk[i] == risk[j] ? 4 : 3] +=
              weight[i] * (i == j ? Math.max(0, weight[i] - 1) : weight[j]) / 2;
        } else if (l.entry()[j] < t && t <= l.lower()[j]) {
          c[risk[i] > risk[j] ? 0 : risk[i] < risk[j] ? 1 : 2] += weight[i] * weight[j];
        }
      }
    }
    return new PairCounts(c[0], c[1], c[2], c[3], c[4]);
  }

  private static double[] values(PairCounts c) {
    return new double[] {c.concordant(), c.discordant(), c.tiedScore(), c.tiedTime(), c.tiedBoth()};
  }

  private static Concordance of(Lifetimes lifetimes, double[] risk, boolean countTies) {
    return Concordance.of(ComparablePairs.of(lifetimes), risk, countTies, Progress.NONE);
  }

  @Test
  public void countsEveryPairAndDifferentiatesTheIndex() {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      boolean fractions = trial % 3 == 0;
      boolean countTies = trial % 5 > 1;
      Lifetimes l = simulate(random, trial % 2 == 0, fractions);
      double[] risk = scores(random, l.size());
      Concordance found = of(l, risk, countTies);
      assertArrayEquals(
          values(everyPair(l, l.weight(), risk)), values(found.counts()), fractions ? 1e-10 : 0);
      for (int i = 0; i < l.size(); i += 3) {
        double[] more = l.weight().clone();
        double[] less = l.weight().clone();
        more[i] += 1e-4;
        less[i] -= 1e-4;
        double slope =
            (everyPair(l, more, risk).index(countTies) - everyPair(l, less, risk).index(countTies))
                / 2e-4;
        assertEquals(slope, found.influence()[i], 1e-8);
      }
    }
  }

  @Test
  public void aWeightIsThatManyRows() {
    Random random = new Random(2);
    Lifetimes l = simulate(random, false, false);
    double[] risk = scores(random, l.size());
    int[] rows =
        IntStream.range(0, l.size())
            .flatMap(i -> IntStream.range(0, (int) l.weight()[i]).map(copy -> i))
            .toArray();
    Lifetimes copies = l.select(rows);
    Arrays.fill(copies.weight(), 1);
    Concordance weighted =
        Concordance.of(ComparablePairs.of(l).unoWeighted(), risk, true, Progress.NONE);
    Concordance repeated =
        Concordance.of(
            ComparablePairs.of(copies).unoWeighted(), Order.take(risk, rows), true, Progress.NONE);
    assertArrayEquals(values(repeated.counts()), values(weighted.counts()), 1e-7);
    assertEquals(repeated.stdError(), weighted.stdError(), 1e-12);
  }

  @Test
  public void theAreaUnderTheCaughtCurveIsTheIndex() {
    Random random = new Random(3);
    Lifetimes l = simulate(random, true, true);
    Concordance found = of(l, scores(random, l.size()), true);
    double[] curve = found.ranks().caught(10_000);
    assertEquals(found.index(), (Arrays.stream(curve).sum() - 0.5) / 10_000, 1e-4);
  }

  @Test
  public void countsBeyondTwoToThe31() {
    int n = 100_000;
    double[] exit = IntStream.rangeClosed(1, n).asDoubleStream().toArray();
    boolean[] failed = new boolean[n];
    Arrays.fill(failed, true);
    double[] risk = Arrays.stream(exit).map(t -> t == 1 ? -NEVER : -t).toArray();
    Lifetimes l = Lifetimes.ofExits(new double[n], exit, failed);
    Concordance found = Parallel.withThreads(2, () -> of(l, risk, true));
    assertArrayEquals(
        new double[] {4_999_950_000.0 - 99_999, 99_999, 0, 0, 0}, values(found.counts()), 0);
    assertEquals(Parallel.withThreads(1, () -> of(l, risk, true)).stdError(), found.stdError(), 0);
  }

  @Test
  public void timesThatDifferByRoundingAreTied() {
    Lifetimes l =
        Lifetimes.ofExits(
            new double[3], new double[] {0.1 + 0.2, 0.3, 0.3}, new boolean[] {true, true, false});
    assertArrayEquals(
        new double[] {1, 1, 0, 1, 0}, values(of(l, new double[] {3, 1, 2}, true).counts()), 0);
  }
}
