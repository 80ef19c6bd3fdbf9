package org.wearout.core.semiparametric;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/** Simulated lognormal lives with slopes 0.5 and -0.3, censoring, and optional late entry. */
record RankedUnits(Lifetimes lifetimes, double[][] x) {
  static RankedUnits of(int n, boolean late, SplittableRandom random) {
    double[] entry = new double[n];
    double[] exit = new double[n];
    boolean[] failed = new boolean[n];
    double[][] x = new double[2][n];
    int i = 0;
    while (i < n) {
      x[0][i] = random.nextInt(2);
      x[1][i] = random.nextGaussian();
      double life = Math.exp(0.5 * x[0][i] - 0.3 * x[1][i] + 0.7 * random.nextGaussian());
      entry[i] = late ? Math.max(0, random.nextDouble(-0.4, 1.2)) : 0;
      exit[i] = Math.min(life, entry[i] + random.nextDouble(0.01, 6));
      failed[i] = exit[i] == life;
      i += life > entry[i] ? 1 : 0;
    }
    return new RankedUnits(Lifetimes.ofExits(entry, exit, failed), x);
  }

  DesignMatrix design() {
    return DesignMatrix.of(CovariateData.numeric(lifetimes.size(), x), Progress.NONE);
  }

  RankedUnits weighted(IntToDoubleFunction weight) {
    double[] weights = IntStream.range(0, lifetimes.size()).mapToDouble(weight).toArray();
    return new RankedUnits(
        Lifetimes.of(lifetimes.entry(), lifetimes.lower(), lifetimes.upper(), weights), x);
  }

  /** With ages rounded outwards to tenths, so that many are tied. */
  RankedUnits rounded() {
    DoubleUnaryOperator up = age -> Math.ceil(10 * age) * 0.1;
    return new RankedUnits(
        Lifetimes.of(
            Arrays.stream(lifetimes.entry()).map(age -> Math.floor(10 * age) / 10).toArray(),
            Arrays.stream(lifetimes.lower()).map(up).toArray(),
            Arrays.stream(lifetimes.upper()).map(up).toArray(),
            lifetimes.weight()),
        x);
  }

  RankedUnits select(int[] rows) {
    return new RankedUnits(
        lifetimes.select(rows),
        Arrays.stream(x).map(c -> Order.take(c, rows)).toArray(double[][]::new));
  }

  /** Each row as many times as its whole weight says. */
  RankedUnits repeated() {
    return select(
            IntStream.range(0, lifetimes.size())
                .flatMap(i -> IntStream.range(0, (int) lifetimes.weight()[i]).map(copy -> i))
                .toArray())
        .weighted(i -> 1);
  }
}
