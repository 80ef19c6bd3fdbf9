package org.wearout.steps.spares;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.wearout.core.RefusalException;
import org.wearout.core.count.ComingCount;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.policy.Demand;
import org.wearout.core.policy.Kinds;
import org.wearout.core.run.Parallel;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.forecast.ModelDoubts;
import org.wearout.steps.forecast.Period;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.PresentAge;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.UnitOfAge;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Guesses;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.warning.WarningCode;

/** The Spares Forecast step. */
@AutoService(Step.class)
public final class SparesForecast implements Step {
  private static final Port FORECAST =
      Port.table(
          "forecast",
          "Forecast",
          "The failures in each period, the time at its end, and the stock that lasts until then at the service level."
              + Period.HELP);
  private static final Port STOCKS =
      Port.table(
          "stocks",
          "Stocks",
          "For stocks around the one advised, the chance that each lasts the horizon.");
  private static final Port CHART =
      Ports.CHART.described(
          "Chart",
          "The demand in each period with its limits, and what each further spare adds to the chance of not running out.");

  private static final String UNITS = "Units";
  private static final String STOCK = "Stock";
  private static final int STOCKS_LISTED = 60;

  static final Option<String> AGE =
      PresentAge.OPTION
          .described(
              "Present age",
              "Each unit's age now, in the model's unit of time; 0 for a new one. With none chosen, it is the exit age from a builder, for the units that still work.")
          .in(UNITS)
          .guessing(ColumnGuess.named("age").numeric().or(Guesses.AGE));

  static final Option<String> WEIGHT = LifetimeOptions.WEIGHT.in(UNITS);

  private static final Option<OptionalDouble> HORIZON =
      Options.positiveOrAuto(
              "horizon",
              "Horizon",
              "How long the stock must last, such as the time until a new order arrives, in the model's unit of time. Every unit ages by this much.")
          .in(STOCK);

  private static final Option<Integer> PERIODS =
      Options.whole(
              "periods",
              "Periods",
              "The horizon is divided into so many equal periods.",
              1,
              240,
              12)
          .in(STOCK);

  private static final Option<Double> SERVICE =
      Options.decimal(
              "serviceLevel",
              "Service level",
              "The chance of not running out within the horizon, as a share.",
              0.5,
              0.9999,
              0.95)
          .in(STOCK);

  private static final Option<Boolean> UNCERTAIN =
      Options.toggle(
              "parameterError",
              "Count the model's uncertainty",
              "Allows for the model having been fitted to limited data. Without it, a stock falls short more often than its service level says.",
              true)
          .in(STOCK);

  private record Run(
      UnitsInService units,
      Demand demand,
      double horizon,
      UnitOfAge unit,
      double service,
      double stock,
      List<Period> periods) {
    Period last() {
      return periods.get(periods.size() - 1);
    }
  }

  private record Row(Run run, Period period) {
    double stock() {
      return period.number() == run.periods().size()
          ? run.stock()
          : Math.min(run.stock(), period.total().quantile(run.service()));
    }
  }

  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .whole("rows", run -> run.units().rows().length)
          .whole("units", run -> run.units().count())
          .whole("excluded", run -> run.units().excluded())
          .number("demand", run -> run.demand().whole().mean())
          .number("lower", run -> run.last().totalLimits().lower())
          .number("upper", run -> run.last().totalLimits().upper())
          .whole("spares", Run::stock)
          .number("achieved", run -> run.demand().lasts(run.stock()))
          .number("first_failures", run -> run.demand().firstFailures())
          .number("demand_sd", run -> Math.sqrt(run.demand().whole().chance()))
          .number("model_sd", run -> run.demand().whole().mean() * run.demand().whole().error());

  private static final Layout<Row> ROWS =
      Layout.<Row>of()
          .and(Period.LAYOUT, Row::period)
          .number(
              "time",
              row -> row.run().horizon() * row.period().number() / row.run().periods().size())
          .whole("spares", Row::stock);

  private static final Layout<double[]> LEVELS =
      Layout.<double[]>of().whole("spares", row -> row[0]).number("service_level", row -> row[1]);

  @Override
  public String name() {
    return "Spares Forecast";
  }

  @Override
  public String purpose() {
    return "Forecasts how many spares the units in service will need, and the stock that meets a service level.";
  }

  @Override
  public String help() {
    return """
        Give it any Wearout model and the units in service, with their present ages. Each unit that fails is replaced at once by a new one \
        of its kind, which may fail too. Planned replacements are not counted.

        The stock is the least that lasts the horizon with the chance that you ask for. It allows both for chance and for the model's \
        uncertainty, which in a large fleet is often the greater of the two.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "spare parts",
        "stock",
        "inventory",
        "service level",
        "demand",
        "renewal function",
        "provisioning");
  }

  @Override
  public Category category() {
    return Category.PLAN;
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Ports.MODEL.described("Survival model", "The model of any Wearout learner."),
        Ports.TABLE.described(
            "Units in service",
            "The working units, with their ages and the columns that the model was trained on."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(FORECAST, STOCKS, CHART, Ports.SUMMARY);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        AGE,
        WEIGHT,
        Rows.INVALID.in(UNITS).asAdvanced(),
        HORIZON,
        UnitOfAge.OPTION.in(STOCK),
        PERIODS,
        SERVICE,
        UNCERTAIN,
        Inference.LEVEL.in(STOCK));
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    setup.modelSpec(Ports.MODEL).requireIn(setup.schema(Ports.TABLE));
    PresentAge.of(setup);
    if (setup.get(HORIZON).isEmpty()) {
      throw new RefusalException(
          "Set " + HORIZON.cite() + " to the time that the stock must last.");
    }
    plan.table(FORECAST, ROWS).table(STOCKS, LEVELS).table(Ports.SUMMARY, SUMMARY);
  }

  @Override
  public void run(Call call, Result result) {
    SurvivalModel model = call.model(Ports.MODEL);
    double horizon = call.get(HORIZON).orElseThrow();
    UnitsInService units = UnitsInService.read(call, model);
    Kinds kinds = units.units().kinds(model, call.progress());
    ModelDoubts.warn(call, model, units.units().covariates(), kinds);
    Demand demand =
        Demand.of(
            model,
            units.units(),
            kinds,
            units.chances(call, model, kinds, horizon),
            new Demand.Request(horizon, call.get(PERIODS), call.get(UNCERTAIN)),
            call.progress().part(0.5, 0.9));
    if (!demand.errorKnown()) {
      ModelDoubts.warnOfNoLimits(
          call, "the stock allows for chance alone there, and may be too low");
    }
    double stock = demand.stock(call.get(SERVICE));
    if (Double.isNaN(stock)) {
      throw new RefusalException(
          "The model is so uncertain that no stock meets the service level. Fit it to more failures, or with fewer covariates. "
              + String.join(" ", call.warnings()));
    }
    if (demand.whole().error() > 0.5) {
      call.warn(
          WarningCode.WEAKLY_DETERMINED,
          "The model leaves the demand uncertain by a factor of "
              + Words.number(Math.exp(2 * demand.whole().error()), 2)
              + " either way, and that decides the stock.");
    }
    double level = call.get(Inference.LEVEL);
    Run run =
        new Run(
            units,
            demand,
            horizon,
            UnitOfAge.of(call, call.get(AGE)),
            call.get(SERVICE),
            stock,
            Parallel.map(
                demand.own().size(),
                call.progress().silent(),
                k -> Period.of(k + 1, demand.own().get(k), demand.total().get(k), level)));
    Frame levels = levels(demand, stock);
    result
        .table(Ports.SUMMARY, SUMMARY.row(run))
        .table(
            FORECAST,
            ROWS.frame(run.periods().stream().map(period -> new Row(run, period)).toList()))
        .table(STOCKS, levels)
        .chart(CHART, chart(run, levels));
    report(result.report(), run, level);
  }

  private static Frame levels(Demand demand, double stock) {
    double least = Math.min(stock, demand.stock(0.05));
    double most = Math.max(stock + 1, Math.min(3 * stock + 3, demand.stock(0.999)));
    return LEVELS.frame(
        DoubleStream.concat(
                Arrays.stream(Series.grid(least, most, STOCKS_LISTED)).map(Math::rint),
                DoubleStream.of(stock))
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .mapToObj(count -> new double[] {count, demand.lasts(count)})
            .toList());
  }

  private static Chart chart(Run run, Frame levels) {
    XyChart demand =
        new XyChart(
            "Demand in each period",
            Scale.of(
                "Period, each of " + run.unit().amount(run.horizon() / run.periods().size()),
                Scale.Kind.WHOLE),
            Scale.linear("Failures").from(0));
    XyChart service =
        new XyChart(
                "Chance of not running out",
                Scale.of("Spares in stock", Scale.Kind.WHOLE),
                Scale.of("Service level", Scale.Kind.PERCENT).from(0).to(1))
            .add(
                Series.of(
                    "",
                    Series.Mark.STEP,
                    0,
                    levels.numbers("spares"),
                    levels.numbers("service_level")))
            .vertical(run.stock(), "Advised");
    return new Panels(1, List.of(Period.draw(demand, run.periods()), service));
  }

  private static void report(Report report, Run run, double level) {
    ComingCount whole = run.demand().whole();
    double later = whole.mean() - run.demand().firstFailures();
    double plain =
        run.demand()
            .tally()
            .map(exact -> exact.quantile(run.service()))
            .orElseGet(
                () -> ComingCount.of(whole.mean(), whole.chance(), 0).quantile(run.service()));
    report
        .figures(
            List.of(
                new Report.Figure(
                    Words.count(run.stock(), "spare"),
                    "last the horizon of "
                        + run.unit().amount(run.horizon())
                        + " with a chance of "
                        + Words.percent(run.demand().lasts(run.stock()))),
                new Report.Figure(
                    Words.number(whole.mean()),
                    "failures are expected (" + run.last().range() + ")")))
        .paragraph(
            (whole.error() > 0
                    ? "If the model were known to be right, " + Words.number(plain) + " would do."
                    : "The model is taken to be right, so the stock allows for chance alone.")
                + (later > 0.005 * whole.mean()
                    ? " Of the failures, " + Words.number(later) + " are of replacements."
                    : ""))
        .routine(
            "The forecast is for "
                + Words.count(run.units().count(), "unit")
                + " in service, each replaced by a new one when it fails. Limits are at "
                + Words.percent(level)
                + (run.unit().known()
                    ? "."
                    : ". The horizon is in the unit of the ages, which can be named under "
                        + UnitOfAge.OPTION.cite()
                        + "."));
  }
}
