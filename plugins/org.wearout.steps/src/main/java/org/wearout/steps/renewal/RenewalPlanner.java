package org.wearout.steps.renewal;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.renewal.RenewalModel;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.register.Exclusions;
import org.wearout.steps.register.LogProfile;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.register.Window;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.Layout;

/** The Renewal Planner step. */
@AutoService(Step.class)
public final class RenewalPlanner implements Step {
  @Override
  public String name() {
    return "Renewal Planner";
  }

  @Override
  public String purpose() {
    return "Says what will fail next, how many failures to expect, and what to renew first.";
  }

  @Override
  public String help() {
    return """
        Give it the register and the failure log, as for the LTRC Builder. It is meant for units that are repaired and may fail again, \
        such as pipes. It learns how failures depend on age and on the covariates, and corrects each unit's forecast by that unit's own record. \
        If failed units are removed, or there is no separate log, it forecasts at most one failure for each unit.

        It ranks the units in service, marks those that fit a budget, and forecasts the failures of each coming year with and without \
        those renewals. Set a backtest year to see how a plan made then would have fared against the oldest-first rule and against \
        counting past failures. The view is a report for whoever decides the budget. For a programme of jobs over many years, \
        connect the ranking and the model to Renewal Scenarios.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "replacement",
        "pipe breaks",
        "ranking",
        "budget",
        "forecast",
        "backtest",
        "Poisson process",
        "asset management");
  }

  @Override
  public Category category() {
    return Category.PLAN;
  }

  @Override
  public List<Port> inputs() {
    return List.of(RegisterOptions.REGISTER, RegisterOptions.FAILURES.asOptional());
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        RenewalRanking.PORT,
        RenewalRanking.SHORTLIST,
        GroupForecast.PORT,
        RivalRankings.PORT,
        Backtest.COUNTS,
        CoefficientTable.PORT,
        Exclusions.PORT,
        Ports.SUMMARY,
        RenewalCharts.FORECAST,
        RenewalCharts.GAINS,
        PlannerModel.PORT);
  }

  @Override
  public List<Port> mainOutputs() {
    return List.of(RenewalRanking.PORT, RenewalRanking.SHORTLIST, Ports.SUMMARY, PlannerModel.PORT);
  }

  @Override
  public List<Option<?>> options() {
    return PlannerOptions.ALL;
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of("renewal", RenewalModel.class);
  }

  @Override
  public void validate(Settings settings) {
    Window.open(settings);
  }

  private static Layout<Coefficient> coefficients(Setup setup) {
    return CoefficientTable.layout("rate_ratio", setup.get(Inference.LEVEL));
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    PlannerOptions.check(setup);
    plan.table(RenewalRanking.PORT, RenewalRanking.COLUMNS)
        .table(RenewalRanking.SHORTLIST, RenewalRanking.LISTED)
        .table(GroupForecast.PORT, GroupForecast.LAYOUT)
        .table(RivalRankings.PORT, RivalRankings.LAYOUT)
        .table(Backtest.COUNTS, Backtest.LAYOUT)
        .table(CoefficientTable.PORT, coefficients(setup))
        .table(Exclusions.PORT, Exclusions.SCHEMA)
        .table(Ports.SUMMARY, RenewalPlan.SUMMARY);
    plan.model(PlannerModel.PORT, PlannerModel.spec(setup, plan.schema(RenewalRanking.PORT)));
  }

  @Override
  public void run(Call call, Result result) {
    Estate estate = Estate.read(call);
    new LogProfile(estate.history(), call.progress()).warn(call);
    RenewalPlan plan = RenewalPlan.make(call, estate);
    RenewalWarnings.warn(call, plan);
    result
        .table(RenewalRanking.PORT, plan.ranking().rows(), plan.ranking().frame())
        .listed(
            RenewalRanking.SHORTLIST,
            plan.ranking().shortlistRows(),
            RenewalRanking.LISTED.frame(plan.ranking().shortlist()))
        .table(
            GroupForecast.PORT,
            GroupForecast.LAYOUT.frame(
                plan.groups().stream()
                    .flatMap(group -> group.lines(plan.vantage().years(), plan.level()).stream())
                    .toList()))
        .table(
            RivalRankings.PORT,
            RivalRankings.LAYOUT.frame(
                plan.backtest().map(test -> test.rivals().lines()).orElse(List.of())))
        .table(
            Backtest.COUNTS,
            Backtest.LAYOUT.frame(plan.backtest().map(Backtest::lines).orElse(List.of())))
        .table(CoefficientTable.PORT, coefficients(call).frame(plan.coefficients()))
        .table(Exclusions.PORT, estate.history().excluded())
        .table(Ports.SUMMARY, RenewalPlan.SUMMARY.row(plan))
        .chart(RenewalCharts.FORECAST, RenewalCharts.forecast(plan))
        .chart(RenewalCharts.GAINS, RenewalCharts.gains(plan));
    result.model(
        PlannerModel.PORT, PlannerModel.of(call, plan, result.table(RenewalRanking.PORT).schema()));
    RenewalReport.write(plan, result);
  }
}
