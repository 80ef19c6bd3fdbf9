package org.wearout.steps.warranty;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.forecast.Period;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.option.Option;
import org.wearout.steps.regression.Inference;

/** The Warranty Forecast step. */
@AutoService(Step.class)
public final class WarrantyForecast implements Step {
  private static final Port FORECAST =
      Port.table(
          "forecast",
          "Forecast",
          "The returns and their cost in each coming period, future shipments included."
              + Period.HELP);
  private static final Port LOTS =
      Port.table(
          "lots",
          "Lots",
          "Each lot's returns so far against those usual at its age, whether it is marked for returning more, and its returns and their cost within the horizon.");
  private static final Port CHART =
      Ports.CHART.described(
          "Chart",
          "The returns of past periods, and those to expect with the limits of each period.");
  private static final Port CELLS =
      Port.table(
          "lot-forecast",
          "Forecast by lot",
          "The returns and their cost for each lot and each coming period.");
  private static final Port BACKTEST =
      Port.table(
          "backtest",
          "Backtest",
          "The last periods as they would have been forecast without them, beside their actual returns."
              + Period.HELP);
  private static final Port ESTIMATES =
      Estimate.PORT.described(
          "Estimates",
          "The fitted distribution's parameters, in periods, with Wald's limits. Under a limit on use they are a typical unit's, and usage_share runs from 0 for wear by age to 1 for wear by use.");

  @Override
  public String name() {
    return "Warranty Forecast";
  }

  @Override
  public String purpose() {
    return "Forecasts warranty returns and their cost for each coming period, and the reserve to hold.";
  }

  @Override
  public String help() {
    return """
        Give it a chart of shipments and returns by period (a Nevada chart), or a table of sales and one of claims with dates. Set the \
        warranty's length, and any limit on use, since units outside the cover no longer come back.

        It fits a distribution of life to the returns so far, and applies it to the units still covered and to future shipments. The \
        limits hold both chance and the error of the fit. It marks lots that return more than the rest, and tests itself on the last periods.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "Nevada chart",
        "claims",
        "returns",
        "reserve",
        "accrual",
        "Weibull",
        "two-dimensional warranty",
        "mileage");
  }

  @Override
  public Category category() {
    return Category.PLAN;
  }

  @Override
  public List<Port> inputs() {
    return List.of(WarrantyOptions.TABLE, WarrantyOptions.CLAIMS);
  }

  @Override
  public List<Port> outputs() {
    return List.of(FORECAST, LOTS, CHART, Ports.SUMMARY, CELLS, BACKTEST, ESTIMATES);
  }

  @Override
  public List<Option<?>> options() {
    return WarrantyOptions.ALL;
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    WarrantyOptions.check(setup);
    plan.table(FORECAST, WarrantyTables.FORECAST)
        .table(LOTS, WarrantyTables.LOTS)
        .table(Ports.SUMMARY, WarrantyTables.SUMMARY)
        .table(CELLS, WarrantyTables.CELLS)
        .table(BACKTEST, Backtest.LAYOUT)
        .table(ESTIMATES, Estimate.LAYOUT);
  }

  @Override
  public void run(Call call, Result result) {
    Outlook outlook =
        Outlook.of(
            call,
            call.connected(WarrantyOptions.CLAIMS)
                ? SalesAndClaims.read(call)
                : NevadaChart.read(call));
    WarrantyTables.Run run =
        new WarrantyTables.Run(
            outlook,
            Lot.of(outlook, call.progress()),
            Backtest.of(call, outlook),
            call.get(WarrantyOptions.RESERVE),
            call.get(Inference.LEVEL));
    new WarrantyWarnings(call, outlook).warn(run.lots(), run.backtest());
    result
        .table(Ports.SUMMARY, WarrantyTables.SUMMARY.row(run))
        .table(FORECAST, WarrantyTables.FORECAST.frame(WarrantyTables.rows(run, outlook.periods())))
        .table(BACKTEST, Backtest.LAYOUT.frame(run.backtest()))
        .table(ESTIMATES, Estimate.LAYOUT.frame(WarrantyTables.estimates(run)))
        .chart(CHART, WarrantyReport.chart(outlook));
    if (call.wants(LOTS)) {
      result.table(LOTS, WarrantyTables.LOTS.frame(WarrantyTables.rows(run, run.lots())));
    }
    if (call.wants(CELLS)) {
      result.table(
          CELLS,
          WarrantyTables.CELLS.frame(WarrantyTables.cells(run, call.progress().part(0.9, 1))));
    }
    WarrantyReport.write(
        result.report(), run, Arrays.stream(call.get(WarrantyOptions.FUTURE)).sum() > 0);
  }
}
