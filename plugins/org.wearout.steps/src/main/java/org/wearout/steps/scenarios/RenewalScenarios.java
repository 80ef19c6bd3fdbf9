package org.wearout.steps.scenarios;

import com.google.auto.service.AutoService;
import java.util.List;
import org.wearout.core.RefusalException;
import org.wearout.core.renewal.RenewalModel;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.plan.Successors;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Schema;

/** The Renewal Scenarios step. */
@AutoService(Step.class)
public final class RenewalScenarios implements Step {
  @Override
  public String name() {
    return "Renewal Scenarios";
  }

  @Override
  public String purpose() {
    return "Says what each yearly budget buys, and which jobs to do in which year.";
  }

  @Override
  public String help() {
    return """
        Connect the ranking and the model of a Renewal Planner. Give a few yearly budgets, the cost of renewal, and the column, such \
        as the street, by which work is let.

        Each budget is spent year by year on the jobs that avoid the most failures, or failure costs, for the money. New units age and \
        fail too. The node sets the budgets beside doing nothing, and finds the one that holds failures at today's level.

        The view is a page for whoever decides the budget. The table of units keeps all the ranking's columns, so that map nodes can \
        show the year of each renewal.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "budget",
        "capital plan",
        "investment",
        "replacement programme",
        "rehabilitation",
        "present value",
        "what if",
        "knapsack",
        "asset management");
  }

  @Override
  public Category category() {
    return Category.PLAN;
  }

  @Override
  public List<Port> inputs() {
    return List.of(ScenarioOptions.MODEL, ScenarioOptions.RANKING);
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Scenario.YEARS,
        JobList.PROGRAMME,
        JobList.UNITS,
        Ports.SUMMARY,
        Scenario.TOTALS,
        ScenarioCharts.FAILURES,
        ScenarioCharts.RISK);
  }

  @Override
  public List<Option<?>> options() {
    return ScenarioOptions.ALL;
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    ModelSpec model = setup.modelSpec(ScenarioOptions.MODEL);
    Schema ranking = setup.schema(ScenarioOptions.RANKING);
    for (String name : model.ranking()) {
      if (!ranking.has(name)) {
        throw new RefusalException(
            "The table has no column "
                + Words.quote(name)
                + ". Connect the ranking of the Renewal Planner that made the model.");
      }
      ranking.require(name, ColumnType.PLAIN, "the model");
    }
    model.requireIn(ranking);
    Successors.check(setup.get(ScenarioOptions.RENEW_AS), model.covariates());
    plan.table(Scenario.YEARS, Scenario.YEAR_LAYOUT)
        .table(JobList.PROGRAMME, JobList.LAYOUT)
        .table(JobList.UNITS, JobList.columns(setup))
        .table(Ports.SUMMARY, Comparison.SUMMARY)
        .table(Scenario.TOTALS, Scenario.TOTAL_LAYOUT);
  }

  @Override
  public void run(Call call, Result result) {
    if (!(call.model(ScenarioOptions.MODEL) instanceof RenewalModel model)) {
      throw new RefusalException(
          "The model gives only the time to a first failure. Scenarios need that of the Renewal Planner, which knows repeated failures.");
    }
    if (model.process().once()) {
      throw new RefusalException(
          "In this model a failure ends a unit's service, but the scenarios are of units that are repaired."
              + " If yours are, give the Renewal Planner a failure log. Otherwise use its own forecast and budget.");
    }
    Comparison all = Comparison.of(call, RankedUnits.read(call, model));
    all.warn(call);
    JobList jobs = new JobList(all);
    result
        .table(
            Scenario.YEARS,
            Scenario.YEAR_LAYOUT.frame(
                all.scenarios().stream().flatMap(one -> one.years().stream()).toList()))
        .table(Ports.SUMMARY, Comparison.SUMMARY.row(all))
        .table(Scenario.TOTALS, Scenario.TOTAL_LAYOUT.frame(all.scenarios()))
        .chart(ScenarioCharts.FAILURES, ScenarioCharts.failures(all))
        .chart(ScenarioCharts.RISK, ScenarioCharts.risk(all));
    if (call.wants(JobList.PROGRAMME)) {
      call.progress().report(0.85);
      result.table(
          JobList.PROGRAMME,
          JobList.LAYOUT.frame(all.scenarios().stream().flatMap(jobs::lines).toList()));
    }
    if (call.wants(JobList.UNITS)) {
      call.progress().report(0.95);
      result.table(JobList.UNITS, all.units().rows(), jobs.byUnit());
    }
    CouncilPage.write(all, jobs, result);
  }
}
