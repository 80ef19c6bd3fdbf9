package org.wearout.core.cox;

import java.util.Arrays;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Units;

/**
 * The infinitesimal jackknife variance of Breslow's hazard over whole units, were the coefficients
 * known. Up to a time, a unit's influence is c - s B, where s is its risk now under watch and B is
 * the sum of the hazard's steps over the total risk. Each row changes its unit's c and s twice. The
 * variance is the sum of the squared influences. See Efron (1982), The Jackknife, the Bootstrap and
 * Other Resampling Plans.
 */
final class HazardByUnit {
  private final double[] level;
  private final double[] slope;
  private final int[] stratumOf;

  /** Over the units, the sums of c c, c s and s s. */
  private final double[] sums = new double[3];

  private HazardByUnit(int units) {
    level = new double[units];
    slope = new double[units];
    stratumOf = new int[units];
  }

  /** The variance after each of the timeline's times. The units are those of its sorted rows. */
  static double[] variance(PartialLikelihood likelihood, Units units) {
    CoxTimeline timeline = likelihood.timeline();
    HazardSteps steps = likelihood.steps();
    double[] predictor = likelihood.linearPredictor();
    double[] weight = timeline.lifetimes().weight();
    int[] byEntry = Order.of(Arrays.stream(timeline.first()).asDoubleStream().toArray());
    double[] variance = new double[timeline.times().length];
    HazardByUnit state = new HazardByUnit(units.count());
    int entered = 0;
    int left = 0;
    for (int s = 0; s + 1 < timeline.stratumStart().length; s++) {
      Arrays.fill(state.sums, 0);
      double run = 0;
      for (int k = timeline.stratumStart()[s]; k < timeline.stratumStart()[s + 1]; k++) {
        for (; entered < weight.length && timeline.first()[byEntry[entered]] <= k; entered++) {
          int row = byEntry[entered];
          if (timeline.end()[row] > k) {
            double risk = weight[row] * Math.exp(predictor[row]);
            state.change(units.ofRows()[row], s, risk * run, risk);
          }
        }
        run += steps.hazard[k] / steps.totalRisk[k];
        for (; left < weight.length && timeline.end()[left] <= k + 1; left++) {
          if (timeline.first()[left] < timeline.end()[left]) {
            double risk = weight[left] * Math.exp(predictor[left]);
            double own =
                timeline.lifetimes().failed(left)
                    ? weight[left] * steps.hazard[k] / steps.failures[k]
                    : 0;
            state.change(units.ofRows()[left], s, own - risk * run, -risk);
          }
        }
        variance[k] = state.sums[0] - run * (2 * state.sums[1] - run * state.sums[2]);
      }
    }
    return variance;
  }

  private void change(int unit, int stratum, double byLevel, double bySlope) {
    if (stratumOf[unit] != stratum) {
      stratumOf[unit] = stratum;
      level[unit] = 0;
      slope[unit] = 0;
    }
    count(unit, -1);
    level[unit] += byLevel;
    slope[unit] += bySlope;
    count(unit, 1);
  }

  private void count(int unit, int sign) {
    sums[0] += sign * level[unit] * level[unit];
    sums[1] += sign * level[unit] * slope[unit];
    sums[2] += sign * slope[unit] * slope[unit];
  }
}
