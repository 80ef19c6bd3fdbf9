package org.wearout.core.recurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The log of the factor that all units' rates share in the coming years, and how unsure it is.
 *
 * <p>Each past year's log of seen over fitted failures is a level that walks at random, plus that
 * year's own effect, plus Poisson noise (a local level model). A few years cannot tell the two
 * variances, so the forecast is averaged over a grid of both, weighted by the Kalman filter's
 * likelihood. The variances here are those beyond the fit's own covariance.
 *
 * <p>For the model and its filter, see Harvey (1989), Forecasting, Structural Time Series Models
 * and the Kalman Filter.
 *
 * @param shift how far the present level lies from the fit's; 0 unless the level clearly wanders
 * @param trend the fit's yearly change, which fades
 * @param levelVariance that of the level in the middle of the last year
 * @param crossVariance its covariance with the trend
 * @param stepVariance that of a year's step of the walk
 * @param yearVariance that of a year's own effect
 */
public record NetworkLevel(
    double shift,
    double trend,
    double levelVariance,
    double crossVariance,
    double trendVariance,
    double stepVariance,
    double yearVariance) {
  /** The share of the trend that is left after each year. */
  public static final double FADE = 0.9;

  /** The walk's possible standard deviations. Beforehand, none is as likely as all of these. */
  private static final double[] STEPS = {0.02, 0.04, 0.07, 0.11};

  private static final double[] YEAR_EFFECTS = {0.01, 0.04, 0.07, 0.1, 0.14, 0.2, 0.28, 0.4};

  /** The forecast starts from the recent level once a walk is this probable. */
  private static final double CLEARLY = 0.75;

  private static final double VAGUE = 100;

  public NetworkLevel {
    if (!DoubleStream.of(shift, trend, levelVariance, crossVariance, trendVariance)
            .allMatch(Double::isFinite)
        || !(stepVariance >= 0 && yearVariance >= 0)) {
      throw new IllegalArgumentException("Impossible level of the network");
    }
  }

  /** The state after the last year, under one pair of variances. */
  private static final class Filter {
    private final double step;
    private final double year;
    private double level;
    private double slope;
    private double levelVariance = VAGUE;
    private double cross;
    private double slopeVariance;
    private double logLikelihood;

    /** The arrays run back from the present. */
    Filter(double[] seen, double[] fitted, boolean sloped, double stepSize, double yearSize) {
      step = stepSize * stepSize;
      year = yearSize * yearSize;
      slopeVariance = sloped ? 1 : 0;
      for (int y = seen.length - 1; y >= 0; y--) {
        level += slope;
        levelVariance += 2 * cross + slopeVariance + step;
        cross += slopeVariance;
        if (fitted[y] > 0) {
          observe(Math.log((seen[y] + 0.5) / (fitted[y] + 0.5)), year + 1 / (fitted[y] + 0.5));
        }
      }
    }

    private void observe(double value, double noise) {
      double variance = levelVariance + noise;
      double error = value - level;
      logLikelihood -= (Math.log(variance) + error * error / variance) / 2;
      level += levelVariance / variance * error;
      slope += cross / variance * error;
      slopeVariance -= cross * cross / variance;
      cross *= noise / variance;
      levelVariance *= noise / variance;
    }
  }

  /** Without wandering, years differ only by their own effects. */
  static NetworkLevel of(ProcessFit fit, RepeatedFailures data, boolean wanders) {
    double[] fitted = fit.years().expected();
    double[] seen = new double[fitted.length];
    for (int unit = 0; unit < data.size(); unit++) {
      for (int j = data.starts()[unit]; j < data.starts()[unit + 1]; j++) {
        seen[data.yearsBack(unit, data.ages()[j], seen.length)]++;
      }
    }
    return of(
        seen,
        fitted,
        ProcessFit.has(fit.trend()),
        fit.parameters().get(ProcessParameters.TREND),
        wanders);
  }

  static NetworkLevel of(
      double[] seen, double[] fitted, boolean sloped, double trend, boolean wanders) {
    List<Filter> filters = new ArrayList<>();
    for (double year : YEAR_EFFECTS) {
      for (double step : STEPS) {
        filters.add(new Filter(seen, fitted, sloped, 0, year));
        filters.add(new Filter(seen, fitted, sloped, wanders ? step : 0, year));
      }
    }
    double best = filters.stream().mapToDouble(f -> f.logLikelihood).max().orElseThrow();
    double[] weights =
        filters.stream().mapToDouble(f -> Math.exp(f.logLikelihood - best)).toArray();
    double total = Arrays.stream(weights).sum();
    Filter plain = new Filter(seen, fitted, sloped, 0, 0);
    double walks = 0;
    double recent = 0;
    for (int k = 0; k < weights.length; k++) {
      weights[k] /= total;
      walks += filters.get(k).step > 0 ? weights[k] : 0;
      recent += weights[k] * (filters.get(k).level - plain.level);
    }
    double shift = walks > CLEARLY ? recent : 0;
    double[] moments = new double[5];
    for (int k = 0; k < weights.length; k++) {
      Filter filter = filters.get(k);
      double off = filter.level - plain.level - shift;
      double tilt = filter.slope - plain.slope;
      moments[0] += weights[k] * (filter.levelVariance - plain.levelVariance + off * off);
      moments[1] += weights[k] * (filter.cross - plain.cross + off * tilt);
      moments[2] += weights[k] * (filter.slopeVariance - plain.slopeVariance + tilt * tilt);
      moments[3] += weights[k] * filter.step;
      moments[4] += weights[k] * filter.year;
    }
    return new NetworkLevel(
        shift, trend, moments[0], moments[1], moments[2], moments[3], moments[4]);
  }

  /** The years of full trend that have acted by the middle of a coming year, counted from 0. */
  static double trendYears(int year) {
    return 0.5 + FADE * (1 - Math.pow(FADE, year)) / (1 - FADE);
  }

  /** The factor on all rates in a coming year. */
  double factor(int year) {
    return Math.exp(shift + trend * trendYears(year));
  }

  /** The factor at which the trend comes to rest. */
  public double trendInAll() {
    return Math.exp(trend * trendYears(Integer.MAX_VALUE));
  }

  /** The variance of a count, given its derivative in the log level of each coming year. */
  double variance(double[] byYear) {
    double all = 0;
    double byTrend = 0;
    double variance = 0;
    for (int year = byYear.length - 1; year >= 0; year--) {
      all += byYear[year];
      byTrend += byYear[year] * (0.5 + trendYears(year));
      variance += stepVariance * all * all + yearVariance * byYear[year] * byYear[year];
    }
    return variance
        + Math.max(
            0,
            levelVariance * all * all
                + 2 * crossVariance * all * byTrend
                + trendVariance * byTrend * byTrend);
  }
}
