package org.wearout.core.curve;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The log-rank test that groups share one survival curve, with late entry.
 *
 * <p>Where d of Y units at risk fail, a group with the share p_g of them expects d p_g failures,
 * and two groups' failures have the covariance d (Y - d) / (Y - 1) p_g ([g = h] - p_h). Summed over
 * the failure ages to E and V, the statistic is (O - E)' V^- (O - E), with the rank of V as its
 * degrees of freedom: Mantel (1966), Cancer Chemotherapy Reports 50.
 *
 * @param expected each group's failures, were all groups alike
 * @param test groups that are never at risk together give it fewer degrees of freedom
 */
public record GroupComparison(double[] observed, double[] expected, ChiSquare test) {
  private static final double NEGLIGIBLE = 1e-10;

  /**
   * Takes time in proportion to rows times groups. {@code group} holds each row's number, from 0.
   */
  public static GroupComparison logRank(
      Lifetimes lifetimes, int[] group, int groups, Progress progress) {
    RiskSets sets = RiskSets.of(lifetimes);
    progress.check();
    double[] weight = lifetimes.weight();
    double[] atRisk = sets.atRisk(weight);
    double[] failures = sets.failing(weight);
    double[] rate = new double[atRisk.length];
    double[] spread = new double[atRisk.length];
    for (int k = 0; k < atRisk.length; k++) {
      rate[k] = failures[k] / atRisk[k];
      double left = Ties.before(failures[k], atRisk[k]) ? atRisk[k] - failures[k] : 0;
      // The correction for ties counts whole units, so a fraction of a failure gets none.
      double ties = left == 0 ? 0 : failures[k] > 1 ? left / (atRisk[k] - 1) : 1;
      spread[k] = rate[k] * ties / atRisk[k];
    }
    double[] observed = new double[groups];
    for (int i = 0; i < group.length; i++) {
      observed[group[i]] += lifetimes.failed(i) ? weight[i] : 0;
    }
    double[] expected = sumsWhileAtRisk(sets, group, groups, rate);
    List<double[]> shared =
        Parallel.map(
            groups,
            progress,
            g -> {
              double[] own = new double[group.length];
              Arrays.setAll(own, i -> group[i] == g ? weight[i] : 0);
              double[] product = sets.atRisk(own);
              Arrays.setAll(product, k -> product[k] * spread[k]);
              return sumsWhileAtRisk(sets, group, groups, product);
            });
    return new GroupComparison(observed, expected, test(observed, expected, shared));
  }

  /** For each group, the sum over failure times of a value times the group's number at risk. */
  private static double[] sumsWhileAtRisk(RiskSets sets, int[] group, int groups, double[] value) {
    double[] running = new double[value.length + 1];
    for (int k = 0; k < value.length; k++) {
      running[k + 1] = running[k] + value[k];
    }
    double[] weight = sets.lifetimes().weight();
    double[] sums = new double[groups];
    for (int i = 0; i < group.length; i++) {
      sums[group[i]] += weight[i] * (running[sets.end()[i]] - running[sets.first()[i]]);
    }
    return sums;
  }

  /** The covariance of two groups' failures is minus what they share, and its rows sum to 0. */
  private static ChiSquare test(double[] observed, double[] expected, List<double[]> shared) {
    int groups = observed.length;
    double[] scale = new double[groups];
    double total = Arrays.stream(observed).sum();
    for (int g = 0; g < groups; g++) {
      double variance = 0;
      for (int h = 0; h < groups; h++) {
        variance += g == h ? 0 : shared.get(Math.min(g, h))[Math.max(g, h)];
      }
      scale[g] = variance > 1e-14 * total ? 1 / Math.sqrt(variance) : 0;
    }
    double[][] correlation = new double[groups][groups];
    for (int g = 0; g < groups; g++) {
      correlation[g][g] = scale[g] > 0 ? 1 : 0;
      for (int h = 0; h < g; h++) {
        correlation[g][h] = -shared.get(h)[g] * scale[g] * scale[h];
        correlation[h][g] = correlation[g][h];
      }
    }
    double[] excess = new double[groups];
    Arrays.setAll(excess, g -> (observed[g] - expected[g]) * scale[g]);
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(correlation, false));
    double statistic = 0;
    int degrees = 0;
    for (int e = 0; e < groups; e++) {
      if (eigen.getRealEigenvalue(e) > NEGLIGIBLE) {
        double along = Matrices.dot(eigen.getEigenvector(e).toArray(), excess);
        statistic += along * along / eigen.getRealEigenvalue(e);
        degrees++;
      }
    }
    return new ChiSquare(degrees == 0 ? Double.NaN : statistic, degrees);
  }

  /**
   * The log of a group's failures over those expected, with half a failure added to both so that it
   * is finite.
   */
  public double logRatio(int group) {
    return Math.log((observed[group] + 0.5) / (expected[group] + 0.5));
  }
}
