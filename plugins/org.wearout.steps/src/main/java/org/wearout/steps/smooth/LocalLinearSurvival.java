package org.wearout.steps.smooth;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import org.wearout.core.RefusalException;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.smooth.LocalLinearModel;
import org.wearout.core.smooth.Smoothing;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.Sample;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.LifeSentence;
import org.wearout.steps.survival.WatchChecks;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Numbers;

/** The Local Linear Survival step. */
@AutoService(Step.class)
public final class LocalLinearSurvival implements Step {
  private static final int MOST_SENTENCES = 20;

  @Override
  public String name() {
    return "Local Linear Survival";
  }

  @Override
  public String purpose() {
    return "Draws a smooth survival curve without assuming a distribution, for all units or for chosen kinds of unit.";
  }

  @Override
  public String help() {
    return """
        Smooths the steps of the survival curve by fitting a short straight line around each age. With few failures the \
        result is usually nearer the truth than the steps are. It allows for units that still work and units that came \
        under watch late, and needs exact failure ages.

        Connect a model from AFT Regression to allow for covariates. Every unit's ages are then converted to those of a \
        baseline unit with average covariates, and smoothed together. Add a table of profiles, such as one row for each \
        material, to get the curve of each. The model that results predicts for any unit, as far as the data reach.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("smoothing", "smooth curve", "nonparametric");
  }

  @Override
  public Category category() {
    return Category.DESCRIBE;
  }

  @Override
  public List<Port> inputs() {
    return List.of(Ports.TABLE, SmoothOptions.MODEL, SmoothOptions.PROFILES);
  }

  @Override
  public List<Port> outputs() {
    return List.of(Ports.MODEL, SmoothOutputs.CURVE, Ports.SUMMARY, SmoothOutputs.CHART);
  }

  @Override
  public List<Option<?>> options() {
    return SmoothOptions.ALL;
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of("local-linear", LocalLinearModel.class);
  }

  @Override
  public void validate(Settings settings) {
    if (SmoothOptions.logAge(settings)
        && settings.get(SmoothOptions.BANDWIDTH).orElse(0) > SmoothOptions.MAX_LOG_BANDWIDTH) {
      throw new RefusalException(
          "In log age, "
              + SmoothOptions.BANDWIDTH.cite()
              + " is a logarithm, such as 0.2, and must be at most "
              + Numbers.text(SmoothOptions.MAX_LOG_BANDWIDTH)
              + ". For one in the units of age, set "
              + SmoothOptions.SCALE.cite()
              + " to \"age\".");
    }
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    Sample.check(setup);
    ModelSpec spec =
        setup.connected(SmoothOptions.MODEL)
            ? setup.modelSpec(SmoothOptions.MODEL)
            : new ModelSpec(List.of());
    spec.requireIn(setup.schema(Ports.TABLE));
    if (setup.connected(SmoothOptions.PROFILES)) {
      if (spec.covariates().isEmpty()) {
        throw new RefusalException(
            "Profiles need a model with covariates. Connect one from AFT Regression (--model), or leave the profiles out.");
      }
      spec.covariates()
          .forEach(
              name ->
                  setup
                      .schema(SmoothOptions.PROFILES)
                      .require(name, ColumnType.PLAIN, "the profiles"));
    }
    plan.model(Ports.MODEL, spec)
        .table(SmoothOutputs.CURVE, SmoothOutputs.CURVE_COLUMNS)
        .table(Ports.SUMMARY, SmoothOutputs.SUMMARY);
  }

  @Override
  public void run(Call call, Result result) {
    SmoothFit fit = SmoothFit.of(call);
    List<SmoothProfile> profiles = SmoothProfile.of(call, fit);
    for (SmoothProfile profile : profiles) {
      WatchChecks.warnOfEmptyAges(
          call,
          profiles.size() == 1 ? "the curve" : "the curve for " + Words.quote(profile.name()),
          time -> !Double.isNaN(profile.life().survival(time)),
          profile.start(),
          profile.end());
    }
    result.table(Ports.SUMMARY, SmoothOutputs.SUMMARY.row(fit));
    if (call.wants(Ports.MODEL)) {
      result.model(Ports.MODEL, fit.model());
    }
    if (call.wants(SmoothOutputs.CURVE)) {
      result.table(SmoothOutputs.CURVE, SmoothOutputs.curve(call, fit, profiles));
    }
    if (call.wants(SmoothOutputs.CHART)) {
      result.chart(SmoothOutputs.CHART, SmoothOutputs.chart(call, fit, profiles));
    }
    Smoothing smoothing = fit.smoothing();
    double level = call.get(Inference.LEVEL);
    result
        .report()
        .routine(fit.sample().sentence())
        .bullets(
            profiles.stream()
                .filter(profile -> !Double.isNaN(profile.end()))
                .limit(MOST_SENTENCES)
                .map(
                    profile ->
                        profile.name()
                            + (profile.start() > 0
                                ? ", if it outlives age " + Words.number(profile.start())
                                : "")
                            + ": "
                            + LifeSentence.of(profile.life(), profile.end(), level))
                .toList())
        .paragraph(
            "Each point of the curve draws on the ages within "
                + (smoothing.logAge()
                    ? "a factor of " + Words.number(Math.exp(smoothing.bandwidth()))
                    : Words.number(smoothing.bandwidth()))
                + " of it."
                + (fit.adjusted()
                    ? " The baseline is a unit with the average covariates of the model's data. Every curve is the baseline stretched by a time ratio,"
                        + " so it may reach ages that no such unit has lived: that part rests on the model."
                    : ""));
  }
}
