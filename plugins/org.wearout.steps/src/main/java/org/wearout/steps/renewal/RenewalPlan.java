package org.wearout.steps.renewal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.recurrent.ProcessFit;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.plan.PlanYears;
import org.wearout.steps.register.Window;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/**
 * All that the planner found.
 *
 * @param groups all units first, then each group
 * @param overall the lines of all units: each year, then the total
 * @param expectedGains how the coming failures would fall if the model is right
 */
record RenewalPlan(
    Settings settings,
    RenewalRanking ranking,
    List<GroupForecast> groups,
    List<GroupForecast.Line> overall,
    RivalRankings expectedGains,
    Optional<Backtest> backtest) {
  static final Layout<RenewalPlan> SUMMARY =
      Layout.<RenewalPlan>of()
          .whole("rows", plan -> plan.vantage().units().length)
          .whole("events", plan -> plan.estate().history().total())
          .whole("ranked_units", plan -> plan.ranking.order().length)
          .whole("excluded_units", plan -> plan.estate().register().exclusions().count())
          .whole("excluded_failures", plan -> plan.estate().history().exclusions().count())
          .number("expected_failures", plan -> plan.total().expected())
          .number("lower", plan -> plan.total().limits().lower())
          .number("upper", plan -> plan.total().limits().upper())
          .whole("renewed_units", plan -> plan.ranking.renewed().cardinality())
          .number("budget_used", plan -> plan.ranking.spent())
          .number("failures_avoided", plan -> plan.groups.get(0).avoided())
          .number("log_likelihood", plan -> plan.fit().logLikelihood())
          .number("shape", plan -> plan.fit().shape())
          .number("frailty_variance", plan -> plan.fit().frailtyVariance())
          .number(
              "year_variation",
              plan ->
                  plan.fit().years().estimated()
                      ? Math.sqrt(plan.fit().years().variance())
                      : Double.NaN)
          .text("optional_terms", plan -> terms(plan.fit()))
          .flag("converged", plan -> plan.fit().converged())
          .number(
              "backtest_failure_share",
              plan -> plan.tested(test -> test.rivals().model().share(RivalRankings.TOP)))
          .number("backtest_expected", plan -> plan.tested(test -> test.total().expected()))
          .number("backtest_lower", plan -> plan.tested(test -> test.total().limits().lower()))
          .number("backtest_upper", plan -> plan.tested(test -> test.total().limits().upper()))
          .whole("backtest_actual", plan -> plan.tested(test -> test.total().actual()))
          .text(
              "backtest_optional_terms",
              plan -> plan.backtest.map(test -> terms(test.vantage().fit())).orElse(""))
          .number("failures_avoided_lower", plan -> plan.avoidedLimits().lower())
          .number("failures_avoided_upper", plan -> plan.avoidedLimits().upper());

  static RenewalPlan make(Call call, Estate estate) {
    Progress progress = call.progress();
    PlanYears years =
        PlanYears.after(estate.register().window().end(), call.get(PlannerOptions.HORIZON));
    RenewalRanking ranking =
        RenewalRanking.of(
            estate,
            Vantage.of(call, estate, years, progress.part(0.25, 0.55)),
            call.get(PlannerOptions.BUDGET),
            progress.silent());
    List<GroupForecast> groups = GroupForecast.of(call, ranking, progress.silent());
    if (Double.isNaN(
        groups.get(0).untouched().limits(years.count(), call.get(Inference.LEVEL)).upper())) {
      throw new RefusalException(
          "No forecast can be made from "
              + Words.count(estate.history().total(), "failure")
              + ": the fitted rate grows without bound. Widen the window, or shorten "
              + PlannerOptions.HORIZON.cite()
              + ".");
    }
    OptionalInt from = call.get(PlannerOptions.BACKTEST_FROM);
    return new RenewalPlan(
        call.settings(),
        ranking,
        groups,
        groups.get(0).lines(years, call.get(Inference.LEVEL)),
        RivalRankings.of(ranking, ranking.outlook().expected()),
        from.isEmpty()
            ? Optional.empty()
            : Optional.of(Backtest.run(call, estate, from.getAsInt(), progress.part(0.65, 1))));
  }

  private double tested(ToDoubleFunction<Backtest> figure) {
    return backtest.isPresent() ? figure.applyAsDouble(backtest.get()) : Double.NaN;
  }

  private static String terms(ProcessFit fit) {
    return ProcessFit.has(fit.trend())
        ? ProcessFit.has(fit.recent()) ? "trend, recent failure" : "trend"
        : ProcessFit.has(fit.recent()) ? "recent failure" : "none";
  }

  Estate estate() {
    return ranking.estate();
  }

  Vantage vantage() {
    return ranking.vantage();
  }

  ProcessFit fit() {
    return vantage().fit();
  }

  GroupForecast.Line total() {
    return overall.get(overall.size() - 1);
  }

  Limits avoidedLimits() {
    return groups.get(0).avoidedLimits(level());
  }

  /** The failures of each whole year of the window, back from the last. */
  double[] recorded() {
    Window window = estate().register().window();
    int end = window.end();
    return IntStream.iterate(0, y -> PlanYears.anniversary(end, -y - 1) >= window.eve(), y -> y + 1)
        .mapToDouble(
            y ->
                estate()
                    .failures(PlanYears.anniversary(end, -y - 1), PlanYears.anniversary(end, -y)))
        .toArray();
  }

  double level() {
    return settings.get(Inference.LEVEL);
  }

  boolean has(Option<String> column) {
    return !settings.get(column).isEmpty();
  }

  /** Whether a failure is taken to end a unit's service. */
  boolean failsOnce() {
    return vantage().scrapping().isTheRule();
  }

  boolean renews() {
    return !ranking.renewed().isEmpty();
  }

  /** What shares of the estate are shares of. */
  String measure() {
    return has(PlannerOptions.LENGTH) ? "length" : "units";
  }

  /**
   * The intercept, the covariates' terms, then those of age, trend and recent failure that are in
   * the model.
   */
  List<Coefficient> coefficients() {
    return Stream.concat(
            fit().coefficients().stream(),
            Stream.of(fit().age(), fit().trend(), fit().recent()).filter(ProcessFit::has))
        .toList();
  }
}
