package org.wearout.steps.acceleration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/**
 * The joint tests against R's {@code anova} of {@code lm} and of {@code survreg}, on made-up lives.
 */
public class JointSlopesTest {
  private static final Trial TRIAL =
      Trial.of(
              "acceleration-test",
              Frames.parse(
                  "load,volts,hours\n1,5,410\n1,5,655\n1,9,302\n1,9,519\n2,5,233\n2,5,391\n2,9,148\n2,9,287\n3,5,96\n3,5,204\n3,9,133\n3,9,171\n3,9,77\n"))
          .with(
              "--exit hours --stress load --function log-linear --covariates volts --null-slope -0.5");

  private static double cell(Outcome out, String test, String column) {
    return out.numbers("tests", column)[out.texts("tests", "test").indexOf(test)];
  }

  @Test
  public void wholeLognormalLivesGiveTheFTestOfLeastSquares() {
    Outcome out = TRIAL.with("--method lognormal").run().assertDrawn();
    assertEquals(1.49433530, cell(out, "joint-f", "statistic"), 1e-6);
    assertEquals(0.27050574, cell(out, "joint-f", "p_value"), 1e-6);
    assertEquals(1.49433530, cell(out, "joint-model-based", "statistic"), 1e-6);
    assertEquals(0.27050574, cell(out, "joint-model-based", "p_value"), 0.06);
    assertEquals(1, cell(out, "joint-f", "main"), 0);
    assertEquals(0, cell(out, "joint-model-based", "main"), 0);
  }

  @Test
  public void theWeibullRatioIsThatOfSurvreg() {
    Outcome out = TRIAL.with("--method weibull").run();
    assertEquals(3.92651270, cell(out, "joint-likelihood-ratio", "statistic"), 1e-6);
    assertEquals(2, cell(out, "joint-likelihood-ratio", "degrees_of_freedom"), 0);
    assertTrue(out.texts("tests", "question").contains("all slopes"));
  }
}
