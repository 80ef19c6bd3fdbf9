package org.wearout.core.recurrent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One unit's coming failures, given its own past. Arrays hold each period and then their total.
 * Each thread needs its own.
 */
final class UnitOutlook {
  private static final double NUDGE = 1e-5;

  final double[] mean;

  /** The variance from chance and from the unknown frailty. */
  final double[] variance;

  /** The mean's derivatives in the linear predictor and then in the further parameters. */
  final double[][] slopes;

  /** Each period's derivative in the log of a factor on that period's rate alone. */
  final double[] byLevel;

  double chance;
  double frailty;

  private final RepeatedFailures data;
  private final ProcessParameters parameters;
  private final double[] ends;
  private final double raise;
  private final double spread;
  private final double[] level;
  private final double[] trendYears;
  private final UnitExposure past;
  private final double[] length;
  private final double[] rate;
  private final double[] logAge;
  private final double[] low = new double[3];
  private final double[] high = new double[3];
  private final double[] failedBy = new double[4];
  private final Map<Integer, GammaNodes> nodes = new HashMap<>();
  private final boolean once;
  private double raisedFor;

  /**
   * The periods, each of up to a year, end so many years from the present. If once, a failure ends
   * a unit's service.
   */
  UnitOutlook(
      ProcessFit fit, RepeatedFailures data, NetworkLevel network, double[] ends, boolean once) {
    this.once = once;
    this.data = data;
    this.ends = ends;
    parameters = fit.parameters();
    raise = parameters.raise();
    spread = parameters.variance();
    past =
        new UnitExposure(
            data, parameters, ProcessFit.has(fit.trend()) ? fit.years().expected().length : 1);
    level = IntStream.range(0, ends.length).mapToDouble(network::factor).toArray();
    trendYears = IntStream.range(0, ends.length).mapToDouble(NetworkLevel::trendYears).toArray();
    mean = new double[ends.length + 1];
    variance = new double[mean.length];
    byLevel = new double[mean.length];
    slopes = new double[1 + ProcessParameters.FURTHER][mean.length];
    length = new double[ends.length];
    rate = new double[ends.length];
    logAge = new double[ends.length];
  }

  /**
   * For a unit with the given linear predictor that stays in service for so many years. Variances
   * and slopes are only filled on request.
   */
  void load(int unit, double linear, double stays, boolean errors) {
    past.load(unit);
    int count = data.count(unit);
    double scale = Math.exp(linear);
    double seen = scale * past.total[0];
    double shape = 1 / spread + count;
    frailty = (1 + spread * count) / (1 + spread * seen);
    double now = data.now()[unit];
    raisedFor =
        count == 0
            ? 0
            : Math.max(
                0, data.ages()[data.starts()[unit + 1] - 1] + ProcessParameters.RAISED_FOR - now);
    double hazard = 0;
    UnitExposure.primitive(now, parameters.shape(), low);
    for (int h = 0; h < ends.length; h++) {
      double end = Math.min(stays, ends[h]);
      length[h] = Math.max(0, end - (h == 0 ? 0 : ends[h - 1]));
      UnitExposure.primitive(now + end, parameters.shape(), high);
      boolean some = length[h] > 0 && high[0] > low[0];
      rate[h] = some ? scale * level[h] * (high[0] - low[0]) / length[h] : 0;
      logAge[h] = some ? (high[1] - low[1]) / (high[0] - low[0]) : 0;
      hazard += rate[h] * length[h];
      System.arraycopy(high, 0, low, 0, 3);
    }
    hazard += (raise - 1) * rate[0] * Math.min(raisedFor, length[0]);
    chance = -Math.expm1(-shape * Math.log1p(hazard * frailty / shape));
    if (once) {
      firstFailure(scale, seen, count);
      return;
    }
    average(
        raise == 1
            ? GammaNodes.MEAN
            : nodes.computeIfAbsent(count, n -> GammaNodes.of(1 / spread + n + 1)),
        shape,
        errors);
    if (errors) {
      differentiate(scale, seen, count);
    }
  }

  /** Each period has the rise in the chance of having failed, and likewise for the slopes. */
  private void firstFailure(double scale, double seen, int count) {
    int all = ends.length;
    double coming = 0;
    double byAge = 0;
    double byTrend = 0;
    mean[all] = 0;
    for (double[] slope : slopes) {
      slope[all] = 0;
    }
    for (int h = 0; h < all; h++) {
      double exposure = rate[h] * length[h];
      coming += exposure;
      byAge += exposure * logAge[h];
      byTrend += exposure * trendYears[h];
      SingleFailure.chance(coming, seen, count, spread, failedBy);
      double byPast = failedBy[2] * scale;
      advance(mean, h, failedBy[0]);
      advance(slopes[0], h, failedBy[1] * coming + failedBy[2] * seen);
      advance(slopes[1 + ProcessParameters.AGE], h, failedBy[1] * byAge + byPast * past.total[1]);
      advance(
          slopes[1 + ProcessParameters.TREND], h, failedBy[1] * byTrend + byPast * past.total[2]);
      advance(slopes[1 + ProcessParameters.FRAILTY], h, failedBy[3]);
      byLevel[h] = failedBy[1] * exposure;
    }
    for (int h = 0; h <= all; h++) {
      variance[h] = mean[h] * (1 - mean[h]);
    }
  }

  /** Raises the total, which stands last, and credits the rise to a period. */
  private static void advance(double[] values, int period, double total) {
    values[period] = total - values[values.length - 1];
    values[values.length - 1] = total;
  }

  /**
   * Averages over the frailty by its size-biased law, under which a count proportional to the
   * frailty needs only one node.
   */
  private void average(GammaNodes law, double shape, boolean errors) {
    int all = ends.length;
    double[] byRate = slopes[0];
    double[] byRaise = slopes[1 + ProcessParameters.RECENT];
    Arrays.fill(mean, 0);
    Arrays.fill(variance, 0);
    Arrays.fill(byRate, 0);
    Arrays.fill(byRaise, 0);
    for (int j = 0; j < law.points().length; j++) {
      double z = law.points()[j] * frailty * (1 + 1 / shape);
      double weight = law.weights()[j] * frailty / z;
      double total = 0;
      for (int h = 0; h < all; h++) {
        double count = count(h, z * rate[h], raise);
        total += count;
        mean[h] += weight * count;
        if (errors) {
          double noise = raise == 1 ? count : count * RaisedCounts.dispersion(z * rate[h], raise);
          variance[h] += weight * (noise + count * count);
          variance[all] += weight * noise;
          byRate[h] +=
              weight
                  * (raise == 1
                      ? count
                      : (count(h, z * rate[h] * (1 + NUDGE), raise) - count) / NUDGE);
          byRaise[h] +=
              raise == 1
                  ? 0
                  : weight * (count(h, z * rate[h], raise * (1 + NUDGE)) - count) / NUDGE;
        }
      }
      mean[all] += weight * total;
      variance[all] += weight * total * total;
    }
    for (int h = 0; h <= all; h++) {
      variance[h] -= mean[h] * mean[h];
    }
  }

  private double count(int period, double yearly, double factor) {
    if (factor == 1) {
      return yearly * length[period];
    }
    return period == 0
        ? RaisedCounts.first(yearly, factor, length[0], raisedFor)
        : RaisedCounts.steady(yearly, factor) * length[period];
  }

  /**
   * A parameter acts on the coming rate, and against that through what the unit's past says of its
   * frailty.
   */
  private void differentiate(double scale, double seen, int count) {
    int all = ends.length;
    double shrink = 1 / (1 + spread * seen);
    double pull = spread * shrink * scale;
    for (double[] slope : slopes) {
      slope[all] = 0;
    }
    for (int h = 0; h < all; h++) {
      double byRate = slopes[0][h];
      slopes[0][h] = byRate * shrink;
      slopes[1 + ProcessParameters.AGE][h] = byRate * (logAge[h] - pull * past.total[1]);
      slopes[1 + ProcessParameters.TREND][h] = byRate * (trendYears[h] - pull * past.total[2]);
      slopes[1 + ProcessParameters.RECENT][h] -= byRate * pull * past.total[3];
      slopes[1 + ProcessParameters.FRAILTY][h] =
          byRate * spread * (count - seen) * shrink * shrink / frailty;
      byLevel[h] = byRate;
      for (double[] slope : slopes) {
        slope[all] += slope[h];
      }
    }
  }
}
