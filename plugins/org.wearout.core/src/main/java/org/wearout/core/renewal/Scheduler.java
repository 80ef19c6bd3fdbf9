package org.wearout.core.renewal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.wearout.core.recurrent.StockForecast;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Spends a yearly budget on the jobs that avoid the most harm: the old units' failures less their
 * successors', each weighted by its consequence and discounted. Money is not carried over.
 *
 * <p>A few jobs are scheduled exactly. Otherwise each year takes the best set by the harm avoided
 * in the years just ahead, since a job that only matters later can wait.
 */
public final class Scheduler {
  /** The years ahead by which a job is judged. */
  public static final int LOOK_AHEAD = 10;

  /** A job is not renewed again within so many years. */
  public static final int LEAST_LIFE = 25;

  /** The holding budget is found to within this factor. */
  private static final double NEAR = 1.02;

  private final StockForecast forecast;
  private final Jobs jobs;
  private final double[] consequence;
  private final int years;

  /** By year and cohort, the discounted failures per weight from that year on. */
  private final double[][] remaining;

  /** By job, the weight of its successors times their consequence. */
  private final double[] fresh;

  /** By year and job, the gain per cost of a first renewal. All budgets share it. */
  private final float[][] first;

  /**
   * Takes each unit's consequence of a failure, and the yearly rate at which harm is discounted.
   */
  public Scheduler(
      StockForecast forecast, Jobs jobs, double[] consequence, double discount, Progress progress) {
    this.forecast = forecast;
    this.jobs = jobs;
    this.consequence = consequence;
    years = forecast.years();
    remaining = new double[years + 1][forecast.cohorts()];
    for (int year = years - 1; year >= 0; year--) {
      double worth = Math.pow(1 + discount, -year);
      for (int c = 0; c < forecast.cohorts(); c++) {
        remaining[year][c] = remaining[year + 1][c] + worth * forecast.path(c, year, year + 1);
      }
    }
    fresh = new double[jobs.count()];
    Arrays.setAll(
        fresh, job -> jobs.sum(job, unit -> consequence[unit] * forecast.freshWeight(unit)));
    first = Parallel.map(years, progress, this::firstRatios).toArray(float[][]::new);
  }

  private double[] ahead(int year) {
    double[] ahead = new double[forecast.cohorts()];
    Arrays.setAll(
        ahead, c -> remaining[year][c] - remaining[Math.min(years, year + LOOK_AHEAD)][c]);
    return ahead;
  }

  private float[] firstRatios(int year) {
    double[] ahead = ahead(year);
    float[] ratios = new float[jobs.count()];
    for (int job = 0; job < ratios.length; job++) {
      ratios[job] = (float) (gain(job, year, Programme.NEVER, ahead) / jobs.cost()[job]);
    }
    return ratios;
  }

  /** Takes the failures per weight of each cohort in the years that count. */
  private double gain(int job, int year, int previous, double[] path) {
    if (previous != Programme.NEVER) {
      return fresh[job] * (path[previous] - path[year]);
    }
    double gain = -fresh[job] * path[year];
    for (int i = jobs.starts()[job]; i < jobs.starts()[job + 1]; i++) {
      int unit = jobs.units()[i];
      gain += consequence[unit] * forecast.weight(unit) * path[forecast.cohort(unit)];
    }
    return gain;
  }

  /** The discounted harm that a renewal avoids up to the horizon. */
  public double harmAvoided(Programme programme, int renewal) {
    int year = programme.year()[renewal];
    return gain(programme.job()[renewal], year, programme.previous()[renewal], remaining[year]);
  }

  /**
   * The failures that a renewal avoids up to the horizon. Those of a programme add up to its own.
   */
  public double failuresAvoided(Programme programme, int renewal) {
    int year = programme.year()[renewal];
    int previous = programme.previous()[renewal];
    return jobs.sum(
        programme.job()[renewal],
        unit ->
            (previous == Programme.NEVER
                    ? forecast.weight(unit) * forecast.path(forecast.cohort(unit), year, years)
                    : forecast.freshWeight(unit) * forecast.path(previous, year, years))
                - forecast.freshWeight(unit) * forecast.path(year, year, years));
  }

  public Programme schedule(double budget, Progress progress) {
    int[] affordable =
        IntStream.range(0, jobs.count())
            .filter(job -> jobs.cost()[job] <= budget * (1 + 1e-12))
            .toArray();
    int[] exact =
        affordable.length == 0
                || (years <= LEAST_LIFE && BestYears.canSolve(affordable.length, years))
            ? exactly(affordable, budget, progress)
            : null;
    Knapsack knapsack = new Knapsack(jobs.cost(), budget);
    int[] last = new int[jobs.count()];
    Arrays.fill(last, Programme.NEVER);
    float[] ratios = new float[jobs.count()];
    IntStream.Builder chosen = IntStream.builder();
    IntStream.Builder when = IntStream.builder();
    IntStream.Builder previous = IntStream.builder();
    for (int year = 0; year < years; year++) {
      progress.check();
      for (int job :
          exact != null
              ? due(affordable, exact, year)
              : knapsack.choose(ratios(year, last, ratios))) {
        chosen.add(job);
        when.add(year);
        previous.add(last[job]);
        last[job] = year;
      }
    }
    return new Programme(
        jobs, years, chosen.build().toArray(), when.build().toArray(), previous.build().toArray());
  }

  private float[] ratios(int year, int[] last, float[] ratios) {
    double[] ahead = ahead(year);
    for (int job = 0; job < ratios.length; job++) {
      ratios[job] =
          last[job] == Programme.NEVER
              ? first[year][job]
              : year - last[job] < LEAST_LIFE
                  ? 0
                  : (float) (gain(job, year, last[job], ahead) / jobs.cost()[job]);
    }
    return ratios;
  }

  private int[] exactly(int[] few, double budget, Progress progress) {
    double[][] gains = new double[years][few.length];
    for (int year = 0; year < years; year++) {
      for (int i = 0; i < few.length; i++) {
        gains[year][i] = gain(few[i], year, Programme.NEVER, remaining[year]);
      }
    }
    return BestYears.solve(
        gains, Arrays.stream(few).mapToDouble(job -> jobs.cost()[job]).toArray(), budget, progress);
  }

  private int[] due(int[] few, int[] when, int year) {
    return IntStream.range(0, few.length)
        .filter(i -> when[i] == year)
        .mapToObj(i -> few[i])
        .sorted((a, b) -> Float.compare(first[year][b], first[year][a]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Each year's expected failures under a programme, each counted as often as its place says. */
  public double[] expected(Programme programme, double[] times) {
    double[] expected = forecast.expected(programme.kept(), times);
    double[] added = forecast.expected(programme.fresh(), times);
    Arrays.setAll(expected, year -> expected[year] + added[year]);
    return expected;
  }

  /**
   * The least budget, to 2%, with which no year expects more failures than the first does if
   * nothing is renewed. Empty if no budget will do.
   */
  public OptionalDouble holdingBudget(Progress progress) {
    double[] ones = new double[forecast.size()];
    Arrays.fill(ones, 1);
    double[] untouched = expected(schedule(0, progress), ones);
    double most = untouched[0] * (1 + 1e-9);
    if (Arrays.stream(untouched).allMatch(count -> count <= most)) {
      return OptionalDouble.of(0);
    }
    DoublePredicate holds =
        budget ->
            Arrays.stream(expected(schedule(budget, progress), ones))
                .allMatch(count -> count <= most);
    double everything = Arrays.stream(jobs.cost()).sum();
    double low = Arrays.stream(jobs.cost()).min().orElseThrow() / NEAR;
    double high = round(Math.max(low * NEAR, everything / 200));
    while (!holds.test(high)) {
      if (high >= everything) {
        return OptionalDouble.empty();
      }
      low = high;
      high = round(Math.min(everything, 3 * high));
    }
    while (high > NEAR * low) {
      double middle = round(Math.max(high / 3, Math.sqrt(low * high)));
      if (middle >= high) {
        break;
      }
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return OptionalDouble.of(high);
  }

  private static double round(double budget) {
    return BigDecimal.valueOf(budget).round(new MathContext(3, RoundingMode.UP)).doubleValue();
  }
}
