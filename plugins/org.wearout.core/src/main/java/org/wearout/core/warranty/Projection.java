package org.wearout.core.warranty;

import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.count.ComingCount;
import org.wearout.core.fit.Matrices;

/**
 * The returns that a law expects of a stock. A working unit of age a comes back between s and t
 * ticks from now with the chance (F(a + t) - F(a + s)) / (1 - F(a)), where F stops rising when the
 * cover ends. The error of the fit is by the delta method.
 */
public final class Projection {
  private static final double STEP = 1e-3;

  private final ReturnLaw law;
  private final int last;
  private final double[][] shares;

  /** For each parameter, the shares after a small step down and after one up. */
  private final double[][][][] moved;

  /** No unit is followed beyond the given tick. */
  public Projection(ReturnLaw law, int reach) {
    this.law = law;
    last = Math.min(reach, law.cover().lastTick());
    shares = law.shares(law.parameters(), last);
    moved = new double[law.parameters().length][2][][];
    for (int j = 0; j < moved.length; j++) {
      for (int side = 0; side < 2; side++) {
        double[] p = law.parameters().clone();
        p[j] += (2 * side - 1) * step(j);
        moved[j][side] = law.shares(p, last);
      }
    }
  }

  private double step(int parameter) {
    return STEP * Math.min(1, Math.sqrt(law.covariance()[parameter][parameter]));
  }

  private double chance(double[][] table, Stock stock, int row, int from, int to) {
    double[] own = table[stock.kind()[row]];
    int age = stock.age()[row];
    double rise = own[within(age + to)] - own[within(age + from)];
    return rise > 0 ? rise / (1 - own[within(age)]) : 0;
  }

  private int within(int tick) {
    return Math.max(0, Math.min(last, tick));
  }

  private double[] means(double[][] table, Stock stock, int lots, int from, int to) {
    double[] means = new double[lots];
    for (int row = 0; row < stock.age().length; row++) {
      means[stock.lot()[row]] += stock.units()[row] * chance(table, stock, row, from, to);
    }
    return means;
  }

  /** For each lot, the returns expected after {@code from} and up to {@code to} ticks from now. */
  public double[] means(Stock stock, int lots, int from, int to) {
    return means(shares, stock, lots, from, to);
  }

  /** The same for a stock that is all in lot 0, with its uncertainty. */
  public ComingCount count(Stock stock, int from, int to) {
    return counts(stock, 1, from, to).get(0);
  }

  /** The same for each lot. */
  public List<ComingCount> counts(Stock stock, int lots, int from, int to) {
    double[] means = means(stock, lots, from, to);
    double[] variances = new double[lots];
    double[] most = new double[lots];
    for (int row = 0; row < stock.age().length; row++) {
      double chance = chance(shares, stock, row, from, to);
      variances[stock.lot()[row]] += stock.units()[row] * chance * (1 - chance);
      most[stock.lot()[row]] += chance > 0 ? stock.units()[row] : 0;
    }
    double[][] gradients = new double[lots][moved.length];
    for (int j = 0; j < moved.length; j++) {
      double[] down = means(moved[j][0], stock, lots, from, to);
      double[] up = means(moved[j][1], stock, lots, from, to);
      for (int lot = 0; lot < lots && step(j) > 0; lot++) {
        gradients[lot][j] = (up[lot] - down[lot]) / (2 * step(j));
      }
    }
    return IntStream.range(0, lots)
        .mapToObj(
            lot ->
                ComingCount.of(
                        means[lot],
                        Math.max(0, variances[lot]),
                        Matrices.quadratic(law.covariance(), gradients[lot]))
                    .atMost(Math.ceil(most[lot])))
        .toList();
  }

  /** For each lot, the returns that all its units were due to have had by now. */
  public double[] soFar(Stock shipped, int lots) {
    double[] due = new double[lots];
    for (int row = 0; row < shipped.age().length; row++) {
      due[shipped.lot()[row]] +=
          shipped.units()[row] * shares[shipped.kind()[row]][within(shipped.age()[row])];
    }
    return due;
  }
}
