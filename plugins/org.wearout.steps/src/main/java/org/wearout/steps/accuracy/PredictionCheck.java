package org.wearout.steps.accuracy;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.wearout.core.accuracy.Accuracy;
import org.wearout.core.accuracy.FailureCount;
import org.wearout.core.accuracy.RiskBand;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.Sample;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.Layout;

/** The Prediction Check step. */
@AutoService(Step.class)
public final class PredictionCheck implements Step {
  private static final Port CALIBRATION =
      Port.table(
          "calibration",
          "Predicted against seen",
          "A row for each band of risk, from the lowest: the mean chance that the model gave, the share that failed with its"
              + " limits, and the failures seen and expected while its units were watched.");
  private static final Port CHART =
      Ports.CHART.described(
          "Predicted against seen",
          "Each point is a band of units with similar chances. The chances are right where the diagonal runs within its limits.");

  static final Option<OptionalDouble> HORIZON =
      Options.positiveOrAuto(
              "horizon",
              "Horizon",
              "The chance of failing within this much time is checked, counted from the age at which each unit came under"
                  + " watch. Blank for the time for which half of the units were watched.")
          .in("Check");
  static final Option<Integer> BANDS =
      Options.whole(
              "bands",
              "Bands of risk",
              "Into how many bands of equal size the units are sorted by their chance. Each should hold ten failures or more.",
              1,
              50,
              5)
          .in("Check")
          .asAdvanced();

  private static final Layout<FailureCount> COUNT =
      Layout.<FailureCount>of()
          .number("failures", FailureCount::seen)
          .number("expected_failures", FailureCount::expected);

  private static final Layout<CheckRun> SUMMARY =
      Layout.<CheckRun>of()
          .and(Sample.COUNTS, CheckRun::sample)
          .number("horizon", CheckRun::horizon)
          .and(
              Layout.<Accuracy>of()
                  .number("units", Accuracy::units)
                  .number("brier", Accuracy::brier)
                  .number("brier_null", Accuracy::brierNull)
                  .number("skill", Accuracy::skill)
                  .number("mean_predicted", Accuracy::predicted)
                  .number("observed", Accuracy::observed)
                  .and(COUNT, Accuracy::count)
                  .text(
                      "verdict",
                      found -> found.verdict().name().toLowerCase(Locale.ROOT).replace('_', '-')),
              CheckRun::accuracy);

  @Override
  public String name() {
    return "Prediction Check";
  }

  @Override
  public String purpose() {
    return "Tells whether a model's chances of failing came true on units that it has not seen.";
  }

  @Override
  public String help() {
    return """
        Asks the model for each unit's chance of failing within a horizon, from the age at which the unit came under \
        watch, and compares that with what happened: in all, and in bands from the lowest chances to the highest. One \
        sentence says whether the chances can be trusted.

        The Brier score is the mean squared gap between a chance and its outcome, so lower is better. Compare it with \
        brier_null, the score of giving every unit the same chance, or with another model's on the same units.

        It allows for units whose watch ended early or began late. For a fair check, use units or years that the model was \
        not fitted to.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("Brier score", "calibration", "validation", "hold-out", "IPCW", "scorer");
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Ports.MODEL.described("Survival model", "The model of any Wearout learner."),
        Ports.TABLE.described(
            "Held-out lifetimes",
            "One row per unit, with its ages, whether it failed, and the columns that the model was trained on."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Ports.SUMMARY, CALIBRATION, CHART);
  }

  @Override
  public List<Option<?>> options() {
    return Options.join(
        List.of(List.of(HORIZON, BANDS), LifetimeOptions.ANY, List.of(Inference.LEVEL)));
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    LifetimeColumns.of(setup);
    setup.modelSpec(Ports.MODEL).requireIn(setup.schema(Ports.TABLE));
    plan.table(Ports.SUMMARY, SUMMARY).table(CALIBRATION, calibration(setup));
  }

  private static Layout<RiskBand> calibration(Setup setup) {
    double level = setup.get(Inference.LEVEL);
    return Layout.<RiskBand>of()
        .whole("band", RiskBand::number)
        .number("units", RiskBand::units)
        .number("least_chance", RiskBand::leastChance)
        .number("most_chance", RiskBand::mostChance)
        .number("predicted", RiskBand::predicted)
        .number("observed", RiskBand::observed)
        .number("lower", band -> band.limits(level).lower())
        .number("upper", band -> band.limits(level).upper())
        .and(COUNT, RiskBand::count);
  }

  @Override
  public void run(Call call, Result result) {
    CheckRun run = CheckRun.of(call);
    CheckFindings.warn(call, run);
    result.table(Ports.SUMMARY, SUMMARY.row(run));
    result.table(CALIBRATION, calibration(call).frame(run.accuracy().bands()));
    if (call.wants(CHART)) {
      result.chart(CHART, CheckChart.of(run, call.get(Inference.LEVEL)));
    }
    CheckFindings.report(result.report(), run);
  }
}
