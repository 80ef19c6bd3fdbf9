package org.wearout.steps.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.recurrent.StockForecast;
import org.wearout.core.renewal.RenewalModel;
import org.wearout.core.renewal.Scheduler;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.option.Settings;
import org.wearout.steps.plan.RenewalWords;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;
import org.wearout.steps.warning.WarningCode;

/**
 * All the scenarios.
 *
 * @param scenarios by budget, from doing nothing up
 * @param holding the least budget that keeps failures at today's level, if any does
 */
record Comparison(
    Settings settings,
    RankedUnits units,
    Scheduler scheduler,
    List<Scenario> scenarios,
    OptionalDouble holding) {
  static final Layout<Comparison> SUMMARY =
      Layout.<Comparison>of()
          .whole("rows", all -> all.units.rows().length)
          .whole("events", all -> Math.rint(Arrays.stream(all.units.stock().past()).sum()))
          .whole("jobs", all -> all.units.jobs().count())
          .number("network_cost", Comparison::networkCost)
          .number("failures_today", Comparison::today)
          .number("failures_at_horizon", all -> all.nothing().last().expected())
          .number("holding_budget", all -> all.holding.orElse(Double.NaN));

  /** A year's budget that would renew more than this share was probably meant as money. */
  private static final double TOO_MUCH = 0.2;

  /** Jobs too dear for a budget are worth a warning if they have this share of the failures. */
  private static final double TELLING = 0.05;

  static Comparison of(Call call, RankedUnits units) {
    Progress progress = call.progress();
    StockForecast forecast =
        new StockForecast(
            units.model().process(),
            units.stock(),
            call.get(ScenarioOptions.HORIZON),
            progress.silent());
    Scheduler scheduler =
        new Scheduler(
            forecast,
            units.jobs(),
            units.consequence(),
            call.get(ScenarioOptions.FAILURE_COST) > 0
                ? call.get(ScenarioOptions.DISCOUNT_RATE)
                : 0,
            progress.part(0.25, 0.35));
    double[] budgets = call.get(ScenarioOptions.BUDGETS);
    List<Scenario> scenarios =
        Parallel.map(
            budgets.length,
            progress.part(0.35, 0.7),
            b -> Scenario.of(call, units, forecast, scheduler, budgets[b], progress.silent()));
    if (scenarios.stream().anyMatch(one -> Double.isNaN(one.limits().upper()))) {
      throw new RefusalException(
          "No forecast can be made so far ahead: the fitted rate grows without bound. Shorten "
              + ScenarioOptions.HORIZON.cite()
              + ".");
    }
    return new Comparison(
        call.settings(), units, scheduler, scenarios, scheduler.holdingBudget(progress.silent()));
  }

  Scenario nothing() {
    return scenarios.get(0);
  }

  /** The failures expected in the first year if nothing is renewed. */
  double today() {
    return nothing().years().get(0).expected();
  }

  double networkCost() {
    return Arrays.stream(units.jobs().cost()).sum();
  }

  /** The scenario whose jobs the page shows: the least that holds today's level, or the largest. */
  Scenario featured() {
    return scenarios.stream()
        .filter(
            one ->
                one.programme().size() > 0
                    && one.budget() >= holding.orElse(Double.POSITIVE_INFINITY))
        .findFirst()
        .orElse(scenarios.get(scenarios.size() - 1));
  }

  boolean pricesFailures() {
    return settings.get(ScenarioOptions.FAILURE_COST) > 0;
  }

  /** A budget or a cost in words, with its unit where it is no money. */
  String amount(double value) {
    RenewalModel.Ranking made = units.model().ranking();
    return units.priced()
        ? Words.number(value)
        : made.length().isEmpty() ? Words.count(value, "unit") : length(value);
  }

  String length(double value) {
    return (Words.number(value) + " " + units.model().ranking().lengthUnit()).strip();
  }

  String name(Scenario one) {
    return one.budget() == 0 ? "Doing nothing" : amount(one.budget()) + " a year";
  }

  void warn(Call call) {
    units
        .model()
        .evidence()
        .doubts()
        .forEach(
            doubt ->
                call.warn(
                    WarningCode.MODEL_DOUBTFUL,
                    "The planner warned: " + doubt.split("(?<=\\.) ", 2)[0]));
    Scenario largest = scenarios.get(scenarios.size() - 1);
    if (!units.priced() && (pricesFailures() || largest.budget() > TOO_MUCH * networkCost())) {
      call.warn(
          WarningCode.PLAN_DOUBTFUL,
          "No cost of renewal is given, so a budget is "
              + (units.model().ranking().length().isEmpty() ? "a number of units" : "a length")
              + ", and the whole network comes to "
              + amount(networkCost())
              + ". If the budgets are money, set "
              + ScenarioOptions.COST_PER_LENGTH.cite()
              + ".");
    }
    boolean flat =
        call.get(ScenarioOptions.COST_PER_LENGTH) == 0 && units.model().ranking().cost().isEmpty();
    if (units.priced() && flat && !units.model().ranking().length().isEmpty()) {
      call.warn(
          WarningCode.PLAN_DOUBTFUL,
          "Every job costs the same however long it is. Set "
              + ScenarioOptions.COST_PER_LENGTH.cite()
              + ".");
    }
    scenarios.stream().skip(1).forEach(one -> warn(call, one));
  }

  private void warn(Call call, Scenario one) {
    double[] cost = units.jobs().cost();
    int[] dear =
        IntStream.range(0, cost.length)
            .filter(job -> cost[job] > one.budget() * (1 + 1e-12))
            .toArray();
    double share =
        Arrays.stream(dear).mapToDouble(units::expected).sum()
            / Arrays.stream(units.stock().expected()).sum();
    if (share > TELLING) {
      call.warn(
          WarningCode.PLAN_DOUBTFUL,
          "With "
              + name(one)
              + ", "
              + Words.count(dear.length, "job")
              + " with "
              + RenewalWords.share(share)
              + " of the failures can never be done, as each costs more than a year's budget. Divide the large jobs, or check the costs.");
    } else if (one.programme().size() == 0) {
      call.warn(
          WarningCode.PLAN_DOUBTFUL,
          "Nothing is renewed, because the model expects new units to fail as often as the old. If they will be of a better kind, say so under "
              + ScenarioOptions.RENEW_AS.cite()
              + ".");
    }
  }
}
