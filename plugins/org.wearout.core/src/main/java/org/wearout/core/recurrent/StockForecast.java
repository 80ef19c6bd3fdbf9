package org.wearout.core.recurrent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/**
 * The failures of a stock and its successors over many years, quickly enough to try many
 * programmes.
 *
 * <p>A unit's failures in a year are its weight times the path of its cohort, the units of the same
 * month of age. The weight makes the first years add up to what the ranking expects. So a sum over
 * units is kept by cohort, and changes only when a unit comes or goes.
 */
public final class StockForecast {
  private static final int MONTHS = 12;

  /** The age at which a successor's raised risk after a failure is worked out. */
  private static final double TYPICAL_AGE = 20;

  /** What is summed for each cohort. The slopes in the intercept and the covariates follow. */
  private static final int WEIGHT = 0;

  private static final int FRAILTY = 1;
  private static final int LEARNT_AGE = 2;
  private static final int SLOPES = 3;

  private final ProcessModel model;
  private final Stock stock;
  private final int years;
  private final int[] cohort;
  private final double[] weight;
  private final double[] freshWeight;

  /** By cohort: first the successors of each year, then the present units. Each has its age now. */
  private final double[] ages;

  /** By cohort, the failures per weight before each year. */
  private final double[][] before;

  public StockForecast(ProcessModel model, Stock stock, int years, Progress progress) {
    this.model = model;
    this.stock = stock;
    this.years = years;
    int[] months = Arrays.stream(stock.age()).mapToInt(age -> (int) (age * MONTHS)).toArray();
    int[] distinct = Arrays.stream(months).distinct().sorted().toArray();
    cohort =
        Arrays.stream(months).map(month -> years + Arrays.binarySearch(distinct, month)).toArray();
    ages = new double[years + distinct.length];
    Arrays.setAll(ages, c -> c < years ? -c : (distinct[c - years] + 0.5) / MONTHS);
    before = Arrays.stream(ages).mapToObj(this::path).toArray(double[][]::new);
    weight = new double[stock.size()];
    Arrays.setAll(weight, unit -> stock.expected()[unit] / before[cohort[unit]][stock.horizon()]);
    progress.check();
    ProcessParameters parameters = model.parameters();
    double typical = Math.pow(TYPICAL_AGE, parameters.shape() - 1) * (1 + parameters.variance());
    freshWeight = new double[stock.size()];
    Arrays.setAll(
        freshWeight,
        unit -> {
          double scale = Math.exp(model.predictor().at(stock.successors().row(unit)));
          return RaisedCounts.steady(scale * typical, parameters.raise()) / typical;
        });
  }

  private double[] path(double age) {
    double shape = model.parameters().shape();
    double[] path = new double[Math.max(years, stock.horizon()) + 1];
    for (int year = 0; year + 1 < path.length; year++) {
      double start = age + year;
      double rise = start < 0 ? 0 : (Math.pow(start + 1, shape) - Math.pow(start, shape)) / shape;
      path[year + 1] = path[year] + model.network().factor(year) * rise;
    }
    return path;
  }

  public int years() {
    return years;
  }

  public int size() {
    return cohort.length;
  }

  /** How many cohorts there are. That of the successors installed in a year is the year itself. */
  public int cohorts() {
    return ages.length;
  }

  public int cohort(int unit) {
    return cohort[unit];
  }

  public double weight(int unit) {
    return weight[unit];
  }

  /** The weight of a unit's successor. */
  public double freshWeight(int unit) {
    return freshWeight[unit];
  }

  /** A cohort's failures per weight, from the start of one year to the start of another. */
  public double path(int of, int from, int to) {
    return before[of][to] - before[of][from];
  }

  private int cohort(Spells spells, int i) {
    return spells.fresh() ? spells.from()[i] : cohort[spells.units()[i]];
  }

  /** Each year's expected failures in some spells, each counted as often as its place says. */
  public double[] expected(Spells spells, double[] times) {
    double[][] change = new double[years + 1][ages.length];
    for (int i = 0; i < spells.units().length; i++) {
      int unit = spells.units()[i];
      double amount = times[unit] * (spells.fresh() ? freshWeight : weight)[unit];
      change[spells.from()[i]][cohort(spells, i)] += amount;
      change[spells.to()[i]][cohort(spells, i)] -= amount;
    }
    double[] expected = new double[years];
    for (int c = 0; c < ages.length; c++) {
      double serving = 0;
      for (int year = 0; year < years; year++) {
        serving += change[year][c];
        expected[year] += Math.max(0, serving) * path(c, year, year + 1);
      }
    }
    return expected;
  }

  /** The failures in some spells, with all that their limits need. */
  public FailureTally tally(Spells spells, Progress progress) {
    LinearPredictor predictor = model.predictor();
    int width = FailureTally.SLOPES + predictor.parameters().length;
    double[] sums = new double[(years + 1) * width];
    double[][] serving = new double[ages.length][SLOPES + 1 + predictor.centres().length];
    int[] comers = Order.of(Arrays.stream(spells.from()).asDoubleStream().toArray());
    int[] leavers = Order.of(Arrays.stream(spells.to()).asDoubleStream().toArray());
    int come = 0;
    int gone = 0;
    double frailties = 0;
    for (int year = 0; year < years; year++) {
      progress.check();
      for (; come < comers.length && spells.from()[comers[come]] == year; come++) {
        frailties += add(spells, comers[come], 1, serving);
      }
      for (; gone < leavers.length && spells.to()[leavers[gone]] == year; gone++) {
        add(spells, leavers[gone], -1, serving);
      }
      for (int c = 0; c < ages.length; c++) {
        addYear(c, year, serving[c], sums, year * width);
      }
      for (int k = 0; k < width; k++) {
        sums[years * width + k] += sums[year * width + k];
      }
    }
    // A unit's frailty lasts, so its years do not vary apart from each other.
    sums[years * width + FailureTally.VARIANCE] =
        sums[years * width + FailureTally.MEAN] + frailties;
    return new FailureTally(
        predictor.covariance(), model.network(), sums, Double.POSITIVE_INFINITY);
  }

  /**
   * Adds a spell to its cohort's sums, and gives the variance that its frailty adds to the total.
   */
  private double add(Spells spells, int i, int sign, double[][] serving) {
    int unit = spells.units()[i];
    boolean fresh = spells.fresh();
    double spread = model.parameters().variance();
    double own = (fresh ? freshWeight : weight)[unit];
    double evidence = fresh ? 1 : 1 + spread * stock.past()[unit];
    // The share of a change in the fitted rate that the unit's own record does not undo.
    double shrink = fresh ? 1 : Math.min(1, stock.frailty()[unit] / evidence);
    double age = stock.age()[unit];
    double[] sums = serving[cohort(spells, i)];
    sums[WEIGHT] += sign * own;
    sums[FRAILTY] += sign * own * own * spread / evidence;
    sums[LEARNT_AGE] +=
        sign * own * (1 - shrink) * Math.log(age - Math.min(age, stock.watched()) / 2);
    double[] terms =
        model.predictor().gradient((fresh ? stock.successors() : stock.covariates()).row(unit));
    for (int j = SLOPES; j < sums.length; j++) {
      sums[j] += sign * own * shrink * terms[j - SLOPES];
    }
    double total = own * path(cohort(spells, i), spells.from()[i], spells.to()[i]);
    return total * total * spread / evidence;
  }

  private void addYear(int c, int year, double[] serving, double[] sums, int at) {
    double path = path(c, year, year + 1);
    double mean = path * serving[WEIGHT];
    if (!(mean > 0)) {
      return;
    }
    sums[at + FailureTally.MEAN] += mean;
    sums[at + FailureTally.VARIANCE] += mean + path * path * Math.max(0, serving[FRAILTY]);
    sums[at + FailureTally.BY_LEVEL] += mean;
    IntStream.range(SLOPES, serving.length)
        .forEach(j -> sums[at + FailureTally.SLOPES + j - SLOPES] += path * serving[j]);
    int further = at + FailureTally.SLOPES + serving.length - SLOPES;
    sums[further + ProcessParameters.AGE] +=
        mean * Math.log(ages[c] + year + 0.5) - path * serving[LEARNT_AGE];
    sums[further + ProcessParameters.TREND] +=
        mean * NetworkLevel.trendYears(year)
            + (mean - path * serving[SLOPES]) * stock.watched() / 2;
  }
}
