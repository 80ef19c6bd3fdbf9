package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.core.RefusalException;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Ports;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Every model can be planned from, or is refused for not reaching the ages that are needed. */
@RunWith(Parameterized.class)
public class PlanningContractTest {
  @Parameterized.Parameter public Subject subject;

  /** Each learner under its usual method only. */
  @Parameterized.Parameters(name = "{0}")
  public static List<Subject> subjects() {
    return Subject.all().stream().filter(one -> one.learns() && !one.name().contains(" ")).toList();
  }

  private SurvivalModel model() {
    return subject.plain().result().model(Ports.MODEL);
  }

  private static Optional<Outcome> run(Trial trial) {
    try {
      return Optional.of(trial.run());
    } catch (RefusalException e) {
      assertTrue(e.getMessage(), e.getMessage().contains("Use a parametric model"));
      return Optional.empty();
    }
  }

  @Test
  public void sparesStartFromThePredictorsFailures() {
    Trial predictor = Subject.predictor(model(), subject.units(5));
    run(Trial.of("spares-forecast", predictor.tables().get("table"))
            .model(model())
            .with("--age now --horizon " + model().ages().last() / 5))
        .ifPresent(
            out -> {
              assertEquals(
                  predictor.run().summary("expected_failures"),
                  out.summary("first_failures"),
                  1e-6);
              assertTrue(out.summary("demand") >= out.summary("first_failures") - 1e-9);
              assertTrue(out.summary("achieved") >= 0.95);
              assertTrue(out.summary("model_sd") > 0 || !out.result().warnings().isEmpty());
            });
  }

  @Test
  public void noAgeOnTheCostCurveBeatsThePolicy() {
    run(Trial.of("replacement-age", subject.units(1))
            .model(model())
            .with("--planned-cost 1 --failure-cost 10"))
        .ifPresent(
            out ->
                assertTrue(
                    Arrays.stream(out.numbers("cost-curve", "cost_rate"))
                        .allMatch(cost -> cost > 0.998 * out.summary("cost_rate"))));
  }
}
