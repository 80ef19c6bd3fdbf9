package org.wearout.steps.renewal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.recurrent.ProcessModel;
import org.wearout.core.recurrent.RepeatedFailures;
import org.wearout.core.renewal.RenewalModel;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.register.Window;
import org.wearout.steps.table.Schema;
import org.wearout.steps.warning.Warning;
import org.wearout.steps.warning.WarningCode;

/** Makes the model that the planner hands on. */
final class PlannerModel {
  static final Port PORT =
      Ports.MODEL.described(
          "Renewal model",
          "For Renewal Scenarios, together with the ranking. To the Survival Predictor it gives the age in years at a unit's first failure.");

  /** The warnings that a programme inherits. */
  private static final Set<WarningCode> INHERITED =
      EnumSet.of(
          WarningCode.BIASED_EXCLUSION,
          WarningCode.WINDOW_MISMATCH,
          WarningCode.BUNCHED_FAILURES,
          WarningCode.NOT_CONVERGED,
          WarningCode.WEAKLY_DETERMINED,
          WarningCode.POOR_FIT,
          WarningCode.REPAIR_ASSUMED,
          WarningCode.BACKTEST_MISSED);

  private PlannerModel() {}

  /** Takes the columns added to the ranking under their final names. */
  static RenewalModel of(Call call, RenewalPlan plan, Schema added) {
    Vantage vantage = plan.vantage();
    RepeatedFailures data = vantage.data();
    return new RenewalModel(
        ProcessModel.of(plan.fit(), vantage.forecast().network(), plan.failsOnce()),
        new AgeRange(
            Arrays.stream(data.entry()).min().orElseThrow(),
            Arrays.stream(data.exit()).max().orElseThrow()),
        ranking(call, added, plan.ranking().order().length),
        new RenewalModel.Evidence(
            plan.recorded(),
            plan.backtest().map(PlannerModel::stored),
            call.codedWarnings().stream()
                .filter(warning -> INHERITED.contains(warning.code()))
                .map(Warning::text)
                .toList()));
  }

  static ModelSpec spec(Setup setup, Schema added) {
    return new ModelSpec(
        PlannerOptions.covariates(setup).names(), ranking(setup, added, 0).columns());
  }

  private static RenewalModel.Ranking ranking(Setup setup, Schema added, int units) {
    List<String> planned = RenewalRanking.COLUMNS.names();
    UnaryOperator<String> named = name -> added.names().get(planned.indexOf(name));
    return new RenewalModel.Ranking(
        Window.of(setup.settings()).end(),
        setup.get(PlannerOptions.HORIZON),
        units,
        setup.get(RegisterOptions.ID),
        setup.get(PlannerOptions.LENGTH),
        setup.get(PlannerOptions.LENGTH_UNIT),
        setup.get(PlannerOptions.COST),
        setup.get(PlannerOptions.CONSEQUENCE),
        named.apply("age"),
        named.apply("expected_failures"),
        named.apply("past_failures"),
        named.apply("frailty"),
        setup.get(PlannerOptions.RENEW_AS));
  }

  private static RenewalModel.Backtest stored(Backtest test) {
    RivalRankings rivals = test.rivals();
    return new RenewalModel.Backtest(
        test.vantage().years().words(),
        test.total().expected(),
        test.total().limits(),
        test.total().actual(),
        rivals.model().share(RivalRankings.TOP),
        rivals.expected().get(0).share(RivalRankings.TOP),
        rivals.past().share(RivalRankings.TOP),
        rivals.oldest().share(RivalRankings.TOP));
  }
}
