package org.wearout.steps.renewal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.recurrent.ProcessEstimator;
import org.wearout.core.recurrent.ProcessFit;
import org.wearout.core.recurrent.ProcessForecast;
import org.wearout.core.recurrent.RepeatedFailures;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.plan.PlanYears;
import org.wearout.steps.register.Days;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.Register;
import org.wearout.steps.register.RegisterOptions;

/**
 * The model as it could have been fitted on the eve of some years. No later failure or removal
 * reaches it.
 *
 * @param units the estate's units that were installed by then, as numbered in the data
 * @param serving the positions among those of the units still in service
 * @param dated whether the failures have dates enough for the recent-failure term
 */
record Vantage(
    PlanYears years,
    int[] units,
    int[] serving,
    RepeatedFailures data,
    ProcessFit fit,
    ProcessForecast forecast,
    boolean dated,
    Scrapping scrapping) {
  /**
   * With a greater share of failures known only by year, the gaps between failures say too little.
   */
  private static final double MOST_UNDATED = 0.1;

  static Vantage of(Call call, Estate estate, PlanYears years, Progress progress) {
    Register register = estate.register();
    FailureHistory history = estate.history();
    int day = years.eve();
    int[] rows = estate.rows();
    int[] units =
        IntStream.range(0, rows.length).filter(unit -> register.age(rows[unit], day) > 0).toArray();
    Scrapping scrapping = Scrapping.of(estate, day, call.connected(RegisterOptions.FAILURES));
    int[] serving =
        IntStream.range(0, units.length)
            .filter(i -> !register.removed(rows[units[i]]) || register.until(rows[units[i]]) > day)
            .filter(i -> !scrapping.stopsAtFailure(rows[units[i]]))
            .toArray();
    RepeatedFailures data = seen(estate, units, day, scrapping);
    if (data.ages().length == 0) {
      throw new RefusalException(
          "No unit failed by "
              + Days.text(day)
              + ", so the backtest has nothing to learn from. Set "
              + PlannerOptions.BACKTEST_FROM.cite()
              + " later.");
    }
    if (serving.length == 0) {
      throw new RefusalException(
          "No unit is in service on "
              + Days.text(day)
              + ", so there is nothing to rank. "
              + (call.connected(RegisterOptions.FAILURES)
                  ? "Check "
                  : "Connect a failure log if failed units are repaired, or check ")
              + RegisterOptions.REMOVED.cite()
              + ".");
    }
    boolean dated =
        estate.count((row, k) -> history.yearOnly(row, k) && history.day(row, k) <= day)
            <= MOST_UNDATED * data.ages().length;
    DesignMatrix design =
        DesignMatrix.of(
            units.length == rows.length ? estate.covariates() : estate.covariates().select(units),
            progress);
    ProcessFit fit =
        ProcessEstimator.fit(
            data,
            design,
            ProcessEstimator.Use.valueOf(call.get(PlannerOptions.TREND).name()),
            dated
                    && !scrapping.isTheRule()
                    && !(call.get(PlannerOptions.RECENT) == PlannerOptions.TermUse.AUTO
                        && history.bunched(day))
                ? ProcessEstimator.Use.valueOf(call.get(PlannerOptions.RECENT).name())
                : ProcessEstimator.Use.OFF,
            progress);
    ProcessForecast forecast =
        new ProcessForecast(
            fit, data, years.ends(), call.get(PlannerOptions.TREND) != PlannerOptions.TermUse.OFF);
    return new Vantage(
        years,
        units,
        serving,
        data,
        fit,
        scrapping.isTheRule()
            ? forecast.failingOnce()
            : forecast.tempered(serving, Order.take(estate.length(), units), progress.silent()),
        dated,
        scrapping);
  }

  private static RepeatedFailures seen(Estate estate, int[] units, int day, Scrapping scrapping) {
    Register register = estate.register();
    double[] entry = new double[units.length];
    double[] exit = new double[units.length];
    double[] now = new double[units.length];
    int[] starts = new int[units.length + 1];
    double[] ages = new double[estate.history().total()];
    for (int i = 0; i < units.length; i++) {
      int row = estate.rows()[units[i]];
      entry[i] = register.entry(row);
      now[i] = register.age(row, day);
      exit[i] = Math.min(now[i], register.ageAtEvent(row, register.until(row)));
      starts[i + 1] = starts[i] + estate.failures(units[i], register.window().eve(), day);
      for (int j = starts[i]; j < starts[i + 1]; j++) {
        ages[j] = age(estate.history(), row, j - starts[i], entry[i], exit[i]);
      }
      Arrays.sort(ages, starts[i], starts[i + 1]);
      if (scrapping.stopsAtFailure(row)) {
        exit[i] = ages[starts[i + 1] - 1];
      }
    }
    return new RepeatedFailures(
        entry, exit, now, starts, Arrays.copyOf(ages, starts[units.length]));
  }

  /**
   * A failure whose age is known only within a calendar year lies in the middle of the time watched
   * in that year.
   */
  private static double age(
      FailureHistory history, int row, int failure, double entry, double exit) {
    Register register = history.register();
    int year = Days.year(history.day(row, failure));
    if (!history.yearOnly(row, failure)
        && !(register.yearOnly(row) && year == Days.year(register.installed().latest(row)))) {
      return history.age(row, failure);
    }
    return (Math.max(entry, register.age(row, Days.endOfYear(year - 1)))
            + Math.min(exit, register.age(row, Days.endOfYear(year))))
        / 2;
  }

  /** The estate's number for a unit in service. */
  int unit(int position) {
    return units[serving[position]];
  }

  /** Of values by the estate's units, those of the units in service. */
  double[] serving(double[] values) {
    return IntStream.range(0, serving.length).mapToDouble(i -> values[unit(i)]).toArray();
  }

  double[] ages() {
    return Order.take(data.now(), serving);
  }

  double[] pastFailures() {
    return Arrays.stream(serving).mapToDouble(data::count).toArray();
  }
}
