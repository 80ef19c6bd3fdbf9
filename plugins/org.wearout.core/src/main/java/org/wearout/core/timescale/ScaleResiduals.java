package org.wearout.core.timescale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;

/**
 * Whether life on a scale still depends on one measure's rate of use, which on an ideal scale it
 * does not. Units are grouped by rate so that each group expects about as many failures.
 *
 * @param rateAge the age up to which the rates are averaged. It is early, so that a unit's rate
 *     does not depend on when it failed
 * @param share the share failed by each group's {@code life}: a half, or less so as to stay clear
 *     of the thin end of every group's curve
 * @param test observed against expected failures in the groups; it errs on the side of the scale
 */
public record ScaleResiduals(
    double rateAge, double[] rates, double share, List<Group> groups, ChiSquare test) {
  private static final int MOST_GROUPS = 5;
  private static final int FAILURES_PER_GROUP = 10;

  /** A group's middle rate, and the age on the scale by which the share has failed. */
  public record Group(double rate, double life) {}

  /**
   * Each unit's generalised residual: the hazard that it met while watched, the failures expected
   * of it.
   */
  public static double[] expected(Lifetimes onScale, LifeCurve baseline) {
    double[] expected = new double[onScale.size()];
    Arrays.setAll(
        expected,
        i -> baseline.logSurvival(onScale.entry()[i]) - baseline.logSurvival(onScale.exit(i)));
    return expected;
  }

  /** From the lifetimes on the scale and their residuals under the Nelson-Aalen hazard. */
  public static ScaleResiduals of(
      ScaleSample sample, int measure, Lifetimes onScale, double[] expected) {
    Lifetimes calendar = sample.lifetimes();
    double[] failures =
        IntStream.range(0, calendar.size())
            .filter(calendar::failed)
            .mapToDouble(calendar::exit)
            .toArray();
    double early =
        failures[Order.of(failures)[failures.length / (sample.paths().curved() ? 2 : 20)]];
    double[] rates = new double[calendar.size()];
    Arrays.setAll(rates, i -> sample.paths().averageRate(i, measure, early));
    return against(early, rates, onScale, expected);
  }

  /** The same against any value of each unit that was settled at the given age. */
  static ScaleResiduals against(
      double early, double[] rates, Lifetimes onScale, double[] expected) {
    int[] order = Order.of(rates);
    double total = onScale.failures();
    double each = total / Math.max(2, Math.min(MOST_GROUPS, (int) (total / FAILURES_PER_GROUP)));
    List<int[]> members = new ArrayList<>();
    double statistic = 0;
    double before = 0;
    double sum = 0;
    int from = 0;
    for (int j = 0; j < order.length; j++) {
      sum += onScale.weight()[order[j]] * expected[order[j]];
      boolean full =
          sum >= each * (members.size() + 1) && total - sum > each / 2 && sum - before > each / 2;
      if (j == order.length - 1 || (full && !Ties.same(rates[order[j]], rates[order[j + 1]]))) {
        int[] group = Arrays.copyOfRange(order, from, j + 1);
        members.add(group);
        statistic +=
            Math.pow(onScale.select(group).failures() - (sum - before), 2) / (sum - before);
        before = sum;
        from = j + 1;
      }
    }
    List<ProductLimit> curves =
        members.stream().map(group -> ProductLimit.of(onScale.select(group))).toList();
    double share =
        Math.min(
            0.5,
            curves.stream()
                .mapToDouble(curve -> 0.6 * (1 - curve.survivalAt(Double.MAX_VALUE)))
                .filter(reached -> reached > 0)
                .min()
                .orElseThrow());
    List<Group> groups =
        IntStream.range(0, members.size())
            .mapToObj(
                g ->
                    new Group(
                        rates[members.get(g)[members.get(g).length / 2]],
                        life(curves.get(g), share)))
            .toList();
    return new ScaleResiduals(
        early, rates, share, groups, new ChiSquare(statistic, groups.size() - 1));
  }

  private static double life(ProductLimit curve, double share) {
    return IntStream.range(0, curve.times().length)
        .filter(k -> 1 - curve.survival()[k] >= share)
        .mapToDouble(k -> curve.times()[k])
        .findFirst()
        .orElse(Double.NaN);
  }
}
