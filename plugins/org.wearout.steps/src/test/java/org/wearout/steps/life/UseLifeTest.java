package org.wearout.steps.life;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Estimates;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** Life at use conditions, and likelihood-ratio limits in regressions, against R. */
public class UseLifeTest {
  private static final Map<String, String> TESTS =
      Map.of(
          "devicea",
              "--weight count --stress celsius --function arrhenius --use-stress 10 --times 10000,30000",
          "tantalum",
              "--weight count --stress celsius --function arrhenius --use-stress 25 --covariates volts --log volts --use-at volts=35 --times 100000",
          "alt_load", "--stress load --function inverse-power --use-stress 60 --times 500");

  private static Trial test(String name) {
    return Trial.of("acceleration-test", Frames.published("life/" + name))
        .with("--exit time --event status --replicates 20 " + TESTS.get(name));
  }

  private static String quantity(String term) {
    return switch (term) {
      case "Ea" -> "activation_energy";
      case "log_load" -> "slope";
      case "log_volts" -> "log(volts)";
      case "B10" -> "b10_life";
      case "MTTF" -> "mean_life";
      default -> term.replaceAll("R\\((.*)\\)", "survival_at_$1");
    };
  }

  @Test
  public void estimatesAndLimitsMatch() {
    for (String name : TESTS.keySet()) {
      for (String family : List.of("weibull", "lognormal")) {
        Expected r = Expected.ofLifeTest(name, "alt_" + family);
        Map.of("wald", "wald", "lr", "auto")
            .forEach(
                (kind, method) -> {
                  Estimates rows =
                      Estimates.of(
                          test(name).with("--method", family).with("--limit-method", method).run());
                  rows.check("b10_life", "estimate", r.get("B10"), 1e-6)
                      .check("mean_life", "estimate", r.get("MTTF"), 1e-6);
                  for (String side : List.of("lower", "upper")) {
                    r.terms(kind + "_" + side)
                        .forEach((term, value) -> rows.check(quantity(term), side, value, 1e-5));
                  }
                });
      }
    }
  }

  @Test
  public void eyringsOffsetReachesTheLifeInUse() {
    Outcome out = test("devicea").with("--function eyring").run();
    Estimates.of(out)
        .check("b10_life", "estimate", out.model().curve(new double[] {10}).quantile(0.1), 1e-12);
  }

  @Test
  public void aConditionThatMakesNoSenseIsRefused() {
    test("tantalum").with("--use-at amps=3").assertRefused("\"amps\"", "--covariates");
    test("tantalum").with("--use-at volts=0").assertRefused("\"volts\"", "above 0");
    test("tantalum").with("--use-at 35").assertRefused("--use-at");
  }

  /** The p-value is R's, for survreg on factor(temp) with and without strata(temp). */
  @Test
  public void shapesThatDifferAreFlagged() {
    Outcome out =
        Trial.of("acceleration-test", Frames.read(Project.example("accel-spread.csv")))
            .with("--stress temp --function arrhenius --use-stress 55 --replicates 20")
            .run()
            .assertWarns(WarningCode.POOR_FIT, "common shape", "3.7 at", "2.3 at");
    assertEquals(7.899027e-7, out.summary("shape_p_value"), 1e-12);
  }

  @Test
  public void aftRegressionAndThePredictorGiveLikelihoodRatioLimits() {
    Frame table = Frames.read(Project.example("small-weibull.csv"));
    Trial learner = Trial.of("aft-regression", table).with("--exit hours --event failed");
    Trial predictor = Trial.of("survival-predictor", table).with("--life-percentiles 10");
    Outcome wald = learner.run().assertWarns(WarningCode.LIMITS_ROUGH, "Wald", "--limit-method");
    Outcome rough =
        predictor.model(wald.model()).run().assertWarns(WarningCode.LIMITS_ROUGH, "Wald");
    assertEquals(41.5, rough.numbers("predictions", "b10_life_lower")[0], 0.05);
    Outcome ratio =
        predictor.model(learner.with("--limit-method likelihood-ratio").run().model()).run();
    assertEquals(29.6, ratio.numbers("predictions", "b10_life_lower")[0], 0.05);
    assertEquals(80.7, ratio.numbers("predictions", "b10_life_upper")[0], 0.05);
  }

  @Test
  public void aRegressionsLikelihoodRatioLimitsMatch() {
    Expected r = Expected.ofLifeTest("alt_load", "alt_weibull");
    Outcome out =
        Trial.of("aft-regression", Frames.with(Frames.published("life/alt_load"), "same", row -> 1))
            .with(
                "--exit time --event status --covariates same,load --log load --limit-method likelihood-ratio")
            .run();
    assertEquals(r.get("lr_lower", "log_load"), out.coefficient("log(load)", "lower"), 1e-5);
    LifeCurve use = out.model().curve(new double[] {1, 60});
    assertEquals(
        r.get("lr_upper", "B10"),
        use.quantileLimits(0.1, 0.95).upper(),
        1e-5 * r.get("lr_upper", "B10"));
    assertEquals(
        1 - r.get("lr_lower", "R(500)"), use.failureChanceLimits(1e-3, 500, 0.95).upper(), 1e-4);
  }
}
