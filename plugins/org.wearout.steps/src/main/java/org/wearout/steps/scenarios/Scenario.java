package org.wearout.steps.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wearout.core.fit.Limits;
import org.wearout.core.recurrent.FailureTally;
import org.wearout.core.recurrent.StockForecast;
import org.wearout.core.renewal.Programme;
import org.wearout.core.renewal.Scheduler;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.Setup;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.Layout;

/**
 * What one yearly budget buys.
 *
 * @param avoided the failures that it avoids in all, against doing nothing
 */
record Scenario(
    double budget,
    Programme programme,
    List<Year> years,
    Limits limits,
    double avoided,
    Limits avoidedLimits) {
  static final Port YEARS =
      Port.table(
          "scenarios",
          "Scenarios",
          "A row for each budget and year: the expected failures with prediction limits, what is spent on renewal, what the failures cost, the present value of both, and the share of the length renewed so far.");
  static final Layout<Year> YEAR_LAYOUT =
      Layout.<Year>of()
          .number("budget", Year::budget)
          .whole("year", Year::year)
          .number("expected", Year::expected)
          .number("lower", year -> year.limits.lower())
          .number("upper", year -> year.limits.upper())
          .number("spent", Year::spent)
          .number("failure_cost", Year::failureCost)
          .number("present_value", Year::presentValue)
          .number("share_renewed", Year::shareRenewed);
  static final Port TOTALS =
      Port.table(
          "totals",
          "Totals",
          "A row for each budget: the same over all the years, with the number of jobs and the failures avoided against doing nothing.");
  static final Layout<Scenario> TOTAL_LAYOUT =
      Layout.<Scenario>of()
          .number("budget", Scenario::budget)
          .whole("jobs", one -> one.programme.size())
          .number("expected", one -> one.total(Year::expected))
          .number("lower", one -> one.limits.lower())
          .number("upper", one -> one.limits.upper())
          .number("failures_avoided", Scenario::avoided)
          .number("failures_avoided_lower", one -> one.avoidedLimits.lower())
          .number("failures_avoided_upper", one -> one.avoidedLimits.upper())
          .number("spent", one -> one.total(Year::spent))
          .number("failure_cost", one -> one.total(Year::failureCost))
          .number("present_value", one -> one.total(Year::presentValue))
          .number("share_renewed", one -> one.last().shareRenewed);

  /** A row of the scenarios. */
  record Year(
      double budget,
      int year,
      double expected,
      Limits limits,
      double spent,
      double failureCost,
      double presentValue,
      double shareRenewed) {}

  static Scenario of(
      Setup setup,
      RankedUnits units,
      StockForecast forecast,
      Scheduler scheduler,
      double budget,
      Progress progress) {
    double level = setup.get(Inference.LEVEL);
    Programme programme = scheduler.schedule(budget, progress);
    FailureTally fresh = forecast.tally(programme.fresh(), progress);
    FailureTally cutShort = forecast.tally(programme.cutShort(), progress);
    FailureTally all = forecast.tally(programme.kept(), progress).plus(fresh);
    double[] harm = scheduler.expected(programme, units.consequence());
    double[] spent = programme.spent();
    double[] renewed = new double[programme.years() + 1];
    int[] first = programme.firstYears();
    for (int unit = 0; unit < first.length; unit++) {
      renewed[first[unit]] += units.length()[unit];
    }
    for (int year = 1; year < renewed.length; year++) {
      renewed[year] += renewed[year - 1];
    }
    List<Year> years = new ArrayList<>();
    for (int year = 0; year < programme.years(); year++) {
      double failureCost = setup.get(ScenarioOptions.FAILURE_COST) * harm[year];
      years.add(
          new Year(
              budget,
              units.year(year),
              all.expected(year),
              all.limits(year, level),
              spent[year],
              failureCost,
              (spent[year] + failureCost)
                  * Math.pow(1 + setup.get(ScenarioOptions.DISCOUNT_RATE), -year),
              renewed[year] / renewed[programme.years()]));
    }
    return new Scenario(
        budget,
        programme,
        List.copyOf(years),
        all.limits(programme.years(), level),
        cutShort.total() - fresh.total(),
        cutShort.limitsOfExcess(fresh, level));
  }

  double total(ToDoubleFunction<Year> value) {
    return years.stream().mapToDouble(value).sum();
  }

  double[] each(ToDoubleFunction<Year> value) {
    return years.stream().mapToDouble(value).toArray();
  }

  Year last() {
    return years.get(years.size() - 1);
  }
}
