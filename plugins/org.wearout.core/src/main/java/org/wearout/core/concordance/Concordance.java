package org.wearout.core.concordance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Units;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The C-index of a risk score, with its infinitesimal-jackknife error, in n log n time.
 *
 * <p>C = (concordant + tied / 2) / comparable, over the {@link ComparablePairs}: Harrell, Califf,
 * Pryor, Lee and Rosati (1982), Evaluating the yield of medical tests, JAMA 247. Leaving ties out
 * gives concordant / (concordant + discordant), as in García-Mora, Debón, Santamaría and Carrión
 * (2015). The variance is the sum of w U^2, where U is the derivative of C in a row's weight w, or
 * of (w U)^2 if the weights are not counts.
 *
 * @param index NaN if no pair counts
 * @param influence the derivative of the index in each row's weight
 */
public record Concordance(
    PairCounts counts, double index, double stdError, double[] influence, FailureRanks ranks) {
  /** With fractional weights, a count below this share of its total is rounding error. */
  private static final double ROUNDING = 1e-12;

  /**
   * Compares a score, never NaN and higher for earlier failure, with the order of failure.
   *
   * @param countTies whether a pair with equal scores counts as half right, or is left out
   */
  public static Concordance of(
      ComparablePairs pairs, double[] risk, boolean countTies, Progress progress) {
    if (risk.length != pairs.weight().length) {
      throw new IllegalArgumentException("The scores do not fit the lifetimes");
    }
    int[] order = Order.of(risk);
    progress.check();
    ComparablePairs sorted = pairs.reordered(order);
    ScoreSweep sweep = new ScoreSweep(sorted, Order.take(risk, order), progress);
    List<Object> parts =
        Parallel.map(
            4,
            progress.silent(),
            part ->
                switch (part) {
                  case 0 -> ranks(sorted, sweep.later());
                  case 1 -> sweep.earlier();
                  case 2 -> sweep.simultaneous();
                  default -> failuresOutlived(sorted);
                });
    FailureRanks ranks = (FailureRanks) parts.get(0);
    double[] simultaneous = (double[]) parts.get(2);
    PairCounts counts =
        new PairCounts(
            sum(ranks.concordant()),
            sum(ranks.discordant()),
            sum(ranks.tied()),
            simultaneous[0],
            simultaneous[1]);
    progress.check();
    double[] inOrder =
        influence(
            sorted,
            (ScoreSweep.Partners) parts.get(1),
            (double[]) parts.get(3),
            ranks,
            counts,
            countTies);
    double[] influence = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      influence[order[i]] = inOrder[i];
    }
    return new Concordance(
        counts, counts.index(countTies), error(influence, pairs.weight()), influence, ranks);
  }

  private static FailureRanks ranks(ComparablePairs pairs, ScoreSweep.Partners later) {
    double[] outliving = pairs.outliving();
    int[] failsAt = pairs.failsAt();
    int count = 0;
    for (int k : failsAt) {
      count += k == ComparablePairs.NEVER ? 0 : 1;
    }
    FailureRanks ranks =
        new FailureRanks(new int[count], new double[count], new double[count], new double[count]);
    int f = 0;
    for (int i = 0; i < failsAt.length; i++) {
      int k = failsAt[i];
      if (k != ComparablePairs.NEVER) {
        double own = pairs.weight()[i] * pairs.timeWeight()[k];
        double all = outliving[k];
        ranks.time()[f] = k;
        ranks.concordant()[f] = own * part(later.lower()[i], all);
        ranks.tied()[f] = own * part(later.equal()[i], all);
        ranks.discordant()[f] = own * part(all - later.lower()[i] - later.equal()[i], all);
        f++;
      }
    }
    return ranks;
  }

  private static double part(double value, double all) {
    return all > 0 && value > ROUNDING * all ? value : 0;
  }

  /** The weight of all failures that each unit outlived, with their time weights. */
  private static double[] failuresOutlived(ComparablePairs pairs) {
    double[] failing = pairs.failing();
    double[] failedBefore = new double[failing.length + 1];
    for (int k = 0; k < failing.length; k++) {
      failedBefore[k + 1] = failedBefore[k] + failing[k] * pairs.timeWeight()[k];
    }
    double[] outlived = new double[pairs.weight().length];
    Arrays.setAll(outlived, i -> failedBefore[pairs.end()[i]] - failedBefore[pairs.first()[i]]);
    return outlived;
  }

  private static double[] influence(
      ComparablePairs pairs,
      ScoreSweep.Partners earlier,
      double[] outlived,
      FailureRanks ranks,
      PairCounts counts,
      boolean countTies) {
    double index = counts.index(countTies);
    double total = countTies ? counts.comparable() : counts.concordant() + counts.discordant();
    double perTie = countTies ? 0.5 - index : 0;
    double[] influence = new double[pairs.weight().length];
    int f = 0;
    for (int i = 0; i < influence.length; i++) {
      double discordant = earlier.lower()[i];
      double tied = earlier.equal()[i];
      double concordant = outlived[i] - discordant - tied;
      if (pairs.failsAt()[i] != ComparablePairs.NEVER) {
        concordant += ranks.concordant()[f] / pairs.weight()[i];
        discordant += ranks.discordant()[f] / pairs.weight()[i];
        tied += ranks.tied()[f] / pairs.weight()[i];
        f++;
      }
      influence[i] = (concordant * (1 - index) - discordant * index + tied * perTie) / total;
    }
    return influence;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private static double error(double[] influence, double[] weight) {
    return Math.sqrt(Weights.variance(influence, weight));
  }

  /** The same index, with its error from the units' sums of influence. */
  public Concordance byUnit(Units units, double[] weight) {
    return new Concordance(
        counts, index, Math.sqrt(units.variance(influence, weight)), influence, ranks);
  }

  /**
   * Limits on the logit scale, so within 0 and 1. There are none for an index of exactly 0 or 1.
   */
  public Limits limits(double level) {
    return index > 0 && index < 1
        ? Limits.wald(Math.log(index / (1 - index)), stdError / (index * (1 - index)), level)
            .map(logit -> 1 / (1 + Math.exp(-logit)))
        : Limits.NONE;
  }

  /**
   * This index less that of another score on the same rows, with the error of the paired
   * difference.
   */
  public Coefficient minus(Concordance other, double[] weight) {
    return minus(other, weight, Optional.empty());
  }

  /** The same where rows may be one unit. */
  public Coefficient minus(Concordance other, double[] weight, Optional<Units> units) {
    double[] difference = new double[weight.length];
    Arrays.setAll(difference, i -> influence[i] - other.influence[i]);
    return Coefficient.of(
        "difference",
        index - other.index,
        units
            .map(known -> Math.sqrt(known.variance(difference, weight)))
            .orElseGet(() -> error(difference, weight)));
  }
}
