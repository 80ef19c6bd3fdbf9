package org.wearout.steps.repair;

import com.google.auto.service.AutoService;
import java.util.List;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.option.Option;
import org.wearout.steps.register.Exclusions;

/** The Repair History step. */
@AutoService(Step.class)
public final class RepairHistory implements Step {
  private static final Port MCF =
      Port.table(
          "mcf",
          "Mean cumulative repairs",
          "At each age of repair, the mean number of repairs per unit so far and, with a column of costs, their mean cost, with Lawless and Nadeau's errors and limits.");
  private static final Port ESTIMATES =
      Estimate.PORT.described(
          "Estimates",
          "For each group: beta, eta, lambda and q of the chosen model, Crow-AMSAA's beta and mean times between failures at the oldest age, and the repairs to expect.");
  private static final Port UNITS =
      Port.table(
              "units",
              "Units",
              "Each unit, the most unusual first: its repairs, those usual over the same ages in its group, whether it stands out, and the repairs to expect within the horizon.")
          .listing(RepairOptions.TABLE);
  private static final Port TRENDS =
      Port.table("trends", "Trends", "For each group, the verdict and the tests of a steady rate.");
  private static final Port MODELS =
      Port.table(
          "repair-models",
          "Models of repair",
          "Each kind of repair as fitted; the lower the aic, the better. q is the share of wear that a repair leaves. Units that came under watch late count from their first repair.");
  private static final Port CHART =
      Ports.CHART.described(
          "Chart",
          "The mean number of repairs, and their cost, that a unit has had by each age. The bands are the limits.");

  @Override
  public String name() {
    return "Repair History";
  }

  @Override
  public String purpose() {
    return "Tells whether units that are repaired again and again are getting worse, which stand out, and how many repairs to expect.";
  }

  @Override
  public String help() {
    return """
        For vehicles, machines and other units that go on after a repair. Give it a register and its work orders, or one table with \
        a row for each repair and one for each unit's end of watch. Ages may be by the calendar or by a meter, and the records may \
        begin long after a unit was new.

        It draws the mean number and cost of repairs by age, tests for a trend, estimates how much of its wear a repair takes off a \
        unit, and forecasts each unit's next repairs.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "mean cumulative function",
        "MCF",
        "Crow-AMSAA",
        "reliability growth",
        "Laplace",
        "Kijima",
        "recurrent events",
        "repairable systems",
        "MTBF",
        "fleet");
  }

  @Override
  public Category category() {
    return Category.DESCRIBE;
  }

  @Override
  public List<Port> inputs() {
    return List.of(RepairOptions.TABLE, RepairOptions.LOG);
  }

  @Override
  public List<Port> outputs() {
    return List.of(MCF, ESTIMATES, UNITS, Ports.SUMMARY, TRENDS, MODELS, Exclusions.PORT, CHART);
  }

  @Override
  public List<Option<?>> options() {
    return RepairOptions.ALL;
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    RepairOptions.check(setup);
    plan.table(MCF, RepairTables.mcfSchema(!setup.get(RepairOptions.COST).isEmpty()))
        .table(ESTIMATES, Estimate.LAYOUT)
        .table(UNITS, RepairTables.UNITS)
        .table(Ports.SUMMARY, RepairTables.SUMMARY)
        .table(TRENDS, RepairTables.GROUPS)
        .table(MODELS, RepairTables.MODELS)
        .table(Exclusions.PORT, Exclusions.SCHEMA);
  }

  @Override
  public void run(Call call, Result result) {
    RepairAnalysis run = RepairAnalysis.of(call);
    result
        .table(Ports.SUMMARY, RepairTables.SUMMARY.row(run))
        .table(ESTIMATES, Estimate.LAYOUT.frame(RepairTables.estimates(run)))
        .table(TRENDS, RepairTables.GROUPS.frame(run.groups()))
        .table(MODELS, RepairTables.MODELS.frame(RepairTables.models(run)));
    if (call.wants(MCF)) {
      result.table(MCF, RepairTables.mcf(run));
    }
    call.progress().check();
    if (call.wants(UNITS)) {
      RepairTables.Listing units = RepairTables.units(run);
      result.listed(UNITS, units.rows(), units.frame());
    }
    if (call.wants(Exclusions.PORT)) {
      result.table(Exclusions.PORT, run.fleet().excluded().get());
    }
    call.progress().check();
    result.chart(CHART, RepairReport.chart(run));
    RepairReport.write(run, result);
  }
}
