package org.wearout.core.recurrent;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.fit.Matrices;

/** The network's level against simulated years, and the tempering against its promises. */
public class NetworkLevelTest {
  private static final int PAST = 20;
  private static final int AHEAD = 10;
  private static final double[] STEPS = {0, 0, 0, 0, 0.02, 0.04, 0.07, 0.11};
  private static final double[] YEARS = {0.01, 0.04, 0.07, 0.1, 0.14, 0.2, 0.28, 0.4};

  /** Where the variances are drawn from the prior, the squared errors must average the variance. */
  @Test
  public void theVarianceIsThatOfTheErrors() {
    SplittableRandom random = new SplittableRandom(1);
    int runs = 4000;
    double squares = 0;
    double[] fitted = new double[PAST];
    double[] ones = new double[AHEAD];
    Arrays.fill(fitted, 1e6);
    Arrays.fill(ones, 1);
    for (int run = 0; run < runs; run++) {
      double step = STEPS[random.nextInt(STEPS.length)];
      double year = YEARS[random.nextInt(YEARS.length)];
      double[] logs = new double[PAST + AHEAD];
      double level = 0;
      for (int y = 0; y < logs.length; y++) {
        level += step * random.nextGaussian();
        logs[y] = level + year * random.nextGaussian();
      }
      double fit = Arrays.stream(logs, 0, PAST).average().orElseThrow();
      double[] seen =
          IntStream.range(0, PAST)
              .mapToDouble(y -> 1e6 * Math.exp(logs[PAST - 1 - y] - fit))
              .toArray();
      NetworkLevel network = NetworkLevel.of(seen, fitted, false, 0, true);
      double error = Arrays.stream(logs, PAST, logs.length).sum() - AHEAD * (fit + network.shift());
      squares += error * error / network.variance(ones);
    }
    assertEquals(1, squares / runs, 0.1);
  }

  @Test
  public void temperingKeepsTheOrderTheTotalAndTheUnitsBelowAverage() {
    SplittableRandom random = new SplittableRandom(2);
    double[] sizes = random.doubles(500, 1, 100).toArray();
    double[] rates = random.doubles(500).map(u -> Math.pow(u, 6)).toArray();
    double[] expected = IntStream.range(0, 500).mapToDouble(i -> rates[i] * sizes[i]).toArray();
    double[] factors = Tempering.factors(expected, sizes, 0.2);
    assertEquals(Arrays.stream(expected).sum(), Matrices.dot(expected, factors), 1e-9);
    int[] order = Gains.descending(rates);
    assertArrayEquals(
        order,
        Gains.descending(
            IntStream.range(0, 500).mapToDouble(i -> rates[i] * factors[i]).toArray()));
    assertTrue(factors[order[0]] < 0.9);
    assertEquals(1, factors[order[300]], 0);
  }
}
