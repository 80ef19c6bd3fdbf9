package org.wearout.steps.kernel;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.kernel.KernelModel;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.Sample;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.table.ColumnType;

/** The Kernel Conditional Survival step. */
@AutoService(Step.class)
public final class KernelConditionalSurvival implements Step {
  static final Port CHART =
      Ports.CHART.described(
          "Survival curves",
          "The share still working by age, for up to eight points. A curve ends where too few similar units were watched to tell.");

  private static final Port INFLUENCE_CHART =
      Port.chart(
          "influence-chart",
          "Influence chart",
          "The covariates by influence. The longer the bar, the more that covariate moves survival.");

  private static final Port PROFILE_CHART =
      Port.chart(
          "profile-chart",
          "Profile chart",
          "Survival to one age against the most influential covariates, six at most, with pointwise limits. The others are held at the typical unit's values.");

  @Override
  public String name() {
    return "Kernel Conditional Survival";
  }

  @Override
  public String purpose() {
    return "Gives the survival curve of units like a given one, and ranks the covariates by influence, without assuming how they act.";
  }

  @Override
  public String help() {
    return """
        Estimates a survival curve from the units that resemble the one you ask about, giving more weight to the \
        more similar. Unlike a regression it assumes no shape for an effect, so it can show that both low and high \
        values are harmful. It allows for units that still work and units that came under watch late.

        It needs many failures and works best with one to four covariates; the limit is 20. Choose them with \
        Covariate Screening. The effective size says how many units a curve rests on.

        The influence table ranks the covariates by how far the curve moves when one of them is shifted. Connect the \
        model to the Survival Predictor to forecast.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("Beran", "nonparametric", "conditional Kaplan-Meier", "smoothing");
  }

  @Override
  public Category category() {
    return Category.DESCRIBE;
  }

  @Override
  public List<Port> inputs() {
    return List.of(Ports.TABLE, KernelOptions.POINTS);
  }

  @Override
  public List<Port> outputs() {
    return Stream.of(
            List.of(Ports.MODEL),
            KernelTables.PORTS,
            List.of(CHART, INFLUENCE_CHART, PROFILE_CHART),
            List.of(KernelShifts.TABLE, KernelShifts.CHART, KernelComparison.CHART))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Port> mainOutputs() {
    return List.of(Ports.MODEL, KernelTables.CURVE, Ports.SUMMARY, CHART);
  }

  @Override
  public List<Option<?>> options() {
    return KernelOptions.ALL;
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of("kernel", KernelModel.class);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    ModelSpec spec = Sample.check(setup);
    int count = spec.covariates().size();
    if (count == 0 || count > KernelOptions.MAX_COVARIATES) {
      throw new RefusalException(
          "Choose 1 to "
              + KernelOptions.MAX_COVARIATES
              + " columns under "
              + CovariateOptions.COVARIATES.cite()
              + (count == 0
                  ? ". For a curve without covariates, use Survival Curve."
                  : ", not " + count + ". One to four work best."));
    }
    TypedValues.check(setup, spec.covariates());
    if (setup.connected(KernelOptions.POINTS)) {
      spec.covariates()
          .forEach(
              name ->
                  setup
                      .schema(KernelOptions.POINTS)
                      .require(name, ColumnType.PLAIN, "a table of points (--points)"));
    }
    KernelTables.plan(setup, plan.model(Ports.MODEL, spec));
  }

  @Override
  public void run(Call call, Result result) {
    KernelRun run = KernelRun.of(call);
    KernelFindings.warn(call, run);
    KernelTables.fill(call, run, result);
    if (call.wants(Ports.MODEL)) {
      result.model(Ports.MODEL, run.fit().bounded());
    }
    if (call.wants(CHART)) {
      result.chart(CHART, KernelCharts.curves(run, call.get(KernelOptions.METHOD).label()));
    }
    if (call.wants(INFLUENCE_CHART)) {
      result.chart(INFLUENCE_CHART, KernelCharts.influence(run));
    }
    if (call.wants(PROFILE_CHART)) {
      result.chart(PROFILE_CHART, KernelCharts.profiles(run));
    }
    KernelShifts.fill(call, run, result);
    if (call.wants(KernelComparison.CHART)) {
      result.chart(KernelComparison.CHART, KernelComparison.of(run, call.progress().silent()));
    }
    KernelFindings.report(result.report(), run);
  }
}
