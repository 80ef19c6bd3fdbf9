package org.wearout.steps.curve;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import org.wearout.core.RefusalException;
import org.wearout.core.curve.GroupCurves;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.Sample;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;

/** The Survival Curve step. */
@AutoService(Step.class)
public final class SurvivalCurve implements Step {
  private static final Port CHART =
      Ports.CHART.described(
          "Survival curve",
          "The share of units still working at each age, and below it how many units were under watch at that age.");

  private static final Port HAZARD_CHART =
      Port.chart(
          "hazard-chart",
          "Log cumulative hazard",
          "The cumulative hazard against age on log axes. Where it is straight, its slope is the Weibull shape: above 1, units wear out.");

  @Override
  public String name() {
    return "Survival Curve";
  }

  @Override
  public String purpose() {
    return "Shows what share of units still work at each age, and whether groups differ.";
  }

  @Override
  public String help() {
    return """
        Estimates survival from the data alone, without assuming a distribution of life. Start here: it is the curve \
        that models are judged by. It allows for units that still work, units that came under watch late, and failures \
        known only to lie between two ages.

        Group by a column to get a curve and a median life for each of its values, and the log-rank test of whether \
        they differ. The curve says nothing beyond the oldest age that was watched; to forecast further, or to weigh \
        several covariates at once, use AFT Regression.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "Kaplan-Meier", "Nelson-Aalen", "Turnbull", "log-rank", "cumulative hazard", "median life");
  }

  @Override
  public Category category() {
    return Category.DESCRIBE;
  }

  @Override
  public List<Port> inputs() {
    return List.of(Ports.TABLE);
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Ports.MODEL,
        CurveOutputs.CURVE,
        CurveOutputs.GROUPS,
        CurveOutputs.LOGISTIC,
        Ports.SUMMARY,
        CHART,
        HAZARD_CHART);
  }

  @Override
  public List<Port> mainOutputs() {
    return List.of(Ports.MODEL, CurveOutputs.CURVE, Ports.SUMMARY, CHART);
  }

  @Override
  public List<Option<?>> options() {
    return CurveOptions.ALL;
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of("survival-curve", GroupCurves.class);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    Sample.check(setup);
    String group = setup.get(CurveOptions.GROUP);
    LifetimeColumns lifetimes = LifetimeColumns.of(setup);
    if (!group.isEmpty()
        && List.of(lifetimes.exit(), lifetimes.event(), lifetimes.lower(), lifetimes.upper())
            .contains(group)) {
      throw new RefusalException(
          Words.quote(group)
              + " is part of the outcome, so it cannot divide the groups. Change "
              + CurveOptions.GROUP.cite()
              + ".");
    }
    plan.model(Ports.MODEL, new ModelSpec(group.isEmpty() ? List.of() : List.of(group)))
        .table(CurveOutputs.CURVE, CurveOutputs.CURVE_COLUMNS)
        .table(CurveOutputs.GROUPS, CurveOutputs.GROUP_COLUMNS)
        .table(CurveOutputs.LOGISTIC, CurveOutputs.logisticColumns(setup.get(Inference.LEVEL)))
        .table(Ports.SUMMARY, CurveOutputs.SUMMARY);
  }

  @Override
  public void run(Call call, Result result) {
    CurveAnalysis found = CurveAnalysis.of(call);
    result.table(Ports.SUMMARY, CurveOutputs.SUMMARY.row(found));
    if (call.wants(Ports.MODEL)) {
      result.model(Ports.MODEL, found.model());
    }
    if (call.wants(CurveOutputs.CURVE)) {
      result.table(CurveOutputs.CURVE, CurveOutputs.curve(call, found));
    }
    if (call.wants(CurveOutputs.GROUPS)) {
      result.table(CurveOutputs.GROUPS, CurveOutputs.groups(found));
    }
    if (call.wants(CurveOutputs.LOGISTIC)) {
      result.table(CurveOutputs.LOGISTIC, CurveOutputs.logistic(found));
    }
    if (call.wants(HAZARD_CHART)) {
      result.chart(HAZARD_CHART, CurveCharts.hazard(found));
    }
    CurveFindings.answer(result.report(), found);
    if (call.wants(CHART)) {
      result.chart(CHART, CurveCharts.survival(found, call.progress()));
      result.report().chart(result.chart(CHART), CHART.help());
    }
    CurveFindings.tables(result.report(), found);
  }
}
